"""A spindle's supports, its bending and its runout."""
