"""Helical reducers of standard modules and centre distances."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.reducers.variants import measured, random_motor

if TYPE_CHECKING:
    from random import Random

# Each stage's centre distance, with the modules that suit it.
_STAGES = ((80, (1.25, 1.5)), (100, (1.5, 2)), (125, (2, 2.5)), (160, (2.5, 3)), (200, (3, 4)), (250, (4, 5)))


def _stage(random: Random, number: int, distance: int, module: float) -> Inputs:
    teeth = math.floor(2 * distance * math.cos(math.radians(random.uniform(9, 16))) / module)
    cosine = teeth * module / (2 * distance)
    pinion = max(17, round(teeth / (1 + random.uniform(2.5, 5))))
    width = round(distance * random.choice((0.25, 0.315, 0.4)))
    inputs = {
        f"stage{number}_centre_distance_mm": str(distance),
        f"stage{number}_hand": random.choice(("right", "left")),
    }
    for gear, z, face in ((2 * number - 1, pinion, width + 5), (2 * number, teeth - pinion, width)):
        inputs |= {
            f"z{gear}": str(z),
            f"width{gear}_mm": str(face),
            f"length{gear}_mm": measured(random, face / cosine),
            f"tip{gear}_mm": measured(random, module * (z / cosine + 2)),
            f"root{gear}_mm": measured(random, module * (z / cosine - 2.5)),
        }
    return inputs


def variant(random: Random) -> Inputs:
    count = random.choice((1, 2, 2, 2, 3))
    first = random.randint(0, len(_STAGES) - count)
    inputs = {"stages": str(count)}
    for number, (distance, modules) in enumerate(_STAGES[first : first + count], 1):
        inputs |= _stage(random, number, distance, random.choice(modules))
    return {**inputs, **random_motor(random)}
