"""A helical or spur reducer of one to three stages, identified from its measurements."""
