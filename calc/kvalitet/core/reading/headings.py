"""The headings of a table's columns: what each names, and in which unit."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from kvalitet.core.notation import FULL_WIDTH, fold
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.units import find_unit, unit_like

_LONGEST = 200
# A sign counts where it begins or ends a heading, as in `Tol -`; between two words a dash is only punctuation.
_PUNCTUATION = re.compile(r"(?<=\w)-(?=\w)|(?<=\w) - (?=\w)|[\s_()\[\]:.·]|,(?=.*[^,])")
_BREAK = re.compile(r"[\s,;(\[_]+(?:[-–—] )?(?:(?:in|в) (?=\S))?")
_ROW_OF_DATA = re.compile(r"(?:\D*\d+(?!\d)){4}")
_LIKE_A_SYMBOL = re.compile(r"\[?[A-Za-zΑ-ω](?:[A-Za-zа-я]{0,2}[0-9]?)\]?")


class Column(NamedTuple):
    """Something that a heading may name: by one of its `words`, by one of its `symbols`, or by both."""

    name: str
    words: Sequence[str]
    symbols: Sequence[str] = ()
    unit: str = ""


class Meaning(NamedTuple):
    """The columns that a heading may name, several if it is ambiguous, and its unit as it was written."""

    names: tuple[str, ...] = ()
    unit: str = ""


@lru_cache(maxsize=4096)
def bare(text: str) -> str:
    """A heading without its punctuation and spaces, in one alphabet."""
    text = fold(unicodedata.normalize("NFKC", text).strip().removesuffix("*"))
    return _PUNCTUATION.sub("", text.replace("+/-", "±").replace("+-", "±"))


@lru_cache(maxsize=4096)
def caseless(text: str) -> str:
    # Upper case, since more Cyrillic capitals than small letters have Latin twins.
    return bare(unicodedata.normalize("NFKC", text).upper().replace("Ё", "Е")).upper()


class _Index:
    """Spellings by column. Letter case counts only where it tells two columns apart."""

    def __init__(self, spellings: Iterable[tuple[str, str]]) -> None:
        self.by_key: dict[Callable[[str], str], dict[str, dict[str, None]]] = {bare: {}, caseless: {}}
        for spelling, name in spellings:
            for loosen, index in self.by_key.items():
                if key := loosen(spelling):
                    index.setdefault(key, {})[name] = None

    def find(self, text: str) -> tuple[str, ...]:
        return tuple(next(filter(None, (index.get(loosen(text)) for loosen, index in self.by_key.items())), ()))


def _as_typed(symbols: Sequence[str]) -> Iterator[str]:
    """Catalogues print an index of zero as the letter: `Coa` for C0a."""
    for symbol in symbols:
        yield from (symbol, symbol.replace("0", "o")) if symbol[1:].lstrip("_").startswith("0") else (symbol,)


def _halves(text: str) -> Iterator[tuple[str, str]]:
    """Each way to part a heading in two, the longest ending first."""
    for match in _BREAK.finditer(text):
        if match.start():
            yield text[: match.start()], text[match.end() :].strip(" )]:*")
            yield text[: match.start()], text[match.start() :].strip(" ,;_([)]:*")


def _is_symbol(word: str, heading: str) -> bool:
    """A unit that is not known, such as `kg` or `t`, must not pass for a symbol."""
    like_a_unit = word.isalpha() and word.islower() and (len(word) > 1 or re.search(rf"[,(\[] ?{word}\b", heading))
    return bool(_LIKE_A_SYMBOL.fullmatch(word)) and not like_a_unit


class Headings:
    """Reads headings such as `Осевая сила Fa, кН`, `d, мм` and `Nominal (in)`."""

    def __init__(self, columns: Iterable[Column]) -> None:
        self.columns = {column.name: column for column in columns}
        every = self.columns.values()
        self._names = _Index((name, name) for name in self.columns)
        self._words = _Index((word, column.name) for column in every for word in column.words)
        self._symbols = _Index((symbol, column.name) for column in every for symbol in _as_typed(column.symbols))

    @property
    def spellings(self) -> dict[str, str]:
        """Each name and word in its `caseless` form, with its column: what a misspelt heading may resemble."""
        indexes = (self._words.by_key[caseless], self._names.by_key[caseless])
        return {spelling: next(iter(names)) for index in indexes for spelling, names in index.items()}

    def read(self, heading: str) -> Meaning:
        """A unit of the wrong dimension is returned too, so that the column's cells are refused and not misread."""
        text = " ".join(heading.translate(FULL_WIDTH).split())
        if not 0 < len(text) <= _LONGEST:
            return Meaning()
        if names := self._named(text):
            return Meaning(names)
        if _ROW_OF_DATA.match(text):
            return Meaning()
        with_unit = [Meaning(self._named(start, any_symbol=True), end) for start, end in _halves(text) if end]
        for names, unit in with_unit:
            if fitting := tuple(name for name in names if self._measures(name, unit)):
                return Meaning(fitting, unit)
        wrong = next((each for each in with_unit if each.names and find_unit(each.unit)), None)
        if wrong and re.search(r"[,(\[] ?" + re.escape(wrong.unit), text):
            return wrong
        return Meaning(self._named(text, any_symbol=True))

    def _measures(self, name: str, unit: str) -> bool:
        own = self.columns[name].unit
        return bool(own and unit_like(unit, own))

    def _named(self, text: str, *, any_symbol: bool = False) -> tuple[str, ...]:
        """With `any_symbol`, the words may be followed by a symbol that no column declares."""
        if names := self._names.find(text) or self._words.find(text) or self._symbols.find(text):
            return names
        for start, end in _halves(text):
            for words, symbol in ((start, end), (end, start)):
                worded, symbolised = self._words.find(words), self._symbols.find(symbol)
                if both := tuple(name for name in worded if name in symbolised):
                    return both
                if worded and any_symbol and symbol is end and not symbolised and _is_symbol(symbol, text):
                    return worded
        return ()


def with_unit(cell: str, unit: str) -> str:
    """A cell with the unit of its heading, unless it has one of its own or is no number."""
    amount = split_amount(cell) if unit else None
    return f"{cell.strip()} {unit}" if amount and not amount.unit else cell
