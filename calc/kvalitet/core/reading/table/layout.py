"""Where a table's headings are, and what stands above and below them."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from kvalitet.core.reading.table.rows import Row
from kvalitet.core.reading.units import find_unit

HEAD_ROWS = 50  # The headings are looked for in this many first rows.


class Header(NamedTuple):
    """`number` counts the rows from 1. `meanings` has, for each cell, the columns that it may name."""

    number: int
    cells: list[str]
    meanings: list[tuple[str, ...]]
    titles: Sequence[str] = ()

    @property
    def weight(self) -> int:
        """How many different columns it names."""
        return len(set(filter(None, self.meanings)))

    @property
    def rank(self) -> tuple[int, bool]:
        """A lone cell, which may be a title, yields to a fuller row that names as much."""
        return self.weight, sum(map(bool, self.cells)) > 1

    def place(self, name: str) -> int | None:
        """Where the first column of this meaning is."""
        return next((place for place, names in enumerate(self.meanings) if name in names), None)


# Finds the header among a table's first rows.
Finder = Callable[[Iterable[Sequence[str]]], Header | None]


def find_header(
    rows: Iterable[Sequence[str]], read_row: Callable[[Sequence[str]], list[tuple[str, ...]]]
) -> Header | None:
    """The first row that names the most columns."""
    found = (Header(number, list(row), read_row(row)) for number, row in enumerate(rows, 1))
    return max((header for header in found if header.weight), key=lambda header: header.rank, default=None)


def find_delimiter(delimiters: Iterable[str], header_by: Callable[[str], Header | None]) -> tuple[str, Header] | None:
    """The first delimiter that gives the best header, with that header."""
    found = ((delimiter, header) for delimiter in delimiters if (header := header_by(delimiter)))
    return max(found, key=lambda each: (each[1].weight, len(each[1].cells) > 1), default=None)


def bare_unit(cell: str) -> str:
    """A cell of a row or column of units, less its brackets. A dash stands for none."""
    return cell.strip(" ()[]-–—")


def is_units_row(cells: Iterable[str]) -> bool:
    """Whether a row under the headings holds nothing but their units."""
    filled = list(filter(None, map(bare_unit, cells)))
    return bool(filled) and all(map(find_unit, filled))


class Table(NamedTuple):
    """`titles` stand above the headings. `under` is the headings' second row: their units, or their lower halves.

    The headings and each row of the `body` have the same number of cells.
    """

    titles: list[Row]
    tops: list[str]
    under: list[str]
    body: list[Row]

    @classmethod
    def of(cls, rows: Sequence[Row], at: int, continues: Callable[[list[str]], bool] = is_units_row) -> "Table":
        """With the headings in the row `at`. `continues` tells whether the next row is a part of them."""
        width = max(len(row.cells) for row in rows[at:])
        top, *body = (row._replace(cells=[*row.cells, *[""] * (width - len(row.cells))]) for row in rows[at:])
        under = body.pop(0).cells if body and continues(body[0].cells) else [""] * width
        # A merged cell leaves its right half blank.
        tops = [
            cell or (top.cells[place - 1] if place and under[place] else "") for place, cell in enumerate(top.cells)
        ]
        return cls(list(rows[:at]), tops, under, body)

    @property
    def headings(self) -> list[str]:
        return [f"{top} {under}".strip() for top, under in zip(self.tops, self.under, strict=True)]
