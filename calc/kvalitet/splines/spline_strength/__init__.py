"""The strength of straight-sided, involute and triangular splines."""
