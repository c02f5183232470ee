"""The working of a ball screw's permissible load and speed. Each is the least of the limits that have their data."""

from kvalitet.core.formula import Quantity
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.machine_tools.ball_screw.calculator import BallScrewInputs
from kvalitet.machine_tools.ball_screw.model.limits import (
    USUAL_DN,
    LoadLimits,
    SpeedLimits,
    dn_product,
    load_limits,
    speed_limits,
)

t = Catalogue("machine_tools.ball_screw")

MAKERS = Source(t("source.makers"))


def _hold_to_least(w: Working, name: str, value: Quantity | None, found: LoadLimits | SpeedLimits) -> bool:
    """`name` is `load` or `speed`. Returns whether there was a value to check and a limit to hold it to."""
    if not found.allowed:
        return False
    cause = min(found.limits, key=found.limits.__getitem__)
    result = "allowable_load_n" if name == "load" else "allowable_rpm"
    w.show(found.allowed, t(f"label.allowed_{name}"), result, headline=True)
    w.conclude(t(f"conclusion.{name}", limit=found.allowed, by=t(f"by.{cause}")))
    if not (value and value.value):
        return False
    passes = w.check(t(f"label.{name}_check"), value, "≤", found.allowed, t(f"fault.{cause}"))
    w.result(f"{name}_passes", passes, t(f"label.{name}_passes"))
    return True


def explain_load(w: Working, given: BallScrewInputs, force: Quantity) -> bool:
    """Returns whether the force was checked."""
    length, ends = given.buckling_length_mm or given.span_mm, given.buckling_mounting or given.mounting
    found = load_limits(given.root_diameter_mm, length, ends, given.c0a_n, given.required_static_safety)
    if found.limits:
        w.step(t("step.buckling"), MAKERS)
    if found.area:
        w.show(found.area, t("label.area"))
        w.show(found.limits["tension"], t("label.tension"), "allowable_tension_n")
    if found.moment and found.euler:
        w.say(t("say.buckling" if given.buckling_length_mm else "say.buckling_span"))
        w.show(found.moment, t("label.moment"))
        w.show(found.euler, t("label.buckling"), "buckling_n")
        w.show(found.limits["buckling"], t("label.allowed_buckling"), "allowable_buckling_n")
    if given.c0a_n:
        w.show(found.limits["static"], t("label.allowed_static"))
    else:
        w.read_as("required_static_safety", "")
    checked = _hold_to_least(w, "load", force, found)
    for cause in ("tension", "buckling", "static"):
        if force.value and cause not in found.limits:
            w.unchecked(t(f"unchecked.{cause}"), decisive=cause == "static")
    return checked


def explain_speed(w: Working, given: BallScrewInputs, top: Quantity | None) -> bool:
    """Returns whether the speed was checked."""
    found = speed_limits(given.root_diameter_mm, given.span_mm, given.mounting, given.pitch_circle_mm, given.dn_limit)
    if found.circle:
        w.step(t("step.speed"), MAKERS)
        if found.critical:
            w.show(found.critical, t("label.critical"), "critical_rpm")
            w.show(found.limits["whirl"], t("label.whirl"), "whirl_rpm")
        if not given.pitch_circle_mm:
            w.show(found.circle, t("label.circle"))
        w.show(found.limits["dn"], t("label.dn_speed"))
        product = w.show(dn_product(found.circle, top), t("label.dn"), "dn") if top and given.pitch_circle_mm else None
        (w.warn if product and product > USUAL_DN else w.say)(t("say.dn"))
    else:
        w.read_as("dn_limit", "")
    checked = _hold_to_least(w, "speed", top, found)
    for cause in ("whirl", "dn"):
        if top and cause not in found.limits:
            w.unchecked(t(f"unchecked.{cause}"))
    return checked
