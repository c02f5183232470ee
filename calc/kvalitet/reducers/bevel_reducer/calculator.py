"""The inputs, examples and variants of `bevel-reducer`."""

import math
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.form import Form, Within
from kvalitet.reducers.fields import DIAMETER, WIDTH, Motor, check, size, teeth
from kvalitet.reducers.variants import example, measured, random_motor

if TYPE_CHECKING:
    from random import Random


class BevelReducerInputs(Form):
    z1: Annotated[int, teeth()]
    z2: Annotated[int, teeth()]
    width_mm: Annotated[Decimal, size(WIDTH, "b_2", "b_w")]
    tip1_mm: Annotated[Decimal | None, check(DIAMETER)]
    tip2_mm: Annotated[Decimal | None, check(DIAMETER)]
    root1_mm: Annotated[Decimal | None, check(DIAMETER)]
    root2_mm: Annotated[Decimal | None, check(DIAMETER)]
    tooth_depth_mm: Annotated[Decimal | None, check((1, 110))]
    motor: Annotated[Motor, Within(group="motor")]


def _variant(random: "Random") -> Inputs:
    module, z1 = random.choice((1.5, 2, 2.5, 3, 4, 5)), random.randint(17, 28)
    z2 = round(z1 * random.choice((1.6, 2, 2.5, 3.15, 4)))
    crown = math.hypot(z1, z2)
    inputs = {"z1": str(z1), "z2": str(z2), "width_mm": str(round(0.285 * module * crown / 2))}
    for gear, z, cosine in ((1, z1, z2 / crown), (2, z2, z1 / crown)):
        inputs[f"tip{gear}_mm"] = measured(random, module * (z + 2 * cosine))
        inputs[f"root{gear}_mm"] = measured(random, module * (z - 2.4 * cosine))
    return {**inputs, "tooth_depth_mm": measured(random, 2.2 * module), **random_motor(random)}


BEVEL_REDUCER = Calculator(
    BevelReducerInputs,
    examples={
        "essentials": example("z1=18 z2=36 width_mm=23"),
        "measured": example(
            """z1=20 z2=50 width_mm=23 tip1_mm=65.5 tip2_mm=152.2 root1_mm=53.4 root2_mm=147.2 tooth_depth_mm=6.6
            power_kw=2.2 speed_rpm=950"""
        ),
    },
    variant=_variant,
)
