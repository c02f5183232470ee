"""The fit of a hole and a shaft."""
