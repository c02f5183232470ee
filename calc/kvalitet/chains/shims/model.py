"""The sizes that one link must be able to take so that a chain always closes."""

from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.chains.links import Link, Required
from kvalitet.core.formula import Expression, Quantity, ceil, derive, function
from kvalitet.core.numbers import round_to

_ROUND_SHIMS_MM = (Decimal("0.01"), Decimal("0.001"))
_SOUND_DECIMALS = 10  # a root's further digits must not add a step


def _binary_logarithm(x: Decimal) -> Decimal:
    return round(x.ln() / Decimal(2).ln(), 20)


_log2 = function("log₂", _binary_logarithm)


class Ring(NamedTuple):
    """One ring of a set: its greatest size, the values of X that it serves and the closing link that it gives."""

    number: int
    size_mm: Decimal
    serves_mm: tuple[Decimal, Decimal]
    closing_mm: tuple[Decimal, Decimal]


class Pack(NamedTuple):
    """A permanent shim and up to `pieces` equal ones. `computed` is the thickness before it was rounded."""

    computed: Quantity | None
    shim: Quantity
    pieces: Quantity
    thickest: Quantity
    doubling_count: Quantity


class Blank(NamedTuple):
    smallest: Quantity
    largest: Quantity
    max_removal: Quantity


@dataclass(frozen=True)
class Compensation:
    """X is what the chain gives without its compensator `link`, and `x` is its nominal size. Quantities are in mm."""

    x: Quantity
    x_min: Quantity
    x_max: Quantity
    link: Link
    required: Required

    def _size(self, name: str, formula: Expression) -> Quantity:
        return derive(name, formula, "mm", digits=self.x_min.digits)

    @cached_property
    def scatter(self) -> Quantity:
        return self._size("T_X", self.x_max - self.x_min)

    @cached_property
    def a_min(self) -> Quantity:
        return Quantity("[A_0min]", self.required.min_mm, "mm")

    @cached_property
    def a_max(self) -> Quantity:
        return Quantity("[A_0max]", self.required.max_mm, "mm")

    @cached_property
    def allowed(self) -> Quantity:
        return derive("[T_0]", self.a_max - self.a_min, "mm")

    @cached_property
    def own_tolerance(self) -> Quantity:
        return Quantity("T_K", self.link.given.width_mm if self.link.given else 0, "mm")

    @cached_property
    def excess(self) -> Quantity:
        """V: by how much the other links scatter more widely than the closing link may."""
        return self._size("V", self.scatter - self.allowed)

    @property
    def is_needed(self) -> bool:
        return self.excess.value + self.own_tolerance.value > 0

    @cached_property
    def k_min(self) -> Quantity:
        return self._size("K_min", self.a_max - self.x_max if self.link.increasing else self.x_min - self.a_min)

    @cached_property
    def k_max(self) -> Quantity:
        return self._size("K_max", self.a_min - self.x_min if self.link.increasing else self.x_max - self.a_max)

    @property
    def limits(self) -> tuple[Quantity, Quantity]:
        """The least and the greatest size; where nothing needs compensating, those of one fixed link."""
        swapped = not self.is_needed and self.k_max < self.k_min
        return (self.k_max, self.k_min) if swapped else (self.k_min, self.k_max)

    @property
    def deviations_mm(self) -> tuple[Decimal, ...]:
        """The `limits` from the link's nominal size."""
        return tuple(size.value - self.link.nominal_mm for size in self.limits)

    @property
    def nominal_mm(self) -> Decimal:
        """The closing link that the nominal sizes give."""
        return self.closing_mm(self.x.value, self.link.nominal_mm)

    @property
    def nominals_close(self) -> bool:
        least, most, nominal = self.required
        return least <= self.nominal_mm <= most if nominal is None else self.nominal_mm == nominal

    def shortfall_mm(self, *, adjusts: bool) -> Decimal:
        """By how much the thinnest compensator is too thin to be made. A ring must have room for its tolerance."""
        return (self.own_tolerance.value if adjusts and self.is_needed else 0) - self.limits[0].value

    @cached_property
    def step(self) -> Quantity:
        return derive("c", self.allowed - self.own_tolerance, "mm")

    @cached_property
    def steps(self) -> Quantity:
        return derive("N", ceil(self.scatter / self.step))

    def closing_mm(self, x_mm: Decimal, size_mm: Decimal) -> Decimal:
        return x_mm + self.link.signed_ratio * size_mm

    def ring(self, number: int) -> Ring:
        """Its deviations are 0/−T_K. The last ring may serve less than a whole step."""
        step, low, high = self.step.value, self.x_min.value, self.x_max.value
        size = self.k_min.value + (number - 1) * step
        if self.link.increasing:
            serves = max(low, high - number * step), high - (number - 1) * step
        else:
            serves = low + (number - 1) * step, min(high, low + number * step)
        ends = [self.closing_mm(x, k) for x in serves for k in (size, size - self.own_tolerance.value)]
        return Ring(number, size, serves, (min(ends), max(ends)))

    def pack(self, shim_mm: Decimal | None = None) -> Pack:
        """Unless given, a shim is as thick as the number of steps allows, rounded up but never above the step."""
        travel, computed = self.excess + self.own_tolerance, None
        if shim_mm is None:
            computed = derive("s′", travel / self.steps, "mm", digits=4)
            rounded = (round_to(computed.value, unit, ROUND_CEILING) for unit in _ROUND_SHIMS_MM)
            shim_mm = next((each for each in rounded if each <= self.step.value), self.step.value)
        shim = Quantity("s", shim_mm, "mm")
        count = derive("n", ceil(travel / shim))
        thickest = self._size("K_n", self.k_min + count * shim - self.own_tolerance)
        return Pack(computed, shim, count, thickest, derive("n_2", ceil(_log2(count + 1))))

    def blank(self, least_removal_mm: Decimal, *, reduces: bool = True) -> Blank:
        """The link as it comes to the fitter, whose cut `reduces` it or else enlarges it."""
        z, own = Quantity("z", least_removal_mm, "mm"), self.own_tolerance
        ends = (self.k_max + z, self.k_max + z + own) if reduces else (self.k_min - z - own, self.k_min - z)
        removal = self._size("z_max", self.excess + own + z)
        return Blank(self._size("B_min", ends[0]), self._size("B_max", ends[1]), removal)


def _sound(name: str, size: Quantity) -> Quantity:
    value = round(size.value, _SOUND_DECIMALS).normalize()
    return Quantity(name, value, "mm", digits=size.digits, formula=size)


def compensation(x: Quantity, x_min: Quantity, x_max: Quantity, link: Link, required: Required) -> Compensation:
    """The sizes, in mm, that `link` must be able to take so that the closing link keeps both `required` limits.

    The other links close on the nominal size `x`, with the limits `x_min` and `x_max`. The result also sizes a set of
    rings, a pack of shims and a blank for fitting.

    Source: the methods of adjustment and of fitting; the pack agrees with «Визначення числа прокладок» (studopedia).

    >>> from kvalitet.chains import close_chain, parse_closing, parse_links
    >>> *others, shim = parse_links("A1 + 50 ±0.2\\nA2 - 48 0/-0.3\\nK - 1.5")
    >>> rest = close_chain(others)
    >>> compensation(rest.nominal, rest.smallest, rest.largest, shim, parse_closing("0.5 ±0.05")).k_max
    Quantity(Kmax = 1.95 mm)
    """
    return Compensation(x, _sound("X_min", x_min), _sound("X_max", x_max), link, required)
