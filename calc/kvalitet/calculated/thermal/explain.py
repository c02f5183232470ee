"""The working of a fit at its working temperature, from the fit or back to it."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from kvalitet.calculated import choosing
from kvalitet.calculated.candidates import MISSES, Range, candidate
from kvalitet.calculated.fields import read_material, set_aside
from kvalitet.calculated.materials import DEEP_COLD_C, REFERENCE_C, Material, thermal_change
from kvalitet.calculated.thermal.expansion import critical_temperature, growth, heated
from kvalitet.core.errors import InputError, blame
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import round_to
from kvalitet.core.solution import Link
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import zone_diagram
from kvalitet.fits import PREFERRED_FITS, Fit, fit_callout, read_fit, select_fit, zone_of

t = Catalogue("calculated")

_HOTTEST_C = 200
_REQUIRED = ("required_min_clearance_um", "required_max_clearance_um")
_DRAWN_UM = Decimal("0.1")

Values = Mapping[str, Any]


class Duty(NamedTuple):
    """Each part's material and working temperature."""

    hole: Material
    hole_c: Decimal
    shaft: Material
    shaft_c: Decimal


def remark_on_temperatures(w: Working, duty: Duty, *, linear: bool = False) -> None:
    """Show each contraction that the table gives, and warn where a mean coefficient is used beyond its range."""
    beyond = False
    for part, celsius in (duty[:2], duty[2:]):
        if celsius < DEEP_COLD_C and not linear:
            w.show(part.contraction(celsius), t(f"thermal.label.{part.part}_contraction"))
        else:
            beyond |= not DEEP_COLD_C <= celsius <= _HOTTEST_C
    if beyond:
        w.warn(t("thermal.warning.range", coldest=DEEP_COLD_C, hottest=_HOTTEST_C))
        w.unchecked(t("unchecked.expansion"))


def explain_thermal(w: Working, **inputs: Any) -> None:
    hole, shaft = read_material("hole", inputs), read_material("shaft", inputs)
    duty = Duty(hole, inputs["hole_temperature_c"], shaft, inputs["shaft_temperature_c"])
    if inputs["designation"] is None:
        _explain_reverse(w, duty, inputs)
        return
    if typed := [name for name in _REQUIRED if inputs[name] is not None]:
        raise InputError(typed[0], t("thermal.error.both"))
    cold = read_fit(inputs["designation"], w.reading("designation"), inputs["size_mm"])
    w.read_as("designation", fit_callout(cold))
    set_aside(w, "system", inputs["system"] != "hole", t("thermal.read.system"))
    _show_cold(w, cold, results=True)
    hot = _show_at_work(w, cold, duty, _show_growth(w, cold.hole.size_mm, duty))
    changed = t("thermal.warning.kind", cold=_kind(cold), hot=_kind(hot))
    if cold.kind != "transition":
        w.require(hot.kind == cold.kind, t(f"fault.lost_{cold.kind}"), changed)
        w.judge(claim(t, "keeps_kind"))
    elif hot.kind != cold.kind:
        w.warn(changed)
    _show_critical(w, cold, duty)
    choosing.lead_on(w, cold)


def _show_cold(w: Working, fit: Fit, *, results: bool) -> None:
    choosing.open_fit_step(w, fit)
    w.say(t("thermal.say.signs"))
    for end, clearance in (("min", fit.min_clearance), ("max", fit.max_clearance)):
        w.show(clearance, t(f"thermal.label.cold_{end}"), f"cold_{end}_clearance_um" if results else "")


def _show_growth(w: Working, size_mm: Decimal, duty: Duty) -> Quantity:
    w.step(t("thermal.step.growth"))
    w.say(t("thermal.say.model"))
    remark_on_temperatures(w, duty)
    for part, celsius in (duty[:2], duty[2:]):
        w.show(part.expansion, t(f"thermal.label.{part.part}_expansion"))
        w.show(growth(size_mm, part, celsius), t(f"thermal.label.{part.part}_growth"), f"{part.part}_growth_um")
    change = w.show(thermal_change(size_mm, *duty), t("label.change"), "change_um", headline=True)
    if duty.hole_c == duty.shaft_c == REFERENCE_C:
        w.warn(t("thermal.warning.no_heat"))
    return change


def _kind(fit: Fit) -> Text:
    return t(f"kind.{fit.kind}")


