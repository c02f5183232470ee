"""Answer tables as they are handed in, sorted into one submission for each student and assignment."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import NamedTuple

from kvalitet.core.notation import quoted
from kvalitet.core.text import Text
from kvalitet_site.course.model import Assignment, Course, Part, Task
from kvalitet_site.sheets.cells import damage, unwrapped
from kvalitet_site.sheets.columns import find_columns, meanings, whole_number
from kvalitet_site.sheets.files import read_grid, records_of
from kvalitet_site.sheets.grid import Grid, SheetError
from kvalitet_site.support.wording import s

COLUMNS = ("assignment", "variant", "task", "result", "value")
_FIND = partial(find_columns, (*COLUMNS, "student"))

# A task's number, a part's name and a result's name.
Key = tuple[int, str, str]


class Trouble(NamedTuple):
    """Something that the teacher must look at. `row` is 0 where it concerns the whole file."""

    file: str
    row: int
    cause: Text


class Answer(NamedTuple):
    """One that is `spoilt` no longer says what the student typed."""

    text: str
    file: str
    row: int
    spoilt: bool = False


@dataclass
class Submission:
    """`student` is blank if nothing tells whose it is. `notes` go beside its mark."""

    assignment: Assignment
    variant: int
    student: str
    files: list[str]
    answers: dict[Key, Answer] = field(default_factory=dict)
    notes: list[Text] = field(default_factory=list)


class _BadRow(Exception):
    def __init__(self, key: str, /, **params: Text) -> None:
        super().__init__(key)
        self.cause = s(f"course.trouble.{key}", **params)


class Inbox:
    """Nothing that is read is dropped: it is in `submissions` or named in `troubles`."""

    def __init__(self, course: Course) -> None:
        self._assignments = {assignment.id: assignment for assignment in course.assignments}
        self._by_title = {title.lower(): each for each in course.assignments for title in each.title.values()}
        self._names = {assignment.id: assignment.names() for assignment in course.assignments}
        self._owned: dict[tuple[str, int, str], list[Submission]] = {}
        self.troubles: list[Trouble] = []

    @property
    def submissions(self) -> list[Submission]:
        return [submission for own in self._owned.values() for submission in own]

    def names(self, assignment: Assignment, variant: int) -> list[str]:
        return self._names[assignment.id].get(variant, [])

    def read(self, path: Path) -> None:
        before = len(self.troubles)
        try:
            found = [piece for grid in _grids(path) for piece in self._pieces(path, grid)]
        except SheetError as error:
            self.troubles.append(Trouble(str(path), 0, error.cause))
            return
        if not found and len(self.troubles) == before:
            self.troubles.append(Trouble(str(path), 0, s("course.trouble.no_values")))
        for piece in found:
            self._add(piece)

    def _pieces(self, path: Path, grid: Grid) -> Iterator[Submission]:
        """A table's answers by their owners. A question that is answered again starts another piece."""
        places = {name: grid.header.place(name) for name in (*COLUMNS, "student")}
        file = f"{path} ({grid.sheet})" if grid.others else str(path)
        pieces: dict[tuple[str, int, str], Submission] = {}
        for row, cells in records_of(grid):
            raw = {name: cells[i] if i is not None and i < len(cells) else "" for name, i in places.items()}
            cell = {name: unwrapped(text) for name, text in raw.items()}
            cause = damage(raw["value"], cell["value"])
            if grid.delimiter and (len(cells) > len(grid.header.cells) or "\n" in cell["value"]):
                cause = s("course.trouble.split_value")
            if not (cell["value"] or cause) or meanings(cell["value"], ["value"]):
                continue
            try:
                assignment, variant, key = self._question(cell)
            except _BadRow as error:
                self.troubles.append(Trouble(file, row, error.cause))
                continue
            if cause:
                self.troubles.append(Trouble(file, row, cause))
            owner = (assignment.id, variant, self._owner(assignment, variant, cell["student"], path))
            if owner in pieces and key in pieces[owner].answers:
                yield pieces.pop(owner)
            piece = pieces.get(owner) or pieces.setdefault(owner, Submission(assignment, variant, owner[2], [file]))
            piece.answers[key] = Answer(cell["value"], file, row, bool(cause))
        yield from pieces.values()

    def _question(self, cell: dict[str, str]) -> tuple[Assignment, int, Key]:
        named = cell["assignment"].lower()
        if not named and len(self._assignments) == 1:
            named = next(iter(self._assignments))
        assignment = self._assignments.get(named) or self._by_title.get(named)
        if assignment is None:
            raise _BadRow("assignment", text=quoted(cell["assignment"]), known=", ".join(self._assignments))
        variant, number = whole_number(cell["variant"]), whole_number(cell["task"])
        if variant == 0 and assignment.record_book and 0 not in assignment.numbers:
            variant = 100
        if variant is None or variant not in assignment.tasks[0].parts[0].problems:
            raise _BadRow("variant", text=quoted(cell["variant"]), assignment=assignment.id)
        if not (number and number <= len(assignment.tasks)):
            raise _BadRow("task", text=quoted(cell["task"]), count=len(assignment.tasks))
        part, _, result = cell["result"].rpartition(".")
        return assignment, variant, (number, part, result)

    def _owner(self, assignment: Assignment, variant: int, written: str, path: Path) -> str:
        """The variant's one student; among several, the one whom the table or the file's name names."""
        names = self.names(assignment, variant)
        if written in names:
            return written
        if len(names) == 1 and not written:
            return names[0]
        words = _words(written or path.stem)
        shared = [len(words & _words(name)) for name in names]
        if any(shared) and shared.count(max(shared)) == 1:
            return names[shared.index(max(shared))]
        return " ".join(written.split())

    def _add(self, piece: Submission) -> None:
        """Answers to other questions complete a submission. Answers to the same ones double it."""
        own = self._owned.setdefault((piece.assignment.id, piece.variant, piece.student), [])
        overlapping = [earlier for earlier in own if earlier.answers.keys() & piece.answers.keys()]
        if own and not overlapping:
            _merge(own[-1], piece)
            return
        if overlapping:
            earlier = overlapping[0]
            same = all(earlier.answers.get(key, answer).text == answer.text for key, answer in piece.answers.items())
            cause = s(
                "course.trouble.repeated" if same else "course.trouble.doubled",
                assignment=piece.assignment.id,
                variant=str(piece.variant),
                first=earlier.files[0],
                second=piece.files[0],
            )
            self.troubles.append(Trouble(piece.files[0], min(each.row for each in piece.answers.values()), cause))
            earlier.notes.append(cause)
            if same:
                _merge(earlier, piece)
                return
            # The second stands with all that the first has besides, so that one row given twice is no mark of 1.
            if piece.files == earlier.files:
                piece.answers = earlier.answers | piece.answers
                earlier.answers = piece.answers | earlier.answers
            piece.notes.append(cause)
        own.append(piece)


def _merge(into: Submission, piece: Submission) -> None:
    into.answers |= piece.answers
    into.files += [file for file in piece.files if file not in into.files]


def _words(name: str) -> set[str]:
    return set(re.findall(r"[^\W\d_]{3,}|\d+", name.lower().replace("ё", "е")))


def _grids(path: Path) -> Iterable[Grid]:
    """Every sheet that is an answer table."""
    first = read_grid(path, _FIND)
    if first is None or any(first.header.place(name) is None for name in COLUMNS[1:]):
        raise SheetError("no_answers", names=", ".join(COLUMNS))
    others = (read_grid(path, _FIND, sheet=name) for name in first.others)
    return [first, *(grid for grid in others if grid and grid.header.place("value") is not None)]


def keys_of(task: Task, part: Part, result: str) -> list[Key]:
    """How a table may name a result: with its part's name or without."""
    return [(task.number, part.name, result), (task.number, "", result)]
