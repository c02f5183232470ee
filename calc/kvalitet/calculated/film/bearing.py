"""A half (180°) journal bearing in steady fluid friction."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar

from kvalitet.calculated.candidates import Candidate, Choice, Range, choose
from kvalitet.calculated.sources import typed_or_usual
from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, constant, derive, sqrt
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.fits import Fit

t = Catalogue("calculated")

LOAD_COEFFICIENTS = Table("calculated/plain-bearing-load")
OILS = Table("calculated/oils")
OIL_EXPONENT = Decimal("2.8")
_DENSITY = Decimal("0.0009")  # 900 kg/m³, which turns mm²/s into Pa·s
_RATED_C = 50

Real = TypeVar("Real", float, Decimal)
Term = TypeVar("Term", float, Expression)


class State(NamedTuple):
    """The journal at one eccentricity ratio χ, with A = (1 − χ)·√C_R. `trust` is that of the cells behind it."""

    chi: Decimal
    a: Decimal
    trust: Trust

    @property
    def source(self) -> Source:
        return LOAD_COEFFICIENTS.cited(self.trust)

    def towards(self, other: "State", share: Decimal) -> "State":
        if share in (0, 1):
            return other if share else self
        chi, a = self.chi + (other.chi - self.chi) * share, self.a + (other.a - self.a) * share
        return State(chi, a, min(self.trust, other.trust))


class Window(NamedTuple):
    """The ends of the range of eccentricity over which the film is thick enough."""

    tight: State
    loose: State


@cache
def _ratios() -> list[Decimal]:
    return sorted({row.number("length_ratio") for row in LOAD_COEFFICIENTS.rows})


@cache
def _states(ratio: Decimal) -> list[State]:
    return [
        State(chi := row.number("eccentricity"), (1 - chi) * row.number("load_coefficient").sqrt(), row.trust())
        for row in LOAD_COEFFICIENTS.where(length_ratio=ratio)
    ]


def thinned(viscosity: Term, rated_c: Term, celsius: Term, exponent: Term) -> Term:
    """An oil's viscosity at a temperature, from that at the rated one."""
    found: Term = viscosity * (rated_c / celsius) ** exponent
    return found


def oil_viscosity(oil: str, temperature_c: Decimal, exponent: Decimal | None = None) -> Quantity:
    """The dynamic viscosity of a tabulated oil, from the middle of its range at 50 °C."""
    row = OILS.row("oil", oil=oil)
    rated = Quantity("ν_50", (row.number("least_mm2_s") + row.number("most_mm2_s")) / 2, "mm2_s", source=row.source())
    celsius, power = Quantity("t", temperature_c, "c"), typed_or_usual("m", exponent, OIL_EXPONENT)
    return derive("μ", thinned(_DENSITY * rated, constant(_RATED_C), celsius, power), "pa_s")


@dataclass(frozen=True)
class Bearing:
    """`viscosity` is the oil's at its working temperature, in Pa·s."""

    size_mm: Decimal
    length_mm: Decimal
    radial_load_n: Decimal
    speed_rpm: Decimal
    viscosity: Quantity

    def __post_init__(self) -> None:
        least, most = _ratios()[0], _ratios()[-1]
        if not least <= self.ratio.value <= most:
            lengths: dict[str, Text] = {"shortest": least * self.size_mm, "longest": Num(most * self.size_mm, "mm")}
            ratio = self.length_mm / self.size_mm
            raise InputError("length_mm", t("film.error.ratio", ratio=ratio, least=least, most=most, **lengths))

    @cached_property
    def d(self) -> Quantity:
        return Quantity("d", self.size_mm, "mm")

    @cached_property
    def ratio(self) -> Quantity:
        return derive("λ", Quantity("l", self.length_mm, "mm") / self.d, digits=3)

    @cached_property
    def pressure(self) -> Quantity:
        load, length = Quantity("R", self.radial_load_n, "n"), Quantity("l", self.length_mm, "mm")
        return derive("p", load / (length * self.d), "mpa", digits=3)

    @cached_property
    def angular_speed(self) -> Quantity:
        return derive("ω", PI * Quantity("n", self.speed_rpm, "rpm") / 30, "rad_s", digits=2)

    @cached_property
    def scale(self) -> Quantity:
        """B, to which every clearance and film is proportional."""
        root = sqrt(self.viscosity * self.angular_speed / (constant(10) ** 6 * self.pressure))
        return derive("B", 1000 * self.d * root, "um", digits=2)

    @cached_property
    def states(self) -> list[State]:
        """The table's columns, with A interpolated to this bearing's l/d."""
        ratio = self.ratio.value
        shorter, longer = next(pair for pair in pairwise(_ratios()) if ratio <= pair[1])
        share = (ratio - shorter) / (longer - shorter)
        return [a.towards(b, share) for a, b in zip(_states(shorter), _states(longer), strict=True)]

    @cached_property
    def peak(self) -> State:
        return max(self.states, key=lambda state: state.a)

    def clearance_um(self, state: State) -> Decimal:
        return self.scale.value * state.a / (1 - state.chi)

    def film_um(self, state: State) -> Decimal:
        return self.scale.value * state.a / 2

    def required_a(self, film: Quantity) -> Quantity:
        return derive("A_h", 2 * film / self.scale, digits=4)

    def window(self, required_a: Decimal) -> Window | None:
        """Where A is at least the required value, as far as the table goes. None if it is nowhere."""
        if required_a > self.peak.a:
            return None
        top = self.states.index(self.peak)
        return Window(_last_above(self.states[top::-1], required_a), _last_above(self.states[top:], required_a))

    def state_at(self, clearance_um: Decimal) -> State | None:
        """Where the journal runs with this clearance; None if that is off the table."""
        place = place_among([state[:2] for state in self.states], clearance_um / self.scale.value)
        return None if place is None else self.states[place[0]].towards(self.states[place[0] + 1], place[1])

    def is_below_table(self, clearance_um: Decimal) -> bool:
        return clearance_um < self.clearance_um(self.states[0])


def film_at(symbol: str, clearance: Quantity, chi: Quantity) -> Quantity:
    return derive(symbol, clearance * (1 - chi) / 2, "um", digits=1)


def run_in(fit: Fit, wear: Quantity) -> Quantity:
    """The maximum clearance once the peaks of the roughness have worn off."""
    return derive("S_w", fit.max_clearance + wear, "um")


def place_among(columns: Sequence[tuple[Real, Real]], wanted: Real) -> tuple[int, Real] | None:
    """The column of (χ, A) after which S/B has the `wanted` value, and how far on towards the next one."""
    for index, ((chi, a), (next_chi, next_a)) in enumerate(pairwise(columns)):
        # A − S(1 − χ)/B is linear between two columns, and zero at the answer.
        before, after = a - wanted * (1 - chi), next_a - wanted * (1 - next_chi)
        if before <= 0 <= after:
            return index, before / (before - after)
    return None


def _last_above(outwards: list[State], required_a: Decimal) -> State:
    for inner, outer in pairwise(outwards):
        if outer.a < required_a:
            return inner.towards(outer, (inner.a - required_a) / (inner.a - outer.a))
    return outwards[-1]


def choose_running_fit(size_mm: Decimal, allowed: Range, optimal_um: Decimal) -> Choice:
    """The mean clearance nearest the optimal one, then the widest tolerance."""

    def rank(each: Candidate) -> tuple[Decimal, Decimal]:
        return abs((each.limits.least + each.limits.most) / 2 - optimal_um), -each.tolerance_um

    return choose(size_mm, allowed, rank)
