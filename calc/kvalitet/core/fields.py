"""A calculator's input fields. Forms, CLI flags, batch columns and validation all come from these."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from copy import copy
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple, Self

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Carried, Quantity
from kvalitet.core.notation import fold, quoted
from kvalitet.core.numbers import Number, exact, parse_number
from kvalitet.core.reading.headings import Column, with_unit
from kvalitet.core.reading.quantities import beyond_doubt, read_quantity, split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, Joined, Text, join, plain
from kvalitet.core.values import Num, unit_of, unit_text

t = Catalogue("core")

When = Mapping[str, Sequence[str]]
_FINEST = Decimal("1e-9")
_CLOSING_SYMBOL = re.compile(r"(.+) (\[?[A-Za-zΑ-ω]{1,3}(?:[0-9][a-z]?)?\]?)")
_ENDING = re.compile(r"(?<=[а-я]{3})(?:[ыио]й|[ая]я|[оеыи]е)\b")
_SHORTEST_STEM = 4
_WORDY = re.compile(r"[^0-9.,\s]")
_PIECES = ("шт", "штук", "pcs")


class Parsed(NamedTuple):
    """An input of a part that the outer calculator has read already. `text` stands for it in the part's inputs."""

    text: str
    value: object


class Field:
    """One input; as it stands, a line of text such as a designation.

    A blank field takes its `default`; with none it is an error, or None if `optional`. `when` limits the field
    to some options of earlier choice fields. `group` names the part of the form it stands in.
    Its name is that of its annotation in a `Form`. The wording is the calculator's `field.<name>`, `help.<name>`,
    `option.<name>.<option>` and `group.<group>`. A table's column may also be headed by one of `symbols`, or by a
    short name from `short.<name>`, where `|` parts them.
    """

    kind = "text"
    longest = 200
    has_unit = False
    signs: Sequence[str] = ()
    # Whether another option leaves the problem what it was, so that the page keeps the other inputs.
    same_problem = False

    def __init__(
        self,
        *,
        default: str = "",
        optional: bool = False,
        when: When | None = None,
        group: str = "",
        symbols: Sequence[str] = (),
    ) -> None:
        self.default, self.optional, self.when, self.group = default, optional, when or {}, group
        self.name, self.unit, self.symbols, self._catalogue = "", "", tuple(symbols), t

    def named(self, name: str) -> Self:
        """A copy under this name, so that one declaration can serve several inputs."""
        field = copy(self)
        field.name, field.unit = name, unit_of(name) if self.has_unit else ""
        return field

    def bind(self, catalogue: Catalogue) -> None:
        self._catalogue = catalogue

    def wording(self, key: str) -> Text:
        """The calculator's wording for `key`, or nothing."""
        return self._catalogue(key) if key in self._catalogue else ""

    @property
    def label(self) -> Text:
        return self.wording(f"field.{self.name}")

    @property
    def label_with_unit(self) -> Text:
        return join(self.label, ", ", unit_text(self.unit)) if self.unit else self.label

    @property
    def help(self) -> Text:
        return self.wording(f"help.{self.name}")

    @property
    def allowed(self) -> Text:
        """What may be typed, in words."""
        return ""

    def short_names(self, key: str) -> list[str]:
        """The spellings that `short.<key>` lists, in both languages."""
        listed = (plain(self.wording(f"short.{key}"), lang) for lang in LANGUAGES)
        return [name.strip() for names in listed for name in names.split("|") if name.strip()]

    @property
    def column(self) -> Column:
        """How a table may head this input: by its label too, with or without its group and its closing symbol."""
        words, symbols = self.short_names(self.name), list(self.symbols)
        for lang in LANGUAGES:
            labels = [plain(self.label, lang)]
            if closing := _CLOSING_SYMBOL.fullmatch(labels[0]):
                labels.append(closing[1])
                symbols += [closing[2]] if len(closing[2]) < 3 or not closing[2].islower() else []
            group = plain(self.wording(f"group.{self.group}"), lang)
            words += [*labels, *(f"{group} {label}" for label in labels if group)]
        return Column(self.name, words, symbols, self.unit)

    @cached_property
    def own_symbols(self) -> tuple[str, ...]:
        """What may stand beside a typed value: the field's symbols, its `signs`, and the words of its name."""
        words = self.name.removesuffix(f"_{self.unit}").split("_")
        return (*self.column.symbols, *self.signs, *words)

    def applies(self, values: Mapping[str, object]) -> bool:
        return all(values.get(name) in options for name, options in self.when.items())

    def typed(self, raw: object) -> str:
        """An input given as a Python value, as it would have been typed."""
        if raw is None or isinstance(raw, str):
            return raw or ""
        if isinstance(raw, bool):
            return "yes" if raw else "no"
        if not isinstance(raw, Number):
            raise InputError(self.name, t("error.type", kind=type(raw).__name__))
        number = exact(raw)
        usual = number.is_finite() and abs(number.adjusted()) < 20
        return beyond_doubt(f"{number:f}", self.unit) if usual else f"{number:.6g}"

    def read(self, text: str, reading: Reading | None = None) -> object:
        """The value of what was typed. `reading` is told what had to be converted or assumed."""
        if len(text) > self.longest:
            raise InputError(self.name, t("error.too_long", length=len(text), most=self.longest))
        text = self.trimmed(text) or self.default
        if text:
            return self.parse(text, reading)
        if self.optional:
            return None
        hint = self.allowed or self.help
        raise InputError(self.name, Joined([t("error.empty"), hint], " ") if hint else t("error.empty"))

    def take(self, raw: object, reading: Reading) -> tuple[str, object]:
        """An input as it would have been typed, and its value."""
        if isinstance(raw, Parsed):
            return raw
        text = self.typed(raw)
        return text, self.read(text, reading)

    def trimmed(self, text: str) -> str:
        return text.strip()

    def is_own_notation(self, text: str) -> bool:
        """Whether a cell that looks like a spreadsheet's date or time is how this input is written."""
        return False

    def in_unit(self, text: str, unit: str) -> str:
        """A table's cell with the unit of its column or row, unless it has its own. Plain text takes none."""
        return text

    def parse(self, text: str, reading: Reading | None = None) -> object:
        return text

    def shown(self, value: object) -> Text:
        return str(value)


