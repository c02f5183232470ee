"""A course as spreadsheets, a sheet for each task: the answer key, and the variants' inputs alone."""

from collections import Counter
from collections.abc import Iterator

import kvalitet
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.numbers import parse_number
from kvalitet.core.solution import Result
from kvalitet.core.text import Joined, plain
from kvalitet.core.values import unit_text
from kvalitet.render.json import unconfirmed_results
from kvalitet.selfcheck.questions import number_of, shown_value
from kvalitet_site.course.model import Course, Task
from kvalitet_site.support.wording import s

Table = list[list[object]]
_LONGEST_SHEET_NAME = 31


def named_tasks(course: Course) -> Iterator[tuple[str, Task]]:
    """Each task with its sheet's name: `2.1 gauge` is the first task of the second assignment."""
    for first, assignment in enumerate(course.assignments, 1):
        for second, task in enumerate(assignment.tasks, 1):
            yield f"{first}.{second} {task.calculator}"[:_LONGEST_SHEET_NAME], task


def variant_table(task: Task, lang: str, *, labelled: bool = False) -> Table:
    """The inputs under their names, so that the table can be read back; or `labelled` for people."""
    problems = task.problems.values()
    fields = kvalitet.calculator(task.calculator).fields.values()
    used = [field for field in fields if any(field.name in problem.inputs for problem in problems)]
    headings = [plain(field.label_with_unit, lang) if labelled else field.name for field in used]
    table: Table = [[plain(s("course.variant"), lang), *next(iter(problems)).columns, *headings]]
    for number, problem in task.problems.items():
        cells = [_input_cell(field, problem.inputs.get(field.name, ""), lang if labelled else None) for field in used]
        table.append([number, *problem.columns.values(), *cells])
    return table


def answer_table(task: Task, lang: str) -> Table:
    """`variant_table` with the conclusions, the warnings and every result."""
    solutions = [kvalitet.solve(task.calculator, problem.inputs) for problem in task.problems.values()]
    answers = [{(each.name, _heading(each, lang)): each for each in solution.answers} for solution in solutions]
    steps = {column: result.step for row in answers for column, result in row.items() if result.value is not None}
    columns = sorted(steps, key=steps.__getitem__)
    uses = Counter(heading for _, heading in columns)
    header, *rows = variant_table(task, lang, labelled=True)
    header += [plain(s(f"course.key.{name}"), lang) for name in ("answer", "warnings", "unconfirmed")]
    header += [heading if uses[heading] == 1 else f"{heading} ({name})" for name, heading in columns]
    for row, solution, found in zip(rows, solutions, answers, strict=True):
        doubtful = unconfirmed_results(solution)
        row += [
            plain(Joined((conclusion.text for conclusion in solution.conclusions), " "), lang),
            plain(Joined(solution.warnings, " "), lang),
            plain(Joined((each.label for each in solution.answers if each.name in doubtful), "; "), lang),
            *(_cell(found.get(column), lang) for column in columns),
        ]
    return [header, *rows]


def _input_cell(field: Field, text: str, lang: str | None) -> object:
    """With a language, an option is given in its words."""
    if lang and text and isinstance(field, ChoiceField):
        return plain(field.option_label(field.option(text)), lang)
    return parse_number(text) if isinstance(field, NumberField) else text


def _heading(result: Result, lang: str) -> str:
    number = number_of(result)
    return plain(Joined([result.label, unit_text(number.unit)], ", ") if number and number.unit else result.label, lang)


def _cell(result: Result | None, lang: str) -> object:
    """A number rounded as the solution shows it, or the solution's words."""
    if result is None or result.value is None:
        return None
    if number := number_of(result):
        return shown_value(number)
    return plain(result.shown, lang)
