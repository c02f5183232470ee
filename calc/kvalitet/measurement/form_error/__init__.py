"""Errors of form and runout from readings."""
