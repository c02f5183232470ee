"""The inputs, examples and variants of `form-tolerance`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form
from kvalitet.surfaces.fields import SIZE_SYMBOLS
from kvalitet.surfaces.form_tolerance.model import KINDS, KINDS_WITH_EXPRESSION

if TYPE_CHECKING:
    from random import Random


class FormToleranceInputs(Form):
    kind: Annotated[str, ChoiceField(list(KINDS))]
    size_mm: Annotated[Decimal, NumberField(above=0, most=10_000, symbols=SIZE_SYMBOLS)]
    degree: Annotated[int, NumberField(least=1, most=16, whole=True)]
    expression: Annotated[
        str | None, ChoiceField(("diametral", "radial"), default="diametral", when={"kind": KINDS_WITH_EXPRESSION})
    ]


def _variant(random: "Random") -> Inputs:
    kind = random.choice(list(KINDS))
    return {"kind": kind, "size_mm": str(random.randint(5, 400)), "degree": str(random.randint(3, 12))}


FORM_TOLERANCE = Calculator(
    FormToleranceInputs,
    examples={
        "cylindricity": {"kind": "cylindricity", "size_mm": "50", "degree": "6"},
        "coaxiality": {"kind": "coaxiality", "size_mm": "80", "degree": "7"},
    },
    variant=_variant,
    thumbnail="frame",
)
