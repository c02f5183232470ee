"""A plain bearing by the design method: the heat balance at both limits of clearance decides the fit."""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from kvalitet.calculated import choosing
from kvalitet.calculated.candidates import RECOMMENDED_FITS
from kvalitet.calculated.fields import set_aside
from kvalitet.calculated.film import steps
from kvalitet.calculated.film.bearing import OIL_EXPONENT, Bearing
from kvalitet.calculated.film.design import HOTTEST, Design
from kvalitet.calculated.film.figures import film_curve
from kvalitet.calculated.film.heat import BATH, CIRCULATING, DIN_31652, LUBRICATIONS, Cooling, Heated, Running
from kvalitet.calculated.sources import FILM_METHOD, PRACTICE, typed_or_usual
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, constant, derive, greatest, least
from kvalitet.core.solution import Link
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.fits import Fit

t = Catalogue("calculated")

USUAL_AMBIENT_C, USUAL_INLET_C = 20, 40
_UNUSED_IN: dict[str, dict[str, int | None]] = {
    BATH: {"inlet_temperature_c": USUAL_INLET_C},
    CIRCULATING: {"ambient_c": USUAL_AMBIENT_C, "cooling_area_m2": None},
}
_WHITE_METAL_MPA = 5
_AREA_OVER_PROJECTED = 20

Values = Mapping[str, Any]


def explain_design(
    w: Working, bearing: Bearing, film: Quantity, wear: Quantity, given: Fit | None, inputs: Values
) -> tuple[Fit | None, Decimal]:
    """Returns the fit that was chosen or given, with the oil's temperature."""
    w.show(wear, t("film.label.running_in"))
    pressure = typed_or_usual("[p]", inputs["allowable_pressure_mpa"], _WHITE_METAL_MPA, "mpa")
    design = Design(Heated(bearing, _cooling(bearing, inputs)), film, wear, pressure)
    _show_recommended(w, design)
    if not (given or design.ranked):
        raise InputError("size_mm", t("error.no_fits"))
    tried = [inputs["lubrication"]] if inputs["lubrication"] else [BATH] if given else LUBRICATIONS
    lubrication, passing = design.choose(tried)
    if len(tried) == 1:
        _set_aside_unused(w, lubrication, inputs)
    fit, taken = given or (passing or design.ranked)[0], bool(given or passing)
    if not given:
        _show_choice(w, design, lubrication, passing, given=False)
        if lubrication != tried[0]:
            w.say(t("film.say.no_bath"))
    run_in = steps.show_fit(w, fit, wear, taken=taken)
    w.check(t("film.label.not_tight"), fit.min_clearance, "≥", design.narrowest, t("fault.narrow"))
    w.check(t("film.label.not_loose"), fit.max_clearance, "≤", design.widest, t("fault.wide"))
    w.check(t("film.label.bears"), bearing.pressure, "≤", pressure, t("fault.pressure"))
    choosing.add_zones(w, fit)
    states = [
        _show_balance(w, design, lubrication, end, clearance, taken=taken)
        for end, clearance in (("min", fit.min_clearance), ("max", run_in))
    ]
    hotter = max(states, key=lambda each: each.temperature.value)
    outcome = _show_outcome(w, design, lubrication, states, taken=taken)
    passes = choosing.judge_fit(w, fit, given=bool(given))
    if taken:
        w.conclude(outcome)
    if given and passing and not passes:
        w.conclude(t("conclusion.instead", fit=passing[0].name))
    _show_window(w, design, hotter, fit, run_in if taken else None)
    if given and passing:
        _show_choice(w, design, lubrication, passing, given=True)
    return fit if taken else None, Decimal(round(hotter.temperature.value))


def _cooling(bearing: Bearing, inputs: Values) -> Cooling:
    if inputs["cooling_area_m2"] is None:
        projected = bearing.d * Quantity("l", bearing.length_mm, "mm") / constant(10) ** 6
        area = derive("F", _AREA_OVER_PROJECTED * projected, "m2", source=PRACTICE)
    else:
        area = Quantity("F", inputs["cooling_area_m2"], "m2")
    return Cooling(
        Quantity("t_0", inputs["oil_temperature_c"], "c"),
        typed_or_usual("m", inputs["oil_exponent"], OIL_EXPONENT),
        Quantity(t("symbol.ambient"), inputs["ambient_c"], "c"),
        Quantity(t("symbol.inlet"), inputs["inlet_temperature_c"], "c"),
        area,
    )


def _set_aside_unused(w: Working, lubrication: str, inputs: Values) -> None:
    """Where only one lubrication is tried, the other's inputs count for nothing."""
    for name, usual in _UNUSED_IN[lubrication].items():
        set_aside(w, name, inputs[name] != usual, t(f"film.read.not_in_{lubrication}"))


def _show_recommended(w: Working, design: Design) -> None:
    w.step(t("film.step.recommended"))
    w.show(design.heated.speed, t("film.label.speed"))
    w.show(design.clearance, t("film.label.recommended"), "recommended_clearance_um", headline=True)
    w.say(t("film.say.spread"))
    w.show(design.narrowest, t("film.label.narrowest"))
    w.show(design.widest, t("film.label.widest"))


