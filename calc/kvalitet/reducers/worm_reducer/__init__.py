"""A worm reducer, identified from its measurements."""
