"""The geometry and the accuracy of a pair of cylindrical gears."""
