"""The closing link of a chain whose links are all known, by the worst-case or the probabilistic method."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.chains.links import Link, Required, Tolerance
from kvalitet.core.bisection import bisected
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, abbreviated, constant, derive, normal_cdf, sqrt, total
from kvalitet.core.numbers import Number, exact
from kvalitet.core.text import Catalogue

t = Catalogue("chains")

# 1/λ² of each distribution that fills a tolerance T, where λ = 2σ/T: σ² is T²/36, T²/24 and T²/12.
LAWS = {"normal": 9, "triangular": 6, "uniform": 3}
SHOWN_DIGITS = 4
_THREE_SIGMA = 3
_NOISE_MM = Decimal("1e-12")
# A subchain's own symbols, since A0 is the closing link of the whole chain.
_OF_X = {"T_0": "T_X", "Ec_0": "Ec_X", "Es_0": "Es_X", "Ei_0": "Ei_X", "A_0max": "X_max", "A_0min": "X_min"}

Measure = Callable[[Link], Decimal]


class Method(NamedTuple):
    """Worst-case, or probabilistic if it has a risk factor t. `law` serves the links with none of their own."""

    factor: Quantity | None = None
    law: str = "normal"

    @property
    def name(self) -> str:
        return "probabilistic" if self.factor else "worst-case"

    @property
    def digits(self) -> int | None:
        """Worst-case sums are exact; roots are shown to a tenth of a micrometre."""
        return SHOWN_DIGITS if self.factor else None

    def divisor(self, link: Link) -> int:
        return LAWS[link.law or self.law]


WORST_CASE = Method()


def probabilistic(risk_pct: Number | None = None, law: str = "normal") -> Method:
    """`risk_pct` is the share of assemblies allowed beyond the two limits together; without it, t = 3."""
    if risk_pct is None:
        return Method(Quantity("t", _THREE_SIGMA), law)
    if not 0 < risk_pct < 100:
        raise InputError("risk_pct", t("error.risk"))
    low, _ = bisected(lambda factor: 100 * math.erfc(factor / math.sqrt(2)) > risk_pct, 0.0, 10.0, 50)
    return Method(Quantity("t", round(exact(low), 9), digits=3), law)


def risk_of(factor: Quantity) -> Quantity:
    return derive("P", 200 * (1 - normal_cdf(factor)), "pct")


def _term(link: Link, value: Decimal, digits: int | None = None) -> Expression:
    size = Quantity("", value, digits=digits)
    return size if link.ratio == 1 else constant(link.ratio) * size


def _sign(links: Sequence[Link]) -> str:
    return "ξ" if any(link.ratio != 1 for link in links) else ""


def linear_sum(links: Sequence[Link], symbol: str, measure: Measure, digits: int | None = None) -> Expression:
    """Σξ·x over the links."""
    return abbreviated(f"Σ{_sign(links)}{symbol}", total(_term(link, measure(link), digits) for link in links))


def square_sum(
    links: Sequence[Link], symbol: str, measure: Measure, method: Method, digits: int | None = None
) -> Expression:
    """Σξ²·λ²·x² over the links. A λ² that they share stands outside the sum."""
    squares = [_term(link, measure(link), digits) ** 2 for link in links]
    divisors = [method.divisor(link) for link in links]
    if len(set(divisors)) == 1:
        summed = total(squares) / divisors[0]
    else:
        summed = total(square / divisor for square, divisor in zip(squares, divisors, strict=True))
    return abbreviated(f"Σ({_sign(links)}λ{symbol})²", summed)


def width(link: Link) -> Decimal:
    return link.tolerance.width_mm


def stacked(links: Sequence[Link], method: Method) -> Expression:
    """The tolerance that the links give the closing link, in mm."""
    if method.factor:
        return method.factor * sqrt(square_sum(links, "T_i", width, method))
    return linear_sum(links, "T_i", width)


def not_above(value: Decimal, limit: Decimal) -> bool:
    """`value <= limit`, but for the last digits of a root or a quotient."""
    return value <= limit + _NOISE_MM


def comparable(size: Quantity) -> Quantity:
    """Rounded, so that the last digit of a root cannot fail a chain that closes exactly."""
    return Quantity(size.name, round(size.value, 11), "mm", digits=size.digits, pad=3)


def _balance(links: Sequence[Link], plus: tuple[str, Measure], minus: tuple[str, Measure] | None = None) -> Expression:
    """A sum over the increasing links less a sum over the decreasing ones; each is a symbol and its measure."""
    sums = []
    for increasing, (symbol, measure) in ((True, plus), (False, minus or plus)):
        side = [link for link in links if link.increasing == increasing]
        name = t("symbol.increasing" if increasing else "symbol.decreasing", sum=f"Σ{_sign(links)}{symbol}")
        sums.append(abbreviated(name, total(_term(link, measure(link)) for link in side)))
    return sums[0] - sums[1]


def closing_nominal(links: Sequence[Link], symbol: str = "A_0") -> Quantity:
    return derive(symbol, _balance(links, ("A_", lambda link: link.nominal_mm)), "mm")


@dataclass(frozen=True)
class Closing:
    """The closing link of a chain or, unless it `is_whole`, of a subchain. Its quantities are in millimetres."""

    links: tuple[Link, ...]
    method: Method
    is_whole: bool = True

    def _symbol(self, name: str) -> str:
        return name if self.is_whole else _OF_X[name]

    def _size(self, name: str, formula: Expression, *, signed: bool = False) -> Quantity:
        return derive(self._symbol(name), formula, "mm", signed=signed, digits=self.method.digits, pad=3)

    @cached_property
    def nominal(self) -> Quantity:
        return closing_nominal(self.links, "A_0" if self.is_whole else "X")

    @cached_property
    def tolerance(self) -> Quantity:
        return self._size("T_0", stacked(self.links, self.method))

    @cached_property
    def middle(self) -> Quantity:
        formula = _balance(self.links, ("Ec_", lambda link: link.tolerance.middle_mm))
        return derive(self._symbol("Ec_0"), formula, "mm", signed=True, pad=3)

    @cached_property
    def upper(self) -> Quantity:
        formula = self.middle + self.tolerance / 2 if self.method.factor else _balance(self.links, _UPPER, _LOWER)
        return self._size("Es_0", formula, signed=True)

    @cached_property
    def lower(self) -> Quantity:
        formula = self.middle - self.tolerance / 2 if self.method.factor else _balance(self.links, _LOWER, _UPPER)
        return self._size("Ei_0", formula, signed=True)

    @cached_property
    def largest(self) -> Quantity:
        return self._size("A_0max", self.nominal + self.upper)

    @cached_property
    def smallest(self) -> Quantity:
        return self._size("A_0min", self.nominal + self.lower)

    @property
    def from_limit_sizes(self) -> tuple[Quantity, Quantity]:
        """The worst-case largest and smallest sizes, found without the deviations."""
        largest = self._size("A_0max", _balance(self.links, _LARGEST, _SMALLEST))
        return largest, self._size("A_0min", _balance(self.links, _SMALLEST, _LARGEST))

    @property
    def deviations(self) -> Tolerance:
        """Rounded as they are shown."""
        digits = self.method.digits
        upper, lower = (
            each.value if digits is None else round(each.value, digits) for each in (self.upper, self.lower)
        )
        return Tolerance(upper, lower)

    @property
    def as_required(self) -> Required:
        """Its own limits, as they are shown."""
        return Required(self.nominal.value + self.deviations.lower_mm, self.nominal.value + self.deviations.upper_mm)

    @cached_property
    def shares_pct(self) -> tuple[float, ...]:
        """Each link's part of the closing tolerance, or of its variance under the probabilistic method."""
        parts = [float(link.ratio * width(link)) for link in self.links]
        if self.method.factor:
            parts = [part**2 / self.method.divisor(link) for part, link in zip(parts, self.links, strict=True)]
        whole = sum(parts) or 1.0
        return tuple(100 * part / whole for part in parts)

    def keeps(self, required: Required) -> bool:
        return not_above(required.min_mm, self.smallest.value) and not_above(self.largest.value, required.max_mm)


