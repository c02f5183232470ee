"""What the tight fit does to a bearing: its raceway, its clearance and the strength of its ring."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings import tables
from kvalitet.bearings.bearing_fit.model.seating import Seating, circulating_classes
from kvalitet.bearings.catalogue.rings import GROUPS, group_limits
from kvalitet.core.formula import Quantity, constant, derive
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.fits import limits

t = Catalogue("bearings.bearing_fit")

SERIES_FACTOR = Table("bearings/bearing-series-factor")
GREATEST_CLEARANCE_UM = 50
_EFFECTIVE_SHARE = Decimal("0.85")  # the rest of the interference is lost as the roughness flattens
_RING_STRENGTH_MPA = 400
_WIDE_SERIES = {"5": "2", "6": "3"}


class Clearance(NamedTuple):
    """One group's radial clearance before and after mounting."""

    group: str
    least: Quantity
    greatest: Quantity
    initial: Quantity
    mounted: Quantity


class Mounting(NamedTuple):
    """`trials` are the clearance groups in the order tried, ending with the chosen one.

    There are none for a bearing other than a deep groove one, which the clearance table does not cover.
    """

    raceway: Quantity
    effective: Quantity
    change: Quantity
    trials: tuple[Clearance, ...]


class InterferenceCheck(NamedTuple):
    """The handbook's bounds on an inner ring's interference: enough not to creep, too little to burst."""

    k: Quantity
    strength: Quantity
    required: Quantity
    allowed: Quantity


def mounting(seating: Seating, raceway: str = "mean") -> Mounting:
    """How far the tight fit moves a raceway, and the clearance group that still leaves a clearance, in µm.

    The raceway is taken at the middle of the section (`mean`), or a `quarter` of it from the tight seat.

    Source: the course method, with the clearance groups of GOST 24810.

    >>> from kvalitet.bearings import Service, bearing, bearing_fit
    >>> seating = bearing_fit(bearing("308"), Service(10, overload_pct=300, method="course"))
    >>> round(float(mounting(seating).change), 1)
    15.7
    """
    d, D = seating.inner.diameter, seating.outer.diameter
    seat = seating.circulating
    effective = derive(t("symbol.effective"), _EFFECTIVE_SHARE * seat.fit.max_interference, "um")
    if seat.ring == "inner":
        diameter = derive("d_0", (D + d) / 2 if raceway == "mean" else d + (D - d) / 4, "mm")
        change = derive("Δd", effective * d / diameter, "um", digits=1)
    else:
        diameter = derive("D_0", (D + d) / 2 if raceway == "mean" else D - (D - d) / 4, "mm")
        change = derive("ΔD", effective * diameter / D, "um", digits=1)
    designation = seating.bearing.designation
    row = tables.CLEARANCES.find(size=d.value) if designation.type == "0" else None
    if row is None:
        return Mounting(diameter, effective, change, ())
    return Mounting(diameter, effective, change, _trials(row, GROUPS.index(designation.clearance_group), change))


def _clearance(row: Row, index: int, change: Quantity) -> Clearance:
    least, greatest = group_limits(row, GROUPS[index])
    initial = derive("S_1", (least + greatest) / 2, "um")
    return Clearance(GROUPS[index], least, greatest, initial, derive("S_2", initial - change, "um", digits=1))


def _trials(row: Row, index: int, change: Quantity) -> tuple[Clearance, ...]:
    trials = [_clearance(row, index, change)]
    while trials[-1].mounted < 0 and index + 1 < len(GROUPS):
        index += 1
        trials.append(_clearance(row, index, change))
    while trials[-1].mounted > GREATEST_CLEARANCE_UM and index > 0:
        index -= 1
        if (tighter := _clearance(row, index, change)).mounted < 0:
            break
        trials.append(tighter)
    return tuple(trials)


def interference_check(seating: Seating) -> InterferenceCheck | None:
    """None unless the inner ring circulates and the handbook has a factor for the bearing's series."""
    series = seating.bearing.designation.series
    row = SERIES_FACTOR.find(series=_WIDE_SERIES.get(series, series))
    if row is None or seating.circulating.ring != "inner":
        return None
    k, strength, d = row.quantity("k", "k"), Quantity("[σ]", _RING_STRENGTH_MPA, "mpa"), seating.inner.diameter
    load, width = seating.intensity.load, seating.intensity.seat_width
    required = derive("[N_min]", 13 * load * k / (1000 * width), "mm", digits=4)
    allowed = derive("[N]", Decimal("11.4") * strength * k * d / ((2 * k - 2) * constant(10) ** 6), "mm", digits=4)
    return InterferenceCheck(k, strength, required, allowed)


def first_sufficient(seating: Seating, required: Quantity) -> str:
    """The loosest shaft class whose least interference is the `required` one, in µm; nothing if there is none."""
    size = seating.inner.diameter.value
    names = (name for _, name in circulating_classes("shaft", size, seating.grades))
    return next((name for name in names if limits(size, name).lower_um >= required.value), "")
