"""The calculator of a fit at its working temperature, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.calculated.fields import material_field, property_fields, temperature_field
from kvalitet.calculated.thermal.explain import explain_thermal
from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.fits import LARGEST_SIZE, random_fit

if TYPE_CHECKING:
    from random import Random

t = Catalogue("calculated")

_PARTS = ("hole", "shaft")
_PAIRS = (
    ("aluminium-cast", "steel-45"),
    ("aluminium-wrought", "steel-45"),
    ("tin-bronze", "steel-45"),
    ("cast-iron", "aluminium-cast"),
    ("cast-iron", "tin-bronze"),
    ("steel-45", "brass"),
    ("steel-45", "stainless"),
)


def _variant(random: Random) -> Inputs:
    fit, (hole, shaft) = random_fit(random), random.choice(_PAIRS)
    hole_c = random.choice((-40, -20, 50, 60, 70, 80, 90, 100, 120))
    return {
        "designation": f"{fit.hole.size_mm} {fit.name}",
        "hole_material": hole,
        "shaft_material": shaft,
        "hole_temperature_c": str(hole_c),
        "shaft_temperature_c": str(hole_c + random.choice((0, 0, 10, 20, 30))),
    }


def _required(end: str) -> Field:
    name = f"required_{end}_clearance_um"
    return NumberField(least=-100_000, most=100_000, optional=True, group="reverse", symbols=(f"S{end}",)).named(name)


FIT_TEMPERATURE = Calculator(
    "fit-temperature",
    t,
    [
        Field(optional=True).named("designation"),
        *(material_field(part, "") for part in _PARTS),
        *(temperature_field(part, "") for part in _PARTS),
        NumberField(above=0, most=LARGEST_SIZE, optional=True, group="reverse", symbols=("d", "D")).named("size_mm"),
        _required("min"),
        _required("max"),
        ChoiceField(("hole", "shaft", "any"), default="hole", group="reverse").named("system"),
        *(field for part in _PARTS for field in property_fields(part, ("expansion_ppm_k",), "properties")),
    ],
    explain_thermal,
    examples={
        "aluminium-housing": {
            "designation": "80 H7/s6",
            "hole_material": "aluminium-wrought",
            "hole_temperature_c": "100",
            "shaft_temperature_c": "100",
        },
        "warm-shaft": {"designation": "100 H7/f7", "hole_temperature_c": "40", "shaft_temperature_c": "60"},
        "piston": {
            "size_mm": "150",
            "required_min_clearance_um": "100",
            "required_max_clearance_um": "300",
            "hole_material": "cast-iron",
            "shaft_material": "aluminium-cast",
            "hole_temperature_c": "110",
            "shaft_temperature_c": "180",
        },
    },
    variant=_variant,
)
