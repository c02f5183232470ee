"""Flank tolerances to ISO 1328-1:2013, which stand beside those of GOST 1643-81 for comparison."""

from collections.abc import Mapping
from decimal import Decimal
from functools import cache

from kvalitet.core.formula import Expression, Quantity, constant, derive, sqrt, total
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Text
from kvalitet.gears.gear.model.accuracy import Accuracy
from kvalitet.gears.gear.model.geometry import Gear

t = Catalogue("gears.gear")

COEFFICIENTS = Table("gears/gear-iso-1328")
SECTOR_FORMULA = Source(t("source.iso_sector"), trust=Trust.UNCONFIRMED)

FINEST_CLASS, COARSEST_CLASS = 1, 11
_BASE_CLASS = 5
_MOST_TEETH, _NARROWEST, _WIDEST = 1000, 4, 1200
_RUNOUT_SHARE = Decimal("0.9")
_TERMS = ("constant_um", "d_factor", "root_d_factor", "m_factor", "root_b_factor")

# The ISO symbol of each indicator of GOST 1643-81 that has a counterpart, and the norm whose degree gives the class.
COUNTERPARTS = {
    "Fp": ("F_pT", "kinematic"),
    "Fr": ("F_rT", "kinematic"),
    "Fpk": ("F_pkT", "kinematic"),
    "fpt": ("f_pT", "smoothness"),
    "ff": ("F_αT", "smoothness"),
    "Fbeta": ("F_βT", "contact"),
}


def outside_scope(gear: Gear, flank_class: int) -> Text:
    """Why the standard has no tolerances for this gear; empty where it has."""
    if not FINEST_CLASS <= flank_class <= COARSEST_CLASS:
        return t("iso.no_class", number=flank_class, finest=FINEST_CLASS, coarsest=COARSEST_CLASS)
    if gear.teeth > _MOST_TEETH:
        return t("iso.teeth", most=_MOST_TEETH)
    if not _NARROWEST <= gear.width <= _WIDEST:
        return t("iso.width", least=_NARROWEST, most=_WIDEST)
    return ""


def iso_tolerances(gear: Gear, flank_class: int) -> Mapping[str, Quantity]:
    """Tolerances in µm by the names of their GOST counterparts; none outside the standard's scope.

    Source: ISO 1328-1:2013.

    >>> from kvalitet.gears import gear_pair
    >>> iso_tolerances(gear_pair(5, 20, 40, 50).pinion, 7)["fpt"]
    Quantity(fpT = 14 µm)
    """
    if outside_scope(gear, flank_class):
        return {}
    return {name: _tolerance(gear, flank_class, name) for name in COUNTERPARTS}


def iso_counterparts(accuracy: Accuracy, gear: Gear) -> Mapping[str, Quantity]:
    """Each tolerance at the class that has the number of its norm's degree."""
    classes = {name: accuracy.degree(norm) for name, (_, norm) in COUNTERPARTS.items()}
    return {name: _tolerance(gear, n, name) for name, n in classes.items() if n and not outside_scope(gear, n)}


def _tolerance(gear: Gear, flank_class: int, name: str) -> Quantity:
    """One tolerance of a gear within the scope, rounded as the standard says."""
    formula = _class_five(gear, name) * _class_factor(flank_class)
    step = Decimal(1) if formula > 10 else Decimal("0.5") if formula >= 5 else Decimal("0.1")
    source = SECTOR_FORMULA if name == "Fpk" else COEFFICIENTS.source
    return derive(COUNTERPARTS[name][0], formula, "um", step=step, source=source)


@cache
def _class_factor(flank_class: int) -> Expression:
    return sqrt(constant(2) ** (Quantity("A", flank_class) - _BASE_CLASS))


def _class_five(gear: Gear, name: str) -> Expression:
    match name:
        case "Fp":
            return _sum(gear, "FpT")
        case "Fr":
            return _RUNOUT_SHARE * _named(gear, "FpT", "F_p5")
        case "fpt":
            return _sum(gear, "fpT")
        case "Fpk":
            single, whole = _named(gear, "fpT", "f_p5"), _named(gear, "FpT", "F_p5")
            return single + 4 * gear.sector_pitches / gear.teeth * (whole - single)
        case "ff":
            return sqrt(_sum(gear, "fHalphaT") ** 2 + _sum(gear, "ffalphaT") ** 2)
    return sqrt(_sum(gear, "fHbetaT") ** 2 + _sum(gear, "ffbetaT") ** 2)


def _named(gear: Gear, parameter: str, symbol: str) -> Quantity:
    return derive(symbol, _sum(gear, parameter), "um", digits=2)


@cache
def _coefficients(parameter: str) -> tuple[Decimal, ...]:
    row = COEFFICIENTS.where(parameter=parameter)[0]
    return tuple(map(row.number, _TERMS))


def _sum(gear: Gear, parameter: str) -> Expression:
    base, of_d, of_root_d, of_m, of_root_b = _coefficients(parameter)
    linear = ((of_d, gear.diameter), (of_m, gear.module))
    roots = ((of_root_d, gear.diameter), (of_root_b, gear.width))
    return total(
        (*(factor * size for factor, size in linear if factor), *(f * sqrt(size) for f, size in roots if f), base)
    )
