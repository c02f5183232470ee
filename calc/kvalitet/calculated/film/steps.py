"""The steps that both methods of a plain bearing share: the film that it needs, and the clearances that give it."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from kvalitet.calculated import choosing
from kvalitet.calculated.fields import Roughness
from kvalitet.calculated.film.bearing import Bearing, State, Window, run_in
from kvalitet.calculated.film.figures import journal
from kvalitet.calculated.sources import FILM_METHOD, PRACTICE, typed_or_usual
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.fits import Fit

t = Catalogue("calculated")

ROUGHNESS = Roughness("hole", ("3.2", "1.6"))
_FILM_ADDITION_UM = 2


def show_duty(w: Working, bearing: Bearing) -> None:
    w.step(t("film.step.duty"), FILM_METHOD)
    w.say(t("film.say.model"))
    w.show(bearing.pressure, t("film.label.pressure"), "pressure_mpa")
    w.show(bearing.angular_speed, t("film.label.angular_speed"))
    w.show(bearing.viscosity, t("film.label.viscosity"), "viscosity_pa_s")


def show_film(w: Working, inputs: Mapping[str, Any]) -> tuple[Quantity, Quantity]:
    """The film that is needed; and, not yet shown, what running in adds to the clearance."""
    w.step(t("film.step.film"), FILM_METHOD)
    w.say(t("film.say.film"))
    peaks, typed = ROUGHNESS.read(w, inputs).peaks, inputs["running_in_um"]
    addition = typed_or_usual("h_0", inputs["film_addition_um"], _FILM_ADDITION_UM, "um")
    w.show(addition, t("film.label.addition"))
    film = derive("[h]", Quantity("k", inputs["film_factor"]) * (peaks + addition), "um")
    wear = derive("w", 2 * peaks, "um", source=PRACTICE) if typed is None else Quantity("w", typed, "um")
    return w.show(film, t("film.label.required_film"), "required_film_um"), wear


def _terms(state: State, index: str) -> tuple[Quantity, Quantity]:
    """χ and A of a state, for formulas."""
    source = state.source
    return Quantity(f"χ_{index}", state.chi, digits=3, source=source), Quantity(
        f"A_{index}", state.a, digits=4, source=source
    )


def optimum(bearing: Bearing) -> tuple[Quantity, Quantity]:
    """The clearance at which the film is thickest, and that film."""
    chi, a = _terms(bearing.peak, "opt")
    clearance = derive("S_opt", bearing.scale * a / (1 - chi), "um", digits=1)
    return clearance, derive("h_opt", bearing.scale * a / 2, "um", digits=1)


def show_optimum(w: Working, bearing: Bearing, *, headline: bool) -> Quantity:
    w.show(bearing.ratio, t("film.label.ratio"))
    w.say(t("film.say.table"))
    if w.written:
        header = [t(f"film.column.{name}") for name in ("chi", "a", "clearance", "film")]
        w.table(t("film.table.states"), header, (_state_row(bearing, state) for state in bearing.states))
    chi, a = _terms(bearing.peak, "opt")
    w.say(t("film.say.peak", a=a.equation, chi=chi.equation))
    optimal, best = optimum(bearing)
    w.show(optimal, t("film.label.optimal"), "optimal_clearance_um", headline=headline)
    w.show(best, t("film.label.best_film"), "best_film_um")
    return optimal


def _state_row(bearing: Bearing, state: State) -> list[Text]:
    sizes = (Num(value, digits=1, pad=1) for value in (bearing.clearance_um(state), bearing.film_um(state)))
    return [state.chi, Quantity("A", state.a, digits=3, pad=3, source=state.source), *sizes]


def show_end(w: Working, bearing: Bearing, window: Window, end: str, symbol: str) -> Quantity:
    """The eccentricity at the window's `min` or `max` end; and, not yet shown, the clearance there."""
    state, edge = (window.tight, bearing.states[0]) if end == "min" else (window.loose, bearing.states[-1])
    chi, a = _terms(state, end)
    w.say(t(f"film.say.{end}_{'edge' if state == edge else 'root'}", a=a.equation, chi=edge.chi))
    w.show(chi, t(f"film.label.{end}_eccentricity"), f"{end}_eccentricity")
    return derive(symbol, bearing.scale * a / (1 - chi), "um", digits=1)


def show_fit(w: Working, fit: Fit, wear: Quantity, *, taken: bool = True) -> Quantity:
    """Open the fit's step, and return its greatest clearance. One that is not `taken` gives no results."""
    choosing.open_fit_step(w, fit)
    w.show(fit.min_clearance, t("film.label.min_clearance"), "min_clearance_um" * taken)
    w.show(fit.max_clearance, t("film.label.max_clearance"), "max_clearance_um" * taken)
    return w.show(run_in(fit, wear), t("film.label.run_in"))


def wear_reserve(allowed: Quantity, greatest: Quantity) -> Quantity:
    return derive("S_r", allowed - greatest, "um", digits=1)


def say_off_table(w: Working, bearing: Bearing, clearance: Quantity) -> None:
    side, edge = ("below", 0) if bearing.is_below_table(clearance.value) else ("above", -1)
    w.say(t(f"film.say.{side}", clearance=clearance.equation, chi=bearing.states[edge].chi))


def add_journal(w: Working, bearing: Bearing, mean_clearance_um: Decimal) -> None:
    state = bearing.state_at(mean_clearance_um) or bearing.peak
    caption = t("film.figure.journal", clearance=Num(bearing.clearance_um(state), "um", digits=1))
    description = t("film.figure.journal_alt", film=Num(bearing.film_um(state), "um", digits=1))
    w.figure("journal", caption, description, lambda c: journal(c, bearing, state))
    w.note(t("film.note.at_work"))
