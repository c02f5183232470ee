"""The inputs, examples and variants of `general-geometric`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form
from kvalitet.surfaces.general_geometric.model import BY_SIZE, BY_SIZE_TOLERANCE, KINDS
from kvalitet.surfaces.notes import NoteField

if TYPE_CHECKING:
    from random import Random


class GeneralGeometricInputs(Form):
    kind: Annotated[str, ChoiceField(tuple(KINDS))]
    tolerance_class: Annotated[str, NoteField(("H", "K", "L"), default="K")]
    size_mm: Annotated[Decimal | None, NumberField(above=0, most=3000, when={"kind": BY_SIZE})]
    size_tolerance_mm: Annotated[Decimal | None, NumberField(above=0, most=100, when={"kind": (*BY_SIZE_TOLERANCE,)})]


def _variant(random: "Random") -> Inputs:
    kind = random.choice(BY_SIZE)
    inputs = {"kind": kind, "tolerance_class": random.choice("HKL"), "size_mm": str(random.randrange(20, 1200, 20))}
    return inputs | ({"size_tolerance_mm": random.choice(("0.2", "0.4", "0.6"))} if kind == "parallelism" else {})


GENERAL_GEOMETRIC = Calculator(
    GeneralGeometricInputs,
    examples={
        "flatness": {"kind": "flatness", "size_mm": "250"},
        "parallelism": {"kind": "parallelism", "size_mm": "200", "size_tolerance_mm": "0.2"},
        "runout": {"kind": "runout", "tolerance_class": "H"},
    },
    variant=_variant,
)
