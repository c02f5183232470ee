"""Finding the header row, and the input that each of its cells names."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from difflib import get_close_matches
from itertools import product
from typing import NamedTuple

from kvalitet.core.calculator import Calculator
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.fields import Field
from kvalitet.core.notation import fold
from kvalitet.core.text import plain
from kvalitet.core.values import unit_text

_LONGEST_HEADING = 200
_PUNCTUATION = re.compile(r"[\s_()\[\]:.·-]|,(?=.*[^,])")


class Header(NamedTuple):
    """`number` is the row's number in the file. `meanings` has, for each cell, the inputs that it may name."""

    number: int
    cells: list[str]
    meanings: list[tuple[str, ...]]

    @property
    def weight(self) -> int:
        """How many different inputs it names."""
        return len(set(filter(None, self.meanings)))


def _bare(text: str) -> str:
    return _PUNCTUATION.sub("", fold(unicodedata.normalize("NFKC", text).strip().removesuffix("*")))


def _caseless(text: str) -> str:
    # Upper case, since more Cyrillic capitals than small letters have Latin twins.
    return _bare(unicodedata.normalize("NFKC", text).upper().replace("Ё", "Е")).upper()


def _labels(field: Field) -> Iterator[str]:
    """A field's label in each language, with and without its group, its closing symbol and its unit."""
    units = {"", field.unit, *(plain(unit_text(field.unit), lang) for lang in LANGUAGES)}
    for lang in LANGUAGES:
        label = plain(field.label, lang)
        wordy = re.sub(r" (?:[A-Za-zΑ-ω]{1,3}[0-9]?)$", "", label)
        groups = {"", plain(field.wording(f"group.{field.group}"), lang)}
        yield from (" ".join(words) for words in product(groups, {label, wordy}, units))


class Headings:
    """Reads headings as a calculator's inputs. Letter case counts only where it tells two inputs apart."""

    def __init__(self, calculator: Calculator) -> None:
        names = [(name, name) for name in calculator.fields]
        labels = [(label, name) for name, field in calculator.fields.items() for label in _labels(field)]
        self._indexes: list[tuple[Callable[[str], str], dict[str, dict[str, None]]]] = []
        for loosen, spellings in product((_bare, _caseless), (names, labels)):
            index: dict[str, dict[str, None]] = {}
            for spelling, name in spellings:
                index.setdefault(loosen(spelling), {})[name] = None
            index.pop("", None)
            self._indexes.append((loosen, index))

    def meanings(self, heading: str) -> tuple[str, ...]:
        """The inputs that a heading may name: none for another column, several if it is ambiguous."""
        if not 0 < len(heading) <= _LONGEST_HEADING:
            return ()
        return tuple(next(filter(None, (index.get(loosen(heading)) for loosen, index in self._indexes)), ()))

    def resembling(self, heading: str) -> str | None:
        """The input that a heading may be a misspelling of."""
        known = {
            spelling: next(iter(names))
            for loosen, index in self._indexes
            if loosen is _caseless
            for spelling, names in index.items()
        }
        close = get_close_matches(_caseless(heading[:_LONGEST_HEADING]), known, n=1, cutoff=0.8)
        return known[close[0]] if close else None

    def find(self, rows: Iterable[Sequence[str]]) -> Header | None:
        """The first row that names the most inputs. A lone cell, which may be a title, yields to a fuller row."""
        found = (Header(number, list(row), list(map(self.meanings, row))) for number, row in enumerate(rows, 1))
        candidates = (header for header in found if header.weight)
        return max(candidates, key=lambda header: (header.weight, sum(map(bool, header.cells)) > 1), default=None)
