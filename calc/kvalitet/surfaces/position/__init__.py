"""Positional tolerances: assigning one to holes for fasteners, and checking a measured feature."""
