"""What one build of the handbook contains."""

from dataclasses import dataclass

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.registry import TOPICS
from kvalitet_site.course import Course


@dataclass(frozen=True)
class Edition:
    """Solutions link across topics, so `unlisted` topics keep their calculators and tables, outside the menu."""

    languages: tuple[str, ...] = LANGUAGES
    topics: tuple[str, ...] = TOPICS
    site_url: str = ""
    unlisted: tuple[str, ...] = ()
    course: Course | None = None


def edition_of(course: Course, site_url: str = "") -> Edition:
    unlisted = tuple(topic for topic in TOPICS if topic not in course.topics)
    return Edition(course.languages, course.topics, site_url, unlisted, course)
