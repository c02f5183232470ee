"""Reading CSV and other delimited text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from kvalitet.core.reading.table.layout import HEAD_ROWS, Finder, Header, find_delimiter
from kvalitet.core.reading.table.rows import OpenQuoteError, split_rows
from kvalitet_site.sheets.grid import MOST_COLUMNS, MOST_ROWS, Grid, SheetError, trimmed

# The first that fits is taken, so a file of one column keeps its decimal commas.
_DELIMITERS = "\t;,|"
_HEAD_CHARACTERS = 1_000_000
_QUOTED = re.compile(r'"[^"]*"')
_FILLED_LINE = re.compile(r"^[^\w\n]*\w", re.MULTILINE)


def read_delimited(text: str, find: Finder) -> Grid | None:
    """The table, split by the delimiter that gives the best header; None if there is no header."""
    found = find_delimiter(_DELIMITERS, lambda delimiter: find(_head(text, delimiter)))
    if not found:
        return None
    delimiter, header = found
    most = MOST_ROWS + HEAD_ROWS
    if text.count("\n") > most and next(islice(_FILLED_LINE.finditer(_QUOTED.sub("x", text)), most, None), None):
        raise SheetError("too_many_rows", most=MOST_ROWS)
    return Grid(header, _rows(text, delimiter, header), delimiter=delimiter)


def _head(text: str, delimiter: str) -> Iterator[list[str]]:
    with suppress(OpenQuoteError):
        yield from (
            row.cells[: MOST_COLUMNS + 1] for row in islice(split_rows(text[:_HEAD_CHARACTERS], delimiter), HEAD_ROWS)
        )


def _rows(text: str, delimiter: str, header: Header) -> Iterator[tuple[int, list[str]]]:
    try:
        for number, _, cells in islice(split_rows(text, delimiter), header.number, None):
            yield number, trimmed(cells)
    except OpenQuoteError as error:
        raise SheetError("open_quote", row=str(error.row)) from None
