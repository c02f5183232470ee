"""The tests of a series, and the estimate from what they keep."""
