"""Which thread a measured diameter and pitch belong to."""
