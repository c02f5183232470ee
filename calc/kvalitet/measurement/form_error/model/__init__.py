"""Each kind of error, and the degree of accuracy that it meets."""