class NumberField(Field):
    """A Decimal, or an int if `whole`, from `least` (or `above`) to `most`. Its unit is its name's suffix.

    A value outside `usual`, other than zero, is answered with a warning. `signs` may stand beside it, as ± does
    before the bound of an error. A size `from_series`, such as a module, is never scaled in a course's variants.
    """

    kind = "number"
    has_unit = True

    def __init__(
        self,
        *,
        most: Number,
        least: Number = 0,
        above: Number | None = None,
        whole: bool = False,
        default: str = "",
        optional: bool = False,
        when: When | None = None,
        group: str = "",
        symbols: Sequence[str] = (),
        usual: tuple[Number, Number] | None = None,
        signs: Sequence[str] = (),
        from_series: bool = False,
    ) -> None:
        super().__init__(default=default, optional=optional, when=when, group=group, symbols=symbols)
        self.signs = (*signs, *_PIECES) if whole else signs
        self.usual = (exact(usual[0]), exact(usual[1])) if usual else None
        self.least, self.most = exact(least if above is None else above), exact(most)
        self.open_below, self.whole, self.from_series = above is not None, whole, from_series

    @property
    def allowed(self) -> Text:
        key = "allowed.whole" if self.whole else "allowed.above" if self.open_below else "allowed.range"
        return t(key, least=self.least + int(self.whole and self.open_below), most=Num(self.most, self.unit))

    def take(self, raw: object, reading: Reading) -> tuple[str, object]:
        """A quantity is converted to the field's unit, and keeps its source and doubt."""
        if not isinstance(raw, Quantity):
            return super().take(raw, reading)
        try:
            number = raw.value_in(self.unit) if raw.unit else raw.value
        except TypeError:
            raise InputError(self.name, t("error.range", text=raw, allowed=self.allowed)) from None
        text, value = super().take(number, reading)
        return text, Carried(value, raw) if isinstance(value, Decimal) else value

    def parse(self, text: str, reading: Reading | None = None) -> Decimal | int:
        reading = reading or Reading(self.name)
        value = read_quantity(text, self.unit, reading, self.own_symbols if _WORDY.search(text) else ())
        if value is None:
            raise InputError(self.name, t("error.not_number", text=quoted(text), allowed=self.allowed))
        too_small = value <= self.least if self.open_below else value < self.least
        if too_small or value > self.most or (self.whole and value != int(value)):
            raise InputError(self.name, t("error.range", text=quoted(text), allowed=self.allowed))
        if 0 < abs(value) < _FINEST:
            raise InputError(self.name, t("error.too_fine", text=quoted(text)))
        if value and self.usual and not self.usual[0] <= value <= self.usual[1]:
            least, most = self.usual
            reading.warn(t("reading.unusual", value=self.shown(value), least=least, most=Num(most, self.unit)))
        return int(value) if self.whole else value

    def in_unit(self, text: str, unit: str) -> str:
        return f"{text} {unit}" if text[-1:].isdigit() and not split_amount(text) else with_unit(text, unit)

    def shown(self, value: object) -> Text:
        return Num(Decimal(str(value)), self.unit, signed=self.least < 0)


def _loose(option: str) -> str:
    """Neither letter case, the decimal sign nor a per cent sign tells one option from another."""
    option = option.lower().replace("ё", "е").replace("_", "-").replace(",", ".").removesuffix("%")
    return fold(option).removesuffix(".0")


def _stem(option: str) -> str:
    """Nor does a Russian adjective's gender."""
    return _loose(_ENDING.sub("", option.lower().replace("ё", "е")))


