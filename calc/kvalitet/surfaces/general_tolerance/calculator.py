"""The inputs, examples and variants of `general-tolerance`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form
from kvalitet.surfaces.fields import SIZE_SYMBOLS
from kvalitet.surfaces.general_tolerance.model import TABLES
from kvalitet.surfaces.notes import CLASSES, NoteField

if TYPE_CHECKING:
    from random import Random


class GeneralToleranceInputs(Form):
    kind: Annotated[str, ChoiceField(list(TABLES), default="linear")]
    size_mm: Annotated[Decimal, NumberField(above=0, most=100_000, symbols=SIZE_SYMBOLS)]
    tolerance_class: Annotated[str, NoteField(CLASSES, default="m")]


def _variant(random: "Random") -> Inputs:
    kind = random.choice(list(TABLES))
    size = random.randint(1, 12) if kind == "edge" else random.randint(4, 1500)
    return {"kind": kind, "size_mm": str(size), "tolerance_class": random.choice(CLASSES)}


GENERAL_TOLERANCE = Calculator(
    GeneralToleranceInputs,
    examples={
        "length": {"kind": "linear", "size_mm": "120", "tolerance_class": "m"},
        "angle": {"kind": "angle", "size_mm": "40", "tolerance_class": "c"},
    },
    variant=_variant,
)
