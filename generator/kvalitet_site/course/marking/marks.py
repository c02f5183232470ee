"""Submissions against the solutions, by self-check's margins."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from kvalitet.core.notation import quoted
from kvalitet.core.text import Text
from kvalitet.selfcheck import Verdict, mark
from kvalitet_site.course.marking.submissions import Inbox, Key, Submission, Trouble, keys_of
from kvalitet_site.course.model import Assignment
from kvalitet_site.course.statements import Asked, asked_in, parts_of, solved
from kvalitet_site.support.wording import s


class Marked(NamedTuple):
    asked: Asked
    typed: str
    verdict: Verdict


class Mark(NamedTuple):
    """A row of the marks. One with no `answers` was not handed in, and has no score."""

    assignment: Assignment
    variant: int
    student: str
    asked: int
    answers: list[Marked] | None
    files: list[str]
    notes: list[Text]

    def total(self, *verdicts: Verdict) -> int | None:
        return None if self.answers is None else sum(each.verdict in verdicts for each in self.answers)


class _Paper(NamedTuple):
    """One variant's questions, each with the names that a table may give it, and the names of all its results."""

    questions: list[tuple[Asked, list[Key]]]
    known: set[Key]


def _paper(assignment: Assignment, variant: int) -> _Paper:
    questions, uses = [], Counter[Key]()
    for task, part in parts_of(assignment):
        solution = solved(part, variant)
        uses.update(key for name in solution.results for key in keys_of(task, part, name))
        questions += [(each, keys_of(task, part, each.question.result.name)) for each in asked_in(task, part, solution)]
    # A bare name that two parts of a task share tells neither.
    known = {key for key, count in uses.items() if count == 1}
    return _Paper([(asked, [key for key in keys if key in known]) for asked, keys in questions], known)


def mark_assignment(assignment: Assignment, inbox: Inbox) -> Iterator[Mark]:
    """By variant. Students of the class list who handed nothing in are listed too, if anybody did."""
    handed: dict[int, list[Submission]] = {}
    for submission in inbox.submissions:
        if submission.assignment is assignment:
            handed.setdefault(submission.variant, []).append(submission)
    holders = assignment.holders() if handed else {}
    for variant in sorted({*handed, *holders}):
        paper, own = _paper(assignment, variant), handed.get(variant, [])
        for submission in own:
            yield _mark(submission, paper, inbox)
        named = {submission.student for submission in own}
        for student in holders.get(variant, ()):
            if student.name not in named:
                note = s("course.mark.unclaimed" if "" in named else "course.mark.absent")
                yield Mark(assignment, variant, student.name, len(paper.questions), None, [], [note])


def _mark(submission: Submission, paper: _Paper, inbox: Inbox) -> Mark:
    assignment, variant, answers = submission.assignment, submission.variant, submission.answers
    notes, names = list(submission.notes), inbox.names(assignment, variant)
    if names and submission.student not in names:
        key = "other_student" if submission.student else "whose"
        notes.append(s(f"course.trouble.{key}", variant=str(variant), names="; ".join(names), name=submission.student))
        inbox.troubles.append(Trouble(submission.files[0], 0, notes[-1]))
    strays = {key: answer for key, answer in answers.items() if key not in paper.known}
    for (task, part, result), answer in strays.items():
        cause = s("course.trouble.result", text=quoted(f"{part}.{result}".lstrip(".")), task=task, variant=str(variant))
        inbox.troubles.append(Trouble(answer.file, answer.row, cause))
    if unread := len(strays) + sum(answer.spoilt for answer in answers.values()):
        notes.append(s("course.mark.unread_rows", count=unread))
    marked = []
    for asked, keys in paper.questions:
        given = next((answers[key] for key in keys if key in answers), None)
        verdict = "blank" if given is None else "unreadable" if given.spoilt else mark(asked.question, given.text)
        marked.append(Marked(asked, given.text if given else "", verdict))
    scored = marked if unread < len(answers) else None
    return Mark(assignment, variant, submission.student, len(marked), scored, submission.files, notes)
