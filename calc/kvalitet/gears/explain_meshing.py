"""The steps on the mesh of shifted teeth, and on the size over pins."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.text import Catalogue, join
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.gears import figures, meshing
from kvalitet.gears.geometry import Gear, Pair
from kvalitet.gears.report import Column

t = Catalogue("gears")

_THINNEST_TIP = Decimal("0.3")
_USUAL_PIN = Decimal("1.7")


def explain_meshing(w: Working, pair: Pair) -> None:
    """With no shift this goes beyond the task of a course on accuracy."""
    pinion, wheel = pair
    shifted = pinion.is_shifted or wheel.is_shifted
    w.step(t("shift.step"), optional=not shifted)
    w.show(pair.working_angle, t("shift.label.working_angle"), "working_angle_deg")
    w.show(pinion.shortening, t("shift.label.shortening"), "tip_shortening")
    for gear in pair:
        _show_gear(w, pair, gear, wheel if gear is pinion else pinion)
    ratio = w.show(meshing.contact_ratio(pair), t("shift.label.contact_ratio"), "contact_ratio")
    overlap = w.show(meshing.overlap_ratio(pinion), t("shift.label.overlap")).value if pinion.helix.value else 0
    if shifted and (ratio.value + overlap < 1 or ratio.value <= 0):
        raise InputError(
            "x1" if abs(pinion.shift.value) >= abs(wheel.shift.value) else "x2", t("shift.error.contact", ratio=ratio)
        )
    wanted = Decimal(1 if pinion.helix.value else "1.2")
    w.require(ratio.value >= wanted, t("fault.contact"), t("shift.warning.contact", ratio=ratio, wanted=wanted))
    w.judge(claim(t, "mesh"))
    if shifted:
        w.figure("teeth", t("shift.figure.teeth"), t("shift.figure.teeth"), partial(figures.shifted_teeth, pair=pair))


def _show_gear(w: Working, pair: Pair, gear: Gear, mate: Gear) -> None:
    of, role = t(f"of.{gear.role}"), gear.role
    working = derive(
        f"d_w{gear.number}",
        2 * pair.centre_distance * gear.teeth / (pair.pinion.teeth + pair.wheel.teeth),
        "mm",
        digits=3,
    )
    thickness = meshing.tip_thickness(gear)
    for quantity, name, result in (
        (working, "working_diameter", "working_diameter_mm"),
        (gear.tip, "tip", "tip_mm"),
        (gear.root, "root", "root_mm"),
        (gear.base, "base", ""),
        (meshing.tip_angle(gear), "tip_angle", ""),
        (thickness, "tip_thickness", "tip_thickness_mm"),
        (meshing.least_shift(gear), "min_shift", "min_shift"),
    ):
        w.show(quantity, join(t(f"shift.label.{name}"), of), result and f"{role}_{result}")
    undercut = gear.teeth.value < gear.fewest_uncut_teeth
    w.result(f"{role}_undercut", undercut, join(t("shift.label.undercut"), of))
    advice = t("shift.warning.undercut", of=of, least=meshing.least_shift(gear))
    if w.require(not undercut, t("fault.undercut", of=of), advice) and (gear.is_shifted or mate.is_shifted):
        w.require(not meshing.is_dug_into(pair, gear, mate), t("fault.fillet", of=of), t("shift.warning.fillet", of=of))
    blunt = thickness.value >= _THINNEST_TIP * gear.module.value
    w.require(blunt, t("fault.tip", of=of), t("shift.warning.tip", of=of, thickness=thickness))


def explain_pins(w: Working, pair: Pair, columns: Sequence[Column], pin_mm: Decimal | None) -> None:
    w.step(t("shift.pins.step"), optional=not pin_mm)
    pin = w.show(
        Quantity("D", pin_mm, "mm") if pin_mm else derive("D", _USUAL_PIN * pair.pinion.module, "mm"),
        t("shift.pins.ball" if pair.pinion.helix.value else "shift.pins.pin"),
    )
    for gear, column in zip(pair, columns, strict=True):
        of, found = t(f"of.{gear.role}"), meshing.over_pins(gear, pin, gear.shift)
        if isinstance(found, str):
            (w.warn if pin_mm else w.say)(t("shift.pins.unusable", of=of, why=t(f"shift.pins.{found}")))
            continue
        w.show(found[0], join(t("shift.pins.angle"), of))
        size = w.show(found[1], join(t("shift.pins.size"), of), f"{gear.role}_over_pins_mm")
        least, tolerance = (column.indicators[name].quantity for name in ("EHs", "TH"))
        if least and tolerance:
            shifts = (
                derive("x′", gear.shift - cut / gear.module)
                for cut in (least.in_mm(), least.in_mm() + tolerance.in_mm())
            )
            high, low = (meshing.over_pins(gear, pin, shift) for shift in shifts)
            if not isinstance(high, str) and not isinstance(low, str):
                w.say(t("shift.pins.limits", low=low[1].cell, high=high[1]))
        if gear.number == 1:
            w.figure(
                "pins",
                join(t("shift.pins.size"), of),
                size.equation,
                partial(figures.pins, gear=gear, pin=pin, size=size),
            )
