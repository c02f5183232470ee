"""A bearing by its number or its sizes."""
