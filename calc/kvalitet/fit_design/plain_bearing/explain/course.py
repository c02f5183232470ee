"""A plain bearing by the course's method: the oil's temperature is given, and the film alone decides the fit."""

from functools import partial

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fit_design import choosing
from kvalitet.fit_design.candidates import candidate
from kvalitet.fit_design.plain_bearing.explain import steps
from kvalitet.fit_design.plain_bearing.figures import film_curve
from kvalitet.fit_design.plain_bearing.model.bearing import FILM_METHOD, Bearing, film_at
from kvalitet.fit_design.plain_bearing.model.film import OilFilm
from kvalitet.fits import Fit

t = Catalogue("fit_design.plain_bearing")


def explain_course(w: Working, film: OilFilm, checked: Fit | None) -> Fit | None:
    """Returns the fit that was chosen or checked."""
    w.show(film.required_a, t("label.a_required"), "a_required")
    w.step(t("step.optimum"), FILM_METHOD)
    steps.show_optimum(w, film.bearing, headline=True)
    w.step(t("step.window"), FILM_METHOD)
    window = film.window()
    for end in window:
        steps.show_eccentricity(w, end)
        w.show(end.clearance, t(f"label.allowed_{end.name}"), f"allowed_{end.name}_clearance_um", headline=True)
    w.show(film.wear, t("label.running_in"))
    w.unchecked(t("unchecked.heat"))

    choice, (least, most) = film.choice, (end.clearance for end in window)
    fit = checked or choice.best
    span = t("conclusion.range", least=least.bare, most=most, optimal=film.bearing.optimal_clearance)
    w.figure(
        "film", t("figure.film"), span, partial(film_curve, film=film, allowed=(least, most), fit=fit), leading=True
    )
    if not checked:
        choosing.show_choice(w, choice, t, t("say.ranking"), given=False)
    if fit is None:
        w.conclude(span)
        choosing.conclude_none(w, choice)
        return None
    _show_fit(w, film, fit, least, most)
    choosing.judge_fit(w, fit, given=bool(checked))
    if checked:
        if choice.best and not candidate(fit, choice.allowed).passes:
            w.conclude(t("conclusion.instead", fit=choice.best.name))
        choosing.show_choice(w, choice, t, t("say.ranking"), given=True)
    return fit


def _show_fit(w: Working, film: OilFilm, fit: Fit, least: Quantity, most: Quantity) -> None:
    bearing, run_in = film.bearing, steps.show_fit(w, film, fit)
    too_tight = t("fault.whirls" if bearing.is_below_table(fit.min_clearance_um) else "fault.thin_min")
    w.check(t("label.not_tight"), fit.min_clearance, "≥", least, too_tight)
    w.check(t("label.not_loose"), run_in, "≤", most, t("fault.thin_max"))
    w.show(film.wear_reserve(fit, most), t("label.wear_reserve"), "wear_reserve_um", headline=True)
    choosing.add_zones(w, fit)

    w.step(t("step.at_limits"), FILM_METHOD)
    for end, clearance in (("min", fit.min_clearance), ("max", fit.max_clearance)):
        _show_film_at(w, bearing, end, clearance)
    steps.add_journal(w, bearing, fit.mean_clearance_um)


def _show_film_at(w: Working, bearing: Bearing, end: str, clearance: Quantity) -> None:
    state = bearing.state_at(clearance.value)
    if state is None:
        steps.say_off_table(w, bearing, clearance)
        return
    chi = w.show(state.terms()[0], t(f"label.chi_at_{end}"))
    film = film_at("h_1" if end == "min" else "h_2", clearance, chi)
    w.show(film, t(f"label.film_at_{end}"), f"film_at_{end}_um")
