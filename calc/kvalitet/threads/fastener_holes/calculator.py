"""The inputs, examples and variants of `fastener-holes`."""

from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs, Shortcut
from kvalitet.core.fields import ChoiceField, Field
from kvalitet.core.form import Form
from kvalitet.threads.fastener_holes.model import SERIES

if TYPE_CHECKING:
    from random import Random


class FastenerHolesInputs(Form):
    designation: Annotated[str, Field()]
    series: Annotated[str, ChoiceField(tuple(SERIES), default="medium")]


def _variant(random: "Random") -> Inputs:
    coarse = ("4", "5", "6", "8", "10", "12", "14", "16", "18", "20", "22", "24", "27", "30", "36", "42")
    size = random.choice((*coarse, "8x1", "10x1.25", "12x1.5", "16x1.5", "20x1.5", "24x2", "30x2"))
    series = random.choice(tuple(SERIES))
    return {"designation": f"M{size}-{random.choice(('6H', '7H', '6G'))}", "series": series}


FASTENER_HOLES = Calculator(
    FastenerHolesInputs,
    examples={"m10": {"designation": "M10"}, "pipe": {"designation": "G1/2"}, "unified": {"designation": "1/4-20 UNC"}},
    variant=_variant,
    shortcuts=[Shortcut("[Mm] ?[0-9]{1,2}(?:[.,][0-9])?(?: ?x ?[0-9](?:[.,][0-9]{1,2})?)?")],
)
