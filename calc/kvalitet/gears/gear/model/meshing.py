"""What a profile shift does to the teeth and their mesh, and the size over pins."""

import math
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Quantity, acos, arc_involute, atan, cos, derive, involute, sin, tan
from kvalitet.core.text import Catalogue
from kvalitet.gears.gear.model.geometry import LEAST_INVOLUTE, PRESSURE_ANGLE, Gear, Pair
from kvalitet.gears.gear.model.lookup import Indicator

t = Catalogue("gears.gear")

_THINNEST_TIP, _USUAL_PIN = Decimal("0.3"), Decimal("1.7")  # in modules


class OverPins(NamedTuple):
    """The pressure angle at a pin's centre, and the size over two pins."""

    angle: Quantity
    size: Quantity


def tip_angle(gear: Gear) -> Quantity:
    if gear.tip <= gear.base:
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
    if formula <= 0:
        raise InputError(f"x{gear.number}", t("shift.error.pointed"))
    return derive(f"s_a{gear.number}", formula, "mm", digits=3)


def is_blunt(gear: Gear, thickness: Quantity) -> bool:
    """Whether a tip of that `thickness` is thick enough."""
    return thickness.value >= _THINNEST_TIP * gear.module.value


def least_shift(gear: Gear) -> Quantity:
    return derive(
        f"x_{gear.number}min", 1 - gear.teeth * sin(gear.transverse_angle) ** 2 / (2 * cos(gear.helix)), digits=3
    )


def contact_ratio(pair: Pair) -> Quantity:
    pinion, wheel = pair
    reach = pinion.teeth * tan(tip_angle(pinion)) + wheel.teeth * tan(tip_angle(wheel))
    ratio = derive("ε_α", (reach - (pinion.teeth + wheel.teeth) * tan(pair.working_angle)) / (2 * PI), digits=3)
    if pair.is_shifted and (ratio.value + overlap_ratio(pinion).value < 1 or ratio <= 0):
        raise InputError("x1" if abs(pinion.shift) >= abs(wheel.shift) else "x2", t("shift.error.contact", ratio=ratio))
    return ratio


def least_contact_ratio(gear: Gear) -> Decimal:
    return Decimal(1 if gear.helix.value else "1.2")


def overlap_ratio(gear: Gear) -> Quantity:
    return derive("ε_β", gear.width * sin(gear.helix) / (PI * gear.module), digits=3)


def is_dug_into(pair: Pair, gear: Gear, mate: Gear) -> bool:
    """Whether the mate's tip reaches below this gear's involute, into its fillet."""
    lowest = pair.centre_distance * sin(pair.working_angle) - mate.base * tan(tip_angle(mate)) / 2
    angle = gear.transverse_angle
    return lowest < gear.diameter * sin(angle) / 2 - (1 - gear.shift) * gear.module / sin(angle)


def pin_diameter(gear: Gear, pin_mm: Decimal | None) -> Quantity:
    return Quantity("D", pin_mm, "mm") if pin_mm else derive("D", _USUAL_PIN * gear.module, "mm")


def over_pins(gear: Gear, pin: Quantity, shift: Quantity) -> OverPins | str:
    """The size of a gear that is cut with this `shift`; or else why the pins cannot be used."""
    own = (
        pin / (gear.module * gear.teeth * cos(PRESSURE_ANGLE)) - (PI / 2 - 2 * shift * tan(PRESSURE_ANGLE)) / gear.teeth
    )
    value = involute(gear.transverse_angle) + own
    if value < LEAST_INVOLUTE:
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
    return OverPins(angle, derive(f"M_{gear.number}", across + pin, "mm", digits=3, pad=3))


def limits_over_pins(gear: Gear, pin: Quantity, least: Indicator, tolerance: Indicator) -> tuple[Quantity, ...]:
    """The lower and upper limits, with the rack fed in by its `least` extra shift and `tolerance`; or nothing."""
    if not least.quantity or not tolerance.quantity:
        return ()
    cuts = (least.quantity.in_mm() + tolerance.quantity.in_mm(), least.quantity.in_mm())
    low, high = (over_pins(gear, pin, derive("x′", gear.shift - cut / gear.module)) for cut in cuts)
    return () if isinstance(low, str) or isinstance(high, str) else (low.size, high.size)
