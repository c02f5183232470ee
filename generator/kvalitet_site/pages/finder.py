"""What the search box knows without the runtime: the designations, and the names that each page goes by."""

import json
from collections.abc import Iterator, Sequence
from itertools import chain

import kvalitet
from kvalitet.core.text import plain
from kvalitet_site.pages.topics import Topic
from kvalitet_site.support.wording import s
from kvalitet_site.support.written import Written


def synonyms(calculator: str, lang: str) -> str:
    """The trade's other names for what a calculator does, parted by `|`."""
    t = kvalitet.calculator(calculator).catalogue
    return plain(t("synonyms"), lang) if "synonyms" in t else ""


def _written(kind: str, folder: str, page: Written) -> list[str]:
    meta = page.meta
    return [kind, f"{folder}{page.slug}/", meta["title"], meta.get("description", ""), meta.get("aliases", "")]


def _pages(topics: Sequence[Topic], lang: str) -> Iterator[list[str]]:
    """Each page's kind, route, title, summary and synonyms."""
    for topic in topics:
        for name in topic.calculators:
            each = kvalitet.calculator(name)
            yield ["calc", f"calc/{name}/", plain(each.title, lang), plain(each.summary, lang), synonyms(name, lang)]
        yield from (_written("chapter", "chapters/", page) for page in topic.chapters)
        yield from (_written("example", "examples/", page) for page in topic.examples)
        for table in topic.tables:
            aliases = "|".join(dict.fromkeys(plain(alias, lang) for alias in table.aliases))
            summary = plain(table.source.reference, lang)
            yield ["table", f"tables/{table.slug}/", plain(table.title, lang), summary, aliases]


def finder_data(topics: Sequence[Topic], others: Sequence[Written], lang: str) -> str:
    """A shortcut names the patterns that it drops by their places in `patterns`, since topics share most."""
    calculators = [kvalitet.calculator(name) for topic in topics for name in topic.calculators]
    owned = [(each, shortcut) for each in calculators for shortcut in each.shortcuts]
    patterns = list(dict.fromkeys(chain.from_iterable(shortcut.accepts.dropped for _, shortcut in owned)))
    shortcuts = [
        {
            "calculator": each.name,
            "title": plain(each.title, lang),
            "pattern": shortcut.pattern,
            "field": shortcut.field,
            "inputs": dict(shortcut.inputs),
            "prefix": shortcut.prefix,
            "dropped": list(map(patterns.index, shortcut.accepts.dropped)),
        }
        for each, shortcut in owned
    ]
    data = {
        "patterns": patterns,
        "shortcuts": shortcuts,
        "pages": [*_pages(topics, lang), *(_written("chapter", "", page) for page in others)],
        "idle": plain(s("search.idle_words"), lang),
    }
    return json.dumps(data, ensure_ascii=False, separators=(",", ":"))
