"""A CSV or XLSX file as rows of one calculator's inputs."""

import io
from dataclasses import dataclass
from pathlib import Path

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.fields import Field, NumberField
from kvalitet.core.notation import quoted
from kvalitet.core.text import Text, plain
from kvalitet_site.sheets.cells import decimal_signs, is_unit, read_cell
from kvalitet_site.sheets.decoding import decode
from kvalitet_site.sheets.delimited import read_delimited
from kvalitet_site.sheets.grid import (
    HEAD_ROWS,
    MOST_CELLS,
    MOST_COLUMNS,
    MOST_MEGABYTES,
    MOST_ROWS,
    Grid,
    SheetError,
    trimmed,
)
from kvalitet_site.sheets.headers import Header, Headings
from kvalitet_site.sheets.workbooks import read_workbook
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.wording import s

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True, slots=True)
class SheetRow:
    """`number` is the row's number as a spreadsheet shows it. `inputs` leaves out blank cells.

    A row with a `problem` must not be solved: its cells do not say what their author meant.
    """

    number: int
    cells: list[str]
    inputs: dict[str, str]
    problem: InputError | None


@dataclass(frozen=True)
class Sheet:
    """`columns` gives each input's place among the `headers`. `name` is the worksheet's; a text file has none."""

    headers: list[str]
    rows: list[SheetRow]
    columns: dict[str, int]
    name: str = ""


def read_sheet(
    path: Path, calculator: Calculator, lang: str, *, encoding: str | None = None, sheet: str | None = None
) -> Sheet:
    """Read a file of any size within the limits; else raise a UsageError, in `lang`, that names it and the cause."""
    try:
        return _sheet(_grid(_content(path), calculator, encoding, sheet), calculator)
    except SheetError as error:
        raise UsageError(f"{path}: {plain(error.cause, lang)}") from None


def _content(path: Path) -> bytes:
    most = MOST_MEGABYTES * 1_000_000
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except FileNotFoundError:
        raise SheetError("missing") from None
    except OSError as error:
        raise SheetError("unreadable", reason=error.strerror or "") from None
    if len(data) > most:
        raise SheetError("too_large", most=MOST_MEGABYTES)
    return data


def _grid(data: bytes, calculator: Calculator, encoding: str | None, sheet: str | None) -> Grid:
    headings = Headings(calculator)
    if data.startswith(_OLD_OFFICE):
        raise SheetError("old_workbook")
    if data.startswith(_ZIP):
        grid = read_workbook(io.BytesIO(data), headings, sheet)
    elif (text := decode(data, encoding)).strip():
        grid = read_delimited(text, headings)
    else:
        raise SheetError("empty")
    if grid is None:
        raise SheetError("no_header", rows=HEAD_ROWS, calculator=calculator.name, names=", ".join(calculator.fields))
    return grid


def _columns(header: Header) -> dict[str, int]:
    columns: dict[str, int] = {}
    for place, (heading, names) in enumerate(zip(header.cells, header.meanings, strict=False)):
        if len(names) > 1:
            raise SheetError("ambiguous", row=str(header.number), heading=quoted(heading), names=", ".join(names))
        if names and columns.setdefault(names[0], place) != place:
            first, second = quoted(header.cells[columns[names[0]]]), quoted(heading)
            raise SheetError("twice", row=str(header.number), first=first, second=second, name=names[0])
    return columns


def _records(grid: Grid) -> list[tuple[int, list[str]]]:
    """The rows that hold something, less repeats of the header."""
    header = trimmed(grid.header.cells)
    records: list[tuple[int, list[str]]] = []
    width = len(header)
    for number, cells in grid.rows:
        if cells and cells != header:
            records.append((number, cells))
            width = max(width, len(cells))
            if len(records) > MOST_ROWS:
                raise SheetError("too_many_rows", most=MOST_ROWS)
            if width > MOST_COLUMNS:
                raise SheetError("too_many_columns", most=MOST_COLUMNS)
            if width * len(records) > MOST_CELLS:
                raise SheetError("too_many_cells", most=MOST_CELLS)
    if not records:
        raise SheetError("no_rows", row=str(grid.header.number))
    return records


def _sheet(grid: Grid, calculator: Calculator) -> Sheet:
    columns, records = _columns(grid.header), _records(grid)
    fields = {place: calculator.fields[name] for name, place in columns.items()}
    if len(records) > 1 and _holds_units(records[0][1], fields):
        del records[0]
    numeric = [place for place, field in fields.items() if isinstance(field, NumberField)]
    signs = decimal_signs((cells[i] for _, cells in records for i in numeric if i < len(cells)), grid.delimiter)
    headers = [" ".join(heading.split()) for heading in trimmed(grid.header.cells)]
    width = max(len(headers), *(len(cells) for _, cells in records))
    rows = []
    for number, cells in records:
        overflows = bool(grid.delimiter) and len(cells) > len(grid.header.cells)
        cells += [""] * (width - len(cells))
        inputs, problem = _inputs(cells, fields, signs)
        if overflows:
            problem = _row_error(s("batch.cell.overflow", columns=len(grid.header.cells)))
        elif not inputs and not problem:
            problem = _row_error(s("batch.cell.no_inputs"))
        rows.append(SheetRow(number, cells, inputs, problem))
    return Sheet(headers + [""] * (width - len(headers)), rows, columns, grid.sheet)


def _holds_units(cells: list[str], fields: dict[int, Field]) -> bool:
    """Whether a row only repeats the inputs' own units."""
    filled = [(field, cells[place]) for place, field in fields.items() if place < len(cells) and cells[place].strip()]
    return bool(filled) and all(is_unit(field, cell) for field, cell in filled)


def _inputs(cells: list[str], fields: dict[int, Field], signs: set[str]) -> tuple[dict[str, str], InputError | None]:
    inputs: dict[str, str] = {}
    problem = None
    for place, field in fields.items():
        try:
            if text := read_cell(field, cells[place], signs):
                inputs[field.name] = text
        except InputError as error:
            problem = problem or error.with_traceback(None)
    return inputs, problem


def _row_error(cause: Text) -> InputError:
    error = InputError("row", cause)
    error.label = s("batch.cell.whole_row")
    return error