def _show_at_work(w: Working, cold: Fit, duty: Duty, change: Quantity) -> Fit:
    hot = heated(cold, *duty)
    w.step(t("thermal.step.at_work"))
    for end, clearance in (("min", cold.min_clearance), ("max", cold.max_clearance)):
        working = derive(f"S′_{end}", clearance + change, "um", digits=1)
        w.show(working, t(f"thermal.label.hot_{end}"), f"{end}_clearance_um", headline=True)
    w.result("kind", hot.kind, t("thermal.label.kind"), shown=_kind(hot))
    first, second = (Num(each.value, "um", digits=1) for each in hot.extremes.values())
    limits = t(f"thermal.limits.{hot.kind}", first=first, second=second)
    at_work = t("thermal.conclusion.at_work", fit=fit_callout(cold), kind=_kind(hot), limits=limits)
    w.conclude(at_work)
    w.figure("zones", t("thermal.figure.zones"), at_work, lambda c: _zones(c, cold, hot, duty), leading=True)
    return hot


def _show_critical(w: Working, cold: Fit, duty: Duty) -> None:
    if critical := critical_temperature(cold, duty.hole, duty.shaft):
        w.step(t("thermal.step.critical"), optional=True)
        w.show(critical, t(f"thermal.label.critical_{cold.kind}"), "critical_temperature_c")
        heat_loosens = duty.hole.expansion.value > duty.shaft.expansion.value
        side = t("thermal.above" if heat_loosens == (cold.kind == "interference") else "thermal.below")
        w.conclude(t(f"thermal.conclusion.{cold.kind}", side=side, critical=critical))


def _zones(c: Canvas, cold: Fit, hot: Fit, duty: Duty) -> None:
    """The zones at 20 °C and at work, on one scale."""
    parts = ((cold.hole, REFERENCE_C), (cold.shaft, REFERENCE_C), (hot.hole, duty.hole_c), (hot.shaft, duty.shaft_c))
    zones = [
        zone_of(part, join(part.name or part.size.name, ", ", Num(celsius, "deg", digits=0)))._replace(
            upper_um=round_to(part.upper_um, _DRAWN_UM), lower_um=round_to(part.lower_um, _DRAWN_UM), width=22
        )
        for part, celsius in parts
    ]
    zone_diagram(c, join("Ø", cold.hole.size_mm), zones, height=170)


def _explain_reverse(w: Working, duty: Duty, inputs: Values) -> None:
    missing = [name for name in ("size_mm", *_REQUIRED) if inputs[name] is None]
    if missing:
        raise InputError("designation" if len(missing) > 2 else missing[0], t("thermal.error.neither"))
    size, least, most = (inputs[name] for name in ("size_mm", *_REQUIRED))
    if least > most:
        raise InputError(_REQUIRED[1], t("thermal.error.order", least=least, most=Num(most, "um")))
    change = _show_growth(w, size, duty)
    w.step(t("thermal.step.cold_limits"))
    w.say(t("thermal.say.signs"))
    low, high = (
        w.show(
            derive(f"[S_{end}]", Quantity(f"[S′_{end}]", value, "um") - change, "um", digits=1),
            t(f"thermal.label.needed_{end}"),
            f"cold_{end}_clearance_um",
        )
        for end, value in (("min", least), ("max", most))
    )
    with blame("size_mm"):
        inside, misses = select_fit(size, low.value, high.value, inputs["system"])
    if not inside and not misses:
        raise InputError("size_mm", t("error.no_fits"))
    listed = [candidate(each.fit, Range(low.value, high.value)) for each in inside or misses[:MISSES]]
    w.step(t("step.choice"), PREFERRED_FITS.source)
    w.say(t("thermal.say.ranking"))
    header = [t("column.fit"), t("film.column.least"), t("film.column.most")]
    rows: list[list[Text | Link]] = [[choosing.fit_link(c.fit), *c.limits[:2]] for c in listed]
    w.table(t("table.passing" if inside else "table.misses"), header, rows)
    needed = t("thermal.conclusion.needed", least=low.bare, most=high)
    if not inside:
        axis = t("film.figure.clearance_axis")
        w.figure(
            "range",
            t("thermal.figure.range"),
            needed,
            lambda c: choosing.range_bars(c, (low, high), listed, axis),
            leading=True,
        )
        w.conclude(needed)
        w.fail(choosing.nearest_miss(listed[0]), t("thermal.warning.numbers"))
        w.judge(claim(t, "standard"))
        return
    best = inside[0].fit
    w.result("best_fit", best.name, t("label.best_fit"), headline=True)
    _show_cold(w, best, results=False)
    w.check(t("film.label.not_tight"), best.min_clearance, "≥", low)
    w.check(t("film.label.not_loose"), best.max_clearance, "≤", high)
    choosing.judge_fit(w, best, given=False)
    hot = _show_at_work(w, best, duty, change)
    if hot.kind != best.kind:
        w.note(t("thermal.warning.kind", cold=_kind(best), hot=_kind(hot)))
    _show_critical(w, best, duty)
    choosing.lead_on(w, best)
