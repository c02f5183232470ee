"""A series' mean and scatter, its gross errors, and whether it looks normal."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row, Table

FACTORS = Table("measurement/student-grubbs")
QUANTILES = Table("measurement/normality-quantiles")
TAILS = Table("measurement/normality-tails")
FEWEST, MOST = 4, 200
TESTED = range(16, 51)


class Sample(NamedTuple):
    values: Sequence[Decimal]
    mean: Decimal
    squares: Decimal

    @classmethod
    def of(cls, values: Sequence[Decimal]) -> "Sample":
        mean = sum(values, Decimal(0)) / len(values)
        return cls(values, mean, sum(((value - mean) ** 2 for value in values), Decimal(0)))

    @property
    def deviation(self) -> Decimal:
        return (self.squares / (len(self.values) - 1)).sqrt()

    @property
    def factors(self) -> Row:
        return FACTORS.rows[len(self.values) - FEWEST]


class Pass(NamedTuple):
    """One round of Grubbs's test. The `suspects` are dropped unless too few would be left."""

    sample: Sample
    high: Decimal
    low: Decimal
    critical: Quantity
    suspects: list[Decimal]


def sift(values: Sequence[Decimal], significance_pct: int) -> tuple[Sample, list[Pass]]:
    """What is kept, and each round of the test."""
    sample, passes = Sample.of(values), list[Pass]()
    while sample.squares:
        ends = max(sample.values), min(sample.values)
        high, low = (abs(end - sample.mean) / sample.deviation for end in ends)
        critical = sample.factors.quantity(f"grubbs_{significance_pct}", "G_T")
        suspects = [end for end, ratio in zip(ends, (high, low), strict=True) if ratio > critical.value]
        passes.append(Pass(sample, high, low, critical, suspects))
        if not suspects or len(sample.values) - len(suspects) < FEWEST:
            break
        kept = list(sample.values)
        for suspect in suspects:
            kept.remove(suspect)
        sample = Sample.of(kept)
    return sample, passes


class Normality(NamedTuple):
    """The two-part test: the ratio d between its quantiles, and how many readings lie beyond z·S."""

    ratio: Decimal
    lower: Decimal
    upper: Decimal
    far: int
    tails: Row

    @property
    def holds(self) -> bool:
        return self.lower < self.ratio <= self.upper and self.far <= self.tails.number("allowed")


def normality(sample: Sample) -> Normality:
    count, offsets = len(sample.values), [abs(value - sample.mean) for value in sample.values]
    first, second = next(pair for pair in pairwise(QUANTILES.rows) if count <= pair[1].number("n"))
    share = (count - first.number("n")) / (second.number("n") - first.number("n"))
    lower, upper = (
        first.number(name) + share * (second.number(name) - first.number(name)) for name in ("d_lower_1", "d_upper_1")
    )
    tails = next((row for row in TAILS.rows if count <= row.number("n_to")), TAILS.rows[-1])
    far = sum(offset > tails.number("z") * sample.deviation for offset in offsets)
    return Normality(sum(offsets) / (count * (sample.squares / count).sqrt()), lower, upper, far, tails)
