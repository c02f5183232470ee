"""Tolerances of form and position by accuracy degree."""
