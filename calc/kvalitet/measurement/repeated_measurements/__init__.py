"""Repeated measurements of one quantity (GOST R 8.736-2011)."""
