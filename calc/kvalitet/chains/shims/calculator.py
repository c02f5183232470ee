"""The inputs, examples and variants of `shims`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.chains.fields import LinksField, MethodName
from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.form import Form

if TYPE_CHECKING:
    from random import Random

_ADJUSTMENT = {"compensation": ("adjustment",)}
_FITTING = {"compensation": ("fitting",)}
_SHAFT_UNIT = "A1 + 101.5 H12\nA2 - 20 0/-0.12\nA3 - 60 h12\nA4 - 20 0/-0.12\nK - 1.2"


class ShimsInputs(Form):
    links: Annotated[str, LinksField()]
    closing: Annotated[str, Field()]
    compensator: Annotated[str, Field()]
    compensation: Annotated[str, ChoiceField(("adjustment", "fitting"), default="adjustment")]
    shim_mm: Annotated[Decimal | None, NumberField(above=0, most=100, optional=True, when=_ADJUSTMENT)]
    least_removal_mm: Annotated[Decimal | None, NumberField(most=100, default="0", when=_FITTING)]
    removal: Annotated[str | None, ChoiceField(("reduces", "enlarges"), default="reduces", when=_FITTING)]
    method: MethodName


def _variant(random: "Random") -> Inputs:
    width, span, grade = random.randint(15, 27), random.randrange(40, 141, 5), random.randint(11, 12)
    shim, gap = random.randint(2, 4), random.choice(("0.2", "0.3", "0.4"))
    links = [f"+ {2 * width + span + shim}{gap[1:]} H{grade}", f"- {width} 0/-0.12", f"- {span} h{grade}"]
    lines = [f"A{number} {link}" for number, link in enumerate([*links, links[1]], 1)]
    closing = f"{gap} ±{random.choice(('0.05', '0.08', '0.1'))}"
    return {"links": "\n".join([*lines, f"K - {shim}"]), "closing": closing, "compensator": "K"}


SHIMS = Calculator(
    ShimsInputs,
    examples={
        "shaft-unit": {"links": _SHAFT_UNIT, "closing": "0.3 ±0.1", "compensator": "K"},
        "fitting": {
            "links": _SHAFT_UNIT + " 0/-0.1",
            "closing": "0.3 ±0.1",
            "compensator": "K",
            "compensation": "fitting",
            "least_removal_mm": "0.05",
        },
    },
    variant=_variant,
)
