"""The working of a plain bearing: the film that it needs, the clearances that give it, and the fit."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from kvalitet.calculated import choosing
from kvalitet.calculated.candidates import Range, candidate
from kvalitet.calculated.fields import Roughness, set_aside
from kvalitet.calculated.film.bearing import Bearing, State, Window, choose_running_fit, oil_viscosity
from kvalitet.calculated.film.figures import film_curve, journal
from kvalitet.calculated.sources import FILM_METHOD, PRACTICE, typed_or_usual
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, derive, told_apart
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.fits import Fit, read_fit
from kvalitet.fits.explain import fit_callout

t = Catalogue("calculated")

ROUGHNESS = Roughness("hole", ("3.2", "1.6"))
USUAL_OIL_C = "50"
_FILM_ADDITION_UM = 2
_RZ_OVER_RA = 4

Values = Mapping[str, Any]


def explain_film(w: Working, **inputs: Any) -> None:
    size, length, load, speed = (inputs[name] for name in ("size_mm", "length_mm", "radial_load_n", "speed_rpm"))
    bearing = Bearing(size, length, load, speed, _viscosity(w, inputs))
    given = _given_fit(w, inputs["fit"], size)
    choosing.require_choice(size, given)

    _show_duty(w, bearing)
    film, peaks = _show_film(w, bearing, inputs)
    required_a = w.show(bearing.required_a(film), t("film.label.a_required"), "a_required")
    optimal, best_film = _show_optimum(w, bearing)
    window = bearing.window(required_a.value)
    if window is None:
        best, needed = told_apart(best_film, film)
        raise InputError("radial_load_n", t("film.error.no_film", best=best, needed=needed))
    least, most = _show_window(w, bearing, window)
    wear = w.show(_running_in(peaks, inputs["running_in_um"]), t("film.label.running_in"))

    choice = choose_running_fit(size, Range(least.value, most.value - wear.value), optimal.value)
    fit = given or choice.best
    span = t("film.conclusion.range", least=least.bare, most=most, optimal=optimal)
    w.figure(
        "film", t("film.figure.film"), span, lambda c: film_curve(c, bearing, film, (least, most), fit), leading=True
    )
    if not given:
        choosing.show_choice(w, choice, "film", given=False)
    if fit is None:
        w.conclude(span)
        choosing.conclude_none(w, choice)
        return
    _show_fit(w, bearing, fit, (least, most), wear, given=bool(given))
    if given:
        if choice.best and not candidate(fit, choice.allowed).passes:
            w.conclude(t("conclusion.instead", fit=choice.best.name))
        choosing.show_choice(w, choice, "film", given=True)
    warm = f"{inputs['oil_temperature_c'] or USUAL_OIL_C}"
    choosing.lead_on(w, fit, {"hole_temperature_c": warm, "shaft_temperature_c": warm})


def _viscosity(w: Working, inputs: Values) -> Quantity:
    typed, oil = inputs["viscosity_pa_s"], inputs["oil"]
    if typed is not None:
        for field in ("oil", "oil_temperature_c", "oil_exponent"):
            set_aside(w, field, field == "oil" and oil is not None, t("film.read.viscosity_given"))
        return Quantity("μ", typed, "pa_s")
    if oil is None:
        raise InputError("viscosity_pa_s", t("film.error.no_oil"))
    return oil_viscosity(oil, inputs["oil_temperature_c"], inputs["oil_exponent"])


def _given_fit(w: Working, text: str | None, size_mm: Decimal) -> Fit | None:
    if text is None:
        return None
    fit = read_fit(text, w.reading("fit"), size_mm)
    if fit.min_clearance_um <= 0:
        raise InputError("fit", t("film.error.no_clearance", fit=fit_callout(fit), clearance=fit.min_clearance))
    w.read_as("fit", fit_callout(fit))
    return fit


def _show_duty(w: Working, bearing: Bearing) -> None:
    w.step(t("film.step.duty"), FILM_METHOD)
    w.say(t("film.say.model"))
    w.show(bearing.pressure, t("film.label.pressure"), "pressure_mpa")
    w.show(bearing.angular_speed, t("film.label.angular_speed"))
    w.show(bearing.viscosity, t("film.label.viscosity"), "viscosity_pa_s")
    w.note(t("film.note.heat"))
    w.show(bearing.scale, t("film.label.scale"))


def _show_film(w: Working, bearing: Bearing, inputs: Values) -> tuple[Quantity, Expression]:
    """The film that is needed, and the sum of both parts' Rz."""
    w.step(t("film.step.film"), FILM_METHOD)
    w.say(t("film.say.film"))
    finish = ROUGHNESS.read(w, inputs)
    peaks = finish.outer + finish.inner if finish.parameter == "Rz" else _RZ_OVER_RA * (finish.outer + finish.inner)
    addition = typed_or_usual("h_0", inputs["film_addition_um"], _FILM_ADDITION_UM, "um")
    w.show(addition, t("film.label.addition"))
    film = derive("[h]", Quantity("k", inputs["film_factor"]) * (peaks + addition), "um")
    return w.show(film, t("film.label.required_film"), "required_film_um"), peaks


def _running_in(peaks: Expression, typed_um: Decimal | None) -> Quantity:
    return derive("w", 2 * peaks, "um", source=PRACTICE) if typed_um is None else Quantity("w", typed_um, "um")


