"""What one build of the handbook contains."""

from typing import NamedTuple

from kvalitet.core.catalogue import LANGUAGES
from kvalitet_site.course import Course
from kvalitet_site.course.chapters import Chapters


class Edition(NamedTuple):
    """Solutions link across topics, so the calculators and tables that `chapters` leaves out stay, outside the menu."""

    languages: tuple[str, ...] = LANGUAGES
    chapters: Chapters = Chapters()
    site_url: str = ""
    course: Course | None = None


def edition_of(course: Course, site_url: str = "") -> Edition:
    return Edition(course.languages, course.chapters, site_url, course)
