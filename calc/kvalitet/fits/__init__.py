"""The ISO 286 (GOST 25346) system of limits and fits."""

from kvalitet.fits.classes import ToleranceClass, parse_class
from kvalitet.fits.designation import (
    ACCEPTS,
    FIELD,
    GRADES,
    HOLE_LETTERS,
    SHAFT_LETTERS,
    SIZE_PATTERN,
    only_part,
    parse_pair,
    read_fit,
    read_part,
    read_parts,
    require_role,
    spelt_part,
)
from kvalitet.fits.deviations import (
    IT_GRADES,
    LARGEST_SIZE,
    SHAFT_DEVIATIONS,
    SMALL_SIZE,
    TOLERANCE_UNITS,
    ToleranceUnit,
    size_row,
    standard_tolerance,
    tolerance_unit,
)
from kvalitet.fits.explain import ISO_286, fit_callout, note_former_rounding
from kvalitet.fits.figures import clearance_spans, fit_zones, zone_of
from kvalitet.fits.finish.explain import grade_range, process_name, ra_range, show_finish, show_ra
from kvalitet.fits.finish.model import KEYWAY_ROUGHNESS, PROCESSES, ROUGHNESS, SURFACES, processes, roughness
from kvalitet.fits.given import SizeField, given_parts
from kvalitet.fits.identification import grade_within
from kvalitet.fits.mating import Fit, fit
from kvalitet.fits.parts import Limits, given_limits, limits
from kvalitet.fits.rings import is_ring
from kvalitet.fits.selection import PREFERRED_FITS, preference, select_fit
from kvalitet.fits.sketches import drawn_chamfer
from kvalitet.fits.toleranced import Toleranced
from kvalitet.fits.variants import random_fit

__all__ = [
    "ACCEPTS",
    "FIELD",
    "GRADES",
    "HOLE_LETTERS",
    "ISO_286",
    "IT_GRADES",
    "KEYWAY_ROUGHNESS",
    "LARGEST_SIZE",
    "PREFERRED_FITS",
    "PROCESSES",
    "ROUGHNESS",
    "SHAFT_DEVIATIONS",
    "SHAFT_LETTERS",
    "SIZE_PATTERN",
    "SMALL_SIZE",
    "SURFACES",
    "TOLERANCE_UNITS",
    "Fit",
    "Limits",
    "SizeField",
    "ToleranceClass",
    "ToleranceUnit",
    "Toleranced",
    "clearance_spans",
    "drawn_chamfer",
    "fit",
    "fit_callout",
    "fit_zones",
    "given_limits",
    "given_parts",
    "grade_range",
    "grade_within",
    "is_ring",
    "limits",
    "note_former_rounding",
    "only_part",
    "parse_class",
    "parse_pair",
    "preference",
    "process_name",
    "processes",
    "ra_range",
    "random_fit",
    "read_fit",
    "read_part",
    "read_parts",
    "require_role",
    "roughness",
    "select_fit",
    "show_finish",
    "show_ra",
    "size_row",
    "spelt_part",
    "standard_tolerance",
    "tolerance_unit",
    "zone_of",
]
