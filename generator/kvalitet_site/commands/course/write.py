"""`kvalitet course answers`, `variants`, `sheets` and `moodle`."""

from __future__ import annotations

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from kvalitet.core.notation import quoted
from kvalitet_site.commands.course.common import prepare, said
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.saving import free_names, save, saving

if TYPE_CHECKING:
    from kvalitet_site.course.model import Assignment, Course
    from kvalitet_site.course.workbooks import Table


def save_workbook(arguments: argparse.Namespace, target: Path, sheets: Mapping[str, Table]) -> str:
    """Returns the sheets' names, for a message."""
    from kvalitet_site.sheets.writing import save_xlsx

    with saving(target, arguments.lang) as file:
        save_xlsx(file, sheets)
    return ", ".join(f'"{name}"' for name in sheets)


def answers(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course.workbooks import answer_table, named_parts

    course, target = prepare(arguments, ["xlsx"])
    tables = {name: answer_table(assignment, part, arguments.lang) for name, assignment, part in named_parts(course)}
    print(said(arguments, "answers", file=str(target), sheets=save_workbook(arguments, target, tables)))


def variants(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course.workbooks import named_parts, variant_table

    course, target = prepare(arguments, ["xlsx"])
    tables = {name: variant_table(part, arguments.lang) for name, _, part in named_parts(course)}
    print(said(arguments, "variants", file=str(target), sheets=save_workbook(arguments, target, tables)))


def sheets(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course.handouts import blank_table, copies, sheets_docx
    from kvalitet_site.sheets.writing import save_xlsx

    course, target = prepare(arguments, ["docx"])
    lang, pages = _language(arguments, course), list(copies(_chosen(arguments, course)))
    key, table = free_names(
        [target.with_stem(f"{target.stem}-teacher"), target.with_name(f"{target.stem}-answers.xlsx")]
    )
    with saving(table, arguments.lang) as file:
        save_xlsx(file, {"answers": blank_table(pages, lang)})
        file.flush()
        save({path: sheets_docx(course, pages, lang, answers=path == key) for path in (target, key)}, arguments.lang)
    print(said(arguments, "sheets", count=len(pages), file=str(target), key=str(key), table=str(table)))


def moodle(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course.moodle import question_bank

    course, target = prepare(arguments, ["xml"])
    bank, count = question_bank(course, _chosen(arguments, course), _language(arguments, course))
    save({target: bank}, arguments.lang)
    print(said(arguments, "moodle", count=count, file=str(target)))


def _language(arguments: argparse.Namespace, course: Course) -> str:
    """What students read is in one of the course's languages."""
    return str(arguments.lang) if arguments.lang in course.languages else course.languages[0]


def _chosen(arguments: argparse.Namespace, course: Course) -> list[Assignment]:
    from kvalitet_site.course.statements import idle_tasks
    from kvalitet_site.sheets.progress import tell

    known = {assignment.id: assignment for assignment in course.assignments}
    if unknown := next((name for name in arguments.assignment or () if name not in known), None):
        raise UsageError(said(arguments, "assignment", text=quoted(unknown), names=", ".join(known)))
    chosen = [known[name] for name in dict.fromkeys(arguments.assignment or known)]
    for assignment in chosen:
        for task in idle_tasks(assignment):
            tell(said(arguments, "idle_task", assignment=assignment.id, task=task.number), arguments.lang)
    return chosen
