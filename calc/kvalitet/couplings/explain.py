"""The working for each kind of coupling: its measurements and sketches, then its rating."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import Any

from kvalitet.core.formula import Quantity
from kvalitet.core.measuring import Comparison
from kvalitet.core.text import Catalogue, Joined, Uncapitalised, join
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.couplings import figures_clutches, figures_flexible
from kvalitet.couplings.clutches import CamSafety, cam_safety, cone
from kvalitet.couplings.explain_rating import COURSE, show_capacity, show_checks, show_misalignment, warn_unusual
from kvalitet.couplings.flexible import oldham, pin_bush, spider
from kvalitet.couplings.strength import Duty, Rating
from kvalitet.drawing.canvas import Canvas

t = Catalogue("couplings")


def explain_coupling(
    w: Working,
    kind: str,
    torque_nm: Decimal | None,
    service_factor: Decimal | None,
    allowable_mpa: Decimal | None,
    **measurements: Decimal | int | None,
) -> None:
    given = {name: value for name, value in measurements.items() if value is not None}
    KINDS[kind](w, Duty(torque_nm, service_factor, allowable_mpa), given)


def _measured(
    w: Working, kind: str, sizes: Mapping[str, Quantity | None], sketches: Mapping[str, Callable[[Canvas], None]]
) -> None:
    """The report's table of measurements, and the sketches that show where each is taken."""
    w.step(t("step.measurements"), COURSE)
    taken = {name: size for name, size in sizes.items() if size}
    rows = ([t(f"measured.{name}"), size.symbol, size] for name, size in taken.items())
    w.table(t("table.measured", kind=t(f"of.{kind}")), [t("column.name"), t("column.symbol"), t("column.value")], rows)
    described = Joined((size.equation for size in taken.values()), "; ")
    for name, draw in sketches.items():
        caption = t(f"figure.{kind}.{name}")
        w.figure(name, caption, join(caption, ": ", described), draw, leading=name == "section")


def _compare(w: Working, comparison: Comparison | None, name: str) -> None:
    if not comparison:
        return
    gap = Num(abs(comparison.difference_mm), "mm")
    sizes = {"measured": comparison.measured.equation, "computed": comparison.computed, "gap": gap}
    if comparison.agrees:
        w.say(t("say.agrees", **sizes))
    else:
        share = Num(abs(comparison.difference_pct), "pct", digits=1)
        what = t(f"measured.{name}")
        w.fail(t("fault.mismatch", name=Uncapitalised(what)), t("warning.mismatch", name=what, share=share, **sizes))
        w.judge(claim(t, "measured"))


def _rate(w: Working, kind: str, rating: Rating, shaft: Quantity) -> None:
    show_capacity(w, rating)
    show_checks(w, rating)
    show_misalignment(w, kind, shaft)


def _pin_bush(w: Working, duty: Duty, given: Mapping[str, Any]) -> None:
    found = pin_bush(duty=duty, **given)
    sizes = {"shaft": found.shaft, "outer": found.outer, "bush_length": found.bush_length, "pin": found.pin}
    sketches = {
        "section": lambda c: figures_flexible.pin_bush_section(c, found),
        "detail": lambda c: figures_flexible.pin_bush_face(c, found),
    }
    more = {"pins": found.pins, "bush_hole": found.bush_hole, "pin_circle": found.pin_circle}
    _measured(w, "pin-bush", sizes | more, sketches)
    _rate(w, "pin-bush", found.rating, found.shaft)


def _spider(w: Working, duty: Duty, given: Mapping[str, Any]) -> None:
    found = spider(duty=duty, **given)
    sizes = {"outer": found.outer, "shaft": found.shaft, "teeth": found.teeth, "tooth_height": found.height}
    sketches = {
        "section": lambda c: figures_flexible.spider_section(c, found),
        "detail": lambda c: figures_flexible.spider_face(c, found),
    }
    _measured(w, "spider", sizes | {"length": found.length}, sketches)
    _rate(w, "spider", found.rating, found.shaft)


