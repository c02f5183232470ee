"""The working of a ball screw's life and static safety."""

from collections.abc import Sequence
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.machine_tools.ball_screw import figures
from kvalitet.machine_tools.ball_screw.calculator import BallScrewInputs
from kvalitet.machine_tools.ball_screw.model.duty import Duty, DutyStep
from kvalitet.machine_tools.ball_screw.model.life import (
    MeanLoad,
    mean_load,
    preload_is_heavy,
    reliability_factor,
    required_rating,
    screw_life,
    static_safety,
)

t = Catalogue("machine_tools.ball_screw")

_METHOD = Source("ISO 3408-5")


def _tabulate(w: Working, steps: Sequence[DutyStep], found: MeanLoad) -> None:
    timed = steps[0].share is not None
    columns = ["step", "force", *(("speed", "share") if timed else ("travel",)), "flank_1", "flank_2"]
    rows: list[list[Text]] = []
    for number, (step, flanks) in enumerate(zip(steps, found.flanks, strict=True), 1):
        rows.append([number, *(each for each in step if each is not None), *(Num(each, digits=1) for each in flanks)])
    w.table(t("table.duty"), [t(f"heading.{name}") for name in columns], rows)


def _equivalent(w: Working, given: BallScrewInputs, steps: Sequence[DutyStep]) -> tuple[Quantity, Quantity | None]:
    found = mean_load(steps, given.preload_n)
    w.step(t("step.load"), _METHOD)
    w.say(t("say.flanks"))
    if given.preload_n:
        w.say(t("say.preloaded"))
        w.cite(_METHOD._replace(clause=t("source.split"), trust=Trust.UNCONFIRMED))
    steady = len(steps) == 1
    if not steady:
        _tabulate(w, steps, found)
    speed = found.speed or (Quantity("n_m", given.speed_rpm, "rpm") if given.speed_rpm else None)
    if speed:
        w.show(speed, t("label.mean_speed"), "mean_speed_rpm")
    for number, mean in enumerate(found.means, 1):
        if mean.value:
            w.show(mean.renamed(mean.name) if steady else mean, t("label.flank_mean", number=number))
    w.result("mean_load_n", max(found.means), t("label.mean_load"))
    if all(mean.value for mean in found.means):
        w.say(t(f"say.{given.reversal}"))
    load = found.equivalent(Quantity("f_w", given.load_factor), combined=given.reversal == "combined")
    w.show(load, t("label.equivalent"), "equivalent_load_n", headline=not given.ca_n)
    if not steady:
        w.figure("duty", t("figure.duty"), t("figure.duty_alt"), partial(figures.duty, steps=steps, means=found.means))
    return load, speed


def _life(w: Working, given: BallScrewInputs, load: Quantity, speed: Quantity | None) -> bool:
    """Returns whether anything was checked."""
    w.step(t("step.life"), _METHOD)
    a1 = w.show(reliability_factor(given.reliability_pct), t("label.a1"))
    hours, overloaded = None, False
    if given.ca_n:
        turns, way, hours, overloaded = screw_life(given.ca_n, load, given.lead_mm, speed, given.reliability_pct)
        w.show(turns, t("label.life_mrev"), "life_mrev")
        w.show(way, t("label.life_km"), "life_km", headline=not speed)
        if hours:
            w.show(hours, t("label.life_h"), "life_h", headline=True)
        w.conclude(t("conclusion.life", life=hours or way, reliability=Num(given.reliability_pct, "pct")))
        if overloaded:
            w.fail(t("fault.heavy"), t("warning.heavy"))
    if given.required_life_h and speed:
        required = Quantity("[L_h]", given.required_life_h, "h")
        needed = required_rating(load, speed, required, a1)
        w.show(needed, t("label.required"), "required_ca_n", headline=not hours)
        if hours:
            passes = w.check(t("label.life_h"), hours, "≥", required, t("fault.life"))
            w.result("life_passes", passes, t("label.life_passes"))
            return True
        w.conclude(t("conclusion.needed", required=required, rating=needed))
    return overloaded


def explain_life(w: Working, given: BallScrewInputs, duty: Duty) -> bool:
    """Returns whether anything was checked."""
    checked = False
    if given.required_life_h and not (duty.steps and duty.top_speed):
        raise InputError("speed_rpm" if duty.steps else "axial_load_n", t("error.for_required"))
    if given.ca_n and preload_is_heavy(given.preload_n, given.ca_n):
        w.reading("preload_n").warn(t("read.heavy_preload"))
        w.fail(t("fault.preload"))
        checked = True
    if any(given.preload_n or (step.force_n and step.weight) for step in duty.steps):
        load, speed = _equivalent(w, given, duty.steps)
        if given.ca_n or given.required_life_h:
            checked |= _life(w, given, load, speed)
        else:
            w.conclude(t("conclusion.equivalent", load=load))
    if given.c0a_n and duty.force.value:
        w.step(t("step.static"))
        w.show(static_safety(given.c0a_n, duty.force), t("label.static"), "static_safety", headline=True)
        w.say(t("say.static"))
    return checked
