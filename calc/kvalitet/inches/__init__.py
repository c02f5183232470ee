"""Fits in inches (ANSI B4.1-1967)."""

from kvalitet.inches.fits import InchFit, inch_fit

__all__ = ["InchFit", "inch_fit"]
