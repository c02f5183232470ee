"""What the readers of both file formats give, and the limits on a file's size."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from kvalitet.core.text import Text
from kvalitet_site.support.wording import s

MOST_ROWS = 200_000
MOST_COLUMNS = 200
MOST_CELLS = 3_000_000
MOST_MEGABYTES = 50
HEAD_ROWS = 50  # The header is looked for in this many first rows.


class SheetError(Exception):
    """A file that cannot be read at all. The cause is the batch message `key`."""

    def __init__(self, key: str, /, **params: Text) -> None:
        super().__init__(key)
        self.cause = s(f"batch.file.{key}", **params)


class StoredNumber(str):
    """A number that a workbook holds as one, so that its decimal sign is in no doubt."""

    __slots__ = ()


class UnsavedFormula(str):
    """The empty text of a formula whose value the workbook does not hold."""

    __slots__ = ()


class Header(NamedTuple):
    """`number` is the row's number in the file. `meanings` has, for each cell, the columns that it may name."""

    number: int
    cells: list[str]
    meanings: list[tuple[str, ...]]

    @property
    def weight(self) -> int:
        """How many different columns it names."""
        return len(set(filter(None, self.meanings)))

    def place(self, name: str) -> int | None:
        """Where the first column of this meaning is."""
        return next((place for place, names in enumerate(self.meanings) if name in names), None)


# Finds the header among a table's first rows.
Finder = Callable[[Iterable[Sequence[str]]], Header | None]


def find_header(
    rows: Iterable[Sequence[str]], read_row: Callable[[Sequence[str]], list[tuple[str, ...]]]
) -> Header | None:
    """The first row that names the most columns. A lone cell, which may be a title, yields to a fuller row."""
    found = (Header(number, list(row), read_row(row)) for number, row in enumerate(rows, 1))
    candidates = (header for header in found if header.weight)
    return max(candidates, key=lambda header: (header.weight, sum(map(bool, header.cells)) > 1), default=None)


class Grid(NamedTuple):
    """A table as text: the header, then the rows below it with their numbers.

    Only a text file has a `delimiter`, and only a workbook a `sheet` name. `others` are the workbook's other
    sheets that would have fitted; `guessed` says that nothing told the chosen one from them.
    """

    header: Header
    rows: Iterable[tuple[int, list[str]]]
    delimiter: str = ""
    sheet: str = ""
    others: tuple[str, ...] = ()
    guessed: bool = False


def trimmed(cells: Iterable[str]) -> list[str]:
    """A row without its trailing blank cells."""
    row = list(cells)
    while row and not row[-1].strip() and not isinstance(row[-1], UnsavedFormula):
        row.pop()
    return row
