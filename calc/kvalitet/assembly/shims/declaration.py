"""The calculator of a compensator, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.assembly.shims.explain import explain_shims
from kvalitet.chains import LinksField
from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue

if TYPE_CHECKING:
    from random import Random

t = Catalogue("assembly")

_FITTING = {"compensation": ("fitting",)}
_SHAFT_UNIT = "A1 + 101.5 H12\nA2 - 20 0/-0.12\nA3 - 60 h12\nA4 - 20 0/-0.12\nK - 1.2"


def _variant(random: Random) -> Inputs:
    width, span, grade = random.randint(15, 27), random.randrange(40, 141, 5), random.randint(11, 12)
    shim, gap = random.randint(2, 4), random.choice(("0.2", "0.3", "0.4"))
    links = [f"+ {2 * width + span + shim}{gap[1:]} H{grade}", f"- {width} 0/-0.12", f"- {span} h{grade}"]
    lines = [f"A{number} {link}" for number, link in enumerate([*links, links[1]], 1)]
    closing = f"{gap} ±{random.choice(('0.05', '0.08', '0.1'))}"
    return {"links": "\n".join([*lines, f"K - {shim}"]), "closing": closing, "compensator": "K"}


SHIMS = Calculator(
    "shims",
    t,
    [
        LinksField().named("links"),
        Field().named("closing"),
        Field().named("compensator"),
        ChoiceField(("adjustment", "fitting"), default="adjustment").named("compensation"),
        NumberField(above=0, most=100, optional=True, when={"compensation": ("adjustment",)}).named("shim_mm"),
        NumberField(most=100, default="0", when=_FITTING).named("least_removal_mm"),
        ChoiceField(("reduces", "enlarges"), default="reduces", when=_FITTING).named("removal"),
        ChoiceField(("worst-case", "probabilistic"), default="worst-case").named("method"),
    ],
    explain_shims,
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
