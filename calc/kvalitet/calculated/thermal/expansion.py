"""Free, even thermal expansion of a hole and a shaft."""

from decimal import Decimal

from kvalitet.calculated.materials import DEEP_COLD_C, REFERENCE_C, Material, strain
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.fits import Fit, Limits, given_limits

HOTTEST_C = 1000


def growth(size_mm: Decimal, part: Material, celsius: Number) -> Quantity:
    grown = Quantity("d", size_mm, "mm") * strain(part, celsius) / 1000
    return derive(f"Δ{part.subscript}", grown, "um", signed=True, digits=1)


def _shifted(part: Limits, by: Quantity) -> Limits:
    upper, lower = (derive(each.name, each + by, "um", signed=True, digits=1) for each in (part.upper, part.lower))
    return given_limits(part.size_mm, upper, lower, is_hole=part.is_hole, name=part.name)


def heated(cold: Fit, hole: Material, hole_c: Number, shaft: Material, shaft_c: Number) -> Fit:
    """The fit at work: each zone moved by its part's growth, from the same nominal size."""
    size = cold.hole.size_mm
    return Fit(_shifted(cold.hole, growth(size, hole, hole_c)), _shifted(cold.shaft, growth(size, shaft, shaft_c)))


def critical_temperature(cold: Fit, hole: Material, shaft: Material) -> Quantity | None:
    """The common temperature at which a clearance fit may seize or an interference fit come loose.

    None where there is no such temperature in the range over which the expansion is linear.
    """
    difference = hole.expansion - shaft.expansion
    if cold.kind == "transition" or not difference.value:
        return None
    nearest = cold.min_clearance if cold.kind == "clearance" else cold.max_clearance
    size = Quantity("d", cold.hole.size_mm, "mm")
    critical = derive("t_0", REFERENCE_C - 1000 * nearest / (size * difference), "c", digits=1)
    return critical if DEEP_COLD_C <= critical.value <= HOTTEST_C else None
