"""A course as spreadsheets, a sheet for each task: the answer key, and the variants' inputs alone."""

from collections import Counter
from collections.abc import Iterator

import kvalitet
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.numbers import parse_number
from kvalitet.core.solution import Result
from kvalitet.core.text import Joined, plain
from kvalitet.core.values import unit_text
from kvalitet.selfcheck.questions import is_unconfirmed, number_of, shown_value
from kvalitet_site.course.model import Assignment, Course, Part
from kvalitet_site.course.statements import origin_note, parts_of, solved
from kvalitet_site.sheets.columns import place_of
from kvalitet_site.sheets.writing import Unconfirmed
from kvalitet_site.support.wording import s

Table = list[list[object]]
_LONGEST_SHEET_NAME = 31


def named_parts(course: Course) -> Iterator[tuple[str, Assignment, Part]]:
    """Each part with its sheet's name: `2.1 gauge` is of the first task of the second assignment."""
    for place, assignment in enumerate(course.assignments, 1):
        for task, part in parts_of(assignment):
            yield f"{place}.{task.number} {part.name}"[:_LONGEST_SHEET_NAME], assignment, part


def variant_table(part: Part, lang: str, *, labelled: bool = False) -> Table:
    """The inputs under their names, so that the table can be read back; or `labelled` for people."""
    problems = part.problems.values()
    fields = kvalitet.calculator(part.calculator).fields.values()
    used = [field for field in fields if any(field.name in problem.inputs for problem in problems)]
    headings = [plain(field.label_with_unit, lang) if labelled else field.name for field in used]
    table: Table = [[plain(s("course.variant"), lang), *next(iter(problems)).columns, *headings]]
    for number, problem in part.problems.items():
        cells = [_input_cell(field, problem.inputs.get(field.name, ""), lang if labelled else None) for field in used]
        table.append([number, *problem.columns.values(), *cells])
    return table


def answer_table(assignment: Assignment, part: Part, lang: str) -> Table:
    """`variant_table` with the students, the conclusions, the warnings and every result."""
    solutions = [solved(part, number) for number in part.problems]
    answers = [{(each.name, _heading(each, lang)): each for each in solution.answers} for solution in solutions]
    steps = {column: result.step for row in answers for column, result in row.items() if result.value is not None}
    columns = sorted(steps, key=steps.__getitem__)
    uses = Counter(heading for _, heading in columns)
    header, *rows = variant_table(part, lang, labelled=True)
    header += [plain(s(f"course.key.{name}"), lang) for name in ("answer", "warnings", "unconfirmed")]
    header += [heading if uses[heading] == 1 else f"{heading} ({name})" for name, heading in columns]
    for row, problem, solution, found in zip(rows, part.problems.values(), solutions, answers, strict=True):
        doubtful = {each.name: each.label for each in solution.answers if is_unconfirmed(each, solution)}
        warnings = [*problem.warnings, *(plain(text, lang) for text in (*solution.warnings, origin_note(problem)))]
        row += [
            plain(Joined((conclusion.text for conclusion in solution.conclusions), " "), lang),
            " ".join(dict.fromkeys(filter(None, warnings))),
            plain(Joined(doubtful.values(), "; "), lang),
        ]
        for column in columns:
            cell = _cell(found.get(column), lang)
            row.append(Unconfirmed(cell) if column[0] in doubtful and cell is not None else cell)
    if unused := list(next(iter(part.problems.values())).columns):
        header.append(plain(s("batch.column.unused_columns"), lang))
        for row in rows:
            row.append("; ".join(unused))
    names = assignment.names()
    if assignment.students or (names and place_of("student", unused) is None):
        header.insert(1, plain(s("course.column.student"), lang))
        for row, number in zip(rows, part.problems, strict=True):
            row.insert(1, "; ".join(names.get(number, ())))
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
