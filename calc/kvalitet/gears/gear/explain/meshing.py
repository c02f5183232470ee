"""The steps on the mesh of shifted teeth, and on the size over pins."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from kvalitet.core.text import Catalogue, join
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.gears.gear.explain.indicators import Column
from kvalitet.gears.gear.figures import teeth
from kvalitet.gears.gear.model import meshing
from kvalitet.gears.gear.model.geometry import Gear, Pair

t = Catalogue("gears.gear")


def explain_meshing(w: Working, pair: Pair) -> None:
    """With no shift this goes beyond the task of a course on accuracy."""
    pinion, wheel = pair
    w.step(t("shift.step"), optional=not pair.is_shifted)
    w.show(pair.working_angle, t("shift.label.working_angle"), "working_angle_deg")
    w.show(pinion.shortening, t("shift.label.shortening"), "tip_shortening")
    for gear in pair:
        _show_gear(w, pair, gear, wheel if gear is pinion else pinion)
    ratio = w.show(meshing.contact_ratio(pair), t("shift.label.contact_ratio"), "contact_ratio")
    if pinion.helix.value:
        w.show(meshing.overlap_ratio(pinion), t("shift.label.overlap"))
    wanted = meshing.least_contact_ratio(pinion)
    w.require(ratio >= wanted, t("fault.contact"), t("shift.warning.contact", ratio=ratio, wanted=wanted))
    w.judge(claim(t, "mesh"))
    if pair.is_shifted:
        w.figure("teeth", t("shift.figure.teeth"), t("shift.figure.teeth"), partial(teeth.shifted_teeth, pair=pair))


def _show_gear(w: Working, pair: Pair, gear: Gear, mate: Gear) -> None:
    of, role = t(f"of.{gear.role}"), gear.role
    thickness = meshing.tip_thickness(gear)
    for quantity, name, result in (
        (pair.working_diameter(gear), "working_diameter", "working_diameter_mm"),
        (gear.tip, "tip", "tip_mm"),
        (gear.root, "root", "root_mm"),
        (gear.base, "base", ""),
        (meshing.tip_angle(gear), "tip_angle", ""),
        (thickness, "tip_thickness", "tip_thickness_mm"),
        (meshing.least_shift(gear), "min_shift", "min_shift"),
    ):
        w.show(quantity, join(t(f"shift.label.{name}"), of), result and f"{role}_{result}")
    undercut = gear.is_undercut
    w.result(f"{role}_undercut", undercut, join(t("shift.label.undercut"), of))
    advice = t("shift.warning.undercut", of=of, least=meshing.least_shift(gear))
    if w.require(not undercut, t("fault.undercut", of=of), advice) and pair.is_shifted:
        w.require(not meshing.is_dug_into(pair, gear, mate), t("fault.fillet", of=of), t("shift.warning.fillet", of=of))
    blunt = meshing.is_blunt(gear, thickness)
    w.require(blunt, t("fault.tip", of=of), t("shift.warning.tip", of=of, thickness=thickness))


def explain_pins(w: Working, pair: Pair, columns: Sequence[Column], pin_mm: Decimal | None) -> None:
    w.step(t("shift.pins.step"), optional=not pin_mm)
    pin = meshing.pin_diameter(pair.pinion, pin_mm)
    w.show(pin, t("shift.pins.ball" if pair.pinion.helix.value else "shift.pins.pin"))
    for gear, column in zip(pair, columns, strict=True):
        of, found = t(f"of.{gear.role}"), meshing.over_pins(gear, pin, gear.shift)
        if isinstance(found, str):
            (w.warn if pin_mm else w.say)(t("shift.pins.unusable", of=of, why=t(f"shift.pins.{found}")))
            continue
        label = join(t("shift.pins.size"), of)
        w.show(found.angle, join(t("shift.pins.angle"), of))
        w.show(found.size, label, f"{gear.role}_over_pins_mm")
        if limits := meshing.limits_over_pins(gear, pin, column.indicators["EHs"], column.indicators["TH"]):
            w.say(t("shift.pins.limits", low=limits[0].cell, high=limits[1]))
        if gear.number == 1:
            w.figure("pins", label, found.size.equation, partial(teeth.pins, gear=gear, pin=pin, size=found.size))
