"""A plain bearing by the course's method: the oil's temperature is given, and the film alone decides the fit."""

from kvalitet.calculated import choosing
from kvalitet.calculated.candidates import Range, candidate
from kvalitet.calculated.film import steps
from kvalitet.calculated.film.bearing import Bearing, Window, choose_running_fit, film_at
from kvalitet.calculated.film.figures import film_curve
from kvalitet.calculated.sources import FILM_METHOD
from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.fits import Fit

t = Catalogue("calculated")


def explain_course(
    w: Working, bearing: Bearing, window: Window, film: Quantity, wear: Quantity, given: Fit | None
) -> Fit | None:
    """Returns the fit that was chosen or given."""
    w.show(bearing.required_a(film), t("film.label.a_required"), "a_required")
    w.step(t("film.step.optimum"), FILM_METHOD)
    optimal = steps.show_optimum(w, bearing, headline=True)
    w.step(t("film.step.window"), FILM_METHOD)
    least, most = (
        w.show(
            steps.show_end(w, bearing, window, end, f"[S_{end}]"),
            t(f"film.label.allowed_{end}"),
            f"allowed_{end}_clearance_um",
            headline=True,
        )
        for end in ("min", "max")
    )
    w.show(wear, t("film.label.running_in"))
    w.unchecked(t("unchecked.heat"))

    choice = choose_running_fit(bearing.size_mm, Range(least.value, most.value - wear.value), optimal.value)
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
        return None
    _show_fit(w, bearing, fit, (least, most), wear)
    choosing.judge_fit(w, fit, given=bool(given))
    if given:
        if choice.best and not candidate(fit, choice.allowed).passes:
            w.conclude(t("conclusion.instead", fit=choice.best.name))
        choosing.show_choice(w, choice, "film", given=True)
    return fit


def _show_fit(w: Working, bearing: Bearing, fit: Fit, allowed: tuple[Quantity, Quantity], wear: Quantity) -> None:
    least, most = allowed
    run_in = steps.show_fit(w, fit, wear)
    too_tight = t("fault.whirls" if bearing.is_below_table(fit.min_clearance_um) else "fault.thin_min")
    w.check(t("film.label.not_tight"), fit.min_clearance, "≥", least, too_tight)
    w.check(t("film.label.not_loose"), run_in, "≤", most, t("fault.thin_max"))
    w.show(steps.wear_reserve(most, run_in), t("film.label.wear_reserve"), "wear_reserve_um", headline=True)
    choosing.add_zones(w, fit)

    w.step(t("film.step.at_limits"), FILM_METHOD)
    for end, clearance in (("min", fit.min_clearance), ("max", fit.max_clearance)):
        _show_film_at(w, bearing, end, clearance)
    steps.add_journal(w, bearing, fit.mean_clearance_um)


def _show_film_at(w: Working, bearing: Bearing, end: str, clearance: Quantity) -> None:
    state = bearing.state_at(clearance.value)
    if state is None:
        steps.say_off_table(w, bearing, clearance)
        return
    chi = Quantity("χ", state.chi, digits=3, source=state.source)
    w.show(chi, t(f"film.label.chi_at_{end}"))
    film = film_at("h_1" if end == "min" else "h_2", clearance, chi)
    w.show(film, t(f"film.label.film_at_{end}"), f"film_at_{end}_um")
