"""Which cells of a table of numbers are the readings. Only like columns are read together."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain, takewhile, zip_longest
from typing import NamedTuple

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.axes import Line, find_axes, is_apart, is_tight, may_be_axis
from kvalitet.core.reading.table.cells import Cell, Measured, is_word
from kvalitet.core.reading.table.columns import closing_unit, heads_abscissa, heads_counter
from kvalitet.core.reading.table.numeric import Numeric
from kvalitet.core.reading.units import spelt_units
from kvalitet.core.text import Catalogue, Text
from kvalitet.measurement.lists.likeness import FEW_LINES, Shape, any_unlike, unit_of_line

t = Catalogue("measurement.lists")

_SUMMARY = re.compile(
    r"(?:mean|average|avg|sum|total|max|min|range|std|средн|макс|мин|сумма|итого|размах|ско\b)", re.IGNORECASE
)
_FREQUENCY = re.compile(r"[mnf]_?[ij]?|count|freq.*|частота.*|кол.*", re.IGNORECASE)
_TIME = re.compile(r"^t\b|time|время", re.IGNORECASE)
_MOST_OFFERED, _MOST_COMPARED = 6, 60
_FEWEST_SURE, _FEWEST_SURE_ALONE = 5, 8


class Chosen(NamedTuple):
    """The readings with their heading, and the abscissa if there is one."""

    values: list[Decimal]
    heading: str
    abscissa: Line | None = None


class _Lines(NamedTuple):
    """A table's columns if `down`, or else its rows."""

    lines: list[Line]
    axes: list[Line]
    down: bool

    @classmethod
    def of(cls, lines: list[Line], *, down: bool) -> "_Lines":
        return cls(lines, find_axes(lines, down=down), down)

    @property
    def data(self) -> list[Line]:
        return [line for line in self.lines if line not in self.axes]

    @property
    def in_blocks(self) -> bool:
        """Whether each line of readings has an axis of its own."""
        return len(self.axes) >= len(self.data)

    @property
    def evidence(self) -> int:
        return max((len(line.values) + 2 * line.is_named for line in self.axes), default=0)

    def name(self, line: Line) -> Text:
        return t("list.column" if self.down else "list.row", n=line.number)


def bad_cell(text: str, place: int, reading: Reading) -> InputError:
    return reading.refusal(t("list.bad", text=quoted(text), n=place))


def _summaries(labels: Sequence[str]) -> list[str]:
    """The labels of rows that sum others up: by their words, or by having no number under several that have one."""
    numbered = len(list(takewhile(lambda label: re.search("[0-9]", label), labels)))
    last = labels[numbered:] if numbered >= FEW_LINES else ()
    return [*filter(_SUMMARY.match, labels[1:]), *(label for label in last if label and not re.search("[0-9]", label))]


def _labels(table: Numeric, reading: Reading) -> list[int]:
    """The columns that hold nothing but words or times. Other text is refused, and so is a row of totals."""
    columns = list(zip(*table.rows, strict=True))
    texts = [[cell for cell in column if isinstance(cell, str)] for column in columns]
    wordy = [n for n, cells in enumerate(texts) if len(cells) == len(table.rows) and any(cells)]
    labels = [n for n in wordy if (n == 0 or len(table.rows) > 1) and all(map(is_word, filter(None, texts[n])))]
    summed = {cell for n in labels for cell in _summaries(texts[n])}
    if summed or any(any(cells) for n, cells in enumerate(texts) if n not in labels):
        count = 0
        for number, row in enumerate(table.rows, 1):
            for n, cell in enumerate(row):
                if isinstance(cell, str) and cell and (cell in summed if n in labels else cell.strip("-")):
                    in_row = reading.refusal(t("list.bad_in_row", text=quoted(cell), n=number))
                    raise in_row if len(table.rows) > 1 < len(row) else bad_cell(cell, count + 1, reading)
                count += isinstance(cell, Decimal)
    return labels


def _lines(headings: Sequence[str], cells: Sequence[Sequence[Cell]]) -> list[Line]:
    numbered = enumerate(zip_longest(headings, cells, fillvalue=""), 1)
    return [Line(n, heading, each) for n, (heading, each) in numbered if any(isinstance(c, Decimal) for c in each)]


def _has_unlike(found: _Lines, shape: Shape) -> bool:
    """Rows are compared only if they are few and long, since a list may be sorted and then cut into rows."""
    data = found.data[:_MOST_COMPARED]
    if shape == "trace" and found.in_blocks:
        return False
    few_and_long = len(data) <= FEW_LINES < min((len(line.values) for line in data), default=0)
    measured = found.down or found.axes or (few_and_long and (shape == "sample" or all(line.heading for line in data)))
    return bool(measured) and any_unlike(data, shape)


def _written(cell: Cell) -> str:
    return f"{cell:f} {cell.unit}" if isinstance(cell, Measured) else f"{cell:f}" if isinstance(cell, Decimal) else ""


