"""Angle tolerances, tapers and conical joints."""

from kvalitet.cones.angle_tolerance.model import AngleTolerance, angle_tolerance
from kvalitet.cones.cone.model.geometry import Cone, cone, nearest_taper
from kvalitet.cones.cone.model.joint import Seating, axial_shift, seating
from kvalitet.cones.taper import Taper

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
