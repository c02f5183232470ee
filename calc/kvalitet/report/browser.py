"""What the page's worker calls for reports. A file crosses as Base64.

A course work takes a call for each section, since the page stops any one call that runs for long. Python holds
one work, under an id that is never used again, and only until it is finished, discarded or followed by another.
"""

from base64 import b64encode
from collections.abc import Mapping

import kvalitet
from kvalitet.report.documents import CourseWork, Task, render_docx
from kvalitet.report.front import TitlePage

_unfinished: dict[str, CourseWork] = {}


def solution(calculator: str, inputs: Mapping[str, str], lang: str) -> str:
    return b64encode(render_docx(kvalitet.solve(calculator, inputs), lang)).decode()


def add_section(work: str, calculator: str, inputs: Mapping[str, str], heading: str, lang: str) -> None:
    if work not in _unfinished:
        _unfinished.clear()
        _unfinished[work] = CourseWork(lang)
    _unfinished[work].add(Task(kvalitet.solve(calculator, inputs), heading))


def finish(work: str, title: Mapping[str, str], lang: str) -> str:
    page = TitlePage(*(title.get(name, "").strip() for name in TitlePage._fields))
    return b64encode(_unfinished.pop(work).finish(page)).decode()


def discard(work: str, lang: str) -> None:
    _unfinished.pop(work, None)
