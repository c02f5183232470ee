"""The mean of a series and the bound of its error. Values are in the readings' unit, whatever that is."""

from collections import Counter
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, abbreviated, derive, sqrt, total
from kvalitet.core.numbers import Number, exact, round_to, tidy
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.measurement.repeated_measurements.model.statistics import FEWEST, MOST, Pass, Sample, sift

t = Catalogue("measurement.repeated_measurements")

_COVERAGE = {95: Decimal("1.1"), 99: Decimal("1.4")}
_MOST_ADDED = 2  # More systematic errors than this are summed as squares.


class Systematic(NamedTuple):
    """The systematic errors together, and how they join the scatter. `ratio` is Θ over the mean's deviation."""

    bound: Quantity
    deviation: Quantity
    whole_deviation: Quantity
    weight: Quantity
    ratio: Decimal | None
    by_squares: bool


class Estimate(NamedTuple):
    """`values` are the corrected readings, and `dropped` the gross errors as they were read.

    The working shows a mean to `places` decimals.
    """

    values: Sequence[Decimal]
    kept: Sample
    passes: Sequence[Pass]
    dropped: Sequence[Num]
    places: int
    mean: Quantity
    deviation: Quantity
    mean_deviation: Quantity
    student: Quantity
    random_bound: Quantity
    systematic: Systematic | None
    bound: Quantity

    def rounded(self, two_digits: bool = False) -> list[Quantity]:
        """The mean and the bound as they are written. A bound that begins with 1, 2 or 3 always keeps two digits."""
        bound = tidy(self.bound.value)
        place = Decimal(1).scaleb(bound.adjusted() - (two_digits or bound.scaleb(-bound.adjusted()) < 4))
        pad = max(0, -place.adjusted())
        return [Quantity("", round_to(value, place), pad=pad) for value in (tidy(self.mean.value), bound)]


def estimate(
    readings: Sequence[Number],
    systematic: Sequence[Number] = (),
    *,
    correction: Number = 0,
    confidence_pct: int = 95,
    significance_pct: int = 5,
) -> Estimate:
    """The mean of 4 to 200 readings, less their gross errors, and the bound of its error, in the readings' unit.

    `systematic` has the bounds of the systematic errors that remain after the `correction`. The confidence is 95 or
    99 %, and the significance of Grubbs's test 5 or 1 %.

    Source: GOST R 8.736-2011.

    >>> found = estimate([5.1, 5.2, 5.3, 5.6], [0.3])
    >>> [str(each.value) for each in found.rounded()]
    ['5.3', '0.5']
    """
    if not FEWEST <= len(readings) <= MOST:
        raise ValueError(f"from {FEWEST} to {MOST} readings are needed, not {len(readings)}")
    if any(bound <= 0 for bound in systematic):
        raise InputError("systematic", t("error.systematic"))
    values = [exact(value) + exact(correction) for value in readings]
    kept, passes = sift(values, significance_pct)
    if not kept.squares and not systematic:
        raise InputError("systematic", t("error.no_scatter"))
    places = min(12, max(0, *(-int(value.as_tuple().exponent) for value in values)) + 2)
    outliers = (Counter(values) - Counter(kept.values)).elements()
    dropped = [Num(value - exact(correction), pad=places - 2) for value in outliers]
    n, squares = Quantity("n", len(kept.values)), Quantity("Σv_i²", kept.squares, digits=2 * places)
    finer = places + 1
    mean = derive("x_m", Quantity("Σx_i", sum(kept.values)) / n, digits=places)
    deviation = derive("S", sqrt(squares / (n - 1)), digits=finer)
    spread = derive("S_m", deviation / sqrt(n), digits=finer)
    student = kept.factors.quantity(f"t_{confidence_pct}", "t")
    bound = random = derive("ε", student * spread, digits=finer)
    joined = None
    if systematic:
        digits = min(14, max(finer, 2 - min(map(exact, systematic)).adjusted()))
        joined = _joined(systematic, Quantity("k", _COVERAGE[confidence_pct]), spread, random, digits)
        bound = derive("Δ", joined.weight * joined.whole_deviation, digits=digits)
    return Estimate(values, kept, passes, dropped, places, mean, deviation, spread, student, random, joined, bound)


def _joined(bounds: Sequence[Number], k: Quantity, spread: Quantity, random: Quantity, digits: int) -> Systematic:
    parts = [Quantity(f"Θ_{number}", bound) for number, bound in enumerate(bounds, 1)]
    if by_squares := len(parts) > _MOST_ADDED:
        theta = derive("Θ", k * sqrt(abbreviated("ΣΘ_i²", total(part**2 for part in parts))), digits=digits)
        own = derive("S_Θ", theta / (k * sqrt(3)), digits=digits)
    else:
        theta = derive("Θ", total(parts) if parts[1:] else parts[0], digits=digits)
        own = derive("S_Θ", theta / sqrt(3), digits=digits)
    whole = derive("S_Σ", sqrt(own**2 + spread**2), digits=digits)
    weight = derive("K", (random + theta) / (spread + own), digits=3)
    return Systematic(theta, own, whole, weight, theta.value / spread.value if spread.value else None, by_squares)
