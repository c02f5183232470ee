"""Writing CSV and XLSX in which text stays text and numbers stay numbers."""

import csv
import os
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from decimal import Decimal
from itertools import chain, islice
from pathlib import Path
from typing import IO, Any

Rows = Iterable[Sequence[object]]

_NUMBER = re.compile(r"[-+]?(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?")
_FORMULA_START = re.compile(r"[\t\r]|\s*[-+=@－＋＝＠]")
# A spreadsheet set to another delimiter splits a cell at these signs, and would run what follows one.
_FORMULA_INSIDE = re.compile(r'(?<=[;,\t\r\n])(?=[ "]*(?:[=@]|[-+][^;,\t\r\n]{0,200}[(|!]))')
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_CELL = 32_767
_LONGEST_TITLE = 31
_MEASURED_ROWS = 50
_WIDTHS = (8, 50)


@contextmanager
def replacing_file(target: Path) -> Iterator[Path]:
    """A path to write to, which takes the place of `target` only if the block ends well."""
    if target.exists() and not target.is_file():  # A device or a pipe cannot be replaced.
        yield target
        return
    target = target.resolve()
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".kvalitet-", dir=target.parent) as scratch:
        draft = Path(scratch, target.name)
        yield draft
        if target.exists():
            shutil.copymode(target, draft)
        draft.replace(target)


def _csv_cell(value: object, decimal_sign: str) -> str:
    if isinstance(value, Decimal | int | float) and not isinstance(value, bool):
        return f"{Decimal(str(value)):f}".replace(".", decimal_sign)
    text = "" if value is None else str(value)
    if _NUMBER.fullmatch(text.strip(" ")):
        return text
    return ("'" if _FORMULA_START.match(text) else "") + _FORMULA_INSIDE.sub("'", text)


def write_csv(file: IO[str], rows: Rows, lang: str, *, line_end: str = os.linesep) -> None:
    """Write as that language's spreadsheets expect. Text that would run as a formula gets a leading apostrophe."""
    delimiter, decimal_sign = (";", ",") if lang == "ru" else (",", ".")
    writer = csv.writer(file, delimiter=delimiter, lineterminator=line_end)
    writer.writerows([_csv_cell(value, decimal_sign) for value in row] for row in rows)


def write_xlsx(path: Path, sheets: Mapping[str, Rows]) -> None:
    """Write a workbook, whole or not at all. Each sheet's first row is its header; rows are not kept in memory."""
    with replacing_file(path) as draft, draft.open("wb") as file:
        save_xlsx(file, sheets)


def save_xlsx(file: IO[bytes], sheets: Mapping[str, Rows]) -> None:
    """`write_xlsx` to an open file."""
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    for title, rows in sheets.items():
        _fill(book.create_sheet(_title(title, book.sheetnames)), iter(rows))
    book.save(file)


def _title(wanted: str, taken: Sequence[str]) -> str:
    """A name that Excel accepts for a sheet: short, unique and free of the signs that it reserves."""
    clean = re.sub(r"[\[\]:*?/\\\s]+", " ", _NOT_XML.sub("", wanted)).strip("' ") or "1"
    endings = chain([""], (f" ({count})" for count in range(2, len(taken) + 2)))
    names = (clean[: _LONGEST_TITLE - len(ending)].rstrip("' ") + ending for ending in endings)
    return next(name for name in names if name.lower() not in map(str.lower, taken))


def _fill(sheet: Any, rows: Iterator[Sequence[object]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    bold, wrapped = Font(name="Calibri", size=11, bold=True), Alignment(wrap_text=True, vertical="top")

    def cell(value: object, *, heading: bool) -> object:
        if value is None or isinstance(value, Decimal | int | float):
            return value
        text = _NOT_XML.sub("\ufffd", str(value))[:_LONGEST_CELL]
        if not (heading or "\n" in text or text.startswith(("=", "+", "-", "@", "#"))):
            return text or None
        made = WriteOnlyCell(sheet, text)
        made.data_type, made.quotePrefix = "s", bool(_FORMULA_START.match(text))
        if heading:
            made.font = bold
        if heading or "\n" in text:
            made.alignment = wrapped
        return made

    first = list(islice(rows, _MEASURED_ROWS))
    for column in range(max(map(len, first), default=0)):
        lines = (line for row in first if column < len(row) for line in str(row[column]).split("\n"))
        width = min(max(_WIDTHS[0], *(len(line) + 2 for line in lines)), _WIDTHS[1])
        sheet.column_dimensions[get_column_letter(column + 1)].width = width
    sheet.freeze_panes = "A2"
    for number, row in enumerate(chain(first, rows)):
        sheet.append([cell(value, heading=number == 0) for value in row])
