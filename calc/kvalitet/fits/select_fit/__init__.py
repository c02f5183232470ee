"""Choosing a fit for a required range of clearance."""
