"""The calculator of a roughness profile, and the tasks that a teacher would set with it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.measurement.lists import MOST_POINTS, ListField
from kvalitet.measurement.profile.explain import explain_profile
from kvalitet.measurement.profile.parameters import POINTS

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")


def _variant(random: Random) -> Inputs:
    height = random.choice((0.8, 1.2, 2.0))
    ys = (height * (math.sin(1.3 * n) * random.uniform(0.7, 1.3) + random.uniform(-0.2, 0.2)) for n in range(33))
    return {
        "ordinates": " ".join(f"{y:.1f}" for y in ys),
        "step_mm": "0.025",
        "ra_limit_um": random.choice(("0.8", "1.6")),
    }


ROUGHNESS_PROFILE = Calculator(
    "roughness-profile",
    t,
    [
        ListField(10, MOST_POINTS, optional=True).named("ordinates"),
        NumberField(above=0, most=1000, optional=True).named("step_mm"),
        ChoiceField(("least-squares", "average", "given"), default="least-squares").named("mean_line"),
        *(
            NumberField(above=0, most=2000, optional=True, group="limits", signs=("≤", "√")).named(f"{name}_limit_um")
            for name in ("ra", "rz")
        ),
        *(
            ListField(POINTS, POINTS, "grid", optional=True, group="points").named(name)
            for name in ("peaks", "valleys")
        ),
        NumberField(least=0.01, most=1_000_000, signs=("×",), optional=True, group="settings").named("vertical_gain"),
        NumberField(least=0.01, most=1_000_000, signs=("×",), default="1", group="settings").named("horizontal_gain"),
        NumberField(most=30, default="10", group="settings").named("threshold_pct"),
        NumberField(least=5, most=90, default="50", group="settings").named("level_pct"),
    ],
    explain_profile,
    examples={
        "turned": {
            "ordinates": "-0.6 1.4 2.3 0.2 -1.9 -1.2 1.1 2.6 0.5 -2.2 -1.5 0.8 1.9 0.6 -1.6 -2.0 0.4 "
            "2.4 1.1 -1.3 -2.5 0.1 2.0 1.5 -0.9 -2.1 -0.4 1.8 1.7 -0.7 -2.3 -0.8 1.2",
            "step_mm": "0.025",
            "ra_limit_um": "1.6",
        },
        "ten-points": {"peaks": "42 45 40 44 43", "valleys": "12 10 14 11 13", "vertical_gain": "4000"},
    },
    variant=_variant,
)