class ChoiceField(Field):
    """One of `options`, given by name, by its label in either language or by a name from `short.<name>.<option>`.

    An option with no wording is its own label.
    """

    kind = "choice"

    def __init__(
        self,
        options: Sequence[str],
        *,
        default: str = "",
        optional: bool = False,
        when: When | None = None,
        group: str = "",
        symbols: Sequence[str] = (),
    ) -> None:
        super().__init__(default=default, optional=optional, when=when, group=group, symbols=symbols)
        self.options = tuple(options)

    def option_label(self, option: str) -> Text:
        return self.wording(f"option.{self.name}.{option}") or option

    @property
    def allowed(self) -> Text:
        return t("allowed.options", options=Joined(self.options, ", "))

    def spellings(self, option: str) -> list[str]:
        labels = (plain(self.option_label(option), lang) for lang in LANGUAGES)
        return [option, *labels, *self.short_names(f"{self.name}.{option}")]

    def option(self, text: str) -> str:
        """The option that `text` names."""
        if text in self.options:
            return text
        for loosen in (fold, _loose, _stem):
            found = [option for option in self.options if loosen(text) in map(loosen, self.spellings(option))]
            if len(found) == 1:
                return found[0]
        if (number := self._number(text)) is not None:
            found = [option for option in self.options if parse_number(option) == number]
            if found:
                return found[0]
        start = _loose(text)[:_SHORTEST_STEM]
        alike = (each for option in self.options for each in self.spellings(option) if _loose(each).startswith(start))
        likely = list(dict.fromkeys(alike))[:3] if len(start) == _SHORTEST_STEM else []
        raise InputError(self.name, t("error.option", text=quoted(text), allowed=self.allowed), *likely)

    def _number(self, text: str) -> Decimal | None:
        """Options that are numbers may be typed as numbers are: `P = 0,95`, `95 %`, `60°`."""
        try:
            return read_quantity(text, unit_of(self.name), Reading(), self.own_symbols)
        except InputError:
            return None

    def parse(self, text: str, reading: Reading | None = None) -> object:
        return self.option(text)

    def shown(self, value: object) -> Text:
        return self.option_label(str(value))


class FlagField(ChoiceField):
    """Yes or no, read as a bool."""

    def __init__(self, *, default: str = "no", when: When | None = None, group: str = "") -> None:
        super().__init__(("no", "yes"), default=default, when=when, group=group)

    def option_label(self, option: str) -> Text:
        return t(f"value.{option}")

    def spellings(self, option: str) -> list[str]:
        return super().spellings(option) + (["true", "1", "истина"] if option == "yes" else ["false", "0", "ложь"])

    def parse(self, text: str, reading: Reading | None = None) -> bool:
        return self.option(text) == "yes"

    def shown(self, value: object) -> Text:
        return self.option_label("yes" if value else "no")


class TableRow(NamedTuple):
    """A record as the page's table shows it. `line` keeps its meaning when other rows are edited.

    `cells` is None where the line cannot be split into columns.
    """

    line: str
    cells: Sequence[str] | None


class RowsField(Field):
    """Text with one record a line, which the page edits as a table with these `columns`.

    The topic parses the text. A column's heading is `column.<name>.<column>`; its options, if it has any, are
    worded by `option.<column>.<option>`. `optional_columns` are folded away while they are empty. The page writes
    a row with tabs between its cells, and puts each of `marks` before the cell of its column.
    """

    kind = "rows"
    optional_columns: tuple[str, ...] = ()
    marks: tuple[tuple[str, str], ...] = ()

    def __init__(
        self, columns: Mapping[str, Sequence[str]], *, most_rows: int, group: str = "", optional: bool = False
    ) -> None:
        super().__init__(group=group, optional=optional)
        self.columns, self.most_rows, self.longest = columns, most_rows, most_rows * 120

    def trimmed(self, text: str) -> str:
        """Empty lines at the top stay, so that a message gives a line the number that it has on the page."""
        return text.rstrip()

    def parse(self, text: str, reading: Reading | None = None) -> str:
        count = sum(1 for line in text.splitlines() if line.strip())
        if count > self.most_rows:
            raise InputError(self.name, t("error.too_many_rows", count=count, most=self.most_rows))
        return text

    def table(self, text: str) -> list[TableRow]:
        """The text as the page shows it."""
        width = len(self.columns)
        split = ((line, [cell.strip() for cell in line.split("\t")]) for line in text.splitlines())
        return [
            TableRow(line, [*cells, *[""] * width][:width] if len(cells) <= width else None) for line, cells in split
        ]

    def has_headings(self, text: str) -> bool:
        return False

    def is_whole(self, row: TableRow, column: int) -> bool:
        """Whether a row that was pasted at `column` is a whole record, and not a few cells of one."""
        return bool(row.cells and all(row.cells))
