"""Finding a stack, and its error."""
