"""A profile's elements, its parameters, and their standard values."""