def _which(found: _Lines, key: str, titles: Sequence[str], together: Sequence[Decimal], reading: Reading) -> InputError:
    """The refusal that offers each line alone, and all of them in turn."""

    def offer(name: Text, lines: Sequence[str]) -> Suggestion:
        return Suggestion(name, {reading.field: "\n".join([*titles, *filter(str.strip, lines)])})

    def alone(line: Line) -> Suggestion:
        kept = [*(axis for axis in found.axes if len(found.axes) == 1 or axis.order != "running"), line]
        rows = (
            "\t".join(map(_written, row)) for row in zip(*(each.cells for each in kept), strict=True) if row[-1] != ""
        )
        return offer(quoted(line.heading) or found.name(line), ["\t".join(each.heading for each in kept), *rows])

    offers = list(map(alone, found.data[:_MOST_OFFERED]))
    if len({unit_of_line(line) for line in found.data}) == 1:
        unit = closing_unit(found.data[0].heading)
        offers.append(offer(t("list.together"), [f"({unit})" if unit else "", *map(_written, together)]))
    return reading.refusal(t(f"list.{key}.{'columns' if found.down else 'rows'}"), *offers)


def _in_turn(found: _Lines) -> list[Decimal]:
    """Row by row; but blocks that each have their own running numbers follow one another."""
    cells = [line.cells for line in found.data]
    across = found.down and not found.in_blocks
    return [cell for cell in chain(*(zip(*cells, strict=True) if across else cells)) if isinstance(cell, Decimal)]


def _is_plain(axis: Line, data: Sequence[Line]) -> bool:
    """Whether an axis with no heading leaves no doubt that it is one."""
    stands_out = is_apart(axis, data) or all(axis.span > 3 * line.span for line in data)
    return len(axis.values) >= (_FEWEST_SURE if stands_out else _FEWEST_SURE_ALONE)


def _tell(found: _Lines, shape: Shape, reading: Reading) -> None:
    for axis in found.axes:
        key = "running" if axis.order == "running" and not heads_abscissa(axis.heading) else "abscissa"
        if not axis.is_named:
            (reading.note if _is_plain(axis, found.data) else reading.warn)(t(f"list.{key}", line=found.name(axis)))
        if shape == "trace" and key == "running" and len(found.axes) == 1 and axis.span >= len(found.data[0].values):
            reading.warn(t("list.gaps"))


def _refuse_doubt(table: Numeric, found: _Lines, rows: _Lines, shape: Shape, reading: Reading) -> None:
    """With no axis the table may lie either way, so its `rows` are looked at too."""
    values = _in_turn(found)
    if shape == "trace" and not found.in_blocks and (found.axes or (len(found.data) > 1 and any(table.headings))):
        raise _which(found, "several", table.titles, values, reading)
    for each in (found,) if found.axes else (found, rows):
        if _has_unlike(each, shape):
            raise _which(each, "unlike", table.titles, values, reading)
        if not found.axes and each.lines and may_be_axis(each.lines, down=each.down):
            raise _which(each, "doubt", table.titles, values, reading)


def _may_be_sorted_readings(found: _Lines) -> bool:
    """Readings that are sorted, as in a table of frequencies, look like an abscissa. Times are not readings."""
    if any(_FREQUENCY.fullmatch(line.heading) and line.is_whole for line in found.data):
        return any(not heads_counter(axis.heading) for axis in found.axes)
    return any(not axis.is_whole and is_tight([axis]) and not _TIME.search(axis.heading) for axis in found.axes)


def _is_in_space(axis: Line) -> bool:
    return any(unit.dimension in ("length", "angle") for unit in spelt_units(closing_unit(axis.heading)))


def _abscissa(found: _Lines, reading: Reading) -> Line | None:
    """Each reading's position. Of a time and a length, it is the length."""
    axes = [axis for axis in found.axes if axis.order != "running" or heads_abscissa(axis.heading)]
    if not axes:
        return None
    axes = axes if len(found.data) > 1 else [max(axes, key=_is_in_space)]
    pairs = zip(chain(*(axis.cells for axis in axes)), chain(*(line.cells for line in found.data)), strict=False)
    places = [place for place, value in pairs if isinstance(place, Decimal) and isinstance(value, Decimal)]
    if len(places) == sum(len(line.values) for line in found.data):
        return Line(axes[0].number, axes[0].heading, places)
    reading.warn(t("list.unplaced"))
    return None


def choose(table: Numeric, shape: Shape, reading: Reading) -> Chosen:
    """A table lies whichever way shows the longer axis. With none, its rows are read in turn."""
    labels = _labels(table, reading)
    names = [str(row[0]) for row in table.rows] if 0 in labels else []
    if len(table.rows) == 1:
        return Chosen([cell for cell in table.rows[0] if isinstance(cell, Decimal)], "".join(names))
    columns = _Lines.of(_lines(table.headings, list(zip(*table.rows, strict=True))), down=True)
    short = len(table.rows) <= _MOST_COMPARED and len(columns.lines) > 1
    rows = _Lines.of(_lines(names, table.rows) if short else [], down=False)
    found = rows if rows.evidence > columns.evidence else columns
    if shape == "sample" and _may_be_sorted_readings(found):
        raise _which(found._replace(axes=[]), "unlike", table.titles, _in_turn(found._replace(axes=[])), reading)
    _refuse_doubt(table, found, rows, shape, reading)
    _tell(found, shape, reading)
    if shape == "sample" and len(found.data) > 1 and not found.in_blocks and (found.axes or any(table.headings)):
        reading.warn(t("list.pooled"))
    if found.down and labels and not (names and len(found.data) > 1):
        reading.note(t("list.labels"))
    values = _in_turn(found)
    if shape == "grid" and len(lying := rows.data if found is rows else rows.lines) == 2 < len(lying[0].values):
        reading.note(t("list.turned"))
        values = _in_turn(_Lines(lying, [], down=True))
    heading = next((line.heading for line in (*found.data, *rows.lines[:1]) if closing_unit(line.heading)), "")
    return Chosen(values, heading, _abscissa(found, reading))
