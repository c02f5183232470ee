"""A task's `inputs`: each is one value, a list to choose from, or a range such as `20..60 step 5`."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import parse_number
from kvalitet_site.course.document import Entry
from kvalitet_site.course.misreading import are_alike, are_plainly_whole, tight_commas

_RANGE = re.compile(r"(.+?)\s*(?:\.{2,3}|…)\s*(.+?)(?:,?\s+(?:step|шаг|с шагом)\s+(.+))?")
_MOST_VALUES = 10_000
_ENOUGH_STEPS = 10


class Allowed(NamedTuple):
    """The values that an input may take. In a `loose` range any value between the first and the last will do."""

    values: tuple[str, ...]
    loose: bool = False


def read_inputs(entry: Entry, calculator: Calculator) -> dict[str, Allowed]:
    entry.allow(calculator.fields)
    for name, member in entry.members().items():
        _refuse_misreading(member, calculator, name)
    return {name: _allowed(member, calculator.fields[name]) for name, member in entry.members().items()}


def _refuse_misreading(entry: Entry, calculator: Calculator, name: str) -> None:
    """A number sign that would start a comment, and a decimal comma that would part a list's items."""
    field = calculator.fields[name]
    if entry.is_mapping or not entry.node:
        return
    read = Entry.text if isinstance(field, NumberField | ChoiceField) else Entry.prose
    items = [read(item) for item in entry.items()] if entry.is_list else [read(entry)]
    tight = tight_commas(entry.node)
    if not tight or are_plainly_whole(items, tight):
        return
    for place in tight:
        left, right = items[place : place + 2]
        if not (left + right).lstrip("+-").isdigit() and are_alike(left, right):
            continue
        right = right.partition(";")[0]
        joined = f"{left},{right}"
        if _takes(calculator, name, joined) or not (_takes(calculator, name, left) and _takes(calculator, name, right)):
            raise entry.misread("decimal_comma", joined, text=quoted(joined), apart=f"{left}, {right}")


def _takes(calculator: Calculator, name: str, text: str) -> bool:
    """A designation is read only when it is solved, so it is tried in one of the calculator's examples."""
    field = calculator.fields[name]
    try:
        field.read(text)
        if not isinstance(field, NumberField | ChoiceField):
            calculator.solve({**next(iter(calculator.examples.values())), name: text}, working=False)
    except InputError as error:
        return error.field != name
    return True


def _allowed(entry: Entry, field: Field) -> Allowed:
    if entry.is_list:
        items = entry.items()
        if not items:
            raise entry.mistake("required")
        for item in items:
            _value(item, field, item.text())
        return Allowed(tuple(item.text() for item in items))
    found = _RANGE.fullmatch(entry.text()) if isinstance(field, NumberField) else None
    if not found:
        _value(entry, field, entry.text())
        return Allowed((entry.text(),))
    least, most = (Decimal(str(_value(entry, field, text))) for text in found.group(1, 2))
    step = parse_number(found[3]) if found[3] else _round_step(least, most)
    if least >= most or not step or step < 0 or (most - least) / step > _MOST_VALUES:
        raise entry.mistake("range", text=quoted(entry.text()), most=_MOST_VALUES)
    values = tuple(f"{(least + step * count).normalize():f}" for count in range(int((most - least) / step) + 1))
    _value(entry, field, values[min(1, len(values) - 1)])
    return Allowed(values, loose=not found[3])


def _value(entry: Entry, field: Field, text: str) -> object:
    try:
        return field.read(text)
    except InputError as error:
        raise entry.mistake("refused", cause=error.explanation) from None


def _round_step(least: Decimal, most: Decimal) -> Decimal:
    """The last written digit's worth, or a power of ten more while that leaves enough values and both ends."""
    ends: Sequence[Decimal] = (least, most)
    step = Decimal(1).scaleb(min(0, *(int(end.as_tuple().exponent) for end in ends)))
    while most - least >= step * 10 * _ENOUGH_STEPS and not any(end % (step * 10) for end in ends):
        step *= 10
    return step
