"""A course that has been read and checked: every variant in it solves."""

from dataclasses import dataclass, field
from pathlib import Path

# The teacher's own text by language. It is never markup.
Words = dict[str, str]


@dataclass(frozen=True)
class Problem:
    """One variant of one task.

    `stated` names the inputs that the solution uses, defaults included. `columns` are the other cells of its
    spreadsheet row, such as a student's name.
    """

    inputs: dict[str, str]
    stated: tuple[str, ...]
    columns: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Task:
    """`published` names the spreadsheet columns that students see."""

    calculator: str
    title: Words
    text: Words
    published: tuple[str, ...]
    problems: dict[int, Problem]


@dataclass(frozen=True)
class Assignment:
    id: str
    title: Words
    text: Words
    numbers: tuple[int, ...]
    tasks: tuple[Task, ...]


@dataclass(frozen=True)
class Page:
    """One language of a teacher's page. `body` is ready for MkDocs, and links to `files` by these names."""

    title: str
    body: str
    files: dict[str, Path]


@dataclass(frozen=True)
class Course:
    """`pages` has each page by slug and language. `sources` are the files it was read from."""

    title: Words
    institution: Words
    text: Words
    languages: tuple[str, ...]
    topics: tuple[str, ...]
    pages: dict[str, dict[str, Page]]
    assignments: tuple[Assignment, ...]
    sources: tuple[Path, ...]
    demonstration: bool = False
