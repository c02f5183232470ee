"""The recommended fits, set against the range of clearance that a duty allows."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.numbers import round_to, tidy
from kvalitet.core.tables import Table
from kvalitet.fits import Fit, limits, preference

RECOMMENDED_FITS = Table("fit_design/recommended-fits")
LARGEST_RECOMMENDED_MM = 500
MISSES = 3
_LINKED_UM, _FARTHEST_LINKED_UM = Decimal("0.1"), 100_000
_SORTING_GAIN = 10  # twenty groups leave a tenth of one part's tolerance, with as much again to spare


class Range(NamedTuple):
    """Limits in micrometres: of interference if `tight`, else of clearance."""

    least: Decimal
    most: Decimal
    tight: bool = False

    def of(self, mating: Fit) -> "Range":
        """The fit's own limits, in the same sense."""
        hole, shaft = mating.hole, mating.shaft
        clearances = Range(hole.lower_um - shaft.upper_um, hole.upper_um - shaft.lower_um)
        return Range(-clearances.most, -clearances.least, True) if self.tight else clearances

    @property
    def as_input(self) -> "Range | None":
        """As clearances rounded inwards, for a link to another calculator; None if it would take no such range."""
        least, most = (-self.most, -self.least) if self.tight else (self.least, self.most)
        least, most = tidy(round_to(least, _LINKED_UM, ROUND_CEILING)), tidy(round_to(most, _LINKED_UM, ROUND_FLOOR))
        return Range(least, most) if -_FARTHEST_LINKED_UM <= least < most <= _FARTHEST_LINKED_UM else None


class Candidate(NamedTuple):
    """A fit with its limits. A reserve is how far one of them stands inside the allowed range."""

    fit: Fit
    limits: Range
    lower_reserve_um: Decimal
    upper_reserve_um: Decimal

    @property
    def miss_um(self) -> Decimal:
        return -min(self.lower_reserve_um, Decimal(0)) - min(self.upper_reserve_um, Decimal(0))

    @property
    def passes(self) -> bool:
        return not self.miss_um

    @property
    def preferred(self) -> bool:
        return preference(self.fit) is not None

    @property
    def tolerance_um(self) -> Decimal:
        return self.limits.most - self.limits.least


class Choice(NamedTuple):
    """The fits that pass, the best first, and the others, the nearest first."""

    allowed: Range
    passing: tuple[Candidate, ...]
    failing: tuple[Candidate, ...]

    @property
    def best(self) -> Fit | None:
        return self.passing[0].fit if self.passing else None

    @property
    def listed(self) -> tuple[Candidate, ...]:
        return self.passing or self.failing[:MISSES]


def candidate(mating: Fit, allowed: Range) -> Candidate:
    own = allowed.of(mating)
    return Candidate(mating, own, own.least - allowed.least, allowed.most - own.most)


def choose(size_mm: Decimal, allowed: Range, rank: Callable[[Candidate], tuple[Decimal | bool, ...]]) -> Choice:
    """Try each recommended fit of the range's kind; the least `rank` is the best."""
    tried = [candidate(each, allowed) for each in recommended(size_mm, allowed.tight)]
    passing = sorted((each for each in tried if each.passes), key=rank)
    failing = sorted((each for each in tried if not each.passes), key=lambda each: each.miss_um)
    return Choice(allowed, tuple(passing), tuple(failing))


def recommended(size_mm: Decimal, tight: bool) -> Iterable[Fit]:
    if size_mm > LARGEST_RECOMMENDED_MM:
        return
    for row in RECOMMENDED_FITS.where(group="interference" if tight else "clearance"):
        with suppress(InputError):  # not every class is defined at every size
            hole, _, shaft = row.text("fit").partition("/")
            yield Fit(limits(size_mm, hole), limits(size_mm, shaft))


def parts_to_sort(choice: Choice, least: Decimal, most: Decimal) -> dict[str, str]:
    """As inputs: a fit that sorting can bring inside the range, or else a basic hole with a shaft centred on it."""
    for each in choice.failing:
        hole, shaft = each.fit.hole, each.fit.shaft
        ends = hole.lower_um - shaft.lower_um, hole.upper_um - shaft.upper_um
        margin = max(hole.tolerance_um, shaft.tolerance_um) / _SORTING_GAIN
        if least + margin <= min(ends) and max(ends) <= most - margin:
            return {"designation": each.fit.spelt}
    hole = choice.failing[0].fit.hole
    width, lower = hole.tolerance_um, tidy(round_to(-(least + most) / 2, _LINKED_UM))
    if (most - least - _LINKED_UM) * _SORTING_GAIN < width or -lower >= 1000 * hole.size_mm:
        return {}
    deviations = {
        "hole_upper_um": width,
        "hole_lower_um": Decimal(0),
        "shaft_upper_um": lower + width,
        "shaft_lower_um": lower,
    }
    return {"size_mm": f"{hole.size_mm:f}", **{name: f"{value:f}" for name, value in deviations.items()}}
