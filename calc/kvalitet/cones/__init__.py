"""Angle tolerances, tapers and conical joints."""

from kvalitet.cones.angles import AngleTolerance, angle_tolerance
from kvalitet.cones.geometry import Cone, Taper, cone, nearest_taper
from kvalitet.cones.joint import Seating, axial_shift, seating

__all__ = [
    "AngleTolerance",
    "Cone",
    "Seating",
    "Taper",
    "angle_tolerance",
    "axial_shift",
    "cone",
    "nearest_taper",
    "seating",
]
