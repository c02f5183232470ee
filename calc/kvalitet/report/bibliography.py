"""The list of sources, numbered in the order of first mention, and references to it in square brackets."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from kvalitet.core.catalogue import entries
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue, Joined, Text, join, plain
from kvalitet.render.citations import by_standard

t = Catalogue("report")

# The documents that the handbook follows but cannot name fully, since each course has its own.
OPEN_SOURCES = (
    *("course-work", "laboratory", "bearing-fits", "bearing-life", "spindles"),
    *("myagkov", "reference-data", "course-notes", "textbook"),
)

_BETWEEN_DOCUMENTS = re.compile(r"(;\s+|(?:,| и| and)\s+(?=ГОСТ|GOST|ISO|DIN))(?![^()]*\))")
_BEFORE_PLACE = re.compile(r", (?=[a-zа-яё])(?![^(«“]*[)»”])")
_GOST = re.compile(r"^(?:ISO [^(]*\()?(?:ГОСТ|GOST)\s(?:[РR]\s)?(\d+(?:\.\d+)?)(-\d+)?")
_ISO = re.compile(r"ISO\s(\d+)(-\d+)?")
_LOCATOR = re.compile(
    r"[a-zа-яё][a-zа-яё. ]+ \(?(?:[A-ZА-Я]\.?)?\d[\d.–()]*(?: (?:и|and) [\d.()]+)?|(?:annex|приложение) \w"
)


class Reference(NamedTuple):
    """An entry of a hand-in report's list. One that is not `complete` has blanks for the reader to fill."""

    key: str
    text: str
    complete: bool


class Bibliography:
    def __init__(self, lang: str) -> None:
        self._lang = lang
        self._names: dict[str, str] = {}
        self._levels: set[Trust] = set()

    def cite(self, sources: Iterable[Source]) -> Text:
        """`GOST 25346-2013 [1], table 1 (cross-checked), table 2 (cross-checked); …`"""
        groups = by_standard(sources, self._lang)
        return "; ".join(
            self._numbered(standard) + "".join(dict.fromkeys(map(self._detail, groups[standard])))
            for standard in groups
        )

    def brackets(self, sources: Iterable[Source]) -> str:
        """`[1, table 1; 2]`. A clause is given only by its number: one that describes a table does not locate it."""
        places: dict[int, dict[str, None]] = {}
        for source in sources:
            for document in _BETWEEN_DOCUMENTS.split(plain(source.reference, self._lang))[::2]:
                name, *rest = _BEFORE_PLACE.split(document)
                places.setdefault(self._number(name), {}).update(dict.fromkeys(filter(_LOCATOR.fullmatch, rest)))
        cited = (", ".join([str(number), *places[number]]) for number in sorted(places))
        return f"[{'; '.join(cited)}]" if places else ""

    def add(self, key: str) -> int:
        """Number a document that only the reader names."""
        self._names.setdefault(key, "")
        return list(self._names).index(key) + 1

    def entries(self) -> list[Text]:
        return [_with_title(name) for name in self._names.values()]

    def references(self, given: Mapping[str, str]) -> list[Reference]:
        """The entries after GOST R 7.0.100, as far as they are known; those `given` by key replace them."""
        return [self._reference(key, name, " ".join(given.get(key, "").split())) for key, name in self._names.items()]

    def legend(self) -> Text:
        """What the trust levels that were cited mean."""
        meanings = [t(f"trust.{level.slug}", label=level.label) for level in sorted(self._levels, reverse=True)]
        return t("trust.legend", meanings=Joined(meanings, "; ")) if meanings else ""

    def _reference(self, key: str, name: str, given: str) -> Reference:
        if given:
            return Reference(key, given if given.endswith(".") else f"{given}.", True)
        if key in OPEN_SOURCES:
            return Reference(key, plain(t(f"open.{key}.entry", imprint=t("open.imprint")), self._lang), False)
        successor = f"successor.{key}"
        remark = t("successor.remark", name=t(successor)) if successor in t else ""
        return Reference(key, plain(join(_with_title(name), remark), self._lang).removesuffix(".") + ".", True)

    def _detail(self, source: Source) -> str:
        detail = f", {plain(source.clause, self._lang)}" if source.clause else ""
        if source.trust is not None:
            self._levels.add(source.trust)
            detail += f" ({plain(source.trust.label, self._lang)})"
        return detail

    def _numbered(self, standard: str) -> str:
        """A source that names several documents gets a number after each."""
        parts = _BETWEEN_DOCUMENTS.split(standard)
        for position in range(0, len(parts), 2):
            name, *place = _BEFORE_PLACE.split(parts[position], maxsplit=1)
            parts[position] = ", ".join([f"{name}\u00a0[{self._number(name)}]", *place])
        return "".join(parts)

    def _number(self, name: str) -> int:
        key = self._key(name)
        self._names[key] = max(self._names.get(key, ""), name[:1].upper() + name[1:], key=len)
        return self.add(key)

    def _key(self, name: str) -> str:
        """`gost-25346-2013`. Names that differ only by a remark in brackets are one document."""
        short = name.partition(" (")[0].casefold()
        for key in OPEN_SOURCES:
            if short == entries("report")[f"open.{key}.name"][self._lang].casefold():
                return key
        return re.sub(r"\W+", "-", short.replace("гост р", "gost r").replace("гост", "gost")).strip("-")


def _with_title(name: str) -> Text:
    for family, pattern in (("gost", _GOST), ("iso", _ISO)):
        if found := pattern.match(name):
            key = f"{family}.{found[1].replace('.', '_')}"
            if known := [each for each in (key + (found[2] or ""), key) if each in t]:
                return join(name, ". ", t(known[0]))
    return name
