"""The ISO 286 (GOST 25346) system of limits and fits."""

from kvalitet.fits.classes import ToleranceClass, parse_class
from kvalitet.fits.designation import read_fit, read_part
from kvalitet.fits.deviations import IT_GRADES, standard_tolerance, tolerance_unit
from kvalitet.fits.mating import Fit, fit
from kvalitet.fits.parts import Limits, given_limits, limits
from kvalitet.fits.toleranced import Toleranced

__all__ = [
    "IT_GRADES",
    "Fit",
    "Limits",
    "ToleranceClass",
    "Toleranced",
    "fit",
    "given_limits",
    "limits",
    "parse_class",
    "read_fit",
    "read_part",
    "standard_tolerance",
    "tolerance_unit",
]
