"""Variants that a teacher lists in a spreadsheet."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted
from kvalitet.core.text import Text, plain
from kvalitet_site.course.document import Entry
from kvalitet_site.course.model import ORIGINS, Problem
from kvalitet_site.course.posing import pose
from kvalitet_site.sheets import Sheet, SheetRow, read_sheet
from kvalitet_site.sheets.columns import place_of, whole_number
from kvalitet_site.sheets.unused import suspect_column
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.wording import s

_MOST_REPORTED = 20
_MOST_WARNED = 5


def read_listed(
    task: Entry,
    calculator: Calculator,
    fixed: Mapping[str, str],
    names: Sequence[Sequence[str]],
    most: int,
    version: int,
) -> dict[int, Problem]:
    """The problems by variant number. `fixed` inputs fill blank cells. All bad rows are reported together."""
    path, lang = task["file"].file(), task.lang
    meant = {item.text() for key in ("publish", "keep") for item in task[key].items()}
    try:
        sheet = read_sheet(path, calculator, lang, sheet=task["sheet"].prose() or None, names=names, kept=meant)
    except UsageError as error:
        raise UsageError(f"{task['file'].place}: {error}") from None
    if len(sheet.rows) > most:
        raise task["file"].mistake("too_many_rows", count=len(sheet.rows), most=most)
    number_column = _number_column(sheet)
    others = {heading: place for place, heading in sheet.unused.items() if place != number_column}
    origin = task["origin"].text()
    origin_column = others.pop(task["origin"].choice(others)) if origin and origin not in ORIGINS else None
    _tell_of_columns(task, calculator, sheet, {name: i for name, i in others.items() if name not in meant})
    problems: dict[int, Problem] = {}
    faults, warned = [], []
    for place, row in enumerate(sheet.rows, 1):
        try:
            number = place if number_column is None else _number(row.cells[number_column], problems)
            problem = _problem(row, calculator, fixed, lang, version)
            columns = {name: str(row.cells[i]).strip() for name, i in others.items()}
            problems[number] = replace(problem, columns=columns, origin=_origin(row, origin_column))
            warned += [(row.number, warning) for warning in problem.warnings]
        except InputError as error:
            faults.append("\n  " + plain(s("course.error.row", row=str(row.number), cause=error.text(lang)), lang))
    if faults:
        rows = "".join(faults[:_MOST_REPORTED])
        raise task["file"].mistake("bad_rows", file=str(path), count=len(faults), rows=rows)
    for row_number, warning in warned[:_MOST_WARNED]:
        task["file"].note("row", row=str(row_number), warning=warning)
    if len(warned) > _MOST_WARNED:
        task["file"].note("more_warnings", count=len(warned) - _MOST_WARNED)
    return dict(sorted(problems.items()))


def _number_column(sheet: Sheet) -> int | None:
    """A class list may have both a variant and a running number; the variant wins."""
    inputs = set(range(len(sheet.headers))) - set(sheet.unused)
    places = (place_of(name, sheet.headers, inputs) for name in ("variant", "number"))
    return next((place for place in places if place is not None), None)


def _tell_of_columns(task: Entry, calculator: Calculator, sheet: Sheet, unexplained: Mapping[str, int]) -> None:
    """An input under a heading that is not recognised would give every student the default."""
    if cause := suspect_column(calculator, sheet, unexplained.values()):
        raise task["file"].mistake("suspect", cause=cause)
    if sheet.passed_over:
        task["file"].note("other_sheets", sheet=sheet.name, others=", ".join(sheet.passed_over))
    if unexplained:
        task["file"].note("unused_columns", headings="; ".join(map(quoted, unexplained)))


def _number(cell: str, earlier: Mapping[int, Problem]) -> int:
    if (number := whole_number(cell)) is None:
        raise _cell_error(s("course.error.number", text=quoted(cell)))
    if number in earlier:
        raise _cell_error(s("course.error.number_twice", text=str(number)))
    return number


def _origin(row: SheetRow, column: int | None) -> str:
    text = "" if column is None else row.cells[column].strip()
    if text and text not in ORIGINS:
        raise _cell_error(s("course.error.unknown_value", text=quoted(text), hint="", allowed=", ".join(ORIGINS)))
    return text


def _cell_error(cause: Text) -> InputError:
    error = InputError("variant", cause)
    error.label = s("course.variant")
    return error


def _problem(row: SheetRow, calculator: Calculator, fixed: Mapping[str, str], lang: str, version: int) -> Problem:
    if row.problem:
        raise row.problem
    problem, solution = pose(calculator, {**fixed, **row.inputs}, version)
    warnings = (
        remark.text for remark in (solution.remarks if solution else ()) if remark.warning and remark.name in row.inputs
    )
    return replace(problem, warnings=tuple(plain(text, lang) for text in warnings))
