"""What the actions share: opening the course, and choosing a file that it is safe to write."""

from __future__ import annotations

import argparse
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from kvalitet.core.text import Text, plain
from kvalitet_site.build.output import MARKER
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.wording import s

if TYPE_CHECKING:
    from kvalitet_site.course import Course


def said(arguments: argparse.Namespace, key: str, /, **params: Text) -> str:
    return plain(s(f"course.cli.{key}", **params), arguments.lang)


def open_course(path: Path, lang: str) -> Course:
    """Read a course, and tell the teacher what was skipped or assumed."""
    from kvalitet_site.course import read_course
    from kvalitet_site.sheets.progress import tell

    course = read_course(path, lang)
    for note in course.notes:
        tell(note, lang)
    return course


def prepare(arguments: argparse.Namespace, suffixes: Sequence[str]) -> tuple[Course, Path]:
    """The course and the file to write. That is outside any site, none of the course's own, and new unless named."""
    usual = arguments.usual_output
    target: Path = arguments.output or usual
    named = bool(arguments.output)
    if target.is_dir() or not target.suffix:
        target, named = target / usual, False
    if target.suffix.lower() not in suffixes:
        raise UsageError(said(arguments, "suffix", file=str(target), suffixes=", ".join(suffixes)))
    if any((folder / MARKER).is_file() for folder in target.resolve().parents):
        raise UsageError(said(arguments, "inside_site", file=str(target)))
    course = open_course(arguments.course, arguments.lang)
    linked = (file for versions in course.pages.values() for page in versions.values() for file in page.files.values())
    if target.resolve() in (*map(Path.resolve, course.sources), *linked):
        raise UsageError(said(arguments, "is_source", file=str(target)))
    if not named and os.path.lexists(target):
        raise UsageError(said(arguments, "not_named", file=str(target)))
    if not course.assignments:
        raise UsageError(said(arguments, "no_assignments", file=str(target), course=str(arguments.course)))
    return course, target


@contextmanager
def writing(arguments: argparse.Namespace, target: Path) -> Iterator[Path]:
    """A path to write to, which becomes `target` once it is complete."""
    from kvalitet_site.sheets import replacing_file

    try:
        with replacing_file(target) as draft:
            yield draft
    except OSError as error:
        cause = s("batch.output.failed", path=str(target), reason=error.strerror or "")
        raise UsageError(plain(cause, arguments.lang)) from None
