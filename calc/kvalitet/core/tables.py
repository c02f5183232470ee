"""The standards' tables: `tables/<topic>/<slug>.csv` with its description in `<slug>.toml`.

The manual's page "Adding a table" gives the format.
"""

from __future__ import annotations

import csv
import re
from collections.abc import Mapping
from decimal import Decimal
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number, exact
from kvalitet.core.resources import TABLES, read_document
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue, Phrase, Text, Wording
from kvalitet.core.values import Num, unit_of

t = Catalogue("core")

Cell = Decimal | str | None
TRUST_COLUMNS = ("trust", "single_source", "related_standard", "unconfirmed", "not_found")
_WEAKER_CELLS = {level: level.name.lower() for level in Trust if level is not Trust.CROSS_CHECKED}
_REMEMBERED_LOOKUPS = 256
_LOWER_BOUND = re.compile(r"(?:(\w+?)_)?over(_\w+)?")
_NUMERIC = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")


class Interval(NamedTuple):
    """`over < x <= up_to`; an absent bound is open."""

    over: Decimal | None
    up_to: Decimal | None

    def holds(self, value: Decimal) -> bool:
        return (self.over is None or value > self.over) and (self.up_to is None or value <= self.up_to)

    def text(self, first: bool = False) -> Text:
        """In words; a table's `first` interval includes its lower bound."""
        if self.up_to is None:
            return t("interval.over", over=self.over) if self.over else t("interval.any")
        if not self.over:
            return t("interval.up_to", up_to=self.up_to)
        return t("interval.from_to" if first else "interval.over_to", over=self.over, up_to=self.up_to)


class Row:
    """One row of a table. Each cell knows its source and trust level."""

    __slots__ = ("_intervals", "_sources", "index", "raw", "table")

    def __init__(self, table: Table, raw: Mapping[str, str], index: int) -> None:
        self.table, self.raw, self.index = table, raw, index
        self._intervals: dict[str, Interval] = {}
        self._sources: dict[str, Source] = {}

    def __getitem__(self, column: str) -> Cell:
        """A number, text, or None where the cell is empty."""
        cell = self.raw[column]
        if not cell:
            return None
        return Decimal(cell) if _NUMERIC.fullmatch(cell) and column not in self.table.text_columns else cell

    def has(self, column: str) -> bool:
        return bool(self.raw.get(column))

    def number(self, column: str) -> Decimal:
        """The number in a cell that is known to be filled."""
        return Decimal(self.raw[column])

    def text(self, column: str) -> str:
        return self.raw[column]

    def label(self, column: str) -> Text:
        """A cell in the reader's words, where the table's description has them."""
        return self.table.value_label(column, self.raw[column])

    def interval(self, name: str = "size") -> Interval:
        if name not in self._intervals:
            over, up_to = (self.raw[column] for column in self.table.intervals[name])
            self._intervals[name] = Interval(Decimal(over) if over else None, Decimal(up_to) if up_to else None)
        return self._intervals[name]

    def interval_text(self, name: str = "size") -> Text:
        """`over 30 up to 50`, without the unit."""
        return self.interval(name).text(first=self.is_lowest(name))

    def is_lowest(self, name: str = "size") -> bool:
        """Whether its interval is the lowest of its printed grid, and so includes its lower bound."""
        return self.interval(name).over == self.table.lowest_bound(self, name)

    def not_found(self, column: str) -> bool:
        """Whether the cell is empty for want of a source, and not because the standard leaves it so."""
        return column in self.raw.get("not_found", "").split()

    def trust(self, column: str = "") -> Trust:
        """The trust level of one cell, or of the row's weakest."""
        own = self.own_trust(column)
        return Trust.named(self.raw.get("trust") or self.table.about["trust"]) if own is None else own

    def own_trust(self, column: str = "") -> Trust | None:
        """The level of a cell that is singled out as weaker than its row; None for any other."""
        for level, names in _WEAKER_CELLS.items():
            cells = self.raw.get(names)
            if cells and (not column or column in cells.split()):
                return level
        return None

    def source(self, column: str = "") -> Source:
        if column not in self._sources:
            self._sources[column] = self.table.cited(self.trust(column), f"{self.index}.{column}")
        return self._sources[column]

    def quantity(self, column: str, name: str | Wording, *, signed: bool = False, pad: int = 0) -> Quantity:
        """A filled cell for use in formulas; its unit is the column's suffix."""
        unit = self.table.units[column]
        return Quantity(name, self.number(column), unit, signed=signed, pad=pad, source=self.source(column))

    def optional(self, column: str, name: str | Wording, *, signed: bool = False) -> Quantity | None:
        """As `quantity`, or None where the cell is empty or the table has no such column."""
        return self.quantity(column, name, signed=signed) if self.has(column) else None


