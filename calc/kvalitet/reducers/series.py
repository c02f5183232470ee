"""The topic's tables, and rounding an estimate to a standard series."""

from decimal import Decimal
from functools import cache
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num

t = Catalogue("reducers")

GEAR_MODULES = Table("reducers/gear-modules")
WORM_MODULES = Table("reducers/worm-modules")
DIAMETER_FACTORS = Table("reducers/worm-diameter-factors")
EFFICIENCIES = Table("reducers/drive-efficiencies")
PRACTICE = Table("reducers/reducer-practice")

# How far an estimate made with a calliper may lie from the true value. It is under half the series' usual step.
MATCH_PCT = Decimal(2)
# This far past either end of a series, an estimate is not taken for its last value.
_BEYOND = Decimal("1.1")


class Rounded(NamedTuple):
    """An estimate with the standard value taken for it."""

    estimate: Quantity
    standard: Quantity
    series: Text

    @property
    def mismatch_pct(self) -> Decimal:
        return (self.estimate.value / self.standard.value - 1) * 100

    @property
    def matches(self) -> bool:
        return abs(self.mismatch_pct) <= MATCH_PCT


class Entry(NamedTuple):
    """Where a standard value stands in its table. `series` is `first`, `second` or `permitted`."""

    series: str
    row: Row
    column: str


@cache
def values(table: Table) -> dict[Decimal, Entry]:
    """The values of all of a table's series."""
    cells = ((row, column) for row in table.rows for column in table.columns if row.has(column))
    return {row.number(column): Entry(column.removesuffix("_mm"), row, column) for row, column in cells}


def regular(table: Table, name: str) -> list[Quantity]:
    """The values of the first and second series, ascending."""
    entries = (entry for _, entry in sorted(values(table).items()) if entry.series != "permitted")
    return [entry.row.quantity(entry.column, name) for entry in entries]


def nearest(
    table: Table, estimate: Quantity, name: str, *, most: Decimal | None = None, permitted: bool = False
) -> Rounded:
    """The nearest value up to `most`. With `permitted`, one outside both series is taken if it alone matches."""

    def best(*series: str) -> Rounded:
        entries = values(table)
        fitting = (each for each, entry in entries.items() if entry.series in series and (not most or each <= most))
        entry = entries[min(fitting, key=lambda each: abs(each - estimate.value), default=min(entries))]
        return Rounded(estimate, entry.row.quantity(entry.column, name), t(f"series.{entry.series}"))

    usual = best("first", "second")
    if usual.matches or not permitted:
        return usual
    exception = best("permitted")
    return exception if exception.matches else usual


def covers(table: Table, value: Decimal) -> bool:
    return min(values(table)) / _BEYOND <= value <= max(values(table)) * _BEYOND


def require_module(table: Table, estimate: Quantity, field: str) -> None:
    """Refuse an estimate that lies outside the whole series."""
    if not covers(table, estimate.value):
        least, most = min(values(table)), Num(max(values(table)), "mm")
        raise InputError(
            field, t("error.no_module", module=Num(estimate.value, "mm", digits=3), least=least, most=most)
        )


def practice(rule: str, name: str, unit: str = "", bound: str = "most") -> Quantity:
    """One of the course text's rules of thumb."""
    row = PRACTICE.row("", rule=rule)
    return Quantity(name, row.number(bound), unit, source=row.source(bound))
