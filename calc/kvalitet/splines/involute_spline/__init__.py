"""Involute splines with a 30° profile (GOST 6033-80, DIN 5480)."""
