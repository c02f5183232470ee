"""A fit at its working temperature."""
