"""The design problem: the links' tolerances from the limits of the closing link."""
