"""The handbook's material, gathered by topic."""

from typing import NamedTuple

import kvalitet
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


def gathered(topic: str, chapters: list[Written], examples: list[Written]) -> Topic:
    return Topic(
        topic,
        [page for page in chapters if page.meta["topic"] == topic],
        [calculator for calculator, own in kvalitet.CALCULATORS.items() if own == topic],
        [page for page in examples if page.meta["topic"] == topic],
        [page for page in table_pages().values() if page.topic == topic],
    )


def written_pages(lang: str, kind: str) -> list[Written]:
    pages = map(read_written, sorted((DOCS / lang / kind).glob("*.md")))
    return sorted(pages, key=lambda page: page.meta.get("order", 0))
