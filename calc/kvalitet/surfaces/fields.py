"""What the inputs of these look-ups share."""

SIZE_SYMBOLS = ("d", "D", "L", "Ø")
