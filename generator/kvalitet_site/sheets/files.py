"""A CSV file or a workbook as a table of text, whatever its columns mean."""

import codecs
from collections.abc import Sequence
from pathlib import Path

from kvalitet.core.notation import quoted
from kvalitet.core.reading.table.layout import Finder
from kvalitet_site.sheets.delimited import read_delimited
from kvalitet_site.sheets.grid import (
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_MEGABYTES,
    MOST_ROWS,
    Grid,
    SheetError,
    trimmed,
)
from kvalitet_site.sheets.workbooks import is_workbook, read_workbook
from kvalitet_site.support.encoding import decode


def read_grid(
    path: Path,
    find: Finder,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    names: Sequence[Sequence[str]] = (),
) -> Grid | None:
    """The table, or None if it has no header. `names` are what its sheet may be called. Raises a SheetError."""
    data = _content(path)
    if is_workbook(data):
        return read_workbook(data, find, sheet, names)
    text, used = _decoded(data, encoding)
    grid = read_delimited(text, find)
    return grid and grid._replace(encoding=used)


def read_text(path: Path) -> str:
    """A text file, such as an instrument's, in whatever encoding. Raises a SheetError."""
    if is_workbook(data := _content(path)):
        raise SheetError("not_text")
    return _decoded(data, None)[0]


def _decoded(data: bytes, encoding: str | None) -> tuple[str, str]:
    try:
        found = decode(data, encoding and codecs.lookup(encoding).name.removesuffix("-sig"))
    except LookupError:
        raise SheetError("unknown_encoding", encoding=quoted(str(encoding))) from None
    if not found:
        raise SheetError("damaged_text", encoding=encoding) if encoding else SheetError("not_a_table")
    if not found[0].strip():
        raise SheetError("empty")
    return found


def _content(path: Path) -> bytes:
    most = MOST_MEGABYTES * 1_000_000
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except FileNotFoundError:
        raise SheetError("missing") from None
    except OSError as error:
        raise SheetError("unreadable", reason=error.strerror or "") from None
    if len(data) > most:
        raise SheetError("too_large", most=MOST_MEGABYTES)
    return data


def records_of(grid: Grid) -> list[tuple[int, list[str]]]:
    """The rows that hold something, less repeats of the header."""
    header = trimmed(grid.header.cells)
    records: list[tuple[int, list[str]]] = []
    width = len(header)
    for number, cells in grid.rows:
        if cells and cells != header:
            records.append((number, cells))
            width = max(width, len(cells))
            if len(records) > MOST_ROWS:
                raise SheetError("too_many_rows", most=MOST_ROWS)
            if width > MOST_COLUMNS:
                raise SheetError("too_many_columns", most=MOST_COLUMNS)
            if width * len(records) > MOST_CELLS:
                raise SheetError("too_many_cells", most=MOST_CELLS)
    if not records:
        raise SheetError("no_rows", row=str(grid.header.number))
    return records
