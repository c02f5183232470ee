"""The working of a ball screw's permissible load and speed. Each is the least of the limits that have their data."""

from decimal import Decimal

from kvalitet.ballscrews import shaft
from kvalitet.ballscrews.given import Screw
from kvalitet.core.formula import Quantity, derive, least
from kvalitet.core.sources import OURS, Source
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working

t = Catalogue("ballscrews")

MAKERS = Source(t("source.makers"))
USUAL_DN = 70_000
_ALLOWED_STRESS = Quantity("[σ]", 147, "mpa")
_BELOW_WHIRL = Decimal("0.8")
_PITCH_OVER_ROOT = Decimal("1.2")


def _hold_to_least(w: Working, name: str, value: Quantity | None, limits: dict[str, Quantity]) -> None:
    """`name` is `load` or `speed`, and `limits` has each by its cause."""
    cause = min(limits, key=lambda each: limits[each].value)
    symbol, result = ("[F]", "allowable_load_n") if name == "load" else ("[n]", "allowable_rpm")
    formula = least(*limits.values()) if len(limits) > 1 else limits[cause]
    limit = derive(symbol, formula, limits[cause].unit, digits=0)
    w.show(limit, t(f"label.allowed_{name}"), result, headline=True)
    w.conclude(t(f"conclusion.{name}", limit=limit, by=t(f"by.{cause}")))
    if value and value.value:
        passes = w.check(t(f"label.{name}_check"), value, "≤", limit, t(f"fault.{cause}"))
        w.result(f"{name}_passes", passes, t(f"label.{name}_passes"))


def explain_load(w: Working, screw: Screw, root: Quantity | None) -> None:
    limits: dict[str, Quantity] = {}
    length = screw.buckling_length_mm or screw.span_mm
    if root or screw.c0a_n:
        w.step(t("step.buckling"), MAKERS)
    if root:
        area = w.show(shaft.area(root), t("label.area"))
        tension = derive("[F_t]", _ALLOWED_STRESS * area, "n", digits=0)
        limits["tension"] = w.show(tension, t("label.tension"), "allowable_tension_n")
    if root and length:
        w.say(t("say.buckling" if screw.buckling_length_mm else "say.buckling_span"))
        w.show(shaft.second_moment(root), t("label.moment"))
        load = shaft.buckling_load(root, Quantity("l_k", length, "mm"), screw.buckling_mounting or screw.mounting)
        w.show(load, t("label.buckling"), "buckling_n")
        buckling = derive("[F_k]", load / 2, "n", digits=0)
        limits["buckling"] = w.show(buckling, t("label.allowed_buckling"), "allowable_buckling_n")
    if screw.c0a_n:
        rating, safety = Quantity("C_0a", screw.c0a_n, "n"), Quantity("[S_0]", screw.required_static_safety)
        limits["static"] = w.show(derive("[F_0]", rating / safety, "n", digits=0), t("label.allowed_static"))
    else:
        w.read_as("required_static_safety", "")
    if limits:
        _hold_to_least(w, "load", screw.force, limits)
    for cause in ("tension", "buckling", "static"):
        if screw.force.value and cause not in limits:
            w.unchecked(t(f"unchecked.{cause}"), decisive=cause == "static")


def explain_speed(w: Working, screw: Screw, root: Quantity | None) -> None:
    limits: dict[str, Quantity] = {}
    top = screw.top_speed
    if root or screw.pitch_circle_mm:
        w.step(t("step.speed"), MAKERS)
    if root and screw.span_mm:
        critical = shaft.critical_speed(root, Quantity("l", screw.span_mm, "mm"), screw.mounting)
        w.show(critical, t("label.critical"), "critical_rpm")
        whirl = derive("[n_k]", _BELOW_WHIRL * critical, "rpm", digits=0)
        limits["whirl"] = w.show(whirl, t("label.whirl"), "whirl_rpm")
    if circle := _pitch_circle(w, screw, root):
        returned = derive("[n_d]", Quantity("[dn]", screw.dn_limit) / circle, "rpm", digits=0)
        limits["dn"] = w.show(returned, t("label.dn_speed"))
        product = derive("dn", circle * top, digits=0) if top and screw.pitch_circle_mm else None
        if product:
            w.show(product, t("label.dn"), "dn")
        (w.warn if product and product.value > USUAL_DN else w.say)(t("say.dn"))
        _hold_to_least(w, "speed", top, limits)
    else:
        w.read_as("dn_limit", "")
    for cause in ("whirl", "dn"):
        if top and cause not in limits:
            w.unchecked(t(f"unchecked.{cause}"))


def _pitch_circle(w: Working, screw: Screw, root: Quantity | None) -> Quantity | None:
    if screw.pitch_circle_mm:
        return Quantity("D_pw", screw.pitch_circle_mm, "mm")
    return w.show(derive("D_pw", _PITCH_OVER_ROOT * root, "mm", source=OURS), t("label.circle")) if root else None
