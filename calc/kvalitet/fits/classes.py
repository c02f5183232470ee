"""Reading a tolerance class, `H7`, and a pair of them, `H7/p6`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.notation import fold, quoted, single_spaced
from kvalitet.core.reading.designations import Line
from kvalitet.core.text import Catalogue, Text

t = Catalogue("fits")

FIELD = "designation"
SHAFT_LETTERS = (
    *("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h", "js", "j", "k"),
    *("m", "n", "p", "r", "s", "t", "u", "v", "x", "y", "z", "za", "zb", "zc"),
)
HOLE_LETTERS = tuple(letter.upper() for letter in SHAFT_LETTERS)
GRADES = ("01", *map(str, range(19)))

_CLASS = re.compile(r"([^\W\d_]{1,3}) ?([0-9]{1,3})")
_OTHER_SPELLINGS = {"Js": "JS", "Is": "JS", "IS": "JS", "is": "js", "Д": "D", "д": "d"}
# Small Cyrillic letters that look like Latin capitals, and so leave the case in doubt.
_SMALL_CAPITALS = {"н": "h", "т": "t", "в": "b"}


class ToleranceClass(NamedTuple):
    """A fundamental deviation's letter and a grade. The grade is text because IT01 is not IT1."""

    letter: str
    grade: str

    @property
    def is_hole(self) -> bool:
        return self.letter.isupper()

    @property
    def rank(self) -> int:
        """The grade as a number, with −1 for IT01."""
        return -1 if self.grade == "01" else int(self.grade)

    def __str__(self) -> str:
        return self.letter + self.grade


def _refusal(cause: Text, line: Line | None, *changes: Sequence[tuple[str, str]]) -> InputError:
    """Each change is a likely spelling, as pieces with what replaces them. Without the line it can only be told."""
    if line is None:
        told = InputError(FIELD, cause, *("/".join(new for _, new in change) for change in changes))
        return InputError(FIELD, told.explanation)
    spellings = []
    for change in changes:
        start, end = line.text.find(change[0][0]), line.text.rfind(change[-1][0]) + len(change[-1][0])
        start = end - len(change[0][0]) if len(change) == 1 else start
        spellings.append(line.respelt(line.text[start:end], "/".join(new for _, new in change)))
    return line.refusal(cause, *spellings)


def parse_class(text: str, line: Line | None = None) -> ToleranceClass:
    """Read `H7`, `js6`, `Js7` or `Д9`. Letter case tells a hole from a shaft and is never guessed.

    Where the text is a piece of a `line`, a refusal quotes it as typed and offers the line spelt anew.
    """
    piece = fold(text)
    typed = line.as_typed(piece) if line else quoted(single_spaced(text))
    match = _CLASS.fullmatch(piece)
    if not match:
        raise _refusal(t("error.class_form", text=typed), line)
    letter, grade = _OTHER_SPELLINGS.get(match[1], match[1]), match[2]
    if letter not in SHAFT_LETTERS and letter not in HOLE_LETTERS:
        typed_letter, small = typed[: len(match[1])], _SMALL_CAPITALS.get(letter, letter.lower())
        if small in SHAFT_LETTERS:
            changes = ([(piece, each + grade)] for each in (small.upper(), small))
            raise _refusal(t("error.mixed_case", letter=typed_letter), line, *changes)
        letters = ", ".join(HOLE_LETTERS if letter[0].isupper() else SHAFT_LETTERS)
        raise _refusal(t("error.letter", letter=typed_letter, letters=letters), line)
    if grade not in GRADES:
        raise _refusal(t("error.grade", grade=grade), line)
    if line and letter.lower() != match[1].lower():
        line.reading.note(t("read.class", text=typed, name=letter + grade))
    return ToleranceClass(letter, grade)


def order_pair(
    classes: Sequence[ToleranceClass], pieces: Sequence[str], line: Line | None = None
) -> tuple[ToleranceClass | None, ToleranceClass | None]:
    """One class or two as (hole, shaft), with None for a part that is not named. `pieces` are their texts."""
    first, last = classes[0], classes[-1]
    if len(classes) == 1:
        return (first, None) if first.is_hole else (None, first)
    if first.is_hole and not last.is_hole:
        return first, last
    recased = list(zip(pieces, (str(first).upper(), str(last).lower()), strict=True))
    if last.is_hole and not first.is_hole:
        raise _refusal(t("error.order"), line, list(zip(pieces, (str(last), str(first)), strict=True)), recased)
    raise _refusal(t("error.same_case"), line, recased)


def parse_pair(text: str, line: Line | None = None) -> tuple[ToleranceClass | None, ToleranceClass | None]:
    """Read `H7/p6` as (hole, shaft), or one class with None for the other part."""
    pieces = [piece.strip() for piece in text.split("/", 1)]
    return order_pair([parse_class(piece, line) for piece in pieces], [fold(piece) for piece in pieces], line)
