"""A solved sheet as CSV, XLSX or JSON."""

import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from typing import IO

from kvalitet.core.fields import NumberField
from kvalitet.core.numbers import parse_number
from kvalitet.core.solution import Value
from kvalitet.render.json import json_value
from kvalitet_site.sheets import SheetRow
from kvalitet_site.sheets.batch import Batch, Outcome
from kvalitet_site.sheets.grid import StoredNumber
from kvalitet_site.sheets.writing import save_xlsx, write_csv

Solved = Iterable[tuple[SheetRow, Outcome]]

_REMARKS = ("error", "warnings", "unconfirmed")
# Text that a number would give back unchanged; 007, 1.10 and a long identifier are not such.
_PLAIN_NUMBER = re.compile(r"0|-?(?:[1-9][0-9]{0,10}|(?:0|[1-9][0-9]{0,8})\.[0-9]{0,5}[1-9])")


def _added_names(kept: Sequence[str], wanted: Iterable[str]) -> list[str]:
    """Names for new columns; one that the sheet already has, in any letter case, gets `result_` before it."""
    taken, names = {heading.lower() for heading in kept}, []
    for name in wanted:
        while name.lower() in taken or name in names:
            name = f"result_{name}"
        names.append(name)
    return names


def _result_cell(value: Value) -> object:
    if isinstance(value, bool):
        return str(value).lower()
    return ", ".join(value) if isinstance(value, tuple) else value


def _table(batch: Batch, solved: Solved, kept: Callable[[SheetRow], Sequence[object]]) -> Iterator[Sequence[object]]:
    """The sheet's own columns, the remarks, where they cannot be overlooked, and the results."""
    headers = batch.sheet.headers
    yield [*headers, *_added_names(headers, (*_REMARKS, *batch.result_names))]
    for row, outcome in solved:
        results = (_result_cell(outcome.results.get(name)) for name in batch.result_names)
        yield [*kept(row), outcome.error, " ".join(outcome.warnings), " ".join(outcome.unconfirmed), *results]


@contextmanager
def _as_text(file: IO[bytes], encoding: str) -> Iterator[IO[str]]:
    text = io.TextIOWrapper(file, encoding, errors="replace", newline="")
    try:
        yield text
    finally:
        text.detach()


def _csv(file: IO[bytes], batch: Batch, solved: Solved, *, encoding: str = "utf-8") -> None:
    def kept(row: SheetRow) -> list[object]:
        sign = "," if batch.lang == "ru" else "."
        return [cell.replace(".", sign) if isinstance(cell, StoredNumber) else cell for cell in row.cells]

    with _as_text(file, encoding) as text:
        write_csv(text, _table(batch, solved, kept), batch.lang)


def _xlsx(file: IO[bytes], batch: Batch, solved: Solved) -> None:
    fields = batch.calculator.fields
    inputs = {place: fields[name] for name, place in batch.sheet.columns.items()}

    def kept_cell(row: SheetRow, place: int, cell: str) -> object:
        if place not in inputs:
            stored = isinstance(cell, StoredNumber) and not re.search(r"^0[0-9]|%", cell)
            return Decimal(cell) if stored or _PLAIN_NUMBER.fullmatch(cell) else cell
        field = inputs[place]
        number = parse_number(row.inputs.get(field.name, "")) if isinstance(field, NumberField) else None
        return cell if number is None else number

    def kept(row: SheetRow) -> list[object]:
        return [kept_cell(row, place, cell) for place, cell in enumerate(row.cells)]

    save_xlsx(file, {batch.calculator.name: _table(batch, solved, kept)})


def _json(file: IO[bytes], batch: Batch, solved: Solved) -> None:
    keys: list[str] = []
    for place, heading in enumerate(batch.sheet.headers, 1):
        keys.append(heading if heading and heading not in keys else f"{heading}#{place}")
    with _as_text(file, "utf-8") as text:
        text.write("[")
        for index, (row, outcome) in enumerate(solved):
            record = {
                "row": row.number,
                "columns": dict(zip(keys, row.cells, strict=True)),
                "inputs": row.inputs,
                "results": {name: json_value(value) for name, value in outcome.results.items()},
                "unconfirmed": outcome.unconfirmed,
                "warnings": outcome.warnings,
                "error": outcome.error or None,
            }
            text.write((",\n" if index else "\n") + json.dumps(record, ensure_ascii=False))
        text.write("\n]\n")


def write_batch(file: IO[bytes], batch: Batch, solved: Solved, form: str, *, saved: bool) -> None:
    """Write in the format `form`. A `saved` CSV starts with a byte-order mark, without which Excel misreads it."""
    if form == "csv":
        _csv(file, batch, solved, encoding="utf-8-sig" if saved else "utf-8")
    else:
        {"xlsx": _xlsx, "json": _json}[form](file, batch, solved)
