"""What a key carries: the criteria, the rating that they make up, and measured sizes beside standard ones."""
