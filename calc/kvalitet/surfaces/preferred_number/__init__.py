"""Preferred numbers and standard linear sizes."""
