"""The calculator of gauge blocks, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, FlagField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue, Text
from kvalitet.measurement.blocks.explain import explain_blocks
from kvalitet.measurement.blocks.stack import SETS

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")


class _SetField(ChoiceField):
    def option_label(self, option: str) -> Text:
        return SETS.value_label("set", option)


def _variant(random: Random) -> Inputs:
    return {"size_mm": f"{random.randrange(8000, 120_000, 5) / 1000:.3f}", "accuracy_class": random.choice("012")}


GAUGE_BLOCKS = Calculator(
    "gauge-blocks",
    t,
    [
        NumberField(above=0, most=500, symbols=("L",)).named("size_mm"),
        _SetField(("gost-83", "gost-38", "gost-112", "iso-87", "iso-112"), default="gost-83").named("set"),
        FlagField().named("micron_set"),
        ChoiceField(("00", "0", "1", "2", "3"), default="1").named("accuracy_class"),
        NumberField(most=10, optional=True).named("protector_mm"),
    ],
    explain_blocks,
    examples={
        "four-blocks": {"size_mm": "36.745"},
        "protected": {"size_mm": "92.357", "set": "iso-112", "protector_mm": "2.5"},
    },
    variant=_variant,
)
