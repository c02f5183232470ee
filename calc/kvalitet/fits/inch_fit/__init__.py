"""Fits in inches (ANSI B4.1-1967)."""
