"""The sizes that measure the teeth: over or between pins, and the span."""

import math
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Quantity, acos, arc_involute, cos, derive, involute, tan
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.splines.involute_spline.model.geometry import ANGLE, Geometry
from kvalitet.splines.involute_spline.model.tolerances import MICROMETRE, Flank

t = Catalogue("splines.involute_spline")


class OverPins(NamedTuple):
    """The pressure angle at a pin's centre, and the size over or between pins."""

    angle: Quantity
    size: Quantity


class Pins(NamedTuple):
    """`nominal` is None if the pin misses the flanks. `limits` are `max` and `min`, where the flanks have a class."""

    diameter: Quantity
    nominal: OverPins | None
    limits: dict[str, OverPins]


def pins(spline: Geometry, part: str, flank: Flank | None, own_mm: Number | None) -> Pins:
    """With the usual pins, or with one's own, which must touch the flanks."""
    if spline.row:
        usual = spline.row.quantity(f"{part}_pin_mm", "D_M")
    else:
        usual = derive("D_M", Decimal(2 if part == "shaft" else "1.75") * spline.module, "mm", digits=3)
    pin = Quantity("D_M", own_mm, "mm") if own_mm else usual
    nominal = _over_pins(spline, part, pin, spline.thickness)
    if own_mm and not nominal:
        raise InputError(f"{part}_pin_mm", t("error.pin", usual=usual))
    ends = {end: flank.unrounded(end) for end in ("max", "min")} if flank and nominal else {}
    limits = {end: found for end, each in ends.items() if (found := _over_pins(spline, part, pin, each, end))}
    return Pins(pin, nominal, limits)


def _over_pins(spline: Geometry, part: str, pin: Quantity, thickness: Quantity, end: str = "") -> OverPins | None:
    base, z, is_shaft = spline.base, spline.teeth, part == "shaft"
    own = thickness / spline.pitch + involute(ANGLE)
    value = own + pin / base - PI / z if is_shaft else own - pin / base
    if not Decimal("1e-9") < value < 10:
        return None
    angle = derive("α_M", arc_involute(value), "deg", digits=4)
    roll = float(tan(angle)) - (1 if is_shaft else -1) * float(pin) / float(base)
    contact = float(base) * math.hypot(1, roll)
    if roll < 0 or not float(spline.tips["hub"]) <= contact <= float(spline.tips["shaft"]):
        return None
    circle = base * cos(90 / z) / cos(angle) if z.value % 2 else base / cos(angle)
    symbol, size = (f"M_a{end}", circle + pin) if is_shaft else (f"M_i{end}", circle - pin)
    return OverPins(angle, derive(symbol, size, "mm", step=MICROMETRE, pad=3))


def span_teeth(spline: Geometry) -> Quantity:
    if spline.row and spline.row.has("span_teeth"):
        return spline.row.quantity("span_teeth", "k")
    middle = acos(spline.base / (spline.pitch + 2 * spline.shift))
    pitches = spline.teeth / PI * (tan(middle) - 2 * spline.shift / spline.pitch * tan(ANGLE) - involute(ANGLE))
    return Quantity("k", max(2, math.floor(pitches.value) + 1))


def span(spline: Geometry, k: Quantity) -> Quantity:
    formula = spline.module * cos(ANGLE) * (PI * (k - Decimal("0.5")) + spline.teeth * involute(ANGLE)) + spline.shift
    return derive("W", formula, "mm", step=MICROMETRE, pad=3)
