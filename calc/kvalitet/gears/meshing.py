"""What a profile shift does to the teeth and their mesh, and the size over pins."""

import math
from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Quantity, acos, arc_involute, atan, cos, derive, involute, sin, tan
from kvalitet.core.text import Catalogue
from kvalitet.gears.geometry import PRESSURE_ANGLE, Gear, Pair

t = Catalogue("gears")


def tip_angle(gear: Gear) -> Quantity:
    if gear.tip.value <= gear.base.value:
        raise InputError(f"x{gear.number}", t("shift.error.no_involute"))
    return derive(f"α_a{gear.number}", acos(gear.base / gear.tip), "deg", digits=4)


def tip_thickness(gear: Gear) -> Quantity:
    share = (
        (PI / 2 + 2 * gear.shift * tan(PRESSURE_ANGLE)) / gear.teeth
        + involute(gear.transverse_angle)
        - involute(tip_angle(gear))
    )
    formula = gear.tip * share
    if gear.helix.value:
        formula *= cos(atan(tan(gear.helix) * gear.tip / gear.diameter))
    if formula.value <= 0:
        raise InputError(f"x{gear.number}", t("shift.error.pointed"))
    return derive(f"s_a{gear.number}", formula, "mm", digits=3)


def least_shift(gear: Gear) -> Quantity:
    return derive(
        f"x_{gear.number}min", 1 - gear.teeth * sin(gear.transverse_angle) ** 2 / (2 * cos(gear.helix)), digits=3
    )


def contact_ratio(pair: Pair) -> Quantity:
    pinion, wheel = pair
    reach = pinion.teeth * tan(tip_angle(pinion)) + wheel.teeth * tan(tip_angle(wheel))
    return derive("ε_α", (reach - (pinion.teeth + wheel.teeth) * tan(pair.working_angle)) / (2 * PI), digits=3)


def overlap_ratio(gear: Gear) -> Quantity:
    return derive("ε_β", gear.width * sin(gear.helix) / (PI * gear.module), digits=3)


def is_dug_into(pair: Pair, gear: Gear, mate: Gear) -> bool:
    """Whether the mate's tip reaches below this gear's involute, into its fillet."""
    lowest = pair.centre_distance * sin(pair.working_angle) - mate.base * tan(tip_angle(mate)) / 2
    angle = gear.transverse_angle
    return lowest.value < (gear.diameter * sin(angle) / 2 - (1 - gear.shift) * gear.module / sin(angle)).value


def over_pins(gear: Gear, pin: Quantity, shift: Quantity, index: str = "") -> tuple[Quantity, Quantity] | str:
    """The pressure angle at a pin's centre and the size over two pins; or else why they cannot be used."""
    own = (
        pin / (gear.module * gear.teeth * cos(PRESSURE_ANGLE)) - (PI / 2 - 2 * shift * tan(PRESSURE_ANGLE)) / gear.teeth
    )
    value = involute(gear.transverse_angle) + own
    if value.value < Decimal("1e-9"):
        return "too_thin"
    angle = derive("α_M", arc_involute(value), "deg", digits=4)
    circle, base, size = gear.base / cos(angle), float(gear.base), float(pin)
    roll = float(tan(angle)) - size * float(cos(gear.base_helix)) / base
    faults = {
        "too_thin": roll <= 0,
        "too_thick": base * math.hypot(1, roll) >= float(gear.tip),
        "sunk": float(circle) + size <= float(gear.tip),
        "on_root": float(circle) - size <= float(gear.root),
    }
    if fault := next((name for name, holds in faults.items() if holds), None):
        return fault
    across = circle * cos(90 / gear.teeth) if gear.teeth.value % 2 else circle
    return angle, derive(f"M_{gear.number}{index}", across + pin, "mm", digits=3, pad=3)
