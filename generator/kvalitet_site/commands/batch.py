"""`kvalitet batch`."""

from __future__ import annotations

import argparse
import sys
from contextlib import nullcontext
from pathlib import Path
from typing import TYPE_CHECKING

import kvalitet
from kvalitet.core.text import Joined, Text, plain
from kvalitet_site.commands import Commands, add_language_option
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.saving import format_of, saving
from kvalitet_site.support.wording import s

if TYPE_CHECKING:
    from kvalitet.core.calculator import Calculator
    from kvalitet_site.sheets import Sheet
    from kvalitet_site.sheets.batch import Batch
    from kvalitet_site.sheets.batch_output import Solved

_FORMATS = ("csv", "xlsx", "json")
_MOST_LISTED = 100


def add_to(commands: Commands) -> None:
    summary = "solve each row of a spreadsheet or a CSV file"
    epilog = "Exit status: 0 if every row is solved, 1 if some are not, 2 if nothing is written."
    command = commands.add_parser("batch", help=summary, description=summary, epilog=epilog)
    command.add_argument("calculator", metavar="CALCULATOR", help="its name, such as fit")
    command.add_argument("file", type=Path, metavar="FILE", help="a table whose header names the calculator's inputs")
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: standard output")
    command.add_argument("--format", choices=_FORMATS, help="default: by the output's extension, else csv")
    add_language_option(command)
    command.add_argument("--sheet", metavar="NAME", help="worksheet to read (default: one with the inputs)")
    command.add_argument("--encoding", metavar="NAME", help="of a CSV file (default: found from its text)")
    command.add_argument("--labels", action="store_true", help="headings and words in the language, not by name")
    purpose = "a column that is no input although it looks like one; may be repeated"
    command.add_argument("--keep", action="append", default=[], metavar="HEADING", help=purpose)
    command.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    from kvalitet_site.sheets import read_sheet
    from kvalitet_site.sheets.batch import column_notes, open_batch
    from kvalitet_site.sheets.batch_output import write_batch
    from kvalitet_site.sheets.progress import progress, tell
    from kvalitet_site.sheets.solving import Job

    lang, calculator = arguments.lang, kvalitet.calculator(arguments.calculator)
    job = Job(calculator.name, lang, _format(arguments), arguments.labels)
    sheet = read_sheet(
        arguments.file, calculator, lang, encoding=arguments.encoding, sheet=arguments.sheet, kept=arguments.keep
    )
    if cause := _obstacle(calculator, sheet, arguments.keep):
        raise UsageError(f"{arguments.file}: {plain(cause, lang)}")
    # Opened before the rows are solved, so that a long run does not end at a folder that cannot be written.
    output = saving(arguments.output, lang, [arguments.file]) if arguments.output else nullcontext(sys.stdout.buffer)
    with output as file, open_batch(calculator, sheet, job) as batch:
        for note in column_notes(calculator, sheet):
            tell(note, lang)
        for row, error in progress(batch.solve(), s("batch.progress.solving"), lang, len(sheet.rows)):
            if error and batch.failed <= _MOST_LISTED:
                tell(s("batch.note.row", row=str(row.number), error=error), lang)
        solved: Solved = batch.solved()
        if arguments.output or not sys.stdout.isatty():
            solved = progress(solved, s("batch.progress.writing"), lang, len(sheet.rows))
        write_batch(file, batch, solved, saved=bool(arguments.output))
    tell(_summary(batch), lang)
    return 1 if batch.failed else 0


def _obstacle(calculator: Calculator, sheet: Sheet, kept: list[str]) -> Text | None:
    """A column that the rows need and lack, or an unused one that seems to be an input."""
    from kvalitet_site.sheets.batch import missing_columns
    from kvalitet_site.sheets.unused import suspect_column

    if missing := missing_columns(calculator, sheet):
        return s("batch.file.no_column", inputs=Joined(missing, "; "), headers=Joined(sheet.headers, "; "))
    cause = suspect_column(calculator, sheet, (place for place, heading in sheet.unused.items() if heading not in kept))
    return cause and s("batch.file.suspect", cause=cause)


def _format(arguments: argparse.Namespace) -> str:
    form = format_of(arguments.output, _FORMATS, arguments.lang, arguments.format)
    if form == "xlsx" and not arguments.output and sys.stdout.isatty():
        raise UsageError(plain(s("batch.output.terminal"), arguments.lang))
    return form


def _summary(batch: Batch) -> Text:
    """An unconfirmed table value puts in doubt the results that rest on it, and no row."""
    from kvalitet_site.sheets.batch_output import remark_heading, result_headings

    total = len(batch.sheet.rows)
    counts = {"error": batch.failed, "warnings": batch.warned, "notices": batch.noticed}
    remarks = [
        s(f"batch.summary.{key}", count=count, column=remark_heading(batch, key))
        for key, count in counts.items()
        if count
    ]
    if batch.unconfirmed:
        names = map(result_headings(batch).__getitem__, batch.unconfirmed)
        remarks.append(s("batch.summary.unconfirmed", names=Joined(names, "; ")))
    return Joined([s("batch.summary.solved", count=total - batch.failed, total=total), *remarks], " ")
