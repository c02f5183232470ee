"""A solved sheet as CSV, XLSX or JSON."""

import io
import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from decimal import Decimal
from functools import cache
from typing import IO

from kvalitet.core.fields import NumberField
from kvalitet.core.numbers import parse_number
from kvalitet.core.text import plain
from kvalitet_site.sheets.batch import Batch
from kvalitet_site.sheets.grid import StoredNumber
from kvalitet_site.sheets.sheet import SheetRow
from kvalitet_site.sheets.solving import Outcome
from kvalitet_site.sheets.writing import Unconfirmed, csv_cell, csv_writer, decimal_sign, save_xlsx
from kvalitet_site.support.wording import s

Solved = Iterable[tuple[SheetRow, Outcome]]

_REMARKS = ("error", "warnings", "notices")
# Text that a number would give back unchanged; 007, 1.10 and a long identifier are not such.
_PLAIN_NUMBER = re.compile(r"0|-?(?:[1-9][0-9]{0,10}|(?:0|[1-9][0-9]{0,8})\.[0-9]{0,5}[1-9])")


def result_headings(batch: Batch) -> dict[str, str]:
    """By the results' names. Two results under one label are told apart by their names."""
    if not batch.job.labels:
        return {name: name for name in batch.labels}
    uses = Counter(batch.labels.values())
    return {name: label if uses[label] == 1 else f"{label} ({name})" for name, label in batch.labels.items()}


def remark_heading(batch: Batch, name: str) -> str:
    return plain(s(f"batch.column.{name}"), batch.job.lang) if batch.job.labels else name


def _added_names(batch: Batch, wanted: Iterable[str]) -> list[str]:
    """Names for new columns; one that the sheet already has, in any letter case, is marked as a result."""
    taken, names = {heading.lower() for heading in batch.sheet.headers}, []
    for name in wanted:
        while name.lower() in taken or name in names:
            name = plain(s("batch.column.twin", name=name), batch.job.lang) if batch.job.labels else f"result_{name}"
        names.append(name)
    return names


def _table(
    batch: Batch, solved: Solved, kept: Callable[[SheetRow, Outcome], Sequence[object]], text: Callable[[str], object]
) -> Iterator[Sequence[object]]:
    """The sheet's own columns, the remarks on the row, where they cannot be overlooked, the results, and their notes.

    Results are ready for the format; every other cell passes through `kept` or `text`.
    """
    headings, unused = result_headings(batch), "; ".join(batch.sheet.unused.values())
    names, last = tuple(headings), [text(unused)] if unused else []
    notes = ["unconfirmed", *["unused_columns"] * len(last)]
    before, after = ([remark_heading(batch, name) for name in group] for group in (_REMARKS, notes))
    yield [text(name) for name in (*batch.sheet.headers, *_added_names(batch, (*before, *headings.values(), *after)))]

    @cache
    def listed(unconfirmed: tuple[str, ...]) -> object:
        return text(("; " if batch.job.labels else " ").join(map(headings.__getitem__, unconfirmed)))

    for row, outcome in solved:
        results: Iterable[object] = outcome.values
        shaded = outcome.unconfirmed if batch.job.form == "xlsx" else ()
        if shaded or outcome.names != names:
            found = dict(zip(outcome.names, outcome.values, strict=True))
            found |= {name: Unconfirmed(found[name]) for name in shaded}
            results = map(found.get, names)
        remarks = (outcome.error, " ".join(outcome.faults + outcome.warnings), " ".join(outcome.notices))
        said = map(text, remarks) if any(remarks) else remarks
        yield [*kept(row, outcome), *said, *results, listed(outcome.unconfirmed), *last]


@contextmanager
def _as_text(file: IO[bytes], encoding: str) -> Iterator[IO[str]]:
    text = io.TextIOWrapper(file, encoding, errors="replace", newline="")
    try:
        yield text
    finally:
        text.detach()


def _csv(file: IO[bytes], batch: Batch, solved: Solved) -> None:
    sign = decimal_sign(batch.job.lang)

    def kept(row: SheetRow, _: Outcome) -> list[str]:
        cells = (cell.replace(".", sign) if isinstance(cell, StoredNumber) else cell for cell in row.cells)
        return [csv_cell(cell, sign) for cell in cells]

    with _as_text(file, "utf-8") as text:
        csv_writer(text, batch.job.lang).writerows(_table(batch, solved, kept, lambda cell: csv_cell(cell, sign)))


def _xlsx(file: IO[bytes], batch: Batch, solved: Solved) -> None:
    fields, sheet = batch.calculator.fields, batch.sheet
    numeric = {place for name, place in sheet.columns.items() if isinstance(fields[name], NumberField)}

    def kept_cell(place: int, cell: str, outcome: Outcome) -> object:
        """A number that may have been misread stays as it was typed."""
        stored = isinstance(cell, StoredNumber) and not re.search(r"^0[0-9]|%", cell)
        if place in sheet.unused:
            return Decimal(cell) if stored or _PLAIN_NUMBER.fullmatch(cell) else cell
        sure = stored or not ((outcome.error or outcome.warnings) and re.search(r"[.,][0-9]{3}$", cell.strip()))
        number = parse_number(cell) if place in numeric and sure else None
        return cell if number is None else number

    def kept(row: SheetRow, outcome: Outcome) -> list[object]:
        return [kept_cell(place, cell, outcome) for place, cell in enumerate(row.cells)]

    save_xlsx(file, {batch.calculator.name: _table(batch, solved, kept, str)})


def _json(file: IO[bytes], batch: Batch, solved: Solved) -> None:
    keys: list[str] = []
    for place, heading in enumerate(batch.sheet.headers, 1):
        keys.append(heading if heading and heading not in keys else f"{heading}#{place}")
    headings, unused = result_headings(batch), [keys[place] for place in batch.sheet.unused]
    with _as_text(file, "utf-8") as text:
        text.write("[")
        for index, (row, outcome) in enumerate(solved):
            record = {
                "row": row.number,
                "columns": dict(zip(keys, row.cells, strict=True)),
                "unused_columns": unused,
                "inputs": row.inputs,
                "results": dict(zip(map(headings.get, outcome.names), outcome.values, strict=True)),
                "unconfirmed": [headings[name] for name in outcome.unconfirmed],
                "faults": outcome.faults,
                "warnings": outcome.warnings,
                "notices": outcome.notices,
                "error": outcome.error or None,
            }
            text.write((",\n" if index else "\n") + json.dumps(record, ensure_ascii=False))
        text.write("\n]\n")


def write_batch(file: IO[bytes], batch: Batch, solved: Solved, *, saved: bool) -> None:
    """A `saved` CSV starts with a byte-order mark, without which Excel misreads it."""
    if saved and batch.job.form == "csv":
        file.write("\ufeff".encode())
    {"csv": _csv, "xlsx": _xlsx, "json": _json}[batch.job.form](file, batch, solved)
