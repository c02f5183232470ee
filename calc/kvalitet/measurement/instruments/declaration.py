"""The calculator that chooses an instrument and judges a part, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.fits import limits
from kvalitet.measurement.instruments.explain import AUTO, RULES, explain_instrument

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")


def _variant(random: Random) -> Inputs:
    name = random.choice(("h6", "k6", "f7", "h8", "d9", "h11", "H7", "H8", "F8", "H9", "H11"))
    part = limits(random.randrange(12, 241, 2), name)
    measured = part.min_mm + (part.max_mm - part.min_mm) * random.randint(-2, 12) / 10
    rule = random.choice(("limits", "shifted"))
    return {"designation": f"{part.size_mm} {name}", "measured_mm": f"{measured:.3f}", "rule": rule}


INSTRUMENT = Calculator(
    "instrument",
    t,
    [
        Field(optional=True).named("designation"),
        NumberField(above=0, most=1000, optional=True).named("measured_mm"),
        ChoiceField(RULES, default="limits", group="acceptance").named("rule"),
        NumberField(above=0, most=10_000, optional=True, group="acceptance", symbols=("U",), signs=("±",)).named(
            "uncertainty_um"
        ),
        NumberField(above=0, most=10_000, optional=True, group="acceptance", signs=("±",)).named("instrument_error_um"),
        NumberField(above=0, most=1, default="0.7", group="acceptance").named("error_share"),
        NumberField(above=0, most=500, optional=True, group="deviations").named("size_mm"),
        *(
            NumberField(least=-100_000, most=100_000, optional=True, group="deviations").named(f"{end}_um")
            for end in ("upper", "lower")
        ),
        ChoiceField((AUTO, "shaft", "hole"), default=AUTO, group="deviations").named("surface"),
    ],
    explain_instrument,
    examples={
        "shaft": {"designation": "100 h6", "measured_mm": "99.99"},
        "hole": {"designation": "45 H8", "rule": "shifted"},
        "guard-band": {"designation": "45 f9", "measured_mm": "44.972", "rule": "guard-band", "uncertainty_um": "8"},
    },
    variant=_variant,
)
