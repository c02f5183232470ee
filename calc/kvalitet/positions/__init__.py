"""Positional tolerances: assigning one to holes for fasteners, and checking a measured feature."""

from kvalitet.positions.design import Pattern, clearance_hole
from kvalitet.positions.inspection import Inspection

__all__ = ["Inspection", "Pattern", "clearance_hole"]