class Table:
    """A table by its path under `tables/`, such as `fits/it-grades`. It is read on first use.

    Look-ups take keywords. One that names a column must equal the cell. One that names an interval (`d` for
    `d_over_mm` and `d_up_to_mm`, `size` for `over_mm` and `up_to_mm`) must lie in it.
    """

    def __init__(self, path: str) -> None:
        self.path = path
        self.topic, self.slug = path.split("/")
        self._groups: dict[tuple[str, ...], dict[tuple[Cell, ...], list[Row]]] = {}
        self._spans: dict[object, Interval] = {}
        self._first = lru_cache(_REMEMBERED_LOOKUPS)(lambda **keys: next(iter(self.where(**keys)), None))

    def __reduce__(self) -> tuple[type[Table], tuple[str]]:
        """A pickled solution names its tables, and does not copy them."""
        return type(self), (self.path,)

    @cached_property
    def about(self) -> dict[str, Any]:
        return read_document(TABLES / self.path)

    @cached_property
    def rows(self) -> tuple[Row, ...]:
        with (TABLES / f"{self.path}.csv").open(encoding="utf-8", newline="") as file:
            return tuple(Row(self, raw, index) for index, raw in enumerate(csv.DictReader(file)))

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return tuple(column for column in self.rows[0].raw if column not in TRUST_COLUMNS)

    @cached_property
    def units(self) -> dict[str, str]:
        """A column's last word, where that is a unit: the `n` of `ei_n_um` is a letter and not a newton."""
        return {column: unit_of(column, shortest=True) for column in self.columns}

    @cached_property
    def text_columns(self) -> frozenset[str]:
        return frozenset(self.about.get("text_columns", ()))

    @cached_property
    def intervals(self) -> dict[str, tuple[str, str]]:
        """Each interval's name with the columns of its two bounds."""
        found = {}
        for column in self.columns:
            if match := _LOWER_BOUND.fullmatch(column):
                upper = (f"{match[1]}_" if match[1] else "") + "up_to" + (match[2] or "")
                if upper in self.columns:
                    found[match[1] or "size"] = (column, upper)
        return found

    @cached_property
    def title(self) -> Text:
        return Phrase(self.about["title"])

    @cached_property
    def source(self) -> Source:
        """The table as a whole, at the level of its weakest cell."""
        return self.cited(min(row.trust() for row in self.rows))

    @cached_property
    def _reference(self) -> tuple[Text, Text]:
        return Phrase(self.about["standard"]), Phrase(self.about["clause"]) if "clause" in self.about else ""

    def cited(self, trust: Trust, cell: str = "") -> Source:
        return Source(*self._reference, trust, self.slug, cell)

    def value_label(self, column: str, cell: str) -> Text:
        wording = self.about.get("values", {}).get(column, {}).get(cell)
        if wording:
            return Phrase(wording)
        return Decimal(cell) if _NUMERIC.fullmatch(cell) and column not in self.text_columns else cell

    def span(self, name: str = "size") -> Interval:
        """All that the table covers along one interval."""
        return self._span_where(name)

    def lowest_bound(self, row: Row, name: str) -> Decimal | None:
        """Where an interval starts in the printed grid that a row belongs to; `split` divides a table into grids."""
        split = self.about.get("layout", {}).get("split", [])
        columns = [column for column in ([split] if isinstance(split, str) else split) if column in self.columns]
        return self._span_where(name, *((column, row.raw[column]) for column in columns)).over

    def _span_where(self, name: str, *cells: tuple[str, str]) -> Interval:
        if (name, cells) not in self._spans:
            rows = [row for row in self.rows if all(row.raw[column] == cell for column, cell in cells)]
            self._spans[name, cells] = _span(rows, name)
        return self._spans[name, cells]

    def where(self, **keys: Number | str) -> list[Row]:
        """The rows that match, in the table's order. A grid's lowest interval includes its lower bound, unless 0."""
        rows = self._equal_to(keys)
        for name, value in keys.items():
            if name in self.intervals and rows:
                rows = _within(rows, name, Decimal(value) if isinstance(value, str) else exact(value))
        return rows

    def find(self, **keys: Number | str) -> Row | None:
        """The first row that matches."""
        return self._first(**keys)

    def row(self, field: str, /, **keys: Number | str) -> Row:
        """The first row that matches; with none, an InputError on `field` that names what the table covers."""
        if row := self.find(**keys):
            return row
        group = self._equal_to(keys)
        for name, value in keys.items():
            if name in self.intervals and group and not isinstance(value, str):
                if not (narrower := _within(group, name, exact(value))):
                    covers = _span(group, name).text(first=any(row.is_lowest(name) for row in group))
                    shown = Num(value, self.units[self.intervals[name][0]])
                    raise InputError(field, t("error.beyond_table", value=shown, table=self.title, covers=covers))
                group = narrower
        raise InputError(field, t("error.not_in_table", table=self.title))

    def _equal_to(self, keys: Mapping[str, Number | str]) -> list[Row]:
        names = tuple(name for name in keys if name not in self.intervals)
        if names not in self._groups:
            groups: dict[tuple[Cell, ...], list[Row]] = {}
            for row in self.rows:
                groups.setdefault(tuple(row[name] for name in names), []).append(row)
            self._groups[names] = groups
        wanted = tuple(value if isinstance(value := keys[name], str) else exact(value) for name in names)
        return list(self._groups[names].get(wanted, ()))


def _span(rows: list[Row], name: str) -> Interval:
    intervals = [row.interval(name) for row in rows]
    tops = [interval.up_to for interval in intervals if interval.up_to is not None]
    lowest = min(interval.over or Decimal(0) for interval in intervals)
    return Interval(lowest, max(tops) if len(tops) == len(intervals) else None)


def _within(rows: list[Row], name: str, value: Decimal) -> list[Row]:
    found = [row for row in rows if row.interval(name).holds(value)]
    return found or [row for row in rows if 0 < value == row.interval(name).over and row.is_lowest(name)]
