"""Threads with measurements, drawn at random as a teacher would set them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.threads.pitches import PITCHES, listed_pitches
from kvalitet.threads.profile import Profile
from kvalitet.threads.thread.model.inspection import Measurements, inspect_thread, measurement_fields
from kvalitet.threads.thread.model.limits import thread
from kvalitet.threads.tolerances import Diameter, ThreadPart

if TYPE_CHECKING:
    from random import Random

_DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 42, 48)
_NUTS = ("4H5H", "5H", "5G", "6H", "6H", "6G", "7H", "7G")
_BOLTS = ("4h", "4g", "5g6g", "5h6h", "6g", "6g", "6h", "6f", "6e", "7g6g", "7e6e", "7h6h")
# Which of a part's two diameters is out of its limits; most parts are good.
_FAULTS = ("", "", "", "", "crest", "pitch", "pitch")


def measured_thread(random: Random) -> Inputs:
    diameter = random.choice(_DIAMETERS)
    pitches = listed_pitches(PITCHES.row("designation", d_mm=diameter))
    pitch = random.choice(["", random.choice([f"x{each}" for each in pitches[1:]])])
    inputs = {"designation": f"M{diameter}{pitch}-{random.choice(_NUTS)}/{random.choice(_BOLTS)}"}
    found = thread(inputs["designation"])
    for part in found.parts:
        values = _measure(random, found.profile, part)
        inputs |= dict(zip(measurement_fields(part.role), map(str, values), strict=True))
    return inputs


def _at(diameter: Diameter, share: float, *, bolt: bool) -> float:
    """The size at `share` of the tolerance, counted from the maximum-material limit."""
    limits = [float(limit) for limit in (diameter.largest, diameter.smallest) if limit]
    most, least = limits if bolt else limits[::-1]
    return most + share * (least - most)


def _measure(random: Random, profile: Profile, part: ThreadPart) -> Measurements:
    """Errors that take about a third of the tolerance, so that a good part's measured diameter is in limits too."""
    bolt, fault = part.role == "bolt", random.choice(_FAULTS)
    tolerance_um = float(part.pitch.tolerance.value or 0)
    pitch_error = random.choice((-1, 1)) * round(random.uniform(0.04, 0.15) * tolerance_um)
    widest = max(5, min(40, round(0.4 * tolerance_um / float(profile.pitch))))
    left, right = (random.choice((-1, 1)) * random.randint(4, widest) for _ in range(2))
    errors = Measurements(None, 0, pitch_error, left, right)
    offset = float(inspect_thread(profile, part, errors).pitch.size or 0)
    virtual = random.uniform(-0.3, -0.05) if fault == "pitch" else random.uniform(0.05, 0.55)
    outside = random.choice((random.uniform(-0.2, -0.05), random.uniform(1.05, 1.2)))
    crest = outside if fault == "crest" else random.uniform(0.1, 0.9)
    return errors._replace(
        crest_mm=round(_at(part.crest, crest, bolt=bolt), 3),
        pitch_diameter_mm=round(_at(part.pitch, virtual, bolt=bolt) - offset, 3),
    )
