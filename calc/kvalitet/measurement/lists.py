"""A list of readings: typed, pasted from a spreadsheet's row or column, or taken from a file."""

import csv
import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.fields import Field, When
from kvalitet.core.notation import quoted, signs_folded
from kvalitet.core.numbers import Number
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import Unit, find_unit, named_unit
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import unit_of, unit_text
from kvalitet.core.working import Working

t = Catalogue("measurement")

_LARGEST, _SMALLEST = Decimal("1e9"), Decimal("1e-12")
_WORD_START = re.compile(r"[^\W\d]|[№#(\[]")
# `l0.5` and `O25` are mistyped numbers, and no headings.
_MISTYPED = re.compile(r"\w?\d*[.,]\d+|[^\W\d]\d{2,}")
_HEADING_UNIT = re.compile(r"(?:^|[ ,(\[_])([^ ,(\[_]+?)[)\]]?:?$")
_COUNTER = re.compile(r"(?:№|#|n|i|no\.?|nr\.?|номер|number|точка|point)(?: .*)?", re.IGNORECASE)
_PLAIN = re.compile(r"[-+]?[0-9]{1,9}(?:[.,][0-9]{1,12})?")
_ACROSS, _MOST_LISTED = 5, 200


class Numbers(NamedTuple):
    """`unit` is the one that was typed, where the field has none of its own."""

    values: tuple[Decimal, ...]
    unit: Unit | None = None

    def floats(self) -> list[float]:
        return [float(value) for value in self.values]

    def converted(self, wanted: Unit | None, reading: Reading) -> "Numbers":
        if not self.unit or not wanted or self.unit == wanted:
            return self
        if self.unit.dimension != wanted.dimension:
            raise reading.refusal(t("list.other_unit", typed=unit_text(self.unit.name), unit=unit_text(wanted.name)))
        reading.note(t("list.converted", typed=unit_text(self.unit.name), unit=unit_text(wanted.name)))
        return Numbers(tuple(self.unit.convert(value, wanted) for value in self.values), wanted)


class ListField(Field):
    """From `fewest` to `most` numbers. Spaces, semicolons and line ends part them; a comma is a decimal sign."""

    kind = "list"

    def __init__(
        self, name: str, fewest: int, most: int, *, optional: bool = False, when: When | None = None, group: str = ""
    ) -> None:
        super().__init__(name, optional=optional, when=when, group=group)
        self.fewest, self.most, self.longest, self.unit = fewest, most, 400 + 40 * most, unit_of(name)

    @property
    def allowed(self) -> Text:
        return t("list.exactly" if self.fewest == self.most else "list.between", fewest=self.fewest, most=self.most)

    def typed(self, raw: object) -> str:
        return (
            " ".join(Field.typed(self, each) for each in raw) if isinstance(raw, list | tuple) else super().typed(raw)
        )

    def trimmed(self, text: str) -> str:
        return text.replace("\ufeff", "").strip()

    def parse(self, text: str, reading: Reading | None = None) -> Numbers:
        reading = reading or Reading(self.name)
        tokens, heading_unit = _tokens(text, self.unit, reading)
        if len(tokens) > 2 * self.most:
            raise reading.refusal(join(t("list.too_many"), " ", self.allowed))
        amounts = list(_amounts(tokens, self.unit, reading))
        if not self.fewest <= len(amounts) <= self.most:
            raise reading.refusal(join(t("list.count", count=len(amounts)), " ", self.allowed))
        own = named_unit(self.unit) if self.unit else None
        typed = {unit for _, unit in amounts if unit}
        # A unit that is written once, after the last number, is that of them all.
        common = heading_unit or (next(iter(typed)) if len(typed) == 1 and (amounts[-1][1] or not own) else own)
        common = common or next((unit for _, unit in amounts if unit), None)
        for unit in typed if common else ():
            Numbers((), unit).converted(common, reading)
        values = (unit.convert(value, common) if unit and common else value for value, unit in amounts)
        return Numbers(tuple(values), common).converted(own, reading)

    def shown(self, value: object) -> Text:
        assert isinstance(value, Numbers)
        return t("list.shown", n=len(value.values))


