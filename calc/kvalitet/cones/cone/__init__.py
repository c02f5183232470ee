"""A cone's sizes, and a conical joint."""
