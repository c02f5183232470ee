"""What the actions share: opening the course, and choosing a file that it is safe to write."""

from __future__ import annotations

import argparse
import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from kvalitet.core.text import Text, plain
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.saving import format_of, require_safe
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


def output_of(arguments: argparse.Namespace, formats: Sequence[str]) -> Path:
    """The file that `-o` names, or the usual one in the folder that it names."""
    target: Path = arguments.output or arguments.usual_output
    if target.is_dir() or not target.suffix:
        target /= arguments.usual_output
    format_of(target, formats, arguments.lang)
    return target


def prepare(arguments: argparse.Namespace, formats: Sequence[str], inputs: Sequence[Path] = ()) -> tuple[Course, Path]:
    """The course and the file to write. That is outside any site, none of the course's own, and new unless named."""
    target = output_of(arguments, formats)
    course = open_course(arguments.course, arguments.lang)
    linked = (file for versions in course.pages.values() for page in versions.values() for file in page.files.values())
    require_safe(target, arguments.lang, (*course.sources, *linked, *inputs))
    if target != arguments.output and os.path.lexists(target):
        raise UsageError(said(arguments, "not_named", file=str(target)))
    if not course.assignments:
        raise UsageError(said(arguments, "no_assignments", file=str(target), course=str(arguments.course)))
    return course, target
