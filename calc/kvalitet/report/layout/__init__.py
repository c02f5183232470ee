"""Fitting text, formulas and tables to the page."""