def _terms(state: State, index: str) -> tuple[Quantity, Quantity]:
    """χ and A of a state, for formulas."""
    source = state.source
    return Quantity(f"χ_{index}", state.chi, digits=3, source=source), Quantity(
        f"A_{index}", state.a, digits=4, source=source
    )


def _show_optimum(w: Working, bearing: Bearing) -> tuple[Quantity, Quantity]:
    w.step(t("film.step.optimum"), FILM_METHOD)
    w.show(bearing.ratio, t("film.label.ratio"))
    w.say(t("film.say.table"))
    if w.written:
        header = [t(f"film.column.{name}") for name in ("chi", "a", "clearance", "film")]
        w.table(t("film.table.states"), header, (_state_row(bearing, state) for state in bearing.states))
    chi, a = _terms(bearing.peak, "opt")
    w.say(t("film.say.peak", a=a.equation, chi=chi.equation))
    optimal = derive("S_opt", bearing.scale * a / (1 - chi), "um", digits=1)
    w.show(optimal, t("film.label.optimal"), "optimal_clearance_um", headline=True)
    best = derive("h_opt", bearing.scale * a / 2, "um", digits=1)
    return optimal, w.show(best, t("film.label.best_film"), "best_film_um")


def _state_row(bearing: Bearing, state: State) -> list[Text]:
    sizes = (Num(value, digits=1, pad=1) for value in (bearing.clearance_um(state), bearing.film_um(state)))
    return [state.chi, Quantity("A", state.a, digits=3, pad=3, source=state.source), *sizes]


def _show_window(w: Working, bearing: Bearing, window: Window) -> tuple[Quantity, Quantity]:
    w.step(t("film.step.window"), FILM_METHOD)
    limits = []
    for end, state, edge in (("min", window.tight, bearing.states[0]), ("max", window.loose, bearing.states[-1])):
        chi, a = _terms(state, "1" if end == "min" else "2")
        w.say(t(f"film.say.{end}_{'edge' if state == edge else 'root'}", a=a.equation, chi=edge.chi))
        w.show(chi, t(f"film.label.{end}_eccentricity"), f"{end}_eccentricity")
        clearance = derive(f"[S_{end}]", bearing.scale * a / (1 - chi), "um", digits=1)
        limits.append(w.show(clearance, t(f"film.label.allowed_{end}"), f"allowed_{end}_clearance_um", headline=True))
    return limits[0], limits[1]


def _show_fit(
    w: Working, bearing: Bearing, fit: Fit, allowed: tuple[Quantity, Quantity], wear: Quantity, *, given: bool
) -> None:
    least, most = allowed
    choosing.open_fit_step(w, fit)
    w.show(fit.min_clearance, t("film.label.min_clearance"), "min_clearance_um")
    w.show(fit.max_clearance, t("film.label.max_clearance"), "max_clearance_um")
    run_in = w.show(derive("S_w", fit.max_clearance + wear, "um"), t("film.label.run_in"))
    wide_enough = w.check(t("film.label.not_tight"), fit.min_clearance, "≥", least)
    close_enough = w.check(t("film.label.not_loose"), run_in, "≤", most)
    reserve = derive("S_r", most - run_in, "um", digits=1)
    w.show(reserve, t("film.label.wear_reserve"), "wear_reserve_um", headline=True)
    w.result("passes", wide_enough and close_enough, t("label.passes"))
    choosing.add_zones(w, fit)

    w.step(t("film.step.at_limits"), FILM_METHOD)
    for end, clearance in (("min", fit.min_clearance), ("max", fit.max_clearance)):
        _show_film_at(w, bearing, end, clearance)
    state = bearing.state_at(fit.mean_clearance_um) or bearing.peak
    clearance_um = Num(bearing.clearance_um(state), "um", digits=1)
    description = t("film.figure.journal_alt", film=Num(bearing.film_um(state), "um", digits=1))
    w.figure(
        "journal", t("film.figure.journal", clearance=clearance_um), description, lambda c: journal(c, bearing, state)
    )
    w.note(t("film.note.at_work"))

    limits = {"least": fit.min_clearance.bare, "most": fit.max_clearance, "run_in": run_in}
    found = t("film.conclusion.limits", required=least.bare, allowed=most, **limits)
    choosing.conclude_fit(w, fit, found, suits=wide_enough and close_enough, given=given)
    if not wide_enough:
        w.conclude(t("film.conclusion.whirls" if fit.min_clearance_um < _lowest(bearing) else "film.conclusion.tight"))
    if not close_enough:
        w.conclude(t("film.conclusion.loose"))


def _lowest(bearing: Bearing) -> Decimal:
    """The clearance at which the table begins."""
    return bearing.clearance_um(bearing.states[0])


def _show_film_at(w: Working, bearing: Bearing, end: str, clearance: Quantity) -> None:
    state = bearing.state_at(clearance.value)
    if state is None:
        side, edge = ("below", 0) if clearance.value < _lowest(bearing) else ("above", -1)
        w.say(t(f"film.say.{side}", clearance=clearance.equation, chi=bearing.states[edge].chi))
        return
    chi = Quantity("χ", state.chi, digits=3, source=state.source)
    w.show(chi, t(f"film.label.chi_at_{end}"))
    film = derive("h_1" if end == "min" else "h_2", clearance * (1 - chi) / 2, "um", digits=1)
    w.show(film, t(f"film.label.film_at_{end}"), f"film_at_{end}_um")
