"""A course's pages on the site. They hold the tasks and never an answer."""

import json
import shutil
from html import escape

from markupsafe import Markup

import kvalitet
from kvalitet.core.text import Text, plain
from kvalitet.render.html import calculator_route
from kvalitet_site.course.model import Assignment, Course, Page, Problem, Task
from kvalitet_site.pages.writer import WIDE, Nav, PageWriter
from kvalitet_site.support.wording import s


def write_course(writer: PageWriter, course: Course) -> Nav:
    """Write the pages; returns the course's section of the menu, whose titles the theme does not escape."""
    lang = writer.lang
    overview = {"short_title": plain(s("course.overview"), lang)}
    nav: Nav = [writer.template("course/index.md", course.title[lang], "course.md", WIDE | overview, course=course)]
    nav += [_assignment_page(writer, course, assignment) for assignment in course.assignments]
    nav += [_teacher_page(writer, slug, versions[lang]) for slug, versions in course.pages.items()]
    return [{plain(s("course.demonstration" if course.demonstration else "course.nav"), lang): nav}]


def _teacher_page(writer: PageWriter, slug: str, page: Page) -> dict[str, str]:
    entry = writer.write(f"course/{slug}/index.md", {"title": page.title, "short_title": escape(page.title)}, page.body)
    for name, source in page.files.items():
        shutil.copyfile(source, writer.folder / "course" / slug / name)
    return entry


def _assignment_page(writer: PageWriter, course: Course, assignment: Assignment) -> dict[str, str]:
    lang, title = writer.lang, assignment.title[writer.lang]
    labels = [_labels(task) for task in assignment.tasks]
    variants = {
        number: [_statement(task, task.problems[number], lang) for task in assignment.tasks]
        for number in assignment.numbers
    }
    data = json.dumps(variants, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return writer.template(
        f"course/{assignment.id}/index.md",
        title,
        "course-assignment.md",
        WIDE | {"short_title": escape(title)},
        course=course,
        assignment=assignment,
        labels=labels,
        variants=Markup(data),
    )


def _labels(task: Task) -> list[Text]:
    """The rows of a task's statement: its published columns, then every input."""
    fields = kvalitet.calculator(task.calculator).fields.values()
    return [*task.published, *(field.label for field in fields)]


def _statement(task: Task, problem: Problem, lang: str) -> list[str]:
    """The calculator's address, then a value for each of `_labels`; a blank one is not shown."""
    values = [
        plain(field.shown(field.read(problem.inputs.get(name, ""))), lang) if name in problem.stated else ""
        for name, field in kvalitet.calculator(task.calculator).fields.items()
    ]
    return [
        calculator_route(task.calculator, problem.inputs),
        *map(problem.columns.__getitem__, task.published),
        *values,
    ]
