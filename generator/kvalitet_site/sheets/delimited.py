"""Reading CSV and other delimited text."""

import csv
import io
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from kvalitet_site.sheets.grid import HEAD_ROWS, MOST_COLUMNS, MOST_ROWS, Grid, SheetError, trimmed
from kvalitet_site.sheets.headers import Header, Headings

# The first that fits is taken, so a file of one column keeps its decimal commas.
_DELIMITERS = "\t;,|"
_HEAD_CHARACTERS = 1_000_000
_CHUNK_ROWS = 5000
_SPARE_COLUMNS = 10
_QUOTED = re.compile(r'"[^"]*"')
_FILLED_LINE = re.compile(r"^[^\w\n]*\w", re.MULTILINE)


def read_delimited(text: str, headings: Headings) -> Grid | None:
    """The table, split by the delimiter that gives the best header; None if no row names an input."""
    headers = {delimiter: headings.find(_head(text, delimiter)) for delimiter in _DELIMITERS}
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
    import pandas as pd

    # pandas takes the table's width from its first line, so rows of any length follow one made for the purpose.
    columns = range(len(header.cells) + _SPARE_COLUMNS)
    source = io.BytesIO((delimiter.join(map(str, columns)) + "\n" + text).encode("utf-8", "replace"))
    try:
        with pd.read_csv(
            source,
            sep=delimiter,
            usecols=list(columns),
            index_col=False,
            dtype=object,
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            chunksize=_CHUNK_ROWS,
        ) as chunks:
            records = (record for chunk in chunks for record in chunk.to_numpy().tolist())
            yield from islice(enumerate(map(trimmed, records), 1), header.number, None)
    except pd.errors.ParserError as error:
        if row := re.search(r"inside string starting at row (\d+)", str(error)):
            raise SheetError("open_quote", row=row[1]) from None
        raise SheetError("not_a_table") from None
