"""Solving every row of a sheet."""

import pickle
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import IO, NamedTuple

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.solution import Value
from kvalitet.core.text import Joined, Text, plain
from kvalitet.render.json import unconfirmed_results
from kvalitet_site.sheets import Sheet, SheetRow
from kvalitet_site.sheets.headers import Headings
from kvalitet_site.support.wording import s


class Outcome(NamedTuple):
    """What is kept of one row's solution, or its `error`."""

    results: Mapping[str, Value]
    unconfirmed: list[str]
    warnings: list[str]
    error: str = ""


@dataclass
class Batch:
    """A sheet being solved. Outcomes wait in a temporary file, since the columns are known only after the last row."""

    calculator: Calculator
    sheet: Sheet
    lang: str
    _spool: IO[bytes]
    result_names: list[str] = field(default_factory=list)
    failed: int = 0
    warned: int = 0
    unconfirmed: int = 0

    def solve(self) -> Iterator[tuple[SheetRow, Outcome]]:
        """Solve the rows, giving each as it is done."""
        known: set[str] = set()
        for row in self.sheet.rows:
            outcome = solve_row(self.calculator, row, self.lang)
            pickle.dump(outcome, self._spool)
            if not known.issuperset(outcome.results):
                self.result_names += [name for name in outcome.results if name not in known]
                known.update(outcome.results)
            self.failed += bool(outcome.error)
            self.warned += bool(outcome.warnings)
            self.unconfirmed += bool(outcome.unconfirmed)
            yield row, outcome

    def solved(self) -> Iterator[tuple[SheetRow, Outcome]]:
        """The same rows again, once `solve` has ended."""
        self._spool.seek(0)
        return ((row, pickle.load(self._spool)) for row in self.sheet.rows)


@contextmanager
def open_batch(calculator: Calculator, sheet: Sheet, lang: str) -> Iterator[Batch]:
    with tempfile.TemporaryFile() as spool:
        yield Batch(calculator, sheet, lang, spool)


def solve_row(calculator: Calculator, row: SheetRow, lang: str) -> Outcome:
    if row.problem:
        return Outcome({}, [], [], row.problem.text(lang))
    try:
        solution = calculator.solve(row.inputs)
    except InputError as error:
        return Outcome({}, [], [], error.text(lang))
    return Outcome(solution.results, unconfirmed_results(solution), [plain(text, lang) for text in solution.warnings])


def missing_columns(calculator: Calculator, sheet: Sheet) -> list[Text]:
    """The inputs that every row needs and that have no column."""
    return [
        s("batch.input", name=name, label=each.label_with_unit)
        for name, each in calculator.fields.items()
        if name not in sheet.columns and not (each.default or each.optional or each.when)
    ]


def column_notes(calculator: Calculator, sheet: Sheet) -> Iterator[Text]:
    """How the header was read. A misspelt heading would otherwise leave an input at its default unnoticed."""
    if sheet.name:
        yield s("batch.note.sheet", name=sheet.name)
    yield s("batch.note.inputs", names=Joined(sheet.columns, ", "))
    headings = Headings(calculator)
    for place, heading in enumerate(sheet.headers):
        name = None if place in sheet.columns.values() else headings.resembling(heading)
        if name and name not in sheet.columns:
            yield s("batch.note.resembles", heading=heading, name=name)
