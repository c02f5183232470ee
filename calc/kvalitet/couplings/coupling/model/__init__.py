"""Each kind of coupling from its measurements, and the rating that all kinds share."""