def _is_word(cell: str) -> bool:
    return bool(_WORD_START.match(cell)) and not _MISTYPED.fullmatch(cell)


def _cells(line: str) -> list[str]:
    return [cell for part in re.split(r"[\t;]", line) if (cell := signs_folded(part).strip(' "'))]


def _tokens(text: str, unit: str, reading: Reading) -> tuple[list[str], Unit | None]:
    """The numbers and their units, less a heading and a column of running numbers; and the heading's unit."""
    lines = [line for line in text.splitlines() if line.strip(" \t;,")]
    rows = [_cells(line) for line in lines]
    if len(rows) > 1 and rows[0] and _is_word(rows[0][0]) and re.search(r",\S", lines[0]) and len(rows[0]) == 1:
        parted = list(csv.reader(lines))
        if len({len(row) for row in parted}) == 1 and not find_unit(parted[0][-1], unit):
            rows = [[signs_folded(cell) for cell in row if cell.strip()] for row in parted]
    heading: list[str] = []
    while len(rows) > 1 and all(map(_is_word, rows[0])) and not re.search(r" [-+]?\d+[.,]\d", " ".join(rows[0])):
        heading = [*heading, *rows.pop(0)]
    body = [[token for cell in row for token in re.sub(r"(?<![^ ])([-+]) ", r"\1", cell).split()] for row in rows]
    columns = max(map(len, rows), default=0)
    if len(body) > 2 and all(
        len(row) > 1 and row[0].rstrip(".)") == str(n) for n, row in enumerate(body, 1 - (body[0][:1] == ["0"]))
    ):
        named = any(_COUNTER.fullmatch(cell) for cell in heading)
        (reading.note if named else reading.warn)(t("list.running"))
        body, columns = [row[1:] for row in body], columns - 1
    if columns > 1 and len(body) > 1 and len(heading) > 1:
        reading.warn(t("list.columns"))
    tokens = [token for row in body for token in row]
    words = next((place for place, token in enumerate(tokens) if not _is_word(token)), 0)
    heading += [" ".join(tokens[:words])] * bool(words)
    tokens = tokens[words:]
    if len(tokens) > 2 and all(token.endswith(",") for token in tokens[:-1]):
        tokens = [token.removesuffix(",") for token in tokens]
    if not heading:
        return tokens, None
    reading.note(t("list.heading", text=quoted("; ".join(heading))))
    spelt = (
        found[1]
        for cell in reversed(heading)
        if (found := _HEADING_UNIT.search(cell)) and (found.start() or len(found[1]) > 1)
    )
    return tokens, next(filter(None, (find_unit(each, unit) for each in spelt)), None)


def _amounts(tokens: Sequence[str], unit: str, reading: Reading) -> Iterator[tuple[Decimal, Unit | None]]:
    place = count = 0
    while place < len(tokens):
        token, count, place = tokens[place], count + 1, place + 1
        if _PLAIN.fullmatch(token):
            value, spelt = Decimal(token.replace(",", ".")), ""
        elif (amount := split_amount(token)) and not amount.grouped:
            value, spelt = amount.value, amount.unit
        else:
            raise reading.refusal(t("list.bad", text=quoted(token), n=count))
        if not spelt and place < len(tokens) and not tokens[place][-1].isdigit() and find_unit(tokens[place], unit):
            spelt, place = tokens[place], place + 1
        typed = find_unit(spelt, unit) if spelt else None
        if (spelt and not typed) or abs(value) > _LARGEST or 0 < abs(value) < _SMALLEST:
            raise reading.refusal(t("list.bad", text=quoted(token), n=count))
        yield value, typed


def tabulate(w: Working, caption: Text, values: Sequence[Number]) -> None:
    """The readings, five to a row. A longer list than a page holds is left to its figure."""
    if len(values) <= _MOST_LISTED:
        rows: list[list[Text]] = [
            [
                f"{start + 1}–{min(start + _ACROSS, len(values))}",
                *[*values[start : start + _ACROSS], *[""] * _ACROSS][:_ACROSS],
            ]
            for start in range(0, len(values), _ACROSS)
        ]
        w.table(caption, [t("column.numbers"), *range(1, _ACROSS + 1)], rows)
