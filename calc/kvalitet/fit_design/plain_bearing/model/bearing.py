"""A half (180°) journal bearing in steady fluid friction."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple, TypeVar

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, constant, derive, sqrt
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.fit_design.sources import typed_or_usual

t = Catalogue("fit_design.plain_bearing")

FILM_METHOD = Source(t("source.myagkov"), t("source.film"), Trust.UNCONFIRMED)
LOAD_COEFFICIENTS = Table("fit_design/plain-bearing-load")
OILS = Table("fit_design/oils")
OIL_EXPONENT = Decimal("2.8")
_DENSITY = Decimal("0.0009")  # 900 kg/m³, which turns mm²/s into Pa·s
RATED_C = 50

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

    def terms(self, index: str = "") -> tuple[Quantity, Quantity]:
        """χ and A as quantities."""
        chi = Quantity(f"χ{index}", self.chi, digits=3, source=self.source)
        return chi, Quantity(f"A{index}", self.a, digits=4, source=self.source)

    def towards(self, other: "State", share: Decimal) -> "State":
        if share in (0, 1):
            return other if share else self
        chi, a = self.chi + (other.chi - self.chi) * share, self.a + (other.a - self.a) * share
        return State(chi, a, min(self.trust, other.trust))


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


def oil_viscosity(oil: str, temperature_c: Number = RATED_C, exponent: Number | None = None) -> Quantity:
    """The dynamic viscosity of a tabulated oil in Pa·s, from the middle of its range at 50 °C.

    Source: GOST 20799-75 and GOST 32-74, model-recalled and unconfirmed, as is the usual `exponent` of 2.8.

    >>> float(oil_viscosity("t-46"))
    0.0414
    """
    row = OILS.row("oil", oil=oil)
    rated = Quantity("ν_50", (row.number("least_mm2_s") + row.number("most_mm2_s")) / 2, "mm2_s", source=row.source())
    celsius, power = Quantity("t", temperature_c, "c"), typed_or_usual("m", exponent, OIL_EXPONENT)
    return derive("μ", thinned(_DENSITY * rated, constant(RATED_C), celsius, power), "pa_s")


@dataclass(frozen=True)
class Bearing:
    """`viscosity` is the oil's at its working temperature, in Pa·s."""

    size_mm: Number
    length_mm: Number
    radial_load_n: Number
    speed_rpm: Number
    viscosity: Quantity

    def __post_init__(self) -> None:
        least, most, ratio, size = _ratios()[0], _ratios()[-1], self.ratio.value, self.d.value
        if not least <= ratio <= most:
            lengths: dict[str, Text] = {"shortest": least * size, "longest": Num(most * size, "mm")}
            raise InputError("length_mm", t("error.ratio", ratio=ratio, least=least, most=most, **lengths))

    @cached_property
    def d(self) -> Quantity:
        return Quantity("d", self.size_mm, "mm")

    @cached_property
    def l(self) -> Quantity:  # noqa: E743
        return Quantity("l", self.length_mm, "mm")

    @cached_property
    def load(self) -> Quantity:
        return Quantity("R", self.radial_load_n, "n")

    @cached_property
    def ratio(self) -> Quantity:
        return derive("λ", self.l / self.d, digits=3)

    @cached_property
    def pressure(self) -> Quantity:
        return derive("p", self.load / (self.l * self.d), "mpa", digits=3)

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

    def clearance_at(self, symbol: str, state: State, index: str) -> Quantity:
        chi, a = state.terms(index)
        return derive(symbol, self.scale * a / (1 - chi), "um", digits=1)

    @cached_property
    def optimal_clearance(self) -> Quantity:
        """The one at which the film is thickest."""
        return self.clearance_at("S_opt", self.peak, "_opt")

    @property
    def best_film(self) -> Quantity:
        return derive("h_opt", self.scale * self.peak.terms("_opt")[1] / 2, "um", digits=1)

    def state_at(self, clearance_um: Decimal) -> State | None:
        """Where the journal runs with this clearance; None if that is off the table."""
        place = place_among([state[:2] for state in self.states], clearance_um / self.scale.value)
        return None if place is None else self.states[place[0]].towards(self.states[place[0] + 1], place[1])

    def is_below_table(self, clearance_um: Decimal) -> bool:
        return clearance_um < self.clearance_um(self.states[0])


def film_at(symbol: str, clearance: Quantity, chi: Quantity) -> Quantity:
    return derive(symbol, clearance * (1 - chi) / 2, "um", digits=1)


def place_among(columns: Sequence[tuple[Real, Real]], wanted: Real) -> tuple[int, Real] | None:
    """The column of (χ, A) after which S/B has the `wanted` value, and how far on towards the next one."""
    for index, ((chi, a), (next_chi, next_a)) in enumerate(pairwise(columns)):
        # A − S(1 − χ)/B is linear between two columns, and zero at the answer.
        before, after = a - wanted * (1 - chi), next_a - wanted * (1 - next_chi)
        if before <= 0 <= after:
            return index, before / (before - after)
    return None
