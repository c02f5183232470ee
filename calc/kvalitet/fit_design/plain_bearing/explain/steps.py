"""The steps that both methods of a plain bearing share: the clearances that give the film, and the fit's own."""

from decimal import Decimal
from functools import partial

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.fit_design import choosing
from kvalitet.fit_design.plain_bearing.figures import journal
from kvalitet.fit_design.plain_bearing.model.bearing import Bearing, State
from kvalitet.fit_design.plain_bearing.model.film import End, OilFilm
from kvalitet.fits import Fit

t = Catalogue("fit_design.plain_bearing")


def show_optimum(w: Working, bearing: Bearing, *, headline: bool) -> None:
    w.show(bearing.ratio, t("label.ratio"))
    w.say(t("say.table"))
    header = [t(f"column.{name}") for name in ("chi", "a", "clearance", "film")]
    w.table(t("table.states"), header, (_state_row(bearing, state) for state in bearing.states))
    chi, a = bearing.peak.terms("_opt")
    w.say(t("say.peak", a=a.equation, chi=chi.equation))
    w.show(bearing.optimal_clearance, t("label.optimal"), "optimal_clearance_um", headline=headline)
    w.show(bearing.best_film, t("label.best_film"), "best_film_um")


def _state_row(bearing: Bearing, state: State) -> list[Text]:
    sizes = (Num(value, digits=1, pad=1) for value in (bearing.clearance_um(state), bearing.film_um(state)))
    return [state.chi, Quantity("A", state.a, digits=3, pad=3, source=state.source), *sizes]


def show_eccentricity(w: Working, end: End) -> None:
    chi, a = end.state.terms(f"_{end.name}")
    w.say(t(f"say.{end.name}_{'edge' if end.state == end.edge else 'root'}", a=a.equation, chi=end.edge.chi))
    w.show(chi, t(f"label.{end.name}_eccentricity"), f"{end.name}_eccentricity")


def show_fit(w: Working, film: OilFilm, fit: Fit, *, taken: bool = True) -> Quantity:
    """Open the fit's step, and return its greatest clearance. One that is not `taken` gives no results."""
    choosing.open_fit_step(w, fit)
    w.show(fit.min_clearance, t("label.min_clearance"), "min_clearance_um" * taken)
    w.show(fit.max_clearance, t("label.max_clearance"), "max_clearance_um" * taken)
    return w.show(film.run_in(fit), t("label.run_in"))


def say_off_table(w: Working, bearing: Bearing, clearance: Quantity) -> None:
    side, edge = ("below", 0) if bearing.is_below_table(clearance.value) else ("above", -1)
    w.say(t(f"say.{side}", clearance=clearance.equation, chi=bearing.states[edge].chi))


def add_journal(w: Working, bearing: Bearing, mean_clearance_um: Decimal) -> None:
    state = bearing.state_at(mean_clearance_um) or bearing.peak
    caption = t("figure.journal", clearance=Num(bearing.clearance_um(state), "um", digits=1))
    description = t("figure.journal_alt", film=Num(bearing.film_um(state), "um", digits=1))
    w.figure("journal", caption, description, partial(journal, bearing=bearing, state=state))
    w.note(t("note.at_work"))
