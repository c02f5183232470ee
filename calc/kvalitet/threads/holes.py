"""Holes for fasteners."""

from kvalitet.core.tables import Table

CLEARANCE_HOLES = Table("threads/clearance-holes")
