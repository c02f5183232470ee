"""What stands around a designation: a leading word, a diameter sign, a drawing's notes and named standards.

The home box drops the same patterns before it looks for a calculator, so they keep to what JavaScript reads alike:
no named groups, and no `\\b` or `\\w`, which there know no Cyrillic. They are matched in any letter case, on text whose
dashes are hyphens and whose Cyrillic letters are still Cyrillic.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import fold, quoted, signs_folded, single_spaced
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.standards import STANDARD, Standard, find_standard, standard_names
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("core")

_N = r"[0-9]*[.,]?[0-9]+"
_SIGN = r"(?:[⌀øØ∅ФфÆφΦϕ⌽]|%%c|diam?\.?|диам(?:етр|\.)?|d ?=)"
_CLASS_FOLLOWS = rf"(?={_N} ?[a-zа-я]{{1,2}} ?[0-9])"
DIAMETER_SIGN = rf"^(?:{_SIGN} ?){{1,2}}(?=[.,]?[0-9])"
_DIAMETER_LETTER = rf"^d ?{_CLASS_FOLLOWS}"
_COUNT = r"[0-9]{1,3} ?(?:отв(?:ерсти[еяй]|\.)?|мест[ао]?|holes?|places|plcs?\.?)(?![a-zа-еж-уя])"
DRAWING_NOTES = (
    r"Ⓔ|\([EЕ]\)",
    r"(?<![a-zа-я])(?:thru(?: all)?|through(?: all)?|насквозь|сквозное|typ\.?)(?![a-zа-я])",
    rf"(?:[↧⤓▽]|(?<![a-zа-я])(?:depth|(?:на )?глуб(?:ин[аеу]|иной|\.)?)) ?{_N}(?: ?(?:mm|мм))?",
    rf"(?:(?<=[0-9a-zа-я)]) ?[xх×] ?|(?<= )){_N}(?: ?mm)? (?:deep|dp)(?![a-z])",
    rf"\({_COUNT}\)|(?<![^ ,;])(?<![-+±]0,){_COUNT}",
    rf"^[0-9]{{1,3}} ?[xх×*-] ?(?={_SIGN}|[MМ] ?[0-9])|\([0-9]{{1,3}} ?[xх×]\)",
    r"(?<=[0-9)])\*{1,2}$",
)
_COMMON_WORDS = "шпонка|подшипник|посадка|резьба|отверстие|отв\\.|вал|key|bearing|fit|thread|hole|shaft"
_LOOSE_ENDS = re.compile(r"^[ ,;:]+|[ ,;:]+$|\( ?\)")
_MOST_NOTES = 12


class Accepts(NamedTuple):
    """What a topic's designation may come with.

    `standards` are those that it follows, such as `GOST 23360` or `ISO 286`; any other is refused. `words` is a pattern
    for the words that may lead it. `on_drawing` drops a diameter sign and the notes of a drawing, and `notes` are
    patterns for the topic's own.
    """

    standards: Sequence[str] = ()
    words: str = ""
    on_drawing: bool = False
    notes: Sequence[str] = ()

    @property
    def leading_words(self) -> str:
        words = "|".join(filter(None, (self.words, _COMMON_WORDS)))
        return rf"^(?:(?:{words})(?::? |:|(?=[0-9⌀øØ∅])))+"

    @property
    def all_notes(self) -> tuple[str, ...]:
        return (*self.notes, *(DRAWING_NOTES if self.on_drawing else ()))

    @property
    def signs(self) -> tuple[str, ...]:
        return (DIAMETER_SIGN, _DIAMETER_LETTER) if self.on_drawing else ()

    @property
    def dropped(self) -> tuple[str, ...]:
        """All that `read_designation` drops, in its order."""
        return (STANDARD, self.leading_words, *self.all_notes, self.leading_words, *self.signs)


class Line(NamedTuple):
    """A designation on its own. `text` is folded; `raw` is the same characters as they were typed.

    `words` are the leading words in small letters, and `typed` is all that the field held.
    """

    text: str
    raw: str
    typed: str
    words: tuple[str, ...]
    standards: tuple[Standard, ...]
    reading: Reading

    def as_typed(self, piece: str) -> str:
        """A piece of `text` as the reader typed it, fit for a message."""
        start = self.text.find(piece)
        return quoted(piece if start < 0 else self.raw[start : start + len(piece)])

    def respelt(self, piece: str, spelling: str) -> str:
        """All that was typed, with a piece of `text` spelt anew: a likely spelling to offer."""
        start = self.text.rfind(piece)
        if start < 0:
            return spelling
        raw = self.raw[:start] + spelling + self.raw[start + len(piece) :]
        return self.typed.replace(self.raw, raw, 1) if self.raw in self.typed else raw

    def names(self, *standards: str) -> bool:
        """Whether one of these standards was named."""
        return any(each.is_one_of(standards) for each in self.standards)

    def refusal(self, cause: Text, *suggestions: Suggestion | str) -> InputError:
        return self.reading.refusal(cause, *suggestions)


def _cut(raw: str, start: int, end: int) -> str:
    return _LOOSE_ENDS.sub("", single_spaced(f"{raw[:start]} {raw[end:]}")).strip()


def _drop(raw: str, pattern: str, dropped: list[str]) -> str:
    while len(dropped) < _MOST_NOTES and (match := re.search(pattern, signs_folded(raw), re.IGNORECASE)):
        dropped.append(raw[match.start() : match.end()].strip())
        raw = _cut(raw, *match.span())
    return raw


def _drop_standards(raw: str, accepts: Accepts, reading: Reading) -> tuple[str, tuple[Standard, ...]]:
    named = []
    while found := find_standard(signs_folded(raw)):
        standard, (start, end) = found
        if not standard.is_one_of(accepts.standards):
            key = "reading.other_subject" if standard.subject else "reading.other_standard"
            followed = t("reading.followed", names=standard_names(accepts.standards)) if accepts.standards else ""
            text = quoted(re.sub(r"^(?:по|per|to) ", "", raw[start:end]))
            raise reading.refusal(t(key, text=text, subject=standard.subject, followed=followed))
        named.append(standard)
        # A dash may join the standard to either side.
        before, after = signs_folded(raw[:start]), signs_folded(raw[end:])
        start = len(before.rstrip("- ")) if not after else start
        end = len(raw) - len(after.lstrip("- "))
        raw = _cut(raw, start, end)
    return raw, tuple(named)


def fold_designation(text: str) -> str:
    """The folded text without a leading word such as «Шпонка», and without any standard that it names."""
    raw = single_spaced(text)
    for pattern in Accepts().dropped:
        raw = _drop(raw, pattern, [])
    return fold(raw)


def read_designation(text: str, accepts: Accepts, reading: Reading | None = None) -> Line:
    """Take off what stands around a designation, and say in `reading` what was skipped.

    >>> read_designation("2 отв. Ø10Н7 (E)", Accepts(on_drawing=True)).text
    '10H7'
    """
    reading = reading or Reading()
    typed = single_spaced(text)
    raw, standards = _drop_standards(typed, accepts, reading)
    words: list[str] = []
    notes: list[str] = []
    signs: list[str] = []
    raw = _drop(raw, accepts.leading_words, words)
    for pattern in accepts.all_notes:
        raw = _drop(raw, pattern, notes)
    raw = _drop(raw, accepts.leading_words, words)
    for pattern in accepts.signs:
        raw = _drop(raw, pattern, signs)
    if notes:
        listed = Joined((t("reading.quote", text=quoted(note)) for note in sorted(notes, key=typed.find)), ", ")
        reading.note(t("reading.skipped", notes=listed))
    for sign in signs:
        if sign not in "⌀øØ∅":
            reading.note(t("reading.diameter", text=quoted(sign)))
    return Line(fold(raw), raw, typed, tuple(" ".join(words).lower().replace(":", " ").split()), standards, reading)
