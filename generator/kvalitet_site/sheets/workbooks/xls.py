"""XLS, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

from kvalitet_site.sheets.grid import MOST_COLUMNS, SheetError
from kvalitet_site.sheets.workbooks.worksheet import Worksheet, number_text


def worksheets(data: bytes) -> list[Worksheet]:
    import xlrd

    try:
        book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    except (
        xlrd.biffh.XLRDError
    ):  # A workbook with a password has this file format too, and so has an old Word document.
        raise SheetError("locked_workbook") from None
    return [
        Worksheet(
            sheet.name,
            not sheet.visibility,
            partial(_texts, sheet),
            {(first + 1, column + 1): last for first, last, column, _ in sheet.merged_cells},
        )
        for sheet in book.sheets()
    ]


def _texts(sheet: Any) -> Iterator[list[str]]:
    import xlrd

    book = sheet.book

    def text(cell: Any) -> str:
        if cell.ctype == xlrd.XL_CELL_NUMBER:
            value = int(cell.value) if cell.value.is_integer() else cell.value
            return number_text(value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str)
        if cell.ctype == xlrd.XL_CELL_DATE:
            return str(xlrd.xldate_as_datetime(cell.value, book.datemode).replace(microsecond=0)).removesuffix(
                " 00:00:00"
            )
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return str(bool(cell.value)).upper()
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        return str(cell.value).replace("\r\n", "\n")

    for row in sheet.get_rows():
        yield list(map(text, row[: MOST_COLUMNS + 1]))
