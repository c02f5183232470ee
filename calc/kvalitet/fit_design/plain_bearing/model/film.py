"""The film that a plain bearing needs, and the clearances that give it at one viscosity."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, told_apart
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.fit_design.candidates import Candidate, Choice, Range, choose
from kvalitet.fit_design.plain_bearing.model.bearing import Bearing, State
from kvalitet.fit_design.roughness import Finish
from kvalitet.fit_design.sources import PRACTICE, typed_or_usual
from kvalitet.fits import Fit

t = Catalogue("fit_design.plain_bearing")

USUAL_FINISH = Finish(Decimal("3.2"), Decimal("1.6"))
USUAL_FILM_FACTOR, _FILM_ADDITION_UM = 2, 2


class End(NamedTuple):
    """The `min` or `max` end of the range in which the film is thick enough. The table's `edge` may cut it short."""

    name: str
    state: State
    edge: State
    clearance: Quantity


@dataclass(frozen=True)
class OilFilm:
    """`required` is the least film allowed, with its `addition`; `wear` is what running in adds to the clearance."""

    bearing: Bearing
    addition: Quantity
    required: Quantity
    wear: Quantity

    @cached_property
    def required_a(self) -> Quantity:
        return derive("A_h", 2 * self.required / self.bearing.scale, digits=4)

    def window(self, symbol: str = "[S_{}]") -> list[End]:
        """Both ends of the range over which A is at least the required value; none if it is nowhere."""
        bearing, ends = self.bearing, []
        if self.required_a.value <= bearing.peak.a:
            top = bearing.states.index(bearing.peak)
            for name, outwards in (("min", bearing.states[top::-1]), ("max", bearing.states[top:])):
                state = _last_above(outwards, self.required_a.value)
                ends.append(
                    End(name, state, outwards[-1], bearing.clearance_at(symbol.format(name), state, f"_{name}"))
                )
        return ends

    @cached_property
    def choice(self) -> Choice:
        """The course's: the mean clearance nearest the optimal one, then the widest tolerance."""
        least, most = (end.clearance.value for end in self.window())
        optimal = self.bearing.optimal_clearance.value

        def rank(each: Candidate) -> tuple[Decimal, Decimal]:
            return abs((each.limits.least + each.limits.most) / 2 - optimal), -each.tolerance_um

        return choose(self.bearing.d.value, Range(least, most - self.wear.value), rank)

    def run_in(self, fit: Fit) -> Quantity:
        """The maximum clearance once the peaks of the roughness have worn off."""
        return derive("S_w", fit.max_clearance + self.wear, "um")

    def wear_reserve(self, fit: Fit, allowed: Quantity) -> Quantity:
        return derive("S_r", allowed - self.run_in(fit), "um", digits=1)


def _last_above(outwards: list[State], required_a: Decimal) -> State:
    for inner, outer in pairwise(outwards):
        if outer.a < required_a:
            return inner.towards(outer, (inner.a - required_a) / (inner.a - outer.a))
    return outwards[-1]


def oil_film(
    bearing: Bearing,
    finish: Finish = USUAL_FINISH,
    film_factor: Number = USUAL_FILM_FACTOR,
    film_addition_um: Number | None = None,
    running_in_um: Number | None = None,
) -> OilFilm:
    """The oil film in µm that a plain bearing needs, and the clearances that give it at the bearing's viscosity.

    What is None takes its usual value. A bearing that no clearance would give the film is refused.

    Source: Myagkov's handbook (the order of steps is model-recalled), with the load coefficients of a 180° bearing.

    >>> film = oil_film(Bearing(100, 100, 32909, 954.93, Quantity("μ", 0.02, "pa_s")))
    >>> float(film.required), round(float(film.bearing.optimal_clearance), 1)
    (13.6, 72.0)
    """
    addition = typed_or_usual("h_0", film_addition_um, _FILM_ADDITION_UM, "um")
    required = derive("[h]", Quantity("k", film_factor) * (finish.peaks + addition), "um")
    usual_wear = derive("w", 2 * finish.peaks, "um", source=PRACTICE)
    film = OilFilm(
        bearing, addition, required, usual_wear if running_in_um is None else Quantity("w", running_in_um, "um")
    )
    if not film.window():
        best, needed = told_apart(bearing.best_film, required)
        raise InputError("radial_load_n", t("error.no_film", best=best, needed=needed))
    return film
