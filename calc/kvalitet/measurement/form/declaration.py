"""The calculator of errors of form, and the tasks that a teacher would set with it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.measurement.form.explain import DEGREES, explain_form
from kvalitet.measurement.lists import MOST_POINTS, ListField

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")

_KINDS = ("cylinder", "straightness", "roundness", "runout")
_STRAIGHT = {"kind": ("straightness",)}
_TURN = "0 2 5 7 6 3 1 -2 -6 -4 -5 -1"


def _variant(random: Random) -> Inputs:
    kind, size = random.choice(_KINDS), random.randrange(20, 101, 5)
    inputs = {"kind": kind, "degree": str(random.randint(5, 8))}
    if kind == "straightness":
        heights = " ".join(str(n + random.randint(-6, 6)) for n in range(random.randint(6, 11)))
        return inputs | {"readings_um": heights, "step_mm": random.choice(("50", "100", "200"))}
    inputs["size_mm"] = str(size)
    if kind == "cylinder":
        return inputs | {"diameters_mm": " ".join(f"{size - random.randint(5, 30) / 1000:.3f}" for _ in range(6))}
    offset, phase = random.randint(2, 9), random.randrange(12)
    turn = (round(offset * math.cos(math.tau * (n + phase) / 12)) + random.randint(-3, 3) for n in range(12))
    return inputs | {"readings_um": " ".join(map(str, turn))}


FORM_ERROR = Calculator(
    "form-error",
    t,
    [
        ChoiceField(_KINDS, default="cylinder").named("kind"),
        ListField(6, 6, "grid", when={"kind": ("cylinder",)}).named("diameters_mm"),
        ListField(2, MOST_POINTS, optional=True, when={"kind": _KINDS[1:]}).named("readings_um"),
        NumberField(above=0, most=10_000, optional=True, when=_STRAIGHT).named("step_mm"),
        ChoiceField(("radial", "axial"), default="radial", when={"kind": ("runout",)}).named("direction"),
        NumberField(above=0, most=10_000, optional=True).named("size_mm"),
        NumberField(least=DEGREES[0], most=DEGREES[-1], whole=True, optional=True).named("degree"),
        ListField(3, MOST_POINTS, optional=True, when=_STRAIGHT, group="other_ways").named("positions_mm"),
        ListField(2, MOST_POINTS, optional=True, when=_STRAIGHT, group="other_ways").named("level_readings"),
        NumberField(above=0, most=10, optional=True, when=_STRAIGHT, group="other_ways").named("division_mm_m"),
    ],
    explain_form,
    examples={
        "cylinder": {"size_mm": "50", "degree": "7", "diameters_mm": "49.990 49.984\n49.982 49.978\n49.972 49.970"},
        "straightness": {"kind": "straightness", "readings_um": "0 3 9 6 12 10 15", "step_mm": "100", "degree": "5"},
        "level": {
            "kind": "straightness",
            "level_readings": "6 6 0 -1.5 -1.5 3 3 9",
            "step_mm": "200",
            "division_mm_m": "0.01",
        },
        "roundness": {"kind": "roundness", "size_mm": "40", "degree": "5", "readings_um": _TURN},
        "runout": {"kind": "runout", "size_mm": "40", "degree": "6", "readings_um": _TURN},
    },
    variant=_variant,
)
