"""A table of plain numbers, as people type it and as instruments write it."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.reading.table.cells import Cell, is_missing, is_word, read_cells
from kvalitet.core.reading.table.layout import HEAD_ROWS, Table
from kvalitet.core.reading.table.rows import pasted_rows
from kvalitet.core.reading.table.separators import in_pairs, is_csv, thousands_joined, without_commas, without_dashes
from kvalitet.core.reading.units import spelt_units

_STARTS_NUMBER = re.compile(r'[\s"|;,]*[-+±]? ?\.?[0-9]')
_LONE_NUMBER = re.compile(r"(?<![^\s;=:,])(?<![0-9][:,])[-+]?[0-9]+(?:[.,][0-9]+)?(?![^\s;,]|,[0-9])")
_ENDS_IN_NUMBERS = re.compile(r"(?:(?<![^\s;=:])[-+]?[0-9]+(?:[.,][0-9]+)?(?:[,;]?\s+(?:\w+ ?= ?)?|;|\s*$)){2}\s*$")
_TIME = re.compile(r"[0-9]+(?:([:./-])[0-9]+\1[0-9]+|:[0-9]+)(?:\.[0-9]+)?,?")
_HEADING = re.compile(r"[^\s,]+(?:,? ?[(\[][^)\]]*[)\]]|, [^\s,]+)?")
_MOST_TITLES = 2 * HEAD_ROWS


class Numeric(NamedTuple):
    """`titles` are the lines above the numbers. `headings` has one for each column, or none if they do not tally.

    All `rows` are of one length. `joined` says that plain spaces were taken to part thousands.
    """

    titles: list[str]
    headings: list[str]
    rows: list[list[Cell]]
    joined: bool


def _is_first_row(lines: Sequence[str]) -> bool:
    """Of the last titles and the first plain row: whether the last title is a row that has a label, or is spoilt."""
    *above, line, plain = (
        [cell.strip() for cell in re.split(r"[\t;]|,(?! )" if "." in lines[-1] else r"[\t;]", each)] for each in lines
    )
    if _ENDS_IN_NUMBERS.search(lines[-2]) or is_missing(line[0]):
        return True
    under_headings = above and len(above[0]) == len(line) == len(plain) > 1 and not _LONE_NUMBER.search(lines[0])
    return bool(under_headings and _STARTS_NUMBER.match(line[-1]) and not spelt_units(line[-1]))


def _first_of_data(lines: Sequence[str]) -> int:
    """Lines that begin with words are titles above those that begin with numbers. The last may begin the list."""
    head = lines[:_MOST_TITLES]
    bare = next((n for n, line in enumerate(head) if _STARTS_NUMBER.match(line) and not is_word(line.strip())), None)
    if bare is not None:
        return bare - bool(bare and _is_first_row(head[max(bare - 2, 0) : bare + 1]))
    counts = [len(_LONE_NUMBER.findall(_TIME.sub(" ", line))) for line in head]
    first = next((n for n, count in enumerate(counts) if count), 0)
    # `Вал 1` over `d1 = …` or over `Readings: …`
    is_title = counts[first] == 1 and first + 1 < len(head) and re.fullmatch(r"[^=:\d]+[0-9]+", head[first])
    return first + bool(is_title and not re.fullmatch(r"[^=:\d]+[0-9]+", head[first + 1]))


def _split_headings(line: str, delimiter: str) -> Iterator[list[str]]:
    """Each way to part a line of headings. Spaces may also stand inside one: `x (mm) z, мкм`, `Height mm`."""
    for each in (delimiter, "\t", ",", "  "):
        yield from (row.cells for row in pasted_rows(line, each))
    if re.search("[:=]", line):
        return  # It is a setting, such as `X unit: mm`.
    words: list[str] = []
    for word in _HEADING.findall(line):
        words[-1:] = [f"{words[-1]} {word}"] if words and len(word) > 1 and spelt_units(word) else [*words[-1:], word]
    yield words
    yield line.split()


def _headings(titles: Sequence[str], delimiter: str, width: int) -> tuple[list[str], int]:
    """The columns' headings with their units, and how many lines they take."""
    fitting = [
        next((cells for cells in _split_headings(line.lstrip("#%/ "), delimiter) if len(cells) == width), None)
        for line in titles[-2:]
    ]
    if width < 2 or not fitting or not fitting[-1]:
        return [], 0
    if len(fitting) == 2 and fitting[0]:
        table = Table.of(pasted_rows("\n".join("\t".join(cells or ()) for cells in fitting), "\t"), 0)
        if not table.body:
            return [
                f"{top}, {unit.strip('()[]')}".rstrip(", -–—")
                for top, unit in zip(table.tops, table.under, strict=True)
            ], 2
    return fitting[-1], 1


def read_numeric(lines: Sequence[str], first: int | None = None) -> Numeric:
    """The `prepared` lines as a table. The numbers begin at the line `first`, where that is known."""
    first = _first_of_data(lines) if first is None else first
    titles, body = list(lines[:first]), in_pairs(lines[first]) if len(lines) == first + 1 else lines[first:]
    text = without_commas("\n".join(without_dashes(body))).replace(";", "\t").replace("|", "\t")
    delimiter = "," if "\t" not in text and is_csv("".join(titles[-1:]), text.splitlines()) else "\t"
    if delimiter == "," and len(body) == 1:
        text = re.sub(r"(?<=[0-9]) (?=[-+.0-9])", ",", text)
    texts = [row.cells for row in pasted_rows(text, delimiter)]
    joined = thousands_joined(texts) if re.search(r"[0-9] [0-9]{3}", text) else None
    rows = list(map(read_cells, joined or texts))
    if len(rows) > 1 and isinstance(label := rows[0][0], str) and is_word(label) and isinstance(rows[1][0], Decimal):
        titles.append(str(rows[0].pop(0)))
    width = max(map(len, rows), default=0)
    for row in rows:
        row += [""] * (width - len(row))
    headings, taken = _headings([title.replace(";", "\t").replace("|", "\t") for title in titles], delimiter, width)
    return Numeric(titles[: len(titles) - taken], headings, rows, bool(joined))
