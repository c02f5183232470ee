"""The inputs, examples and variants of `preferred-number`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form
from kvalitet.surfaces.preferred_number.model import FAMILIES, MOST

if TYPE_CHECKING:
    from random import Random


class PreferredNumberInputs(Form):
    value: Annotated[Decimal, NumberField(above=0, most=MOST)]
    series: Annotated[str, ChoiceField((*reversed(FAMILIES["Ra"]), *FAMILIES["R"]), default="Ra40")]
    direction: Annotated[str, ChoiceField(("nearest", "up", "down"), default="nearest")]
    count: Annotated[int | None, NumberField(least=2, most=40, whole=True, optional=True, group="terms")]
    every: Annotated[int, NumberField(least=1, most=10, whole=True, default="1", group="terms")]


def _variant(random: "Random") -> Inputs:
    series, direction = random.choice(FAMILIES["Ra"][1:]), random.choice(("nearest", "up"))
    return {"value": f"{random.randint(105, 2500) / 10:g}", "series": series, "direction": direction}


PREFERRED_NUMBER = Calculator(
    PreferredNumberInputs,
    examples={
        "shaft": {"value": "43.7", "series": "Ra20", "direction": "up"},
        "derived": {"value": "1", "series": "R10", "count": "6", "every": "3"},
    },
    variant=_variant,
)
