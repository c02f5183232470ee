"""Sketches that show where each kind of coupling is measured."""
