"""Lathe and milling spindles of usual proportions."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs

if TYPE_CHECKING:
    from random import Random

# Bore, outer diameter and width, in proportions usual for spindle bearings.
_BEARINGS = (
    *((50, 80, 23), (60, 95, 26), (70, 110, 30), (80, 125, 34), (90, 140, 37)),
    *((100, 150, 37), (110, 170, 45), (120, 180, 46)),
)
_RUNOUTS_UM = {"normal": (5, 8), "increased": (4, 6), "high": (4, 4), "very-high": (2.5, 2.5)}


def variant(random: Random) -> Inputs:
    size = random.randrange(1, len(_BEARINGS))
    front, rear = _BEARINGS[size], _BEARINGS[size - 1]
    overhang = 5 * round(front[0] * random.uniform(0.9, 1.6) / 5)
    span = 10 * round(overhang * random.uniform(2.6, 4.2) / 10)
    machine = random.choice(list(_RUNOUTS_UM))
    inputs: dict[str, object] = {
        "span_mm": span,
        "overhang_mm": overhang,
        "span_diameter_mm": (front[0] + rear[0]) // 2,
        "overhang_diameter_mm": front[0] + 10,
        "bore_mm": 5 * round(rear[0] * random.uniform(0.4, 0.6) / 5),
        "force_n": 100 * random.randint(front[0] // 4, front[0] * 3 // 4),
        "drive_force_n": 100 * random.randint(front[0] // 5, front[0] // 2),
        "drive_position_mm": 5 * round(span * random.uniform(0.2, 0.45) / 5),
        "drive_angle_deg": random.choice((0, 30, 45, 60, 90, 120, 150, 180)),
        "machine_class": machine,
    }
    for side, bearing, runout in zip(("front", "rear"), (front, rear), _RUNOUTS_UM[machine], strict=True):
        inputs[f"{side}_support"] = random.choice(("double-row", "double-row", "tapered"))
        inputs |= dict(zip((f"{side}_bore_mm", f"{side}_outer_mm", f"{side}_width_mm"), bearing, strict=True))
        inputs[f"{side}_runout_um"] = runout
    return {name: str(value) for name, value in inputs.items()}
