"""Metric threads, which have modules of their own beside this package."""

from collections.abc import Iterator

from kvalitet.core.reading.record import Reading
from kvalitet.core.text import plain
from kvalitet.threads import designation
from kvalitet.threads.families.screw import Listed, Screw
from kvalitet.threads.pitches import PITCHES, listed_pitches
from kvalitet.threads.tolerances import thread

MARK = "(?<![A-Za-zа-я])[ABC]?[Mm]F? ?[0-9]"
PATTERN = designation.PATTERN


def read(text: str, reading: Reading) -> Screw:
    found = thread(text, reading)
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
