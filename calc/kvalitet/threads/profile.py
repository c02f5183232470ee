"""The basic profile: the pitch and the basic diameters (ISO 724, GOST 24705)."""

from dataclasses import dataclass
from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue, Joined, plain
from kvalitet.threads.designation import Designation, parse_thread
from kvalitet.threads.pitches import BOLT_PITCH, PITCHES, listed_pitches, nearest_diameter, usual_pitches

t = Catalogue("threads")

_SMALLEST_MM, _LARGEST_MM = 1, 600
MICROMETRE = Decimal("0.001")


@dataclass(frozen=True)
class Profile:
    """`row` is the diameter's row among the standard pitches, if it has one."""

    major: Quantity
    pitch: Quantity
    pitch_diameter: Quantity
    minor: Quantity
    row: Row | None
    angle_deg: int = 60

    @property
    def is_coarse(self) -> bool:
        return self.row is not None and self.row["coarse_mm"] == self.pitch.value

    @property
    def is_listed(self) -> bool:
        return self.row is not None and self.pitch.value in listed_pitches(self.row)


def basic_profile(designation: Designation | str) -> Profile:
    """The pitch and the three basic diameters of a metric thread, in mm.

    Source: ISO 724 (GOST 24705) for the diameters, ISO 261 (GOST 8724) for the coarse pitch.

    >>> basic_profile("M10").pitch_diameter.value
    Decimal('9.026')
    """
    named = parse_thread(designation) if isinstance(designation, str) else designation
    if not _SMALLEST_MM <= named.diameter_mm <= _LARGEST_MM:
        cause = t("error.diameter", diameter=named.diameter_mm, least=_SMALLEST_MM, most=_LARGEST_MM)
        raise InputError("designation", cause)
    row = PITCHES.find(d_mm=named.diameter_mm)
    d, P = Quantity("d", named.diameter_mm, "mm"), _pitch(named, row)
    return Profile(
        major=d,
        pitch=P,
        pitch_diameter=derive("d_2", d - 0.649519 * P, "mm", step=MICROMETRE, pad=3),
        minor=derive("d_1", d - 1.082532 * P, "mm", step=MICROMETRE, pad=3),
        row=row,
    )


def _pitch(named: Designation, row: Row | None) -> Quantity:
    d, pitch = named.diameter_mm, named.pitch_mm
    if pitch and BOLT_PITCH.find(size=d, pitch_mm=pitch):
        return Quantity("P", pitch, "mm")
    if not pitch and row and row.has("coarse_mm"):
        return row.quantity("coarse_mm", "P")
    if pitch:
        pitches, is_length = usual_pitches(d), pitch >= d
        nearest = None if is_length else min(pitches, key=lambda each: abs(each - pitch))
        likely = [named._replace(pitch_mm=nearest, lead_mm=None)] if nearest or (row and row.has("coarse_mm")) else []
        key = "error.pitch_is_length" if is_length else "error.pitch"
        cause = t(key, pitch=pitch, diameter=d, pitches=Joined(pitches, "; "))
        raise InputError("designation", cause, *(plain(each.text, "en") for each in likely))
    near = row or nearest_diameter(d)
    fine = None if near.has("coarse_mm") else listed_pitches(near)[0]
    standard = named._replace(diameter_mm=near.number("d_mm"), pitch_mm=fine)
    raise InputError("designation", t("error.no_coarse", diameter=d), plain(standard.text, "en"))
