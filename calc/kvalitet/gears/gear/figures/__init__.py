"""Gears as a drawing has them, and their teeth."""
