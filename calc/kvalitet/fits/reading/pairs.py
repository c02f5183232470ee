"""A fit in which deviations stand for a class: `50 (+0.025/0)/(−0.009/−0.025)`, «отверстие 50+0,025, вал 50 p6»."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.notation import fold, quoted
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.fits.reading.toleranced import ROLE_WORDS, Typed, named_role, split_toleranced

t = Catalogue("fits")

_WORD = "|".join(re.escape(word) for words in ROLE_WORDS.values() for word in words)
_SIDE = Accepts(words=_WORD, on_drawing=True)
_OUTSIDE_BRACKETS = r"(?![^(]*\))"
# The signs that may part the two, the plainest first. A bare slash also parts one part's deviations.
_PARTINGS = (
    re.compile(rf"[ ,;/]+(?:(?:и|and) )?(?={_WORD})", re.IGNORECASE),
    re.compile(rf"(?: ?; ?|, | / |(?<=\)) ?/ ?|(?<=\)) ?(?=\()){_OUTSIDE_BRACKETS}"),
    re.compile(rf" ?/ ?{_OUTSIDE_BRACKETS}"),
)
_CLASS = re.compile(r"(?:([0-9]{1,4}(?:[.,][0-9]{1,6})?) ?)?([^\W\d]{1,3} ?[0-9]{1,2}(?: ?\([^()]*\))?)")


class Side(NamedTuple):
    """One part of a fit: its `deviations`, or else its `class_text`. `role` is the one that a word gives it."""

    line: Line
    role: str
    size_mm: Decimal | None
    deviations: Typed | None = None
    class_text: str = ""


def _side(line: Line, text: str, size_mm: Decimal | None) -> Side | None:
    own = read_designation(text, _SIDE, Reading())._replace(typed=line.typed, reading=line.reading)
    if typed := split_toleranced(own.raw, size_mm):
        return Side(own, named_role(own), typed.size_mm, typed)
    match = _CLASS.fullmatch(fold(own.raw))
    size = match and (Decimal(match[1].replace(",", ".")) if match[1] else size_mm)
    return Side(own, named_role(own), size, class_text=match[2]) if match and size else None


def _bracketed(line: Line, first: Side, second: Side) -> str:
    texts = (
        "/".join(side.deviations.written.digits) if side.deviations else side.class_text for side in (first, second)
    )
    return f"{first.size_mm or ''} " + "/".join(f"({text})" for text in texts)


def split_pair(line: Line, size_mm: Decimal | None) -> tuple[Side, Side] | None:
    """The hole and the shaft; None unless the line has two parts, of which one at least has no class."""
    for parting in _PARTINGS:
        found = {}
        for match in parting.finditer(line.raw):
            first = _side(line, line.raw[: match.start()], size_mm)
            second = first and _side(line, line.raw[match.end() :], first.size_mm)
            if first and second and (first.deviations or second.deviations):
                values = (side.deviations and side.deviations.written.limits_mm() for side in (first, second))
                found[tuple(values)] = first._replace(role=named_role(line)), second
        if len(found) > 1:
            readings = (_bracketed(line, *sides) for sides in found.values())
            raise line.refusal(t("error.whose_deviation", text=quoted(line.typed)), *readings)
        for first, second in found.values():
            if first.role and first.role == second.role:
                raise line.refusal(t("error.one_class"))
            return (second, first) if first.role == "shaft" or second.role == "hole" else (first, second)
    return None
