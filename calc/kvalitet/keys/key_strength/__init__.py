"""The strength of parallel, Woodruff and taper keys."""
