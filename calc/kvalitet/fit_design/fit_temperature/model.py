"""Free, even thermal expansion of a hole and a shaft."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError, blame
from kvalitet.core.formula import Expression, Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fit_design.candidates import MISSES, Candidate, Range, candidate
from kvalitet.fit_design.materials import DEEP_COLD_C, REFERENCE_C, Duty, Material, strain
from kvalitet.fits import Fit, Limits, given_limits, select_fit

t = Catalogue("fit_design.fit_temperature")

HOTTEST_C = 1000


def growth(size_mm: Decimal, part: Material, celsius: Number) -> Quantity:
    grown = Quantity("d", size_mm, "mm") * strain(part, celsius) / 1000
    return derive(f"Δ{part.subscript}", grown, "um", signed=True, digits=1)


def _shifted(part: Limits, by: Quantity) -> Limits:
    upper, lower = (derive(each.name, each + by, "um", signed=True, digits=1) for each in (part.upper, part.lower))
    return given_limits(part.size_mm, upper, lower, is_hole=part.is_hole, name=part.name)


class AtWork(NamedTuple):
    """`hot` has each zone moved by its part's growth, from the same nominal size. Clearances are signed."""

    cold: Fit
    hot: Fit
    min_clearance: Quantity
    max_clearance: Quantity
    critical: Quantity | None
    fails_when_hot: bool


def fit_at_temperature(cold: Fit, duty: Duty) -> AtWork:
    """The clearances in µm of a fit whose parts are at their working temperatures.

    `critical` is the common temperature in °C beyond which a clearance fit may seize or an interference fit come loose,
    above it if the fit `fails_when_hot`. It is None where there is none in the range of linear expansion.

    Source: the law of linear expansion from 20 °C; below −50 °C, measured contractions (NIST).

    >>> from kvalitet.fit_design import material
    >>> from kvalitet.fits import Fit, limits
    >>> cold = Fit(limits(100, "H7"), limits(100, "f7"))
    >>> float(fit_at_temperature(cold, Duty(material("hole"), 40, material("shaft"), 60)).min_clearance)
    13.0
    """
    size, change = cold.hole.size_mm, duty.change(cold.hole.size_mm)
    hole_growth, shaft_growth = (growth(size, *each) for each in duty.parts)
    return AtWork(
        cold,
        Fit(_shifted(cold.hole, hole_growth), _shifted(cold.shaft, shaft_growth)),
        derive("S′_min", cold.min_clearance + change, "um", digits=1),
        derive("S′_max", cold.max_clearance + change, "um", digits=1),
        _critical_temperature(cold, duty.hole.expansion - duty.shaft.expansion),
        (duty.hole.expansion > duty.shaft.expansion) == (cold.kind == "interference"),
    )


def _critical_temperature(cold: Fit, difference: Expression) -> Quantity | None:
    if cold.kind == "transition" or not difference.value:
        return None
    nearest = cold.min_clearance if cold.kind == "clearance" else cold.max_clearance
    size = Quantity("d", cold.hole.size_mm, "mm")
    critical = derive("t_0", REFERENCE_C - 1000 * nearest / (size * difference), "c", digits=1)
    return critical if DEEP_COLD_C <= critical.value <= HOTTEST_C else None


class ColdLimits(NamedTuple):
    """`listed` has the standard fits that keep the limits, the best first, or else the nearest misses."""

    least: Quantity
    most: Quantity
    listed: tuple[Candidate, ...]
    best: Fit | None


def fit_for_temperature(
    size_mm: Number, least_um: Number, most_um: Number, duty: Duty, system: str = "hole"
) -> ColdLimits:
    """The clearances in µm at 20 °C that become `least_um` and `most_um` at work, and the standard fits within them.

    `system` is hole, shaft or any.

    Source: as `fit_at_temperature`; the fits are those of ISO 286 (GOST 25346).

    >>> from kvalitet.fit_design import material
    >>> duty = Duty(material("hole", "cast-iron"), 110, material("shaft", "aluminium-cast"), 180)
    >>> float(fit_for_temperature(150, 100, 300, duty).least)
    486.25
    """
    if least_um > most_um:
        raise InputError("required_max_clearance_um", t("error.order", least=least_um, most=Num(most_um, "um")))
    least, most = (
        derive(f"[S_{end}]", Quantity(f"[S′_{end}]", value, "um") - duty.change(size_mm), "um", digits=1)
        for end, value in (("min", least_um), ("max", most_um))
    )
    with blame("size_mm"):
        inside, misses = select_fit(size_mm, least.value, most.value, system)
    if not inside and not misses:
        raise InputError("size_mm", t("error.no_fits"))
    listed = tuple(candidate(each.fit, Range(least.value, most.value)) for each in inside or misses[:MISSES])
    return ColdLimits(least, most, listed, inside[0].fit if inside else None)
