"""The field that takes a list of readings."""

import re
from collections.abc import Sequence
from functools import lru_cache

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.fields import Field, When
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import Number
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.columns import closing_unit
from kvalitet.core.reading.table.numeric import read_numeric
from kvalitet.core.reading.table.separators import commas_in_doubt, prepared
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.working import Working
from kvalitet.measurement.lists.columns import choose
from kvalitet.measurement.lists.likeness import Shape
from kvalitet.measurement.lists.numbers import Abscissa, Numbers, in_unit
from kvalitet.measurement.lists.titles import read_titles, with_first_reading
from kvalitet.measurement.lists.units import in_one_unit

t = Catalogue("measurement.lists")

_ACROSS, _MOST_LISTED = 5, 200
# Room for titles, and for the other columns beside each reading.
_SPARE_LINES, _MOST_COLUMNS, _LONGEST_TEXT = 200, 8, 20_000_000
_PLUS_MINUS = re.compile(r"(?:±|\+/?-) ?")


class ListField(Field):
    """From `fewest` to `most` numbers, alone or in a table. If they are `bounds`, each may have ± before it."""

    kind = "list"
    has_unit = True
    longest = _LONGEST_TEXT

    def __init__(
        self,
        fewest: int,
        most: int,
        shape: Shape = "trace",
        *,
        bounds: bool = False,
        optional: bool = False,
        when: When | None = None,
        group: str = "",
    ) -> None:
        super().__init__(optional=optional, when=when, group=group)
        self.fewest, self.most, self.shape, self.bounds = fewest, most, shape, bounds

    @property
    def allowed(self) -> Text:
        return t("list.exactly" if self.fewest == self.most else "list.between", fewest=self.fewest, most=self.most)

    def typed(self, raw: object) -> str:
        """Semicolons keep the numbers of a Python list from being taken for thousands, or for pairs."""
        return (
            "; ".join(Field.typed(self, each) for each in raw) if isinstance(raw, list | tuple) else super().typed(raw)
        )

    def trimmed(self, text: str) -> str:
        """A tab at the start stays, since it is a blank cell."""
        return text.replace("\ufeff", "").rstrip().lstrip(" \r\n")

    def in_unit(self, text: str, unit: str) -> str:
        return in_unit(text, unit)

    def parse(self, text: str, reading: Reading | None = None) -> Numbers:
        numbers, remarks = _remembered(self, text)
        if reading:
            reading.remarks += remarks
        return numbers

    def shown(self, value: object) -> Text:
        assert isinstance(value, Numbers)
        return t("list.shown", n=len(value.values))

    def miscount(self, count: int) -> InputError:
        return InputError(self.name, join(t("list.count", count=count), " ", self.allowed))


# A keystroke in another field must not read a long trace again.
@lru_cache(maxsize=4)
def _remembered(field: ListField, text: str) -> tuple[Numbers, list[tuple[Text, bool]]]:
    reading = Reading(field.name)
    return _read(field, text, reading), reading.remarks


def _read(field: ListField, text: str, reading: Reading) -> Numbers:
    lines = prepared(_PLUS_MINUS.sub("", text) if field.bounds else text)
    if len(lines) > field.most + _SPARE_LINES:
        raise field.miscount(sum(not re.match(r"\s*[^\W\d][^=]*$", line) for line in lines) or len(lines))
    if len(text) > (most := _MOST_COLUMNS * (field.most + _SPARE_LINES)) and (count := len(text.split())) > most:
        raise field.miscount(count)
    if not lines:
        raise field.miscount(0)
    table = read_numeric(lines)
    if not table.headings and commas_in_doubt(body := lines[len(table.titles) :]):
        raise _commas(table.titles, body, reading)
    table = with_first_reading(table, lines, reading)
    if table.joined:
        reading.note(t("list.thousands"))
    chosen = choose(table, field.shape, reading)
    titles = [*table.titles, *(table.headings or [chosen.heading])]
    if said := [title for title in titles if title and not re.fullmatch(r"\(\S+\)", title)]:
        reading.note(t("list.heading", text=quoted("; ".join(said))))
    stated = read_titles(table.titles, bool(chosen.abscissa))
    numbers = in_one_unit(chosen.values, field.unit, closing_unit(chosen.heading) or stated.unit, reading)
    if not field.fewest <= len(numbers.values) <= field.most:
        raise field.miscount(len(numbers.values))
    abscissa = None
    if axis := chosen.abscissa:
        unit = closing_unit(axis.heading) or getattr(axis.values[0], "unit", "") or stated.abscissa_unit
        abscissa = Abscissa.of(axis.values, unit)._replace(in_doubt=stated.for_all and not unit)
    elif step := stated.step:
        abscissa = Abscissa.of([n * step.value for n in range(len(numbers.values))], step.unit)
    return numbers._replace(abscissa=abscissa, text=text)


def _commas(titles: Sequence[str], body: Sequence[str], reading: Reading) -> InputError:
    text = "\n".join(body)
    parted = Suggestion(t("list.as_parting"), {reading.field: "\n".join([*titles, text.replace(",", "; ")])})
    decimals = re.sub(r"([0-9]+),([0-9]+)(,?)", lambda found: f"{found[1]}.{found[2]}{' ' * len(found[3])}", text)
    decimal = Suggestion(t("list.as_decimal"), {reading.field: "\n".join([*titles, decimals])})
    return reading.refusal(t("list.commas", text=quoted(text)), parted, decimal)


def tabulate(w: Working, caption: Text, values: Sequence[Number], *, given: bool = True) -> None:
    """The readings, five to a row. A longer list than a page holds is left to its figure."""
    if len(values) <= _MOST_LISTED:
        rows: list[list[Text]] = [
            [
                f"{start + 1}–{min(start + _ACROSS, len(values))}",
                *[*values[start : start + _ACROSS], *[""] * _ACROSS][:_ACROSS],
            ]
            for start in range(0, len(values), _ACROSS)
        ]
        w.table(caption, [t("column.numbers"), *range(1, _ACROSS + 1)], rows, given=given)
