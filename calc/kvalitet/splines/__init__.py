"""Splined joints: straight-sided (GOST 1139) and involute (GOST 6033, DIN 5480) ones, and their strength."""

from kvalitet.splines.involute_spline.model import InvoluteSpline, involute_spline
from kvalitet.splines.sizes import Size
from kvalitet.splines.spline.model import SplinedJoint, splined_joint
from kvalitet.splines.spline_strength.model.flanks import Flanks, allowable_range
from kvalitet.splines.spline_strength.model.teeth import Teeth, involute_teeth, measured_teeth, straight_teeth

__all__ = [
    "Flanks",
    "InvoluteSpline",
    "Size",
    "SplinedJoint",
    "Teeth",
    "allowable_range",
    "involute_spline",
    "involute_teeth",
    "measured_teeth",
    "splined_joint",
    "straight_teeth",
]
