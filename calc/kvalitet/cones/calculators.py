"""The calculators of angles and cones, and the tasks that a teacher would set with them."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from kvalitet.cones import notation
from kvalitet.cones.angles import PLACEMENTS
from kvalitet.cones.explain_angle import explain_angle
from kvalitet.cones.explain_cone import explain_cone
from kvalitet.core.calculator import Inputs, Shortcut
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue

if TYPE_CHECKING:
    from random import Random

t = Catalogue("cones")

_TAPERS = ("1:5", "1:8", "1:10", "1:12", "1:15", "1:20", "1:30", "1:50")


class TaperField(Field):
    """In a spreadsheet its `1:10` is not a time of day."""

    def is_own_notation(self, text: str) -> bool:
        return bool(re.fullmatch(r"[1-9]\d?:\d\d", text))


def _angle_variant(random: Random) -> Inputs:
    inputs = {"grade": str(random.randint(5, 12)), "length_mm": str(random.randrange(20, 301, 5))}
    inputs["placement"] = random.choice(tuple(PLACEMENTS))
    if random.random() < 0.5:
        return inputs | {"kind": "cone", "taper": random.choice(_TAPERS)}
    return inputs | {"angle_deg": str(random.choice((15, 20, 30, 45, 60, 75)))}


def _cone_variant(random: Random) -> Inputs:
    large = random.randrange(20, 121, 5)
    sizes = {"large_mm": str(large), "length_mm": str(large + random.randrange(0, 41, 10))}
    return {"taper": random.choice(_TAPERS), **sizes, "fit": random.choice(("H7/h7", "H8/h8", "H8/js8", "H9/k9"))}


def _size(name: str, symbol: str, *, above: int | None = 0) -> Field:
    return NumberField(above=above, most=10_000, optional=True, symbols=(symbol,)).named(name)


ANGLE_TOLERANCE = Calculator(
    "angle-tolerance",
    t,
    [
        notation.GradeField(symbols=("AT",)).named("grade"),
        ChoiceField(("prism", "cone"), default="prism").named("kind"),
        NumberField(above=0, most=10_000, symbols=("L",)).named("length_mm"),
        TaperField(optional=True, when={"kind": ("cone",)}).named("taper"),
        NumberField(above=0, most=180, optional=True, symbols=("α",)).named("angle_deg"),
        ChoiceField(tuple(PLACEMENTS), default="symmetric").named("placement"),
    ],
    explain_angle,
    examples={
        "cone": {"grade": "AT8", "kind": "cone", "length_mm": "100", "taper": "1:10"},
        "prism": {"grade": "10", "length_mm": "40", "angle_deg": "45"},
        "steep": {"grade": "9", "kind": "cone", "length_mm": "38", "angle_deg": "60", "placement": "minus"},
    },
    variant=_angle_variant,
    shortcuts=[Shortcut(notation.GRADE, "grade", {"length_mm": "100"})],
)

CONE = Calculator(
    "cone",
    t,
    [
        TaperField(optional=True, symbols=("C",)).named("taper"),
        NumberField(above=0, most=180, optional=True, symbols=("α",)).named("angle_deg"),
        notation.ToolField().named("tool_taper"),
        _size("large_mm", "D"),
        _size("small_mm", "d", above=None),
        _size("length_mm", "L"),
        Field(optional=True, group="joint").named("fit"),
        *(
            NumberField(least=-100_000, most=100_000, optional=True, group="joint").named(f"{end}_interference_um")
            for end in ("min", "max")
        ),
    ],
    explain_cone,
    examples={
        "joint": {"taper": "1:10", "large_mm": "40", "length_mm": "100", "fit": "H8/h8"},
        "morse": {"tool_taper": "morse-3", "length_mm": "81"},
        "measured": {"large_mm": "50", "small_mm": "44", "length_mm": "90"},
        "driven": {
            "taper": "1:30",
            "large_mm": "60",
            "length_mm": "75",
            "min_interference_um": "57",
            "max_interference_um": "106",
        },
    },
    variant=_cone_variant,
    shortcuts=[Shortcut(f"{notation.RATIO}|{notation.MORSE}|{notation.STEEP}", "taper", accepts=notation.ACCEPTS)],
)
