"""A bevel reducer, identified from its measurements."""
