"""Word reports in the format of GOST 7.32: one solution, a course work or a lab report, in full or to hand in."""

from kvalitet.report.bibliography import OPEN_SOURCES
from kvalitet.report.documents import Review, render_course_work, render_docx, render_lab, review
from kvalitet.report.front import TitlePage
from kvalitet.report.handout import Handout
from kvalitet.report.options import Options, Task

__all__ = [
    "OPEN_SOURCES",
    "Handout",
    "Options",
    "Review",
    "Task",
    "TitlePage",
    "render_course_work",
    "render_docx",
    "render_lab",
    "review",
]
