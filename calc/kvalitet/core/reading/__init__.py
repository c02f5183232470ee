"""Reading input as people write it: quantities, the notes around a designation, standards, and tables."""
