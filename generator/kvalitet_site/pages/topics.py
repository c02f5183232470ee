"""The handbook's material, gathered by topic."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import kvalitet
from kvalitet.registry import SECTIONS
from kvalitet_site.course.chapters import Chapters
from kvalitet_site.support.paths import DOCS
from kvalitet_site.support.written import Written, read_written
from kvalitet_site.tables import table_pages
from kvalitet_site.tables.sheets import TablePage


class Topic(NamedTuple):
    """All that the handbook has on one topic."""

    name: str
    chapters: list[Written]
    calculators: list[str]
    examples: list[Written]
    tables: list[TablePage]


def gathered(topic: str, chapters: list[Written], examples: list[Written], keep: Callable[[str], bool]) -> Topic:
    """The topic's pages whose routes `keep` accepts."""
    return Topic(
        topic,
        [page for page in chapters if page.meta["topic"] == topic and keep(f"chapters/{page.slug}")],
        [name for name, own in kvalitet.CALCULATORS.items() if own == topic and keep(f"calc/{name}")],
        [page for page in examples if page.meta["topic"] == topic and keep(f"examples/{page.slug}")],
        [page for page in table_pages().values() if page.topic == topic and keep(f"tables/{page.slug}")],
    )


def unlisted(topic: str, chosen: Chapters) -> Topic:
    """The calculators and tables that a course leaves out of its menu."""
    return gathered(topic, [], [], lambda route: not chosen.shows(topic, route))


def by_section(topics: Sequence[Topic]) -> dict[str, list[Topic]]:
    """The sections in the order of their first topics."""
    grouped: dict[str, list[Topic]] = {}
    for topic in topics:
        grouped.setdefault(next(name for name, own in SECTIONS.items() if topic.name in own), []).append(topic)
    return grouped


def written_pages(lang: str, kind: str) -> list[Written]:
    pages = map(read_written, sorted((DOCS / lang / kind).glob("*.md")))
    return sorted(pages, key=lambda page: page.meta.get("order", 0))
