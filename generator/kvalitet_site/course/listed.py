"""Variants that a teacher lists in a spreadsheet."""

import re
from collections.abc import Mapping
from dataclasses import replace

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted
from kvalitet.core.text import Text, plain
from kvalitet_site.course.document import Entry
from kvalitet_site.course.generating import solved_problem
from kvalitet_site.course.model import Problem
from kvalitet_site.sheets import Sheet, SheetRow, read_sheet
from kvalitet_site.sheets.headers import Headings
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.wording import s

# A class list may have both a variant and a running number; the first pattern wins.
_NUMBER_HEADINGS = (
    r"(?:№|n|no\.?|номер)? ?(?:вар\.?|варианта?|варианты|variants?)(?: (?:№|no\.?|number))?",
    r"№|#|no\.?|number|номер",
)
_MOST_REPORTED = 20


def read_listed(task: Entry, calculator: Calculator, fixed: Mapping[str, str], most: int) -> dict[int, Problem]:
    """The problems by variant number. `fixed` inputs fill blank cells. All bad rows are reported together."""
    path, lang = task["file"].file(), task.lang
    try:
        sheet = read_sheet(path, calculator, lang, sheet=task["sheet"].text() or None)
    except UsageError as error:
        raise UsageError(f"{task['file'].place}: {error}") from None
    if len(sheet.rows) > most:
        raise task["file"].mistake("too_many_rows", count=len(sheet.rows), most=most)
    number_column = _number_column(sheet)
    others = _other_columns(sheet, number_column)
    _refuse_misspelt(task, calculator, sheet, others)
    problems: dict[int, Problem] = {}
    faults = []
    for place, row in enumerate(sheet.rows, 1):
        try:
            number = place if number_column is None else _number(row.cells[number_column], problems)
            problem = _problem(row, calculator, fixed)
            problems[number] = replace(problem, columns={name: str(row.cells[i]).strip() for name, i in others.items()})
        except InputError as error:
            faults.append("\n  " + plain(s("course.error.row", row=str(row.number), cause=error.text(lang)), lang))
    if faults:
        rows = "".join(faults[:_MOST_REPORTED])
        raise task["file"].mistake("bad_rows", file=str(path), count=len(faults), rows=rows)
    return dict(sorted(problems.items()))


def _number_column(sheet: Sheet) -> int | None:
    places = (
        place
        for pattern in _NUMBER_HEADINGS
        for place, heading in enumerate(sheet.headers)
        if place not in sheet.columns.values() and re.fullmatch(pattern, heading.lower())
    )
    return next(places, None)


def _other_columns(sheet: Sheet, number_column: int | None) -> dict[str, int]:
    taken = {*sheet.columns.values(), number_column}
    return {heading: place for place, heading in enumerate(sheet.headers) if heading and place not in taken}


def _refuse_misspelt(task: Entry, calculator: Calculator, sheet: Sheet, others: Mapping[str, int]) -> None:
    """A misspelt heading of an optional input would give every student the default."""
    headings, published = Headings(calculator), [item.text() for item in task["publish"].items()]
    for heading in others:
        name = headings.resembling(heading)
        if name and name not in sheet.columns and heading not in published:
            raise task["file"].mistake("misspelt", heading=quoted(heading), name=name)


def _number(cell: str, earlier: Mapping[int, Problem]) -> int:
    if not (found := re.fullmatch(r"([0-9]{1,6})\.?", cell.strip())):
        raise _number_error(s("course.error.number", text=quoted(cell)))
    if int(found[1]) in earlier:
        raise _number_error(s("course.error.number_twice", text=found[1]))
    return int(found[1])


def _number_error(cause: Text) -> InputError:
    error = InputError("variant", cause)
    error.label = s("course.variant")
    return error


def _problem(row: SheetRow, calculator: Calculator, fixed: Mapping[str, str]) -> Problem:
    if row.problem:
        raise row.problem
    return solved_problem(calculator, {**fixed, **row.inputs})
