"""A cone's geometry, and what its tolerances do in a joint."""
