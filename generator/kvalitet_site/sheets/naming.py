"""Choosing, among a workbook's sheets, the one that is named after a task or its calculator."""

import re
from collections.abc import Sequence

from kvalitet.core.calculator import Calculator
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.text import plain

_STEM = 5
_SHORTEST_WORD = 3
# Russian words whose first letters change with their form, then words that tell nothing.
_SAME = {"шпонк": "шпоно", "шлицы": "шлице", "шлиц": "шлице", "цепи": "цепь", "муфты": "муфта", "keyed": "key"}
_IDLE = {"вариа", "varia", "задач", "задан", "task", "лист", "sheet", "данны", "исход", "data"}
_IDLE |= {"для", "and", "the", "for"}


def calculator_names(calculator: Calculator) -> list[str]:
    return [calculator.name, *(plain(calculator.title, lang) for lang in LANGUAGES)]


def _words(name: str) -> list[str]:
    return re.findall(r"[^\W\d_]+|\d+", name.lower().replace("ё", "е"))


def stems(name: str) -> set[str]:
    """A name's telling words, cut short of their endings."""
    cut = (word.removesuffix("s")[:_STEM] for word in _words(name) if len(word) >= _SHORTEST_WORD and word.isalpha())
    return {_SAME.get(stem, stem) for stem in cut} - _IDLE


def _likeness(sheet: str, name: str) -> float:
    """2 for the same words; up to 1 where one has all the other's words, in whatever grammatical form."""
    if _words(sheet) == _words(name):
        return 2
    ours, theirs = stems(sheet), stems(name)
    return len(ours & theirs) / len(ours | theirs) if ours and theirs and (ours <= theirs or theirs <= ours) else 0


def named_after(sheets: Sequence[str], names: Sequence[Sequence[str]]) -> str | None:
    """The one sheet that is most like a name. `names` come in groups; an earlier group prevails."""
    for group in names:
        scores = [max((_likeness(sheet, name) for name in group), default=0) for sheet in sheets]
        if max(scores, default=0) and scores.count(max(scores)) == 1:
            return sheets[scores.index(max(scores))]
    return None
