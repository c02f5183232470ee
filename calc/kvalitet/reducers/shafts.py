"""Speed, power and torque along a reducer."""

from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.formula import PI, Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.text import Wording
from kvalitet.reducers.series import EFFICIENCIES

NUMERALS = ("I", "II", "III", "IV")


class Shaft(NamedTuple):
    speed: Quantity
    angular_speed: Quantity
    power: Quantity
    torque: Quantity


def efficiency(symbol: Wording, element: str, given: Number | None) -> Quantity:
    """As given, or else the table's for that element."""
    return Quantity(symbol, given) if given else EFFICIENCIES.row("", element=element).quantity("taken", symbol)


def _shaft(numeral: str, speed: Quantity, power: Quantity) -> Shaft:
    angular = derive(f"ω_{numeral}", PI * speed / 30, "rad_s")
    return Shaft(speed, angular, power, derive(f"T_{numeral}", 1000 * power / angular, "nm"))


def shaft_loads(
    power: Quantity, speed: Quantity, ratios: Sequence[Quantity], mesh: Quantity, bearings: Quantity
) -> list[Shaft]:
    """Each shaft, from the input on, for a motor's power (kW) and speed (rpm) and up to three stages.

    `mesh` is the efficiency of one gear pair and `bearings` that of one shaft's bearings. A shaft's power is what
    is left after its own bearings. Angular speeds are in rad/s and torques in N·m.

    Source: the course text on machine elements, labs 4 and 5.

    >>> motor = Quantity("P", 3, "kw"), Quantity("n", 950, "rpm")
    >>> shafts = shaft_loads(*motor, [Quantity("u", 3)], mesh=Quantity("η", 0.97), bearings=Quantity("η", 0.99))
    >>> [round(float(shaft.torque), 1) for shaft in shafts]
    [29.9, 86.0]
    """
    shafts = [_shaft("I", speed.renamed("n_I"), derive("P_I", power * bearings, "kw", digits=4))]
    for numeral, ratio in zip(NUMERALS[1 : len(ratios) + 1], ratios, strict=True):
        slower = derive(f"n_{numeral}", shafts[-1].speed / ratio, "rpm", digits=2)
        left = derive(f"P_{numeral}", shafts[-1].power * mesh * bearings, "kw", digits=4)
        shafts.append(_shaft(numeral, slower, left))
    return shafts


def overall_efficiency(motor_power: Quantity, output: Shaft) -> Quantity:
    return derive("η", output.power / motor_power, digits=3)
