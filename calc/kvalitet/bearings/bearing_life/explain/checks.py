"""The steps of `bearing-life` that hold a bearing to its demands, and the verdict."""

from kvalitet.bearings.bearing_life.model.demands import SLOWEST_RPM, Demands, is_too_fast
from kvalitet.bearings.bearing_life.model.rating import Duty, Life, required_rating
from kvalitet.bearings.catalogue.account import may_be_older
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.solution import Inequality
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working

t = Catalogue("bearings.bearing_life")


def explain_demands(w: Working, life: Life, duty: Duty, asked: Demands, bearing: Bearing | None) -> None:
    if asked.life:
        w.step(t("step.required"))
        w.result("life_passes", _hold(w, "life", asked.life), t("label.life_passes"))
        w.show(required_rating(life, duty, asked.life.limit), t("label.required_rating"), "required_c_n")
    _static(w, life, asked)
    w.step(t("step.speed"), optional=True)
    _speed(w, duty, bearing, asked)
    _loads(w, asked)
    if bearing and may_be_older(bearing):
        w.unchecked(t("unchecked.older"))
    if not asked.life:
        w.unchecked(t("unchecked.life"), decisive=True)
    w.judge(claim(t, "bearing"))


def _hold(w: Working, name: str, demand: Inequality, advice: Text = "") -> bool:
    label, fault = t(f"demand.{name}"), t(f"fault.{name}")
    return w.check(label, demand.value, demand.relation, demand.limit, fault, advice=advice)


def _static(w: Working, life: Life, asked: Demands) -> None:
    found = asked.at_rest
    if found is None or asked.static is None:
        w.result("static_safety", None, t("label.static_safety"))
        w.step(t("step.static"), optional=True)
        w.say(t("say.no_static"))
        # So slow a bearing is chosen by its static rating alone.
        w.unchecked(t("unchecked.static"), decisive=asked.greatest_load is None)
        if asked.greatest_load is None:
            w.warn(t("warning.slow"))
        return
    w.step(t("step.static"), Source(t("source.static")), optional=True)
    for factor, name in zip(found.factors, ("x0", "y0"), strict=False):
        w.show(factor, t(f"label.{name}"))
    w.show(found.load, t("label.static_load"), "static_load_n")
    w.show(found.safety, t("label.static_safety"), "static_safety", headline=True)
    w.say(t("say.static" if asked.static.limit.source else "say.static_typed"))
    passes = _hold(w, "static", asked.static, t("warning.static"))
    w.result("static_passes", passes, t("label.static_passes"))
    if passes and life.rating.c0 and life.load > life.rating.c0:
        w.note(t("note.peaks"))


def _speed(w: Working, duty: Duty, bearing: Bearing | None, asked: Demands) -> None:
    listed, top = asked.listed_speed, asked.top_speed
    if listed is None:
        w.read_as("lubricant", "")
    else:
        if listed.lubricant != duty.lubricant:
            w.say(t("say.capped"))
        if listed.basic.formula:
            w.say(t("say.speed_factor"))
        w.show(listed.basic, t(f"label.{listed.lubricant}_speed"))
        for cause in listed.causes:
            w.say(t(f"say.{cause}_speed"))
    if top:
        w.show(top, t("label.limit_rpm"), "limit_rpm", headline=duty.speed_rpm is not None)
    if asked.speed:
        w.result("speed_passes", _hold(w, "speed", asked.speed, t("warning.speed")), t("label.speed_passes"))
    elif bearing and is_too_fast(bearing, duty):
        w.fail(t("fault.speed"), t("warning.speed_for_bore", bore=bearing.bore))
    else:
        w.unchecked(t("unchecked.no_speed" if duty.speed_rpm is None else "unchecked.no_limit"))


def _loads(w: Working, asked: Demands) -> None:
    held = []
    if asked.greatest_load:
        w.show(asked.greatest_load.limit, t("label.greatest_load"))
        held.append(_hold(w, "greatest_load", asked.greatest_load, t("warning.half_rating")))
    else:
        w.say(t("say.slow", least=SLOWEST_RPM))
    if asked.least_load:
        w.say(t("say.least_load"))
        w.show(asked.least_load.value, t("label.steady_load"))
        w.show(asked.least_load.limit, t("label.least_load"))
        held.append(_hold(w, "least_load", asked.least_load, t("warning.skids")))
    if held:
        w.result("load_passes", all(held), t("label.load_passes"))
