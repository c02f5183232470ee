"""Which of the handbook's pages a course shows: its key `chapters`."""

import tomllib
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from kvalitet.registry import TOPICS

# Version 1 had no topics of these names, so there they can only mean the whole topic.
_NEW_TOPICS = ("fit_design", "machine_tools")


class Chapters(NamedTuple):
    """`topics` are in the menu's order. `former` has the names that a version 1 file gave, and is else None."""

    topics: tuple[str, ...] = TOPICS
    former: frozenset[str] | None = None

    def shows(self, topic: str, route: str) -> bool:
        """Whether the page at a route such as `calc/fit`, which belongs to `topic`, is among the chosen."""
        if self.former is None:
            return topic in self.topics
        was = next((name for name, moves in _moved().items() if route in moves.get(topic, ())), topic)
        return was in self.former or (topic in self.former and topic in _NEW_TOPICS)


@cache
def _moved() -> dict[str, dict[str, list[str]]]:
    return tomllib.loads(Path(__file__).with_name("former-topics.toml").read_text("utf-8"))


def topic_names(version: int) -> list[str]:
    """What a file of this version may list."""
    return list(dict.fromkeys([*TOPICS, *(_moved() if version == 1 else ())]))


def chapters_named(names: Sequence[str], version: int) -> Chapters:
    """In a version 1 file a name stands for the pages that it had then."""
    if version != 1:
        return Chapters(tuple(names))
    topics = (topic for name in names for topic in (name, *_moved().get(name, ())) if topic in TOPICS)
    return Chapters(tuple(dict.fromkeys(topics)), frozenset(names))
