"""`kvalitet course init`, `answers` and `variants`."""

import argparse
from pathlib import Path

from kvalitet.core.text import Text, plain
from kvalitet_site.build.output import MARKER
from kvalitet_site.commands import Commands, add_language_option
from kvalitet_site.support.errors import UsageError
from kvalitet_site.support.paths import TEMPLATES
from kvalitet_site.support.wording import s

_COURSE = Path("course.yml")
_WORKBOOKS = {
    "answers": "write the answer key as XLSX, outside the site",
    "variants": "write the variants' inputs as XLSX, to edit them or to keep them as they are",
}


def add_to(commands: Commands) -> None:
    course = commands.add_parser("course", help="start a course, or write its answer key or its variants")
    actions = course.add_subparsers(required=True, metavar="ACTION", title="actions")
    init = actions.add_parser("init", help="write a commented course file")
    init.add_argument("-o", "--output", type=Path, default=_COURSE, help="file to write (default: course.yml)")
    add_language_option(init)
    init.set_defaults(run=_init)
    for name, purpose in _WORKBOOKS.items():
        action = actions.add_parser(name, help=purpose)
        action.add_argument("--course", type=Path, default=_COURSE, help="course file (default: course.yml)")
        action.add_argument("-o", "--output", type=Path, default=Path(f"{name}.xlsx"), help=f"default: {name}.xlsx")
        add_language_option(action)
        action.set_defaults(run=_workbook, answers=name == "answers")


def _said(arguments: argparse.Namespace, key: str, **params: Text) -> str:
    return plain(s(f"course.cli.{key}", file=str(arguments.output), **params), arguments.lang)


def _init(arguments: argparse.Namespace) -> None:
    if arguments.output.exists():
        raise UsageError(_said(arguments, "exists"))
    arguments.output.parent.mkdir(parents=True, exist_ok=True)
    with arguments.output.open("xb") as file:
        file.write((TEMPLATES / "course" / f"course.{arguments.lang}.yml").read_bytes())
    print(_said(arguments, "started"))


def _workbook(arguments: argparse.Namespace) -> None:
    from kvalitet_site.course import read_course
    from kvalitet_site.course.workbooks import answer_table, named_tasks, variant_table
    from kvalitet_site.sheets import write_xlsx

    target = arguments.output.resolve()
    if target.suffix.lower() != ".xlsx":
        raise UsageError(_said(arguments, "not_xlsx"))
    if any((folder / MARKER).is_file() for folder in target.parents):
        raise UsageError(_said(arguments, "inside_site"))
    course = read_course(arguments.course, arguments.lang)
    linked = (file for versions in course.pages.values() for page in versions.values() for file in page.files.values())
    if target in (*map(Path.resolve, course.sources), *linked):
        raise UsageError(_said(arguments, "is_source"))
    if not course.assignments:
        raise UsageError(_said(arguments, "no_assignments", course=str(arguments.course)))
    table = answer_table if arguments.answers else variant_table
    sheets = {name: table(task, arguments.lang) for name, task in named_tasks(course)}
    write_xlsx(target, sheets)
    print(_said(arguments, "answers" if arguments.answers else "variants", sheets=", ".join(f'"{n}"' for n in sheets)))
