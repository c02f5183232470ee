"""Selective assembly: holes and shafts sorted into groups by size."""
