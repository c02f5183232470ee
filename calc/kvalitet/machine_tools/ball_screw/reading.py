"""A duty cycle, a step a line: a signed force with its speed and share of the time, or with its travel."""

import re
from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.fields import NumberField, RowsField, TableRow
from kvalitet.core.notation import quoted, single_spaced
from kvalitet.core.reading.headings import Column, Headings, Meaning, with_unit
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.columns import could_count, holds_units
from kvalitet.core.reading.table.layout import Header, find_delimiter
from kvalitet.core.reading.table.rows import pasted_rows
from kvalitet.core.text import Catalogue, join
from kvalitet.machine_tools.ball_screw.model.duty import DutyStep

t = Catalogue("machine_tools.ball_screw")

FIELD = "duty"
_CELLS = {
    "force": NumberField(least=-10_000_000, most=10_000_000, symbols=("F",)).named("force_n"),
    "speed": NumberField(most=100_000, symbols=("n",)).named("speed_rpm"),
    "share": NumberField(most=10**9, symbols=("t",)).named("share"),
    "travel": NumberField(most=10**9, symbols=("s",)).named("travel_mm"),
}
_MARKS = {"speed": "n=", "share": "t=", "travel": "s="}
_HEADINGS = Headings(
    [
        Column("force", ("force", "load", "axial load", "сила", "нагрузка", "осевая сила", "усилие"), ("F", "Fa"), "n"),
        Column("speed", ("speed", "частота", "частота вращения", "обороты"), ("n",), "rpm"),
        Column("share", ("time", "share", "time share", "время", "доля", "доля времени"), ("t", "q"), "pct"),
        Column("travel", ("travel", "stroke", "distance", "путь", "ход", "перемещение"), ("s", "l"), "mm"),
    ]
)
# A space parts cells only before a number or a mark, so that a unit stays with its number.
_BETWEEN_WORDS = re.compile(r"(?<![=+\-−]) (?=[+\-−]?[.,]?\d|[nts] ?=)")
_TIME_UNIT = re.compile(r"[ ,(\[]+(?:%|[sс]|сек|sec|мин|min|[hч])[)\]]?$")


def _parted(line: str) -> list[str]:
    cells = re.split("[\t;]", line) if re.search("[\t;]", line) else _BETWEEN_WORDS.split(single_spaced(line))
    return [single_spaced(cell) for cell in cells]


def _meaning(heading: str) -> Meaning:
    whole = _HEADINGS.read(heading)
    return whole if whole.names else _HEADINGS.read(_TIME_UNIT.sub("", heading))


def _header(first: str, delimiter: str) -> Header | None:
    cells = [cell for row in pasted_rows(first, delimiter) for cell in row.cells]
    header = Header(1, cells, [_meaning(cell).names[:1] for cell in cells])
    numbers = any(split_amount(cell.partition("=")[2] or cell) for cell in cells)
    return None if numbers or header.place("force") is None else header


def _heading(text: str) -> list[tuple[str, str]]:
    """Each column's name and unit, if the first line has headings."""
    first = next((line for line in text.splitlines() if line.strip()), "")
    found = find_delimiter("\t;" if re.search("[\t;]", first) else " ", partial(_header, first))
    return [(next(iter(names), ""), unit) for names, unit in map(_meaning, found[1].cells)] if found else []


def _cells(line: str, heading: list[tuple[str, str]]) -> dict[str, str] | None:
    cells = _parted(line)
    if heading:
        return {
            name: with_unit(cell, unit * (name != "share"))
            for (name, unit), cell in zip(heading, cells, strict=False)
            if name
        }
    marked = {name: cell[len(mark) :] for cell in cells for name, mark in _MARKS.items() if cell.startswith(mark)}
    rest = [cell for cell in cells if cell[:2] not in _MARKS.values()]
    while rest and not rest[-1]:
        rest.pop()
    names = ("force", "travel") if len(rest) == 2 and not marked else tuple(_CELLS)
    return (
        {name: cell for name, cell in zip(names, rest, strict=False) if cell} | marked
        if len(rest) <= len(names)
        else None
    )


class DutyField(RowsField):
    optional_columns = ("travel",)
    marks = tuple(_MARKS.items())

    def __init__(self, group: str) -> None:
        super().__init__(dict.fromkeys(_CELLS, ()), most_rows=50, optional=True, group=group)

    def has_headings(self, text: str) -> bool:
        return bool(_heading(text))

    def table(self, text: str) -> list[TableRow]:
        heading = _heading(text)
        rows = []
        for line in text.strip().splitlines()[1:] if heading else text.splitlines():
            found = _cells(line, heading)
            cells = None if found is None else tuple(found.get(name, "") for name in _CELLS)
            marked = (cell and _MARKS.get(name, "") + cell for name, cell in zip(_CELLS, cells or (), strict=False))
            rows.append(TableRow("\t".join(marked).rstrip("\t") if heading else line, cells))
        return rows

    def is_whole(self, row: TableRow, column: int) -> bool:
        return not column and bool(row.cells and sum(map(bool, row.cells)) > 1)


def _step(cells: dict[str, str] | None, reading: Reading) -> DutyStep:
    filled = {name: cell for name, cell in (cells or {}).items() if cell}
    if set(filled) not in ({"force", "speed", "share"}, {"force", "travel"}):
        raise InputError(FIELD, t("error.step_form"))
    if "share" in filled:
        filled["share"] = filled["share"].removesuffix("%")
    values = {name: Decimal(_CELLS[name].parse(cell, reading)) for name, cell in filled.items()}
    return DutyStep(values["force"], *map(values.get, ("speed", "share", "travel")))


def parse_duty(text: str, reading: Reading | None = None) -> list[DutyStep]:
    """Every step is of one form.

    >>> parse_duty("2 кН 300 40\\n-500 1000 60")[0].force_n
    Decimal('2000')
    """
    heading, reading = _heading(text), reading or Reading(FIELD)
    lines = [(number, line) for number, line in enumerate(text.splitlines(), 1) if line.strip()]
    if skipped := [place for place, (name, _) in enumerate(heading, 1) if not name]:
        rows = [_parted(line) for _, line in lines[1:]]
        for place in skipped:
            cells = [row[place - 1] for row in rows if place <= len(row)]
            if could_count(cells) or holds_units("", cells):
                raise InputError(FIELD, t("error.unknown_column", number=place))
        reading.warn(t("read.skipped_columns", numbers=", ".join(map(str, skipped))))
    steps = []
    for number, line in lines[bool(heading) :]:
        own = Reading(FIELD)
        try:
            steps.append(_step(_cells(line, heading), own))
        except InputError as error:
            raise InputError(
                FIELD, join(t("error.line", number=number, line=quoted(line)), error.explanation)
            ) from None
        reading.remarks += [(text, warns) for text, warns in own.remarks if warns or len(steps) == 1]
    if len({step.travel_mm is None for step in steps}) > 1:
        raise InputError(FIELD, t("error.mixed_steps"))
    if not any(step.weight for step in steps):
        raise InputError(FIELD, t("error.no_motion"))
    if steps[0].travel_mm is not None and not heading and "s=" not in text:
        reading.note(t("read.travel"))
    return steps
