"""`kvalitet batch`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TYPE_CHECKING, TypeVar

import kvalitet
from kvalitet.core.text import Joined, Text, plain
from kvalitet_site.commands import Commands, add_language_option
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.wording import s

if TYPE_CHECKING:
    from kvalitet_site.sheets.batch import Batch

Item = TypeVar("Item")

_FORMATS = ("csv", "xlsx", "json")
_OTHER_SPREADSHEETS = ("xls", "xlsm", "xlsb", "ods")
_MOST_LISTED = 100
_QUIET_SECONDS = 1


def add_to(commands: Commands) -> None:
    summary = "solve each row of a CSV or XLSX file"
    epilog = "Exit status: 0 if every row is solved, 1 if some are not, 2 if nothing is written."
    command = commands.add_parser("batch", help=summary, description=summary, epilog=epilog)
    command.add_argument("calculator", metavar="CALCULATOR", help="its name, such as fit")
    command.add_argument("file", type=Path, metavar="FILE", help="a table whose header names the calculator's inputs")
    command.add_argument("-o", "--output", type=Path, metavar="FILE", help="default: standard output")
    command.add_argument("--format", choices=_FORMATS, help="default: by the output's extension, else csv")
    add_language_option(command)
    command.add_argument("--sheet", metavar="NAME", help="worksheet to read (default: the first with the inputs)")
    command.add_argument("--encoding", metavar="NAME", help="of a CSV file that is not UTF-8, UTF-16 or cp1251")
    command.set_defaults(run=_run)


def _run(arguments: argparse.Namespace) -> int:
    from kvalitet_site.sheets import read_sheet
    from kvalitet_site.sheets.batch import column_notes, missing_columns, open_batch
    from kvalitet_site.sheets.batch_output import write_batch

    lang, calculator, form = arguments.lang, kvalitet.calculator(arguments.calculator), _format(arguments)
    sheet = read_sheet(arguments.file, calculator, lang, encoding=arguments.encoding, sheet=arguments.sheet)
    if missing := missing_columns(calculator, sheet):
        cause = s("batch.file.no_column", inputs=Joined(missing, "; "), headers=Joined(sheet.headers, "; "))
        raise UsageError(f"{arguments.file}: {plain(cause, lang)}")
    with _destination(arguments.output, arguments.file, lang) as file, open_batch(calculator, sheet, lang) as batch:
        for note in column_notes(calculator, sheet):
            _tell(note, lang)
        for row, outcome in _progress(batch.solve(), batch, "solving"):
            if outcome.error and batch.failed <= _MOST_LISTED:
                _tell(s("batch.note.row", row=str(row.number), error=outcome.error), lang)
        to_screen = not arguments.output and sys.stdout.isatty()
        solved = batch.solved() if to_screen else _progress(batch.solved(), batch, "writing")
        write_batch(file, batch, solved, form, saved=bool(arguments.output))
    _tell(_summary(batch), lang)
    return 1 if batch.failed else 0


def _format(arguments: argparse.Namespace) -> str:
    extension = arguments.output.suffix[1:].lower() if arguments.output else ""
    form: str = arguments.format or (extension if extension in _FORMATS else "csv")
    if extension in (*_FORMATS, *_OTHER_SPREADSHEETS) and extension != form:
        raise UsageError(plain(s("batch.output.extension", path=str(arguments.output), format=form), arguments.lang))
    if form == "xlsx" and not arguments.output and sys.stdout.isatty():
        raise UsageError(plain(s("batch.output.terminal"), arguments.lang))
    return form


@contextmanager
def _destination(output: Path | None, source: Path, lang: str) -> Iterator[IO[bytes]]:
    """Opened before the rows are solved, so that a long run does not end at a folder that cannot be written."""
    from kvalitet_site.sheets import replacing_file

    if output is None:
        yield sys.stdout.buffer
        return
    if output.exists() and output.samefile(source):
        raise UsageError(plain(s("batch.output.same", path=str(output)), lang))
    try:
        with replacing_file(output) as draft, draft.open("wb") as file:
            yield file
    except OSError as error:
        cause = s("batch.output.failed", path=str(output), reason=error.strerror or "")
        raise UsageError(plain(cause, lang)) from None


def _progress(items: Iterable[Item], batch: Batch, stage: str) -> Iterable[Item]:
    """With a bar, if the run is long and a terminal shows it."""
    from tqdm import tqdm

    title, total = plain(s(f"batch.progress.{stage}"), batch.lang), len(batch.sheet.rows)
    shape = "{l_bar}{bar}| {n_fmt}/{total_fmt} [{elapsed}<{remaining}]"
    return tqdm(items, title, total, leave=False, disable=None, delay=_QUIET_SECONDS, bar_format=shape)


def _tell(text: Text, lang: str) -> None:
    from tqdm import tqdm

    tqdm.write("".join(c if c.isprintable() or c == "\u00a0" else " " for c in plain(text, lang)), file=sys.stderr)


def _summary(batch: Batch) -> Text:
    total = len(batch.sheet.rows)
    counts = {"failed": batch.failed, "warned": batch.warned, "unconfirmed": batch.unconfirmed}
    remarks = (s(f"batch.summary.{key}", count=count) for key, count in counts.items() if count)
    return Joined([s("batch.summary.solved", count=total - batch.failed, total=total), *remarks], " ")
