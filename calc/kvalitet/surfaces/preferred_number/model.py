"""Preferred numbers (ISO 3, GOST 8032) and standard linear sizes (GOST 6636)."""

import math
from bisect import bisect_left, bisect_right
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number, exact
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue

t = Catalogue("surfaces.preferred_number")

NUMBERS, SIZES = Table("surfaces/preferred-numbers"), Table("surfaces/normal-sizes")
FAMILIES = {"Ra": ("Ra5", "Ra10", "Ra20", "Ra40"), "R": ("R5", "R10", "R20", "R40", "R80")}
LEAST, MOST = Decimal("1e-6"), Decimal("1e9")


class Member(NamedTuple):
    number: Decimal
    row: Row

    def quantity(self, symbol: str = "") -> Quantity:
        return Quantity(symbol, self.number, source=self.row.source())


class PreferredNumber(NamedTuple):
    """`deviation` is that of the `chosen` neighbour from the value, in per cent."""

    lower: Quantity
    upper: Quantity
    chosen: Quantity
    deviation: Quantity
    coarsest_series: str


def family(series: str) -> tuple[str, ...]:
    return FAMILIES[series.rstrip("0123456789")]


def _per_decade(series: str) -> int:
    return int(series.lstrip("Ra"))


def ratio(series: str) -> float:
    return math.pow(10, 1 / _per_decade(series))


@lru_cache(maxsize=64)
def members(series: str, power: int, decades: int = 3) -> list[Member]:
    """A series in rising order: the table's sizes, or the numbers from the decade before 10**power on."""
    names = family(series)[: family(series).index(series) + 1]
    if series.startswith("Ra"):
        return [Member(row.number("size_mm"), row) for row in SIZES.rows if row.text("coarsest_series") in names]
    rows = [row for row in NUMBERS.rows if row.text("coarsest_series") in names and row.number("value") < 10]
    return [Member(row.number("value").scaleb(power - 1 + shift), row) for shift in range(decades) for row in rows]


def neighbours(series: str, value: Decimal) -> tuple[Member, Member] | None:
    near = members(series, value.adjusted())
    values = [each.number for each in near]
    below, above = bisect_right(values, value) - 1, bisect_left(values, value)
    return (near[below], near[above]) if below >= 0 and above < len(near) else None


def preferred_number(value: Number, series: str = "Ra40", direction: str = "nearest") -> PreferredNumber:
    """A value rounded to a series: Ra5 to Ra40 for a size in mm, or R5 to R80 for any quantity.

    `direction` is nearest, up or down. A value halfway between its neighbours goes up.

    Source: GOST 6636-69 for Ra, and ISO 3:1973 (GOST 8032-84) for R.

    >>> preferred_number(43.7, "Ra20", "up").chosen
    Quantity(x′ = 45)
    """
    number = exact(value)
    if not LEAST <= number <= MOST or not (pair := neighbours(series, number)):
        sizes = members(series, 0)
        low, high = (sizes[0].number, sizes[-1].number) if series.startswith("Ra") else (LEAST, MOST)
        raise InputError("value", t("error.range", series=series, low=low, high=high))
    lower, upper = pair
    goes_up = direction == "up" or (direction == "nearest" and upper.number - number <= number - lower.number)
    member = upper if goes_up else lower
    chosen, given = member.quantity("x′"), Quantity("x", value)
    deviation = derive("δ", 100 * (chosen - given) / given, "pct", digits=2, signed=True)
    return PreferredNumber(lower.quantity(), upper.quantity(), chosen, deviation, member.row.text("coarsest_series"))


def terms(series: str, first: Decimal, count: int, every: int) -> list[Quantity]:
    """`count` members from `first` upwards, each `every` places after the one before."""
    reach = members(series, first.adjusted(), 3 + count * every // _per_decade(series))
    found = [each for each in reach if each.number >= first][::every][:count]
    if len(found) < count:
        raise InputError("count", t("error.terms", most=len(found)))
    return [each.quantity() for each in found]
