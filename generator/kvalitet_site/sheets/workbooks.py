"""Reading XLSX. Cells come from openpyxl itself, since pandas drops the format that tells 300 % from 3."""

from __future__ import annotations

import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time, timedelta
from itertools import islice
from typing import IO, Any, NamedTuple

from kvalitet.core.notation import quoted
from kvalitet.core.numbers import exact
from kvalitet_site.sheets.grid import (
    HEAD_ROWS,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_ROWS,
    Finder,
    Grid,
    SheetError,
    StoredNumber,
    UnsavedFormula,
    trimmed,
)
from kvalitet_site.sheets.naming import named_after

_MOST_UNPACKED = 300_000_000
_LAST_ROW = 1_048_576
_BLOCK = 1 << 20
_SHEET_PATH = re.compile(r"xl/worksheets/[^/]+\.xml")
_UNSAVED = re.compile(rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_MERGED = re.compile(rb'<mergeCell ref="([A-Z]+\d+):([A-Z]+\d+)"')

Place = tuple[int, int]


class _Survey(NamedTuple):
    """Formulas saved with no value, and the last row of each merged block by its first cell."""

    unsaved: set[Place]
    merged: dict[Place, int]


def read_workbook(file: IO[bytes], find: Finder, name: str | None, names: Sequence[Sequence[str]]) -> Grid | None:
    """The sheet `name`; else a visible one with a header: that named after `names`, or the first of the fullest."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return _read(file, find, name, names)
    except SheetError:
        raise
    except Exception as error:  # A damaged workbook fails in openpyxl with any of a dozen kinds of error.
        raise SheetError("damaged_workbook") from error


def _read(file: IO[bytes], find: Finder, name: str | None, names: Sequence[Sequence[str]]) -> Grid | None:
    from openpyxl import load_workbook

    with zipfile.ZipFile(file) as archive:
        if not any(member.startswith("xl/") and member.endswith(".xml") for member in archive.namelist()):
            raise SheetError("not_a_table")
        if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
            raise SheetError("too_many_cells", most=MOST_CELLS)
        # Before openpyxl opens the workbook, which on a huge one takes many seconds.
        surveys = {path: _survey(archive, path) for path in archive.namelist() if _SHEET_PATH.fullmatch(path)}
    book: Any = load_workbook(file, read_only=True, data_only=True)
    if name is not None and name not in book.sheetnames:
        raise SheetError("no_sheet", name=quoted(name), names=", ".join(book.sheetnames))
    sheets = [book[name]] if name else [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    found = [(header, sheet) for sheet in sheets if (header := find(islice(_texts(sheet), HEAD_ROWS)))]
    if not found:
        return None
    most = max(header.weight for header, _ in found)
    # A sheet may leave out optional columns; one that lacks most of the others' is another table.
    found = [(header, sheet) for header, sheet in found if 2 * header.weight >= most]
    called = named_after([sheet.title for _, sheet in found], names)
    header, sheet = max(found, key=lambda each: (each[1].title == called, each[0].weight))
    others = tuple(other.title for _, other in found if other is not sheet)
    survey = surveys.get(sheet._worksheet_path, _Survey(set(), {}))
    rows = [(number, cells) for number, cells in _rows(sheet, survey, header.number) if cells]
    return Grid(
        header._replace(cells=trimmed(header.cells)), rows, "", sheet.title, others, bool(others) and not called
    )


def _survey(archive: zipfile.ZipFile, path: str) -> _Survey:
    """One quick pass over the sheet's XML: refuse a huge sheet, and find what openpyxl's streaming reader omits."""
    from openpyxl.utils.cell import coordinate_to_tuple

    survey, rows, cells, rest = _Survey(set(), {}), 0, 0, b""
    with archive.open(path) as source:
        while True:
            block = source.read(_BLOCK)
            whole, _, rest = (rest + block).rpartition(b"</row>") if block else (rest, b"", b"")
            counts = [row.count(b"</v>") + row.count(b"</is>") for row in whole.split(b"</row>")]
            rows, cells = rows + sum(map(bool, counts)), cells + sum(counts)
            if rows > MOST_ROWS + HEAD_ROWS:
                raise SheetError("too_many_rows", most=MOST_ROWS)
            if cells > MOST_CELLS:
                raise SheetError("too_many_cells", most=MOST_CELLS)
            survey.unsaved.update(coordinate_to_tuple(cell.decode()) for cell in _UNSAVED.findall(whole))
            for first, last in _MERGED.findall(whole):
                survey.merged[coordinate_to_tuple(first.decode())] = coordinate_to_tuple(last.decode())[0]
            if not block:
                break
    return survey


def _texts(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # Some programs state a wrong size.
    for row in islice(sheet.iter_rows(), _LAST_ROW):
        yield [_text(cell) for cell in row[: MOST_COLUMNS + 1]]


def _rows(sheet: Any, survey: _Survey, header_row: int) -> Iterator[tuple[int, list[str]]]:
    """The rows below the header. A cell merged down over several rows counts in each."""
    unsaved: dict[int, list[int]] = {}
    for row, column in survey.unsaved:
        unsaved.setdefault(row, []).append(column)
    carried: dict[int, tuple[int, str]] = {}
    for number, cells in islice(enumerate(_texts(sheet), 1), header_row, None):
        extra: dict[int, str] = dict.fromkeys(unsaved.get(number, ()), UnsavedFormula())
        if any(cells):
            extra |= {column: text for column, (last, text) in carried.items() if number <= last}
        for column, text in extra.items():
            if column <= MOST_COLUMNS:
                cells += [""] * (column - len(cells))
                cells[column - 1] = text
        for column, text in enumerate(cells if survey.merged else (), 1):
            if last := survey.merged.get((number, column)):
                carried[column] = (last, text)
        yield number, trimmed(cells)


def _text(cell: Any) -> str:
    """A cell as its author would type it."""
    value = cell.value
    if value is None or isinstance(value, str):
        return (value or "").replace("_x000D_", "").replace("\r\n", "\n")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, date | time | timedelta):
        return str(value)
    shape = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    if "%" in shape:
        return StoredNumber(f"{(exact(value) * 100).normalize():f}%")
    text = f"{exact(value):f}"
    return StoredNumber(text.zfill(len(shape)) if set(shape) == {"0"} else text)
