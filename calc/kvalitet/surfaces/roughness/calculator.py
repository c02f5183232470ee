"""The inputs, examples and variants of `roughness`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form
from kvalitet.fits import SURFACES
from kvalitet.surfaces.fields import SIZE_SYMBOLS

if TYPE_CHECKING:
    from random import Random

_SHARES = ("100", "60", "40", "25")


class RoughnessInputs(Form):
    size_mm: Annotated[Decimal, NumberField(above=0, most=500, symbols=SIZE_SYMBOLS)]
    grade: Annotated[int, NumberField(least=3, most=17, whole=True, symbols=("IT",))]
    form_tolerance_pct: Annotated[str, ChoiceField(_SHARES, default="60")]
    surface: Annotated[str, ChoiceField(list(SURFACES), default="shaft")]


def _variant(random: "Random") -> Inputs:
    return {
        "size_mm": str(random.randint(5, 500)),
        "grade": str(random.randint(5, 14)),
        "form_tolerance_pct": random.choice(_SHARES[:3]),
        "surface": random.choice(list(SURFACES)),
    }


ROUGHNESS = Calculator(
    RoughnessInputs,
    examples={"shaft": {"size_mm": "50", "grade": "6", "form_tolerance_pct": "60", "surface": "shaft"}},
    variant=_variant,
)
