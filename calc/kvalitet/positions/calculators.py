"""The calculator of positional tolerances, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.positions.design import HOLE_SERIES, JOINTS
from kvalitet.positions.explain_check import AUTO, explain_check
from kvalitet.positions.explain_design import explain_design
from kvalitet.positions.frame import ToleranceField
from kvalitet.positions.inspection import MODIFIERS

if TYPE_CHECKING:
    from random import Random

t = Catalogue("positions")

_DESIGN, _CHECK = {"task": ("design",)}, {"task": ("check",)}


def _explain(w: Working, task: str, **inputs: Any) -> None:
    own = {name: value for name, value in inputs.items() if task in POSITION.fields[name].when["task"]}
    (explain_design if task == "design" else explain_check)(w, **own)


def _variant(random: Random) -> Inputs:
    size = random.choice((5, 6, 8, 10, 12, 14, 16, 20, 24))
    if random.random() < 0.5:
        return {
            "joint": random.choice(JOINTS),
            "fastener_mm": str(size),
            "hole_series": random.choice("123"),
            "clearance_use": random.choice(("1", "0.8")),
            "circle_mm": str(10 * size + random.randrange(0, 61, 10)),
        }
    offsets = {name: f"{random.randint(-16, 16) / 100:.2f}" for name in ("dx_mm", "dy_mm")}
    measured = {"actual_mm": f"{size + random.randint(1, 12) / 100:.2f}", **offsets}
    return {
        "task": "check",
        "designation": f"{size} H12",
        "tolerance_mm": random.choice(("0.2", "0.25", "0.3")),
        **measured,
    }


POSITION = Calculator(
    "position",
    t,
    [
        ChoiceField(("design", "check"), default="design").named("task"),
        ChoiceField(JOINTS, default="bolt", when=_DESIGN).named("joint"),
        NumberField(above=0, most=1000, when=_DESIGN, symbols=("d",)).named("fastener_mm"),
        ChoiceField(tuple(HOLE_SERIES), default="2", when=_DESIGN).named("hole_series"),
        NumberField(above=0, most=1000, optional=True, when=_DESIGN, symbols=("D",)).named("hole_mm"),
        NumberField(above=0, most=1, default="1", when=_DESIGN, symbols=("K",)).named("clearance_use"),
        NumberField(above=0, most=20_000, optional=True, when=_DESIGN).named("circle_mm"),
        Field(optional=True, when=_CHECK).named("designation"),
        ToleranceField(most=100, when=_CHECK, symbols=("T",), usual=(0.002, 16)).named("tolerance_mm"),
        ChoiceField(tuple(MODIFIERS), default="none", when=_CHECK).named("modifier"),
        NumberField(above=0, most=10_000, when=_CHECK).named("actual_mm"),
        *(NumberField(least=-100, most=100, when=_CHECK, symbols=(f"Δ{axis}",)).named(f"d{axis}_mm") for axis in "xy"),
        ChoiceField((AUTO, "hole", "shaft"), default=AUTO, when=_CHECK, group="limits").named("feature"),
        *(
            NumberField(above=0, most=10_000, optional=True, when=_CHECK, group="limits").named(f"{end}_mm")
            for end in ("min", "max")
        ),
    ],
    _explain,
    examples={
        "flange": {"joint": "bolt", "fastener_mm": "10", "circle_mm": "120"},
        "cover": {"joint": "screw", "fastener_mm": "12", "clearance_use": "0.8"},
        "no-bonus": {
            "task": "check",
            "designation": "10 H12",
            "tolerance_mm": "0.3",
            "actual_mm": "10.08",
            "dx_mm": "0.08",
            "dy_mm": "-0.1",
        },
        "check": {
            "task": "check",
            "designation": "10 H13",
            "tolerance_mm": "0.3",
            "modifier": "mmc",
            "actual_mm": "10.05",
            "dx_mm": "0.12",
            "dy_mm": "-0.16",
        },
    },
    variant=_variant,
)
