"""The calculator of a roughness profile, and the tasks that a teacher would set with it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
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
        ListField("ordinates", 10, MOST_POINTS, optional=True),
        NumberField("step_mm", above=0, most=1000, optional=True),
        ChoiceField("mean_line", ("least-squares", "average", "given"), default="least-squares"),
        *(
            NumberField(f"{name}_limit_um", above=0, most=2000, optional=True, group="limits", signs=("≤", "√"))
            for name in ("ra", "rz")
        ),
        *(ListField(name, POINTS, POINTS, "grid", optional=True, group="points") for name in ("peaks", "valleys")),
        NumberField("vertical_gain", least=0.01, most=1_000_000, signs=("×",), optional=True, group="settings"),
        NumberField("horizontal_gain", least=0.01, most=1_000_000, signs=("×",), default="1", group="settings"),
        NumberField("threshold_pct", most=30, default="10", group="settings"),
        NumberField("level_pct", least=5, most=90, default="50", group="settings"),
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
