"""The holes for a thread: the drill, the hole before tapping, the clearance hole and its counterbore."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.threads.families import read_screw
from kvalitet.threads.families.screw import Screw
from kvalitet.threads.profile import Profile
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads.fastener_holes")

DRILLS, INCH_DRILLS = Table("threads/tap-drills"), Table("threads/tap-drills-inch")
TAP_HOLES, COUNTERBORES = Table("threads/tap-holes"), Table("threads/counterbores")
CLEARANCE_HOLES = Table("threads/clearance-holes")
SERIES = {"fine": "H12", "medium": "H13", "coarse": "H14"}


class ClearanceHole(NamedTuple):
    """`whole` is the older size in whole millimetres. The rest are the positional tolerances that the hole allows."""

    diameter: Quantity
    whole: Quantity | None
    with_bolt_mm: Decimal
    with_screw_mm: Decimal


class Counterbore(NamedTuple):
    diameter: Quantity
    depth: Quantity
    row: Row


class Holes(NamedTuple):
    """Only a metric thread has the last three, and only where the tables have its size."""

    screw: Screw
    drill: Quantity | None
    tap_hole: tuple[Quantity, Quantity] | None = None
    clearance: dict[str, ClearanceHole] | None = None
    counterbore: Counterbore | None = None


def fastener_holes(designation: str, reading: Reading | None = None) -> Holes:
    """In mm: the tap drill, the limits of the hole before tapping, each series' clearance hole and the counterbore.

    Source: ISO 2306 for drills, GOST 19257-73 for holes before tapping, ISO 273 (GOST 11284-75) for clearance holes;
    the counterbore is for a screw to ISO 4762.

    >>> holes = fastener_holes("M12")
    >>> float(holes.drill), float(holes.clearance["medium"].diameter)
    (10.2, 13.5)
    """
    screw = _tapped(designation, reading or Reading())
    nut, drill, profile = screw.part("nut"), _drill(screw), screw.profile
    if not (drill or (nut and nut.crest.is_complete)):
        raise InputError("designation", t("error.nothing"))
    if screw.metric and nut:
        return Holes(screw, drill, _tap_hole(profile, nut), _clearance(profile.major), _counterbore(profile.major))
    return Holes(screw, drill)


def _tapped(designation: str, reading: Reading) -> Screw:
    screw = read_screw(designation, reading)
    if screw.family == "trapezoidal" or screw.starts > 1:
        raise InputError("designation", t("error.not_tapped"))
    if screw.size[0] == "R":
        raise InputError("designation", t("error.external"), *(f"{kind} {screw.size[1]}" for kind in ("Rc", "Rp")))
    if screw.part("bolt") and not screw.part("nut"):
        reading.note(t("read.bolt"))
        return read_screw(screw.bare)
    return screw


def _drill(screw: Screw) -> Quantity | None:
    if screw.metric and (row := DRILLS.find(pitch_mm=screw.profile.pitch.value)):
        return derive("d_0", screw.profile.major - row.quantity("under_d_mm", "Δ"), "mm")
    row = INCH_DRILLS.find(family=screw.size[0], name=screw.size[1])
    return row.quantity("drill_mm", "d_0") if row else None


def _tap_hole(profile: Profile, nut: ThreadPart) -> tuple[Quantity, Quantity] | None:
    row, named = TAP_HOLES.find(pitch_mm=profile.pitch.value), nut.thread_class
    under, upper = columns = f"under_d_{named.letter}_mm", f"upper_{named.crest_grade}_mm"
    if not (row and all(column in TAP_HOLES.columns and row.has(column) for column in columns)):
        return None
    smallest = derive("D_0min", profile.major - row.quantity(under, "Δ"), "mm")
    return smallest, derive("D_0max", smallest + row.quantity(upper, "T"), "mm")


def _clearance(d: Quantity) -> dict[str, ClearanceHole] | None:
    if not (row := CLEARANCE_HOLES.find(d_mm=d.value)):
        return None
    holes = {}
    for name in SERIES:
        diameter = row.quantity(f"{name}_mm", "d_h")
        whole, gap = None if name == "fine" else row.optional(f"old_{name}_mm", ""), diameter.value - d.value
        holes[name] = ClearanceHole(diameter, whole, gap, gap / 2)
    return holes


def _counterbore(d: Quantity) -> Counterbore | None:
    row = COUNTERBORES.find(d_mm=d.value)
    return Counterbore(row.quantity("diameter_mm", "D_c"), row.quantity("depth_mm", "t"), row) if row else None
