"""Roughness from a profile (GOST 2789-73)."""
