"""What the readers of every file format give, and the limits on a file's size."""

from collections.abc import Iterable
from typing import NamedTuple

from kvalitet.core.reading.table.layout import Header
from kvalitet.core.text import Text
from kvalitet_site.support.wording import s

MOST_ROWS = 200_000
MOST_COLUMNS = 200
MOST_CELLS = 3_000_000
MOST_MEGABYTES = 50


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


class Grid(NamedTuple):
    """A table as text: the header, then the rows below it with their numbers.

    Only a text file has a `delimiter` and an `encoding`, and only a workbook a `sheet` name. `others` are the
    workbook's other sheets that would have fitted; `guessed` says that nothing told the chosen one from them.
    """

    header: Header
    rows: Iterable[tuple[int, list[str]]]
    delimiter: str = ""
    sheet: str = ""
    others: tuple[str, ...] = ()
    guessed: bool = False
    encoding: str = ""


def trimmed(cells: Iterable[str]) -> list[str]:
    """A row without its trailing blank cells."""
    row = list(cells)
    while row and not row[-1].strip() and not isinstance(row[-1], UnsavedFormula):
        row.pop()
    return row
