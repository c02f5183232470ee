"""XLSX, through openpyxl."""

import io
import re
import zipfile
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import partial
from itertools import islice
from typing import Any

from kvalitet.core.reading.table.layout import HEAD_ROWS
from kvalitet_site.sheets.grid import MOST_CELLS, MOST_COLUMNS, MOST_ROWS, SheetError
from kvalitet_site.sheets.workbooks.worksheet import Place, Worksheet, number_text

_LAST_ROW = 1_048_576
_BLOCK = 1 << 20
_SHEET_PATH = re.compile(r"xl/worksheets/[^/]+\.xml")
# Some programs write `<x:row>` for `<row>`.
_PREFIX = re.compile(rb"<([\w.-]+:)worksheet\b")
_UNSAVED = re.compile(rb'<c (?![^>]*t="str")[^>]*?\br="([A-Z]+\d+)"[^>]*><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>')
_MERGED = re.compile(rb"<mergeCell\s+ref=[\"']([A-Z]+\d+):([A-Z]+\d+)")


def worksheets(data: bytes, archive: zipfile.ZipFile) -> list[Worksheet]:
    from openpyxl.reader.excel import ExcelReader

    # Before openpyxl opens the workbook, which on a huge one takes many seconds.
    surveys = {path: _survey(archive, path) for path in archive.namelist() if _SHEET_PATH.fullmatch(path)}
    reader: Any = ExcelReader(io.BytesIO(data), read_only=True, data_only=True)
    reader.read()
    paths = {sheet.name: part.target for sheet, part in reader.parser.find_sheets()}
    return [
        Worksheet(
            sheet.title,
            sheet.sheet_state == "visible",
            partial(_texts, sheet),
            *surveys.get(paths[sheet.title], ({}, set())),
        )
        for sheet in reader.wb.worksheets
    ]


def _survey(archive: zipfile.ZipFile, path: str) -> tuple[dict[Place, int], set[Place]]:
    """One quick pass over the sheet's XML: refuse a huge sheet, and find what openpyxl's streaming reader omits."""
    from openpyxl.utils.cell import coordinate_to_tuple

    merged: dict[Place, int] = {}
    unsaved, rows, cells, rest, prefix = set[Place](), 0, 0, b"", b""
    with archive.open(path) as source:
        while True:
            block = source.read(_BLOCK)
            prefix = prefix or (found[1] if not rows and (found := _PREFIX.search(block)) else b"")
            text = (
                (rest + block).replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</") if prefix else rest + block
            )
            whole, _, rest = text.rpartition(b"</row>") if block else (text, b"", b"")
            counts = [row.count(b"</v>") + row.count(b"</is>") for row in whole.split(b"</row>")]
            rows, cells = rows + sum(map(bool, counts)), cells + sum(counts)
            if rows > MOST_ROWS + HEAD_ROWS:
                raise SheetError("too_many_rows", most=MOST_ROWS)
            if cells > MOST_CELLS:
                raise SheetError("too_many_cells", most=MOST_CELLS)
            if b"<f" in whole:
                unsaved.update(coordinate_to_tuple(cell.decode()) for cell in _UNSAVED.findall(whole))
            for first, last in _MERGED.findall(whole):
                merged[coordinate_to_tuple(first.decode())] = coordinate_to_tuple(last.decode())[0]
            if not block:
                return merged, unsaved


def _texts(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # Some programs state a wrong size.
    for row in islice(sheet.iter_rows(), _LAST_ROW):
        yield [_text(cell) for cell in row[: MOST_COLUMNS + 1]]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return (value or "").replace("_x000D_", "").replace("\r\n", "\n")
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime):
        return str(value).removesuffix(" 00:00:00")
    if isinstance(value, date | time | timedelta):
        return str(value)
    return number_text(value, cell.number_format or "")
