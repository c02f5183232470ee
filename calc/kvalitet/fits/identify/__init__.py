"""Tolerance classes and the fit from given deviations."""
