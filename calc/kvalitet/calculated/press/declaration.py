"""The calculator of an interference fit, and the tasks that a teacher would set with it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from kvalitet.calculated.fields import ALL_PROPERTIES, material_field, property_fields, temperature_field
from kvalitet.calculated.press.explain import ROUGHNESS, USUAL_SMOOTHING, explain_press
from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.method import MethodField
from kvalitet.core.text import Catalogue
from kvalitet.fits import LARGEST_SIZE

if TYPE_CHECKING:
    from random import Random

t = Catalogue("calculated")

_PARTS = ("hub", "shaft")
_SIZES = (40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 100, 110, 120, 130, 140, 150, 160, 180, 200)
_STEELS = ("steel-35", "steel-45", "steel-45", "steel-40cr")


def _variant(random: Random) -> Inputs:
    size = random.choice(_SIZES)
    length = 5 * round(size * random.uniform(0.8, 1.4) / 5)
    friction = random.choice((0.08, 0.08, 0.1, 0.14))
    # Loads that need 8…30 MPa in the joint, which a steel hub bears with room for a fit.
    force = random.uniform(8, 30) * math.pi * size * length * friction
    axial = random.choice((0, 0, 0.2, 0.4))
    return {
        "size_mm": str(size),
        "length_mm": str(length),
        "hub_outer_mm": str(10 * round(size * random.uniform(1.7, 2.6) / 10)),
        "shaft_bore_mm": str(5 * round(size * random.choice((0, 0, 0.3, 0.4)) / 5)),
        "torque_nm": str(10 * round(force * size / 20_000)),
        "axial_force_n": str(100 * round(force * axial / 100)),
        "friction": str(friction),
        "hub_material": random.choice(_STEELS),
        "shaft_material": random.choice(_STEELS),
        "hub_rz_um": random.choice(("6.3", "10")),
        "shaft_rz_um": random.choice(("3.2", "6.3")),
    }


def _number(name: str, group: str, *symbols: str, **settings: Any) -> Field:
    return NumberField(group=group, symbols=symbols, **settings).named(name)


INTERFERENCE_FIT = Calculator(
    "interference-fit",
    t,
    [
        _number("size_mm", "", "d", above=0, most=LARGEST_SIZE, usual=(2, 2000)),
        _number("length_mm", "", "l", above=0, most=10_000, usual=(1, 2000)),
        _number("hub_outer_mm", "", "d2", above=0, most=20_000),
        _number("shaft_bore_mm", "", "d1", most=LARGEST_SIZE, default="0"),
        _number("torque_nm", "", "T", "Mк", "Mкр", most=1e9, default="0"),
        _number("axial_force_n", "", "Fa", "Pос", "Rос", most=1e9, default="0"),
        _number("friction", "", "f", above=0, most=1, optional=True, usual=(0.03, 0.5)),
        _number("safety_factor", "", "K", above=0, most=20, default="1.5", usual=(1, 5)),
        MethodField("best_fit").named("method"),
        *(material_field(part, "materials") for part in _PARTS),
        Field(optional=True, group="check").named("fit"),
        *ROUGHNESS.fields(),
        _number("smoothing_factor", "roughness", most=2, default=str(USUAL_SMOOTHING)),
        *(temperature_field(part, "corrections") for part in _PARTS),
        _number("extra_loss_um", "corrections", most=10_000, default="0"),
        _number("end_factor", "corrections", "γ", least=0.4, most=1, default="1"),
        *(field for part in _PARTS for field in property_fields(part, ALL_PROPERTIES, "properties")),
        _number("brittle_factor", "properties", least=1, most=20, optional=True),
        _number("press_friction", "assembly", "fп", above=0, most=1, optional=True, usual=(0.03, 0.5)),
        _number("assembly_gap_um", "assembly", "Sсб", most=10_000, optional=True),
        _number("max_heating_c", "assembly", above=20, most=1500, optional=True),
    ],
    explain_press,
    examples={
        "gear-on-shaft": {
            "size_mm": "70",
            "length_mm": "70",
            "hub_outer_mm": "200",
            "shaft_bore_mm": "20",
            "torque_nm": "1000",
            "axial_force_n": "1200",
        },
        "bronze-rim": {
            "size_mm": "160",
            "length_mm": "40",
            "hub_outer_mm": "200",
            "shaft_bore_mm": "60",
            "torque_nm": "400",
            "friction": "0.05",
            "hub_material": "aluminium-bronze",
            "shaft_material": "cast-iron",
            "hub_temperature_c": "60",
            "shaft_temperature_c": "60",
        },
        "given-fit": {"size_mm": "50", "length_mm": "60", "hub_outer_mm": "90", "torque_nm": "300", "fit": "H7/s6"},
    },
    variant=_variant,
)