_UPPER: tuple[str, Measure] = ("Es_", lambda link: link.tolerance.upper_mm)
_LOWER: tuple[str, Measure] = ("Ei_", lambda link: link.tolerance.lower_mm)
_LARGEST: tuple[str, Measure] = ("A_max,", lambda link: link.max_mm)
_SMALLEST: tuple[str, Measure] = ("A_min,", lambda link: link.min_mm)


def close_chain(links: Sequence[Link], method: Method = WORST_CASE, *, is_whole: bool = True) -> Closing:
    """The closing link: its nominal size, tolerance, deviations and limits, all in mm.

    `method` is the worst case, or what `probabilistic` gives. An InputError names the first link with no tolerance.

    Source: the course text on accuracy, section 6; the probabilistic tolerance is t·√Σ(ξλT)².

    >>> from kvalitet.chains import parse_links
    >>> close_chain(parse_links("A1 + 100 h11\\nA2 - 30 ±0.1\\nA3 - 45 +0.2/0")).smallest
    Quantity(A0min = 24.480 mm)
    """
    for link in links:
        width(link)
    return Closing(tuple(links), method, is_whole)


def required_sizes(required: Required) -> tuple[Quantity, Quantity]:
    return Quantity("[A_0min]", required.min_mm, "mm", pad=3), Quantity("[A_0max]", required.max_mm, "mm", pad=3)
