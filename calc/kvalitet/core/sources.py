"""Where a number or a method comes from, and how far it can be trusted."""

from enum import IntEnum
from functools import cache
from typing import NamedTuple

from kvalitet.core.text import Catalogue, Run, Text, Wording, join, plain, runs

t = Catalogue("core")


class Trust(IntEnum):
    """Ordered so that `min` gives the weakest.

    `RELATED_STANDARD` is a recalled value that a related standard prints too: it carries no mark of doubt, but it has
    not been seen in the standard that is cited.
    """

    UNCONFIRMED = 0
    RELATED_STANDARD = 1
    SINGLE_SOURCE = 2
    CROSS_CHECKED = 3

    @classmethod
    def named(cls, slug: str) -> "Trust":
        return cls[slug.upper().replace("-", "_")]

    @property
    def slug(self) -> str:
        """`unconfirmed`, `single-source` and so on, as table files and JSON write it."""
        return self.name.lower().replace("_", "-")

    @property
    def label(self) -> Text:
        return t(f"trust.{self.slug}")


class Source(NamedTuple):
    """A standard with its edition, and a table or clause of it. `table` is the slug of the handbook's table page.

    `cell` places a value in that table: `7.IT7_um` is a column of `Table.rows[7]`, and `7.` that whole row.
    """

    standard: Text
    clause: Text = ""
    trust: Trust | None = None
    table: str = ""
    cell: str = ""

    @property
    def reference(self) -> Text:
        return join(self.standard, ", ", self.clause) if self.clause else self.standard

    @property
    def doubtful(self) -> bool:
        return self.trust is Trust.UNCONFIRMED


# A limit or a rule that no source states, and that the handbook adopts in order to be safe.
OURS = Source(t("source.ours"))


def course_work(section: int) -> Source:
    """A section of the course text on accuracy."""
    return Source(t("source.course_work", number=section))


def laboratory(number: int) -> Source:
    """A laboratory work of the course text on machine elements."""
    return Source(t("source.laboratory", number=number))


@cache
def doubt_mark(lang: str) -> Run:
    return Run(plain(Trust.UNCONFIRMED.label, lang), "doubt")


class Marked(Wording):
    """Text that is followed by the mark of doubt if it rests on an unconfirmed value. A quantity marks itself."""

    __slots__ = ("doubtful", "text")

    def __init__(self, text: Text, doubtful: bool) -> None:
        self.text, self.doubtful = text, doubtful

    def runs(self, lang: str) -> list[Run]:
        return [*runs(self.text, lang), *([doubt_mark(lang)] if self.doubtful else [])]
