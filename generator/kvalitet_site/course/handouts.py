"""What a teacher hands out: a page for each student, the same with the answers, and a table for their answers."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from kvalitet.core.text import Joined, Text, join, plain
from kvalitet.report import Handout
from kvalitet_site.course.marking.submissions import COLUMNS
from kvalitet_site.course.model import Assignment, Course, Part, Student, Task
from kvalitet_site.course.statements import Asked, asked_in, origin_note, parts_of, right_answer, solved, stated
from kvalitet_site.course.workbooks import Table
from kvalitet_site.support.wording import s


class Copy(NamedTuple):
    """One student's page of one assignment. Without a class list there is one for each variant."""

    assignment: Assignment
    variant: int
    student: Student | None
    questions: list[Asked]


def copies(assignments: Sequence[Assignment]) -> Iterator[Copy]:
    for assignment in assignments:
        questions: dict[int, list[Asked]] = {}
        listed: list[tuple[int, Student | None]] = [(student.variant, student) for student in assignment.students]
        for variant, student in listed or [(number, None) for number in assignment.numbers]:
            if variant not in questions:
                parts = parts_of(assignment)
                questions[variant] = [
                    each for task, part in parts for each in asked_in(task, part, solved(part, variant))
                ]
            yield Copy(assignment, variant, student, questions[variant])


def sheets_docx(course: Course, pages: Sequence[Copy], lang: str, *, answers: bool) -> bytes:
    handout = Handout(lang)
    for copy in pages:
        assignment = copy.assignment
        handout.title(assignment.title[lang], new_page=True)
        handout.heading(_whose(copy, answers))
        if assignment.text[lang] and not answers:
            handout.say(assignment.text[lang])
        header = [s("course.column.task"), s("course.handout.inputs")]
        handout.table("", header, (_row(copy, task, lang, answers) for task in assignment.tasks))
        if answers and copy.questions:
            header = [s(f"course.column.{name}") for name in ("task", "question", "expected")]
            rows = (
                [each.task.number, _label(each, lang), right_answer(each.question, lang)] for each in copy.questions
            )
            handout.table("", header, rows)
    return handout.docx(course.title[lang])


def _whose(copy: Copy, answers: bool) -> Text:
    words: list[Text] = [s("client.course.variant", number=str(copy.variant))]
    if copy.student:
        group = copy.student.group
        words.append(s("course.handout.of_group", name=copy.student.name, group=group) if group else copy.student.name)
    return Joined([*words, *[s("course.handout.key")] * answers], " · ")


def _row(copy: Copy, task: Task, lang: str, answers: bool) -> list[Text]:
    title = s("course.handout.task", number=task.number, title=task.title[lang])
    text = [task.text[lang]] if task.text[lang] and not answers else []
    return [Joined([title, *text], " "), Joined((_inputs(task, part, copy.variant, lang) for part in task.parts), "\n")]


def _inputs(task: Task, part: Part, variant: int, lang: str) -> Text:
    problem = part.problems[variant]
    values = (join(label, ": ", plain(value, lang).replace("\n", "; ")) for label, value in stated(part, problem))
    title = f"{part.title[lang]}. " if len(task.parts) > 1 else ""
    return join(title, Joined(values, "; "), ". ", origin_note(problem))


def _label(asked: Asked, lang: str) -> Text:
    return (
        join(asked.part.title[lang], ": ", asked.question.label) if len(asked.task.parts) > 1 else asked.question.label
    )


def blank_table(pages: Sequence[Copy], lang: str) -> Table:
    """The five columns that marking reads, then what a person needs in order to fill in the fifth."""
    named = any(copy.student for copy in pages)
    table: Table = [[*COLUMNS, "question", *["student"] * named]]
    for assignment, variant, student, questions in pages:
        for each in questions:
            options = " / ".join(plain(label, lang) for label in each.question.options.values())
            question = plain(_label(each, lang), lang) + (f" ({options})" if options else "")
            whose = [student.name if student else ""] * named
            table.append([assignment.id, variant, each.task.number, each.name, None, question, *whose])
    return table
