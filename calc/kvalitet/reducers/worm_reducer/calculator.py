"""The inputs, examples and variants of `worm-reducer`."""

import math
from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.form import Form, Within
from kvalitet.reducers.fields import DIAMETER, DISTANCE, LENGTH, WIDTH, Motor, check, size, teeth
from kvalitet.reducers.variants import example, measured, random_motor
from kvalitet.reducers.worm_reducer.model import FEWEST_WHEEL_TEETH, MOST_STARTS

if TYPE_CHECKING:
    from random import Random


class WormReducerInputs(Form):
    z1: Annotated[int, NumberField(least=1, most=MOST_STARTS, whole=True)]
    z2: Annotated[int, teeth(FEWEST_WHEEL_TEETH)]
    pitch_mm: Annotated[
        Decimal, NumberField(least=1, most=5000, symbols=("p_1", "p_x", "t"), usual=(3, 80), from_series=True)
    ]
    worm_tip_mm: Annotated[Decimal, size(DIAMETER)]
    worm_position: Annotated[str, ChoiceField(("below", "above"), default="below")]
    worm_length_mm: Annotated[Decimal | None, check(LENGTH)]
    wheel_width_mm: Annotated[Decimal | None, check(WIDTH)]
    wheel_tip_mm: Annotated[Decimal | None, check(DIAMETER)]
    measured_distance_mm: Annotated[Decimal | None, check(DISTANCE, "a_w")]
    motor: Annotated[Motor, Within(group="motor")]


def _variant(random: "Random") -> Inputs:
    module, q = random.choice((2.5, 3.15, 4, 5, 6.3, 8)), random.choice((8, 10, 12.5, 16))
    z2, motor = random.choice((32, 36, 40, 46, 50, 58, 63)), random_motor(random)
    fast = math.pi * q * module * int(motor["speed_rpm"]) / 60_000 > 5
    return {
        "z1": random.choice("124"),
        "z2": str(z2),
        "pitch_mm": measured(random, math.pi * module),
        "worm_tip_mm": measured(random, module * (q + 2)),
        "worm_position": "above" if fast else "below",
        "worm_length_mm": str(round(module * (12 + 0.1 * z2))),
        "wheel_width_mm": str(round(0.67 * module * (q + 2))),
        **motor,
    }


WORM_REDUCER = Calculator(
    WormReducerInputs,
    examples={
        "essentials": example("z1=2 z2=40 pitch_mm=12.6 worm_tip_mm=48"),
        "two-start": example(
            """z1=2 z2=40 pitch_mm=12.6 worm_tip_mm=48 worm_position=below worm_length_mm=64 wheel_width_mm=36
            wheel_tip_mm=167.9 measured_distance_mm=100 power_kw=1.5 speed_rpm=1420"""
        ),
        "one-start": example("z1=1 z2=50 pitch_mm=19.8 worm_tip_mm=91.3 worm_position=above"),
    },
    variant=_variant,
)
