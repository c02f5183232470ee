"""Text as rows of cells."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from kvalitet.core.notation import single_spaced

_LAST_LINE = "\ufeff"  # No decoded text has this in it.
# Anything but printable ASCII with single spaces between its words.
_UNTIDY = re.compile(r"[^\t\n !#-~]|(?<![\w.]) | (?![\w+-])")
_RULE = re.compile(r"[\s|:=+-]*---[\s|:=+-]*")


class Row(NamedTuple):
    """`number` is the row's as a spreadsheet shows it, and `line` that of its last line in the text."""

    number: int
    line: int
    cells: list[str]


class OpenQuoteError(ValueError):
    """A quotation mark in this `row` is never closed."""

    def __init__(self, row: int) -> None:
        super().__init__(row)
        self.row = row


def split_rows(text: str, delimiter: str) -> Iterator[Row]:
    """Every row of delimited text whose lines end in `\\n`. A quoted cell may hold the delimiter or a line break."""
    csv.field_size_limit(max(csv.field_size_limit(), len(text) + 2))
    # A quotation mark that is never closed swallows the last line, which is added to show it.
    reader = csv.reader(chain(io.StringIO(text + "\n"), [_LAST_LINE]), delimiter=delimiter, skipinitialspace=True)
    for number, cells in enumerate(reader, 1):
        if not (cells and cells[-1].endswith(_LAST_LINE)):
            yield Row(number, reader.line_num, cells)
        elif cells != [_LAST_LINE]:
            raise OpenQuoteError(number)


def _unquoted(lines: list[str], delimiter: str) -> Iterator[Row]:
    spaces = re.compile(delimiter + "+") if " " in delimiter else None
    for number, line in enumerate(lines, 1):
        yield Row(number, number, spaces.split(line.strip()) if spaces else line.split(delimiter))


def pasted_rows(text: str, delimiter: str) -> list[Row]:
    """The rows that hold something, with single spaces in their cells. A delimiter may be one or two spaces.

    A quotation mark that is never closed is text here, since it may be an inch sign.
    """
    lines = text.splitlines()
    try:
        quoted = '"' in text and " " not in delimiter
        rows = list(split_rows("\n".join(lines), delimiter) if quoted else _unquoted(lines, delimiter))
    except OpenQuoteError:
        rows = list(_unquoted(lines, delimiter))
    if _UNTIDY.search(text) or (delimiter != "\t" and "\t" in text):
        for row in rows:
            row.cells[:] = map(single_spaced, row.cells)
    ruled = "---" in text
    return [row for row in rows if any(row.cells) and not (ruled and _RULE.fullmatch(lines[row.line - 1]))]
