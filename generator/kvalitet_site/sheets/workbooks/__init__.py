"""Reading XLSX, XLS and ODS. Each has a library that shows a cell's format and its error, which pandas drops."""

import io
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from itertools import islice

from kvalitet.core.notation import quoted
from kvalitet.core.reading.table.layout import HEAD_ROWS, Finder
from kvalitet_site.sheets.grid import MOST_COLUMNS, MOST_ROWS, Grid, SheetError, UnsavedFormula, trimmed
from kvalitet_site.sheets.naming import named_after
from kvalitet_site.sheets.workbooks import ods, xls, xlsx
from kvalitet_site.sheets.workbooks.worksheet import Worksheet, refuse_huge

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def is_workbook(data: bytes) -> bool:
    return data.startswith((_ZIP, _OLD_OFFICE))


def read_workbook(data: bytes, find: Finder, name: str | None, names: Sequence[Sequence[str]]) -> Grid | None:
    """The sheet `name`; else a visible one with a header: that named after `names`, or the first of the fullest."""
    try:
        with warnings.catch_warnings(action="ignore"):
            return _chosen(_worksheets(data), find, name, names)
    except SheetError:
        raise
    except Exception as error:  # A damaged workbook fails in its library with any of a dozen kinds of error.
        raise SheetError("damaged_workbook") from error


def _worksheets(data: bytes) -> list[Worksheet]:
    if data.startswith(_OLD_OFFICE):
        return xls.worksheets(data)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        refuse_huge(archive)
        if any(member.startswith("xl/") and member.endswith(".xml") for member in archive.namelist()):
            return xlsx.worksheets(data, archive)
        if "mimetype" in archive.namelist() and b"opendocument.spreadsheet" in archive.read("mimetype"):
            return ods.worksheets(data)
    raise SheetError("not_a_table")


def _chosen(book: list[Worksheet], find: Finder, name: str | None, names: Sequence[Sequence[str]]) -> Grid | None:
    sheets = [sheet for sheet in book if (sheet.visible if name is None else sheet.title == name)]
    if name is not None and not sheets:
        raise SheetError("no_sheet", name=quoted(name), names=", ".join(sheet.title for sheet in book))
    found = [(header, sheet) for sheet in sheets if (header := find(islice(sheet.texts(), HEAD_ROWS)))]
    if not found:
        return None
    most = max(header.weight for header, _ in found)
    # A sheet may leave out optional columns; one that lacks most of the others' is another table.
    found = [(header, sheet) for header, sheet in found if 2 * header.weight >= most]
    called = named_after([sheet.title for _, sheet in found], names)
    header, sheet = max(found, key=lambda each: (each[1].title == called, each[0].weight))
    others = tuple(other.title for _, other in found if other is not sheet)
    filled = ((number, cells) for number, cells in _rows(sheet, header.number) if cells)
    # One row over the limit, with its repeated headers, is enough for the table to be refused.
    rows = list(islice(filled, 2 * MOST_ROWS + 1))
    return Grid(
        header._replace(cells=trimmed(header.cells)), rows, "", sheet.title, others, bool(others) and not called
    )


def _rows(sheet: Worksheet, header_row: int) -> Iterator[tuple[int, list[str]]]:
    """The rows below the header. A cell merged down over several rows counts in each."""
    unsaved: dict[int, list[int]] = {}
    for row, column in sheet.unsaved:
        unsaved.setdefault(row, []).append(column)
    carried: dict[int, tuple[int, str]] = {}
    for number, cells in islice(enumerate(sheet.texts(), 1), header_row, None):
        extra: dict[int, str] = dict.fromkeys(unsaved.get(number, ()), UnsavedFormula())
        if any(cells):
            extra |= {column: text for column, (last, text) in carried.items() if number <= last}
        for column, text in extra.items():
            if column <= MOST_COLUMNS:
                cells += [""] * (column - len(cells))
                cells[column - 1] = text
        for column, text in enumerate(cells if sheet.merged else (), 1):
            if last := sheet.merged.get((number, column)):
                carried[column] = (last, text)
        yield number, trimmed(cells)
