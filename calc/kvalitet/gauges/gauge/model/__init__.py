"""A gauge's sizes and its finish."""
