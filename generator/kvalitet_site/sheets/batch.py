"""A sheet being solved."""

import pickle
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import IO

from kvalitet.core.calculator import Calculator
from kvalitet.core.notation import quoted
from kvalitet.core.text import Joined, Text
from kvalitet_site.sheets.implied import open_options
from kvalitet_site.sheets.sheet import Sheet, SheetRow, input_named
from kvalitet_site.sheets.solving import BLOCK_ROWS, Job, Outcome, Posed, solve_blocks
from kvalitet_site.support.wording import s


@dataclass
class Batch:
    """Outcomes wait in a temporary file, since the columns are known only after the last row.

    `labels` has the heading of each result by its name, and `unconfirmed` the names of those that are so in any row.
    `implied` are the choices that the sheet's columns settle.
    """

    calculator: Calculator
    sheet: Sheet
    job: Job
    _spool: IO[bytes]
    implied: dict[str, str]
    labels: dict[str, str] = field(default_factory=dict)
    unconfirmed: dict[str, None] = field(default_factory=dict)
    failed: int = 0
    warned: int = 0
    noticed: int = 0

    def solve(self) -> Iterator[tuple[SheetRow, str]]:
        """Solve the rows, giving each in its turn with its error, if it has one."""
        starts = range(0, len(self.sheet.rows), BLOCK_ROWS)
        blocks = solve_blocks(self.job, map(self._posed, starts), len(starts))
        for start, block in zip(starts, blocks, strict=True):
            self._spool.write(block.outcomes)
            self.labels |= {name: label for name, label in block.labels.items() if name not in self.labels}
            self.unconfirmed |= block.unconfirmed
            self.warned += block.warned
            self.noticed += block.noticed
            errors = dict(block.errors)
            for place, row in enumerate(self.sheet.rows[start : start + BLOCK_ROWS]):
                self.failed += place in errors
                yield row, errors.get(place, "")

    def solved(self) -> Iterator[tuple[SheetRow, Outcome]]:
        """The same rows with their outcomes, once `solve` has ended."""
        self._spool.seek(0)
        for start in range(0, len(self.sheet.rows), BLOCK_ROWS):
            outcomes = map(Outcome._make, pickle.load(self._spool))
            yield from zip(self.sheet.rows[start : start + BLOCK_ROWS], outcomes, strict=True)

    def _posed(self, start: int) -> list[Posed]:
        rows = self.sheet.rows[start : start + BLOCK_ROWS]
        return [row.problem.text(self.job.lang) if row.problem else self.implied | row.inputs for row in rows]


def _implied(calculator: Calculator, sheet: Sheet) -> dict[str, str]:
    return {name: options[0] for name, options in open_options(calculator, sheet).items()}


@contextmanager
def open_batch(calculator: Calculator, sheet: Sheet, job: Job) -> Iterator[Batch]:
    with tempfile.TemporaryFile() as spool:
        yield Batch(calculator, sheet, job, spool, _implied(calculator, sheet))


def missing_columns(calculator: Calculator, sheet: Sheet) -> list[Text]:
    """The inputs that every row needs and that have no column. Other columns may leave a choice to be made."""
    unsettled = [name for name, options in open_options(calculator, sheet).items() if len(options) > 1]
    return [
        input_named(calculator, name)
        for name, each in calculator.fields.items()
        if name in unsettled or (name not in sheet.columns and not (each.default or each.optional or each.when))
    ]


def column_notes(calculator: Calculator, sheet: Sheet) -> Iterator[Text]:
    """How the header was read."""
    if sheet.name:
        yield s("batch.note.sheet", name=sheet.name)
    if sheet.encoding.startswith(("cp", "koi")):
        yield s("batch.note.encoding", name=sheet.encoding.replace("_", "-"))
    if sheet.passed_over:
        yield s("batch.note.other_sheets", names=", ".join(sheet.passed_over))
    yield s("batch.note.inputs", names=Joined((input_named(calculator, name) for name in sheet.columns), "; "))
    for name, option in _implied(calculator, sheet).items():
        yield s("batch.note.implied", input=input_named(calculator, name), option=calculator.fields[name].shown(option))
    if sheet.unused:
        yield s("batch.note.unused", headings="; ".join(map(quoted, sheet.unused.values())))
