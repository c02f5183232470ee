"""The calculator of a plain bearing's fit, and the tasks that a teacher would set with it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from kvalitet.calculated.fields import TableChoice
from kvalitet.calculated.film.bearing import OILS
from kvalitet.calculated.film.explain import USUAL_OIL_C, explain_film
from kvalitet.calculated.film.explain_design import USUAL_AMBIENT_C, USUAL_INLET_C
from kvalitet.calculated.film.heat import LUBRICATIONS
from kvalitet.calculated.film.steps import ROUGHNESS
from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.method import IN_DESIGN, MethodField
from kvalitet.core.text import Catalogue
from kvalitet.fits import LARGEST_SIZE

if TYPE_CHECKING:
    from random import Random

t = Catalogue("calculated")

_SIZES = (50, 55, 60, 65, 70, 75, 80, 85, 90, 100, 110, 120, 130, 140, 150)


def _variant(random: Random) -> Inputs:
    size, speed = random.choice(_SIZES), random.choice((600, 750, 1000, 1250, 1500, 2000))
    length = 5 * round(size * random.uniform(0.7, 1.3) / 5)
    viscosity = random.choice((0.015, 0.017, 0.02, 0.027, 0.036))
    # The load at which the scale B suits the usual running fits of this size.
    scale_um = random.uniform(20, 30) * size ** (1 / 3)
    load = viscosity * math.pi * speed / 30 * (size / scale_um) ** 2 * size * length
    return {
        "size_mm": str(size),
        "length_mm": str(length),
        "radial_load_n": str(100 * round(load / 100)),
        "speed_rpm": str(speed),
        "viscosity_pa_s": str(viscosity),
        "hole_rz_um": random.choice(("1.6", "3.2")),
        "shaft_rz_um": random.choice(("0.8", "1.6")),
    }


_JOURNAL = {"size_mm": "75", "length_mm": "75", "radial_load_n": "8270", "speed_rpm": "1500", "viscosity_pa_s": "0.019"}

PLAIN_BEARING = Calculator(
    "plain-bearing",
    t,
    [
        NumberField(above=0, most=LARGEST_SIZE, symbols=("d",), usual=(3, 2000)).named("size_mm"),
        NumberField(above=0, most=5000, symbols=("l",)).named("length_mm"),
        NumberField(above=0, most=1e9, symbols=("R", "Fr"), usual=(30, 2e7)).named("radial_load_n"),
        NumberField(above=0, most=1_000_000, symbols=("n",), usual=(10, 60_000)).named("speed_rpm"),
        NumberField(above=0, most=1000, optional=True, symbols=("μ", "η"), usual=(0.0003, 1.5)).named("viscosity_pa_s"),
        MethodField("best_fit").named("method"),
        TableChoice(OILS, "oil", optional=True, group="oil").named("oil"),
        NumberField(least=30, most=100, default=str(USUAL_OIL_C), group="heat", symbols=("t",)).named(
            "oil_temperature_c"
        ),
        NumberField(least=1, most=5, optional=True, group="heat").named("oil_exponent"),
        ChoiceField(LUBRICATIONS, optional=True, when=IN_DESIGN, group="heat").named("lubrication"),
        NumberField(least=-60, most=100, default=str(USUAL_AMBIENT_C), when=IN_DESIGN, group="heat").named("ambient_c"),
        NumberField(above=0, most=1000, optional=True, when=IN_DESIGN, group="heat").named("cooling_area_m2"),
        NumberField(most=100, default=str(USUAL_INLET_C), when=IN_DESIGN, group="heat").named("inlet_temperature_c"),
        Field(optional=True, group="check").named("fit"),
        *ROUGHNESS.fields(),
        NumberField(above=0, most=20, default="2", group="margins", symbols=("k",), usual=(1, 5)).named("film_factor"),
        NumberField(most=100, optional=True, group="margins").named("film_addition_um"),
        NumberField(most=1000, optional=True, group="margins").named("running_in_um"),
        NumberField(above=0, most=200, optional=True, when=IN_DESIGN, group="margins").named("allowable_pressure_mpa"),
    ],
    explain_film,
    examples={
        "journal": _JOURNAL,
        "by-oil": {"size_mm": "100", "length_mm": "80", "radial_load_n": "9000", "speed_rpm": "1000", "oil": "i-30"},
        "given-fit": {**_JOURNAL, "fit": "H7/f7"},
    },
    variant=_variant,
)
