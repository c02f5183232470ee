"""A CSV or XLSX file as a table of text, whatever its columns mean."""

import io
from collections.abc import Sequence
from pathlib import Path

from kvalitet_site.sheets.decoding import decode
from kvalitet_site.sheets.delimited import read_delimited
from kvalitet_site.sheets.grid import (
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_MEGABYTES,
    MOST_ROWS,
    Finder,
    Grid,
    SheetError,
    trimmed,
)
from kvalitet_site.sheets.workbooks import read_workbook

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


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
    if data.startswith(_OLD_OFFICE):
        raise SheetError("old_workbook")
    if data.startswith(_ZIP):
        return read_workbook(io.BytesIO(data), find, sheet, names)
    if not (text := decode(data, encoding)).strip():
        raise SheetError("empty")
    return read_delimited(text, find)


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
