"""A standard named beside a designation."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.text import Catalogue, Joined, Text, join

t = Catalogue("core")

_BODY = r"(?:ГОСТ|GOST|ISO|ИСО|DIN|ANSI|ASME|JIS|GB(?:/T)?|BS|EN|СТ СЭВ|ОСТ|OST)"
_YEAR = r"(?:19[0-9]{2}|20[0-9]{2}|[0-9]{2})"
_NO_MORE = r"(?![0-9]|[.,][0-9]| ?[xх×*] ?[0-9])"
# The home box drops this too, so it keeps to what JavaScript reads alike.
STANDARD = (
    rf"(?<![a-zа-я])(?:(?:по|per|to|acc\.? to) )?((?:{_BODY}(?: [РR](?![a-zа-я]))?[ /]?)+)"
    rf"(B ?)?([0-9]+(?:\.[0-9]+)*M?)(?:-([0-9]){_NO_MORE})?"
    rf"(?: ?[-:] ?{_YEAR}{_NO_MORE}| (?:19[0-9]{{2}}|20[0-2][0-9]|[5-9][0-9])$)?(?:\*|\.$)?"
)
_STANDARD = re.compile(STANDARD, re.IGNORECASE)
_BODIES = {"ГОСТ": "GOST", "ИСО": "ISO", "ОСТ": "OST", "СТ СЭВ": "CMEA", "ANSI": "ASME", "GB/T": "GB"}


class Standard(NamedTuple):
    """`body` is the one that wrote it: ISO for DIN EN ISO and for ГОСТ Р ИСО. The year is not kept."""

    body: str
    number: str
    part: str = ""

    @property
    def name(self) -> str:
        """`GOST 23360`."""
        return f"{self.body} {self.number}"

    def is_one_of(self, names: Sequence[str]) -> bool:
        """A name with no part, such as `ISO 286` or `GOST 30893`, stands for all of its parts."""
        return any(each in names for each in (self.name, f"{self.name}-{self.part}", self.name.partition(".")[0]))

    @property
    def subject(self) -> Text:
        """What it is about, where that is known."""
        key = "standard." + self.name.partition(".")[0].replace(" ", "_").lower()
        return t(key) if key in t else ""


def find_standard(text: str) -> tuple[Standard, tuple[int, int]] | None:
    """The first standard that the text names, and where. The text's dashes are hyphens."""
    match = _STANDARD.search(text)
    if not match:
        return None
    body = re.findall(_BODY, match[1].upper())[-1]
    number = ("B" if match[2] else "") + match[3].upper()
    return Standard(_BODIES.get(body, body), number, match[4] or ""), match.span()


def standard_names(names: Sequence[str]) -> Text:
    """A list of standards in the reader's language."""
    parts = (name.partition(" ") for name in names)
    worded = (join(t(f"body.{body}") if f"body.{body}" in t else body, "\u00a0", number) for body, _, number in parts)
    return Joined(worded, ", ")
