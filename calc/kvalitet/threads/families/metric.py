"""Metric threads, which have modules of their own beside this package."""

from collections.abc import Iterator
from decimal import Decimal
from functools import cache

from kvalitet.core.reading.record import Reading
from kvalitet.core.text import plain
from kvalitet.threads import designation
from kvalitet.threads.families.screw import Listed, Rarity, Screw, whole_sizes
from kvalitet.threads.pitches import BOLT_PITCH, PITCHES, listed_pitches
from kvalitet.threads.tolerances import metric_thread

MARK = "(?<![A-Za-zа-я])[ABC]?[Mm]F? ?[0-9]"
PATTERN = designation.PATTERN


def read(text: str, reading: Reading) -> Screw:
    found = metric_thread(designation.parse_thread(text, reading))
    named = found.designation
    starts = int(named.lead_mm / found.profile.pitch.value) if named.lead_mm else 1
    bare = plain(named.size, "en")
    return Screw(
        "metric", named.text, bare, found.profile, found.parts, starts=starts, left_hand=named.left_hand, metric=found
    )


def sizes() -> Iterator[Listed]:
    for row in PITCHES.rows:
        for pitch in listed_pitches(row):
            name = f"M{row.number('d_mm'):f}" + ("" if row["coarse_mm"] == pitch else f"×{pitch:f}")
            yield Listed("metric", name, float(row.number("d_mm")), float(pitch))


@cache
def _series() -> dict[Decimal, list[Decimal]]:
    return {row.number("d_mm"): listed_pitches(row) for row in PITCHES.rows}


@cache
def _unlisted(d: Decimal) -> list[Listed]:
    """A diameter of the series with a finer pitch is uncommon; GOST 8724 has many such."""
    listed, found = _series().get(d, []), []
    for row in BOLT_PITCH.where(size=d):
        if (pitch := row.number("pitch_mm")) not in listed and row.has("grade_6_um"):
            rarity = Rarity.UNCOMMON if listed and pitch < listed[0] else Rarity.SPECIAL
            found.append(Listed("metric", f"M{d:f}×{pitch:f}", float(d), float(pitch), rarity=rarity))
    return found


def others(diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
    near = (d for d in _series() if abs(float(d) - diameter_mm) <= 1)
    for d in dict.fromkeys((*near, *whole_sizes(diameter_mm))):
        yield from _unlisted(d)
