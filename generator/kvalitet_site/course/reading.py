"""`course.yml` as a Course. Every mistake is found here, before anything is built."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.registry import TOPICS
from kvalitet_site.course.assignments import read_assignment
from kvalitet_site.course.document import Entry, read_document
from kvalitet_site.course.model import Assignment, Course, Page
from kvalitet_site.course.teacher_pages import Destinations, read_page
from kvalitet_site.support.paths import TEMPLATES

VERSION = 1
_KEYS = ("version", "title", "institution", "text", "languages", "chapters", "pages", "assignments")


def read_course(path: Path, lang: str = "en") -> Course:
    """Read and check a course. A mistake raises a UsageError, in `lang`, that names its line and key."""
    top = read_document(path, lang)
    # A newer file may have keys that this version lacks, so the version is checked first.
    if (version := top["version"].whole(1, 10**6)) > VERSION:
        raise top["version"].mistake("newer", version=version, known=VERSION)
    top.allow(_KEYS)
    languages = _chosen(top["languages"], LANGUAGES)
    if not languages:
        raise top["languages"].mistake("required")
    topics = _chosen(top["chapters"], TOPICS)
    title, institution, text = top["title"].title(languages), top["institution"], top["text"]
    assignments = _assignments(top["assignments"], languages)
    pages = _pages(top["pages"], languages, topics, [assignment.id for assignment in assignments])
    words = (institution.words(languages), text.words(languages))
    return Course(title, *words, languages, topics, pages, assignments, tuple(top.files))


def read_demonstration() -> Course:
    """The course of the default site."""
    return replace(read_course(TEMPLATES / "course" / "demonstration.yml"), demonstration=True)


def _chosen(entry: Entry, options: Sequence[str]) -> tuple[str, ...]:
    """The listed options in the teacher's order; all of them if there is no list."""
    return tuple(dict.fromkeys(item.choice(options) for item in entry.items()) if entry else options)


def _assignments(entry: Entry, languages: Sequence[str]) -> tuple[Assignment, ...]:
    found: dict[str, Assignment] = {}
    for item in entry.items():
        assignment = read_assignment(item, languages)
        if found.setdefault(assignment.id, assignment) is not assignment:
            raise item["id"].mistake("address_taken", name=assignment.id)
    return tuple(found.values())


def _pages(
    entry: Entry, languages: Sequence[str], topics: Sequence[str], assignments: Sequence[str]
) -> dict[str, dict[str, Page]]:
    files: dict[str, dict[str, Path]] = {}
    for item in entry.items():
        versions = {lang: each.file() for lang, each in item.by_language(languages).items()}
        if any(path.suffix.lower() not in (".md", ".markdown", ".txt") for path in versions.values()):
            raise item.mistake("not_markdown")
        slug = re.sub(r"\W+", "-", versions[languages[0]].name.split(".")[0].lower()).strip("-") or "page"
        if slug in files or slug in assignments:
            raise item.mistake("address_taken", name=slug)
        files[slug] = versions
    slugs = {path.resolve(): slug for slug, versions in files.items() for path in versions.values()}
    destinations = Destinations(entry.path.parent.resolve(), slugs, assignments, topics)
    return {
        slug: {lang: read_page(path, lang, destinations, entry.lang) for lang, path in versions.items()}
        for slug, versions in files.items()
    }