def _show_choice(w: Working, design: Design, lubrication: str, passing: Sequence[Fit], *, given: bool) -> None:
    def row(fit: Fit) -> list[Text | Link]:
        trials = design.trials(fit, lubrication)
        found = (min(each.film_um or 0 for each in trials), max(each.celsius for each in trials))
        link = choosing.fit_link(fit)
        return [link, fit.min_clearance_um, fit.max_clearance_um, *(Num(each, digits=1) for each in found)]

    w.step(t("step.others" if given else "step.choice"), RECOMMENDED_FITS.source, optional=given)
    w.say(t("film.say.by_balance"))
    if not passing:
        w.say(t("film.say.first_ranked", fit=design.ranked[0].name))
        return
    header = [t("column.fit"), *(t(f"film.column.{name}") for name in ("least", "most", "film", "temperature"))]
    w.table(t("table.passing"), header, map(row, passing))
    if not given:
        w.result("best_fit", passing[0].name, t("label.best_fit"), headline=True)


def _show_balance(
    w: Working, design: Design, lubrication: str, end: str, clearance: Quantity, *, taken: bool
) -> Running:
    state = design.heated.running(clearance, lubrication, 1 if end == "min" else 2)
    w.step(t(f"film.step.balance_{end}"), DIN_31652)
    w.cite(state.state.source)
    if end == "min":
        w.say(t(f"film.say.balance_{lubrication}", rated=design.heated.cooling.rated.equation))
        w.show(design.heated.bearing.ratio, t("film.label.ratio"))
        if lubrication == BATH:
            w.show(design.heated.cooling.area, t("field.cooling_area_m2"))
    w.show(state.temperature, t("film.label.temperature"))
    w.show(state.warm.viscosity, t("film.label.warm_viscosity"))
    for name in ("psi", "sommerfeld", "chi", "k", "friction", "flow"):
        w.show(getattr(state, name), t(f"film.label.{name}"))
    w.show(state.settled, t(f"film.label.settled_{lubrication}"))
    hottest = state.temperature if lubrication == BATH else state.settled
    w.check(t("film.label.cool"), hottest, "≤", HOTTEST[lubrication], t("fault.hot"))
    if state.film:
        w.show(state.film, t(f"film.label.film_at_{end}"), f"film_at_{end}_um" * taken)
        w.check(t("film.label.thick"), state.film, "≥", design.film, t(f"fault.thin_{end}"))
    else:
        steps.say_off_table(w, state.warm, clearance)
        if not state.warm.is_below_table(clearance.value):
            w.fail(t(f"fault.rests_{end}"))
        elif end == "min":
            w.fail(t("fault.whirls"), t("film.warning.whirls"))
        else:
            w.fail(t("fault.whirls_max"))
    return state


def _show_outcome(w: Working, design: Design, lubrication: str, states: Sequence[Running], *, taken: bool) -> Text:
    """The greater of each figure, and a sentence on the lubrication."""
    temperature, settled, friction, flow = (
        max((getattr(state, name) for state in states), key=float)
        for name in ("temperature", "settled", "friction", "flow")
    )
    if lubrication == BATH and temperature.value > HOTTEST[BATH].value:
        w.warn(t("film.warning.hot_bath"))
    if taken:
        w.step(t("film.step.outcome"))
        shown = t(f"option.lubrication.{lubrication}")
        w.result("lubrication", lubrication, t("field.lubrication"), shown=shown, headline=True)
        w.show(temperature.renamed("t"), t("film.label.working"), "working_temperature_c", headline=True)
        w.show(friction.renamed("P"), t("film.label.most_friction"), "friction_w", headline=True)
        w.show(flow.renamed("Q"), t("film.label.most_flow"), "oil_flow_l_min", headline=lubrication != BATH)
        if lubrication != BATH:
            w.show(settled, t("film.label.outlet"), "outlet_temperature_c")
    figures = {"temperature": temperature, "friction": friction, "flow": flow, "outlet": settled}
    return t(f"film.conclusion.{lubrication}", inlet=design.heated.cooling.inlet, **figures)


def _show_window(w: Working, design: Design, hotter: Running, fit: Fit, run_in: Quantity | None) -> None:
    """The clearances that would keep the film if the oil stayed as hot as in the hotter state."""
    warm, ends = hotter.warm, list[Quantity]()
    w.step(t("film.step.hot_window"), FILM_METHOD, optional=True)
    w.say(t("film.say.hot_window", temperature=hotter.temperature))
    w.show(warm.scale, t("film.label.scale"))
    required_a = w.show(warm.required_a(design.film), t("film.label.a_required"), "a_required")
    steps.show_optimum(w, warm, headline=False)
    if window := warm.window(required_a.value):
        low, high = (
            w.show(steps.show_end(w, warm, window, end, f"S′_{end}"), t(f"film.label.by_film_{end}"))
            for end in ("min", "max")
        )
        low = derive("[S_min]", greatest(low, design.narrowest), "um", digits=1)
        high = derive("[S_max]", least(high, design.widest), "um", digits=1)
        if low.value <= high.value:
            for end, limit in (("min", low), ("max", high)):
                ends.append(w.show(limit, t(f"film.label.allowed_{end}"), f"allowed_{end}_clearance_um"))
    if not ends:
        w.say(t("film.say.no_window"))
    elif run_in and run_in.value <= ends[1].value:
        w.show(steps.wear_reserve(ends[1], run_in), t("film.label.wear_reserve"), "wear_reserve_um")
    caption = t("film.figure.hot_film", temperature=hotter.temperature)
    w.figure("film", caption, caption, lambda c: film_curve(c, warm, design.film, ends, fit), leading=True)
    steps.add_journal(w, warm, fit.mean_clearance_um)