def _oldham(w: Working, duty: Duty, given: Mapping[str, Any]) -> None:
    found = oldham(duty=duty, **given)
    radius = found.lug_radius
    sizes = {"outer": found.outer, "shaft": found.shaft, "lug_height": found.height, "length": found.length}
    sketches = {
        "section": lambda c: figures_flexible.oldham_section(c, found),
        "detail": lambda c: figures_flexible.oldham_disc(c, found),
    }
    _measured(w, "oldham", sizes | {"disc_bore": found.disc_bore, "lug_radius": radius and radius.measured}, sketches)
    if radius:
        w.show(radius.computed, t("label.lug_radius"))
        _compare(w, radius, "lug_radius")
    _rate(w, "oldham", found.rating, found.shaft)


def _cam_safety(w: Working, duty: Duty, given: Mapping[str, Any]) -> None:
    found = cam_safety(duty=duty, **given)
    width, mean = found.measured_width, found.measured_mean
    sizes = {
        "cams": found.cams,
        "cam_width": width.measured if width else None,
        "cam_height": found.height,
        "cam_outer": found.outer,
        "shaft": found.shaft,
        "length": found.length,
        "cam_mean": mean.measured if mean else None,
        "cam_inner": found.inner,
        "cam_angle": found.angle,
    }
    sketches = {
        "section": lambda c: figures_clutches.cam_section(c, found),
        "detail": lambda c: figures_clutches.cam_flanks(c, found),
    }
    _measured(w, "cam-safety", sizes, sketches)
    w.show(found.width, t("measured.cam_width"), "cam_width_mm")
    _compare(w, width, "cam_width")
    w.show(found.mean, t("measured.cam_mean"), "cam_mean_mm")
    _compare(w, mean, "cam_mean")
    show_capacity(w, found.rating)
    show_checks(w, found.rating)
    _spring(w, found)


def _spring(w: Working, found: CamSafety) -> None:
    w.step(t("step.spring"), COURSE)
    w.say(t("say.load", torque=found.rating.load.equation))
    w.show(found.spring_force, t("label.spring_force"), "spring_force_n", headline=found.trips)
    w.show(found.least_angle, t("label.least_angle"), "least_angle_deg", headline=not found.trips)
    w.result("trips", found.trips, t("label.trips"))
    if found.trips:
        w.conclude(t("conclusion.trips", force=found.spring_force))
    elif found.least_angle.value >= 90:
        w.fail(t("fault.always_locks"))
    else:
        w.fail(
            t("fault.locks", least=found.least_angle), t("warning.locks", angle=found.angle, least=found.least_angle)
        )
    w.judge(claim(t, "works"))


def _cone(w: Working, duty: Duty, given: Mapping[str, Any]) -> None:
    found = cone(duty=duty, **given)
    sizes = {"outer": found.outer, "shaft": found.shaft, "cone_width": found.width, "cone_angle": found.angle.value}
    _measured(w, "cone", sizes | {"cone_mean": found.mean}, {"section": lambda c: figures_clutches.cone(c, found)})
    warn_unusual(w, found.angle)
    show_capacity(w, found.rating)
    w.step(t("step.force"), COURSE)
    w.say(t("say.load", torque=found.rating.load.equation))
    w.show(found.force, t("label.force"), "axial_force_n", headline=True)
    w.show(found.sticking_angle, t("label.sticking_angle"))
    w.result("releases", found.releases, t("label.releases"))
    if found.releases:
        w.say(t("say.releases"))
    else:
        w.fail(t("fault.sticks"), t("warning.sticks", angle=found.angle.value, least=found.sticking_angle))
        w.judge(claim(t, "works"))
    show_checks(w, found.rating)
    w.conclude(t("conclusion.force", force=found.force))


KINDS = {"pin-bush": _pin_bush, "spider": _spider, "oldham": _oldham, "cam-safety": _cam_safety, "cone": _cone}
