"""The working of a ball screw's life and static safety."""

from decimal import Decimal
from functools import partial

from kvalitet.ballscrews import figures
from kvalitet.ballscrews.given import Screw
from kvalitet.ballscrews.life import RELIABILITY, MeanLoad, mean_load
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, cbrt, constant, derive
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working

t = Catalogue("ballscrews")

_METHOD = Source("ISO 3408-5")
_HEAVY_PRELOAD = Decimal("0.1")


def _tabulate(w: Working, screw: Screw, found: MeanLoad) -> None:
    timed = screw.steps[0].share is not None
    columns = ["step", "force", *(("speed", "share") if timed else ("travel",)), "flank_1", "flank_2"]
    rows: list[list[Text]] = []
    for number, (step, flanks) in enumerate(zip(screw.steps, found.flanks, strict=True), 1):
        rows.append([number, *(each for each in step if each is not None), *(Num(each, digits=1) for each in flanks)])
    w.table(t("table.duty"), [t(f"heading.{name}") for name in columns], rows)


def _equivalent(w: Working, screw: Screw) -> tuple[Quantity, Quantity | None]:
    found = mean_load(screw.steps, screw.preload_n)
    w.step(t("step.load"), _METHOD)
    w.say(t("say.flanks"))
    if screw.preload_n:
        w.say(t("say.preloaded"))
        w.cite(_METHOD._replace(clause=t("source.split"), trust=Trust.UNCONFIRMED))
    steady = len(screw.steps) == 1
    if not steady:
        _tabulate(w, screw, found)
    speed = found.speed or (Quantity("n_m", screw.speed_rpm, "rpm") if screw.speed_rpm else None)
    if speed:
        w.show(speed, t("label.mean_speed"), "mean_speed_rpm")
    for number, mean in enumerate(found.means, 1):
        if mean.value:
            w.show(mean.renamed(mean.name) if steady else mean, t("label.flank_mean", number=number))
    w.result("mean_load_n", max(found.means, key=float), t("label.mean_load"))
    if all(mean.value for mean in found.means):
        w.say(t(f"say.{screw.reversal}"))
    load = found.equivalent(Quantity("f_w", screw.load_factor), combined=screw.reversal == "combined")
    w.show(load, t("label.equivalent"), "equivalent_load_n", headline=not screw.ca_n)
    if not steady:
        w.figure(
            "duty", t("figure.duty"), t("figure.duty_alt"), partial(figures.duty, steps=screw.steps, means=found.means)
        )
    return load, speed


def _reliability(screw: Screw) -> Quantity:
    if row := RELIABILITY.find(reliability_pct=screw.reliability_pct):
        return row.quantity("a1", "a_1")
    listed = Joined([row.number("reliability_pct") for row in RELIABILITY.rows], ", ")
    raise InputError("reliability_pct", t("error.reliability", listed=listed))


def _life(w: Working, screw: Screw, load: Quantity, speed: Quantity | None) -> None:
    w.step(t("step.life"), _METHOD)
    a1, hours = w.show(_reliability(screw), t("label.a1")), None
    if screw.ca_n:
        rating = Quantity("C_a", screw.ca_n, "n")
        turns = w.show(derive("L", a1 * (rating / load) ** 3, "mrev"), t("label.life_mrev"), "life_mrev")
        way = w.show(derive("L_s", turns * screw.lead, "km"), t("label.life_km"), "life_km", headline=not speed)
        if speed:
            hours = derive("L_h", constant(10) ** 6 * turns / (60 * speed), "h", digits=0)
            w.show(hours, t("label.life_h"), "life_h", headline=True)
        w.conclude(t("conclusion.life", life=hours or way, reliability=Num(screw.reliability_pct, "pct")))
        if 2 * load.value > rating.value:
            w.fail(t("fault.heavy"), t("warning.heavy"))
    if screw.required_life_h and speed:
        required = Quantity("[L_h]", screw.required_life_h, "h")
        formula = load * cbrt(60 * speed * required / (constant(10) ** 6 * a1))
        needed = w.show(
            derive("[C_a]", formula, "n", digits=0), t("label.required"), "required_ca_n", headline=not hours
        )
        if hours:
            passes = w.check(t("label.life_h"), hours, "≥", required, t("fault.life"))
            w.result("life_passes", passes, t("label.life_passes"))
        else:
            w.conclude(t("conclusion.needed", required=required, rating=needed))


def explain_life(w: Working, screw: Screw) -> None:
    if screw.required_life_h and not (screw.steps and screw.top_speed):
        raise InputError("speed_rpm" if screw.steps else "axial_load_n", t("error.for_required"))
    if screw.ca_n and screw.preload_n > _HEAVY_PRELOAD * screw.ca_n:
        w.reading("preload_n").warn(t("read.heavy_preload"))
        w.fail(t("fault.preload"))
    moving = any(step.force_n and step.weight for step in screw.steps) or (screw.steps and screw.preload_n)
    if moving:
        load, speed = _equivalent(w, screw)
        if screw.ca_n or screw.required_life_h:
            _life(w, screw, load, speed)
        else:
            w.conclude(t("conclusion.equivalent", load=load))
    if screw.c0a_n and screw.force.value:
        w.step(t("step.static"))
        safety = derive("S_0", Quantity("C_0a", screw.c0a_n, "n") / screw.force, digits=1)
        w.show(safety, t("label.static"), "static_safety", headline=True)
        w.say(t("say.static"))
