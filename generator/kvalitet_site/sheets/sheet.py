"""A CSV file or a workbook as rows of one calculator's inputs."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.fields import NumberField, RowsField
from kvalitet.core.notation import signs_folded
from kvalitet.core.reading.table.layout import HEAD_ROWS
from kvalitet.core.text import Joined, Text, plain
from kvalitet_site.sheets.cells import Signs, decimal_signs, read_cell, row_error
from kvalitet_site.sheets.files import read_grid, records_of
from kvalitet_site.sheets.grid import Grid, SheetError, trimmed
from kvalitet_site.sheets.layout import (
    DESIGNATION,
    HOLE,
    LINKS,
    SHAFT,
    SIZE,
    Layout,
    LinkColumn,
    Source,
    find_inputs,
    has_size,
    read_layout,
)
from kvalitet_site.sheets.naming import calculator_names
from kvalitet_site.sheets.units import RowUnits
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.wording import s

_BETWEEN_LINKS = re.compile(r";(?![^(]*\))")
_A_LINK = re.compile(r"(?:[^\W\d][^;]*?[ :=+-])?\s*[+-]? ?[Ø⌀]?[0-9]")
_NAMED_LINK = re.compile(r"[^\W\d_][0-9]{1,2}[ :=]*[ :=+-]")


class SheetRow(NamedTuple):
    """`number` is the row's number as a spreadsheet shows it. `inputs` leaves out blank cells.

    A row with a `problem` must not be solved: its cells do not say what their author meant.
    """

    number: int
    cells: list[str]
    inputs: dict[str, str]
    problem: InputError | None


@dataclass(frozen=True)
class Sheet:
    """`columns` gives each input's place among the `headers`, and `unused` the headings of the places that give none.

    `name` is the worksheet's; a text file has an `encoding` instead. Worksheets that fit as well, with nothing to
    choose between them, are `passed_over`.
    """

    headers: list[str]
    rows: list[SheetRow]
    columns: dict[str, int]
    unused: dict[int, str]
    name: str = ""
    passed_over: tuple[str, ...] = ()
    encoding: str = ""


def read_sheet(
    path: Path,
    calculator: Calculator,
    lang: str,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    names: Sequence[Sequence[str]] = (),
    kept: Collection[str] = (),
) -> Sheet:
    """Read a file of any size within the limits; else raise a UsageError, in `lang`, that names it and the cause.

    With no `sheet`, one that is named after `names` or the calculator is preferred. Columns with the `kept`
    headings are not taken for units.
    """
    try:
        called = [*names, calculator_names(calculator)]
        grid = read_grid(path, partial(find_inputs, calculator), encoding=encoding, sheet=sheet, names=called)
        if grid is None:
            inputs = Joined((input_named(calculator, name) for name in calculator.fields), "; ")
            raise SheetError("no_header", rows=HEAD_ROWS, calculator=calculator.name, names=inputs)
        return _sheet(grid, calculator, kept)
    except SheetError as error:
        raise UsageError(f"{path}: {plain(error.cause, lang)}") from None


def input_named(calculator: Calculator, name: str) -> Text:
    """An input as a message names it: by its label, and by the name that a heading may use too."""
    return s("batch.input", name=name, label=calculator.fields[name].label_with_unit)


def _sheet(grid: Grid, calculator: Calculator, kept: Collection[str]) -> Sheet:
    records = records_of(grid)
    layout = read_layout(calculator, grid.header, records, kept)
    numeric = [source.place for source in layout.sources if isinstance(source.field, NumberField)]
    signs = decimal_signs((cells[i] for _, cells in records for i in numeric if i < len(cells)), grid.delimiter)
    headers = [" ".join(heading.split()) for heading in trimmed(grid.header.cells)]
    width = max([len(headers), *(len(cells) for _, cells in records)])
    headers += [""] * (width - len(headers))
    rows, used, units = [], layout.places, RowUnits(calculator, layout)
    # A list may run on past the header's end.
    columns = max(len(grid.header.cells), max(used, default=0) + 1)
    for number, cells in records:
        # Past it, whole numbers in a comma-separated row may be halves of decimals.
        past = cells[len(grid.header.cells) :]
        overflows = bool(grid.delimiter and past) and (
            len(cells) > columns or (grid.delimiter == "," and "." not in "".join(past))
        )
        cells += [""] * (width - len(cells))
        inputs, problem = _inputs(cells, layout, signs, units)
        if overflows:
            problem = row_error(s("batch.cell.overflow", columns=len(grid.header.cells)))
        elif not inputs and not problem:
            problem = row_error(s("batch.cell.no_inputs"))
        rows.append(SheetRow(number, cells, inputs, problem))
    unused = {
        place: heading or f"#{place + 1}"
        for place, heading in enumerate(headers)
        if place not in used and (heading or any(row.cells[place].strip() for row in rows))
    }
    return Sheet(headers, rows, layout.columns, unused, grid.sheet, grid.others if grid.guessed else (), grid.encoding)


def _inputs(
    cells: list[str], layout: Layout, signs: Signs, row_units: RowUnits
) -> tuple[dict[str, str], InputError | None]:
    problems: list[InputError] = []
    try:
        units = row_units.of(cells)
    except InputError as error:
        return {}, error.with_traceback(None)

    def read(source: Source) -> str:
        unit = source.unit or units.get(source.place, "")
        try:
            if not any(cells[place].strip() for place in source.beside):
                return read_cell(source.field, cells[source.place], signs, unit)
            values = (read_cell(source.field, cells[place], signs) for place in (source.place, *source.beside))
            text = "; ".join(filter(None, values))
            return source.field.in_unit(text, unit) if unit else text
        except InputError as error:
            problems.append(error.with_traceback(None))
            return ""

    inputs = {}
    for name, source in layout.inputs.items():
        if text := read(source):
            inputs[name] = _one_link_a_line(text) if isinstance(source.field, RowsField) and name == LINKS else text
    if layout.pieces:
        pieces = {name: read(source) for name, source in layout.pieces.items()}
        classes = inputs.pop(DESIGNATION, "") or "/".join(filter(None, map(pieces.get, (HOLE, SHAFT))))
        if whole := classes if has_size(classes) else f"{pieces.get(SIZE, '')} {classes}".strip():
            inputs[DESIGNATION] = whole
    if lines := [line for link in layout.links if (line := _link(link, read(link.source)))]:
        inputs[LINKS] = "\n".join(lines)
    return inputs, problems[0] if problems else None


def _one_link_a_line(text: str) -> str:
    """Links may be parted by `;`, which within one link parts its columns."""
    lines: list[str] = []
    for line in text.split("\n"):
        pieces = [piece.strip() for piece in _BETWEEN_LINKS.split(line) if piece.strip()]
        whole = all(_A_LINK.match(signs_folded(piece)) for piece in pieces)
        named = all(piece[0].isalpha() for piece in pieces)
        lines += pieces if pieces and whole and (named or "\n" not in text) else [line]
    return "\n".join(lines)


def _link(column: LinkColumn, cell: str) -> str:
    """The line of a chain's link: its name, its direction, then the rest of the cell."""
    text = signs_folded(cell)
    if not text.strip("-") or _NAMED_LINK.match(text):
        return text.strip("-") and text
    if text[0] in "+-" and column.sign in ("", text[0]):
        return f"{column.name} {text[0]} {text[1:].strip()}"
    return " ".join(filter(None, (column.name, column.sign, text)))
