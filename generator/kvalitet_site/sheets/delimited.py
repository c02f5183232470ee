"""Reading CSV and other delimited text."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from kvalitet_site.sheets.grid import HEAD_ROWS, MOST_COLUMNS, MOST_ROWS, Finder, Grid, Header, SheetError, trimmed

# The first that fits is taken, so a file of one column keeps its decimal commas.
_DELIMITERS = "\t;,|"
_HEAD_CHARACTERS = 1_000_000
_LAST_LINE = "\ufeff"  # Decoding leaves none of these in the text.
_QUOTED = re.compile(r'"[^"]*"')
_FILLED_LINE = re.compile(r"^[^\w\n]*\w", re.MULTILINE)


def read_delimited(text: str, find: Finder) -> Grid | None:
    """The table, split by the delimiter that gives the best header; None if there is no header."""
    headers = {delimiter: find(_head(text, delimiter)) for delimiter in _DELIMITERS}
    found = [(header, delimiter) for delimiter, header in headers.items() if header]
    if not found:
        return None
    header, delimiter = max(found, key=lambda each: (each[0].weight, len(each[0].cells) > 1))
    most = MOST_ROWS + HEAD_ROWS
    if text.count("\n") > most and next(islice(_FILLED_LINE.finditer(_QUOTED.sub("x", text)), most, None), None):
        raise SheetError("too_many_rows", most=MOST_ROWS)
    return Grid(header, _rows(text, delimiter, header), delimiter=delimiter)


def _head(text: str, delimiter: str) -> Iterator[list[str]]:
    reader = csv.reader(io.StringIO(text[:_HEAD_CHARACTERS]), delimiter=delimiter, skipinitialspace=True)
    with suppress(csv.Error):
        yield from (row[: MOST_COLUMNS + 1] for row in islice(reader, HEAD_ROWS))


def _rows(text: str, delimiter: str, header: Header) -> Iterator[tuple[int, list[str]]]:
    """A quotation mark that is never closed swallows the last line, which is added to show it."""
    csv.field_size_limit(len(text) + _HEAD_CHARACTERS)
    lines = chain(io.StringIO(text + "\n"), [_LAST_LINE])
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    try:
        for number, cells in enumerate(reader, 1):
            if cells and cells[-1].endswith(_LAST_LINE):
                if cells != [_LAST_LINE]:
                    raise SheetError("open_quote", row=str(number))
            elif number > header.number:
                yield number, trimmed(cells)
    except csv.Error:
        raise SheetError("not_a_table") from None
