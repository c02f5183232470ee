"""A link as text in the six columns of the page's table, and the words that those may hold."""

import re
from functools import cache
from typing import NamedTuple

from kvalitet.chains.closing import LAWS
from kvalitet.chains.links import FIELD
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import fold, signs_folded
from kvalitet.core.text import Catalogue, Text, plain

t = Catalogue("chains")

TO_BE_FOUND = "?"
# It tells a ratio from the lower deviation that a lone upper one might have.
RATIO_MARK = "ξ="
DIRECTIONS = {
    **dict.fromkeys(("+", "+1", "1", "→", "(+)", "ув", "увел", "увеличивающее", "увеличивающий"), "+"),
    **dict.fromkeys(("-", "-1", "←", "(-)", "ум", "умен", "уменьш", "уменьшающее", "уменьшающий"), "-"),
    **dict.fromkeys(("inc", "increasing", "pos", "positive"), "+"),
    **dict.fromkeys(("dec", "decreasing", "neg", "negative"), "-"),
}
_COUNT = re.compile(
    r"(?<!\S)\(?(?:([1-9][0-9]?) ?(?:шт\.?|pcs\.?|off|[xх×])"
    r"|(?<=[ (])(?<![0-9] )(?:[xх×]|qty:?) ?([1-9][0-9]?))\)?(?!\S| ?[0-9])",
    re.IGNORECASE,
)

Remarks = tuple[tuple[Text, bool], ...]


class Cells(NamedTuple):
    """`direction` is `+`, `-`, blank, or a word that is neither."""

    name: str = ""
    direction: str = ""
    nominal: str = ""
    tolerance: str = ""
    ratio: str = ""
    distribution: str = ""

    @property
    def line(self) -> str:
        """Text that is read as these cells whatever stands around it."""
        cells = self._replace(ratio=self.ratio and RATIO_MARK + self.ratio)
        return "\t".join(cells[:2]) + "\t".join(("", *cells[2:])).rstrip("\t")


class Row(NamedTuple):
    """One line with its number. It has `cells`, or else a `fault`; a blank line has neither.

    It stands `alone` if the other lines play no part in its reading. `remarks` are for a `Reading`.
    """

    number: int
    typed: str
    cells: Cells | None = None
    fault: InputError | None = None
    alone: bool = True
    remarks: Remarks = ()

    @property
    def line(self) -> str:
        return self.cells.line if self.cells and not self.alone else self.typed


def refusal(key: str, *suggestions: Suggestion | str, **params: Text) -> InputError:
    return InputError(FIELD, t(f"error.{key}", **params), *suggestions)


def direction_of(cell: str) -> str:
    """`+`, `-`, or nothing where the cell names no direction."""
    return DIRECTIONS.get(signs_folded(cell).lower().removesuffix("."), "")


@cache
def _laws() -> dict[str, str]:
    names = {law: [plain(t(f"short.distribution.{law}"), lang) for lang in LANGUAGES] for law in LAWS}
    labels = {law: [plain(t(f"option.distribution.{law}"), lang) for lang in LANGUAGES] for law in LAWS}
    return {fold(each.upper()): law for law in LAWS for each in (*labels[law], *"|".join(names[law]).split("|"))}


def law_of(word: str) -> str:
    """The distribution that a word names, or nothing."""
    return _laws().get(fold(word.upper()).removesuffix("."), "")


def count_in(name: str) -> int:
    """The count that a name states, as in `Подшипник (2 шт.)` and `2x Bearing`; else 1."""
    found = _COUNT.search(name)
    return int(found[1] or found[2]) if found else 1


def uncounted(name: str) -> str:
    return _COUNT.sub("", name).strip(" ,")


def numbered(link: Cells, count: int) -> list[Cells]:
    """So many like links, each with its number in its name."""
    return [link._replace(name=f"{uncounted(link.name)} ({n})") for n in range(1, count + 1)]
