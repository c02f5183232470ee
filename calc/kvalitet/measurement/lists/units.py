"""A list's values in one unit, whether that is in a heading, after each number or after the last."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from kvalitet.core.notation import quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.cells import Measured
from kvalitet.core.reading.units import find_unit, named_unit, spelt_units
from kvalitet.core.text import Catalogue
from kvalitet.measurement.lists.columns import bad_cell
from kvalitet.measurement.lists.numbers import Numbers

t = Catalogue("measurement.lists")

_DIVISIONS = re.compile("дел|div", re.IGNORECASE)
_LARGEST = Decimal("1e9")
# A program writes what should be zero as 1e-17.
_LEAST_EXPONENT = -12


def _common(written: Mapping[int, str], count: int, own: str, headed: str, reading: Reading) -> str:
    """The unit of the numbers that state none. `written` has the others' by their places, from 1."""
    words = list(dict.fromkeys(written.values()))
    closes = len(words) == 1 and count in written
    # An unknown word may be the unit of a list that has none of its own, if it closes the list or follows each number.
    may_be_unknown = closes and not own and len(written) in (1, count)
    for place, word in written.items():
        if not (may_be_unknown or spelt_units(word)):
            raise bad_cell(word, place + 1, reading)
    if own and _DIVISIONS.match(headed):
        raise reading.refusal(t("list.divisions"))
    if own and headed and not spelt_units(headed):
        reading.warn(t("list.unknown_unit", text=quoted(headed)))
        headed = ""
    if closes and (not headed or len(written) in (1, count)):
        return words[0]
    return headed or (words and (own or words[0])) or ""


def in_one_unit(values: Sequence[Decimal], own: str, headed: str, reading: Reading) -> Numbers:
    """In the unit named `own` or, if the list has none, in that which is written. `headed` is the heading's."""
    written = {place: value.unit for place, value in enumerate(values, 1) if isinstance(value, Measured)}
    spelt = _common(written, len(values), own, headed, reading)
    common = find_unit(spelt, own or "mm") if spelt else None
    values = list(map(Decimal, values))
    for word in dict.fromkeys(word for word in written.values() if word != spelt):
        if not common:
            raise reading.refusal(t("list.other_unit", typed=quoted(word), unit=quoted(spelt)))
        places = [place - 1 for place, each in written.items() if each == word]
        alike = Numbers(tuple(values[place] for place in places), None, word).converted(common, reading)
        for place, value in zip(places, alike.values, strict=True):
            values[place] = value
    if values and max(max(values), -min(values)) > _LARGEST:
        place, value = next(each for each in enumerate(values, 1) if abs(each[1]) > _LARGEST)
        raise bad_cell(str(value), place, reading)
    cleared = (value if not value or value.adjusted() >= _LEAST_EXPONENT else Decimal(0) for value in values)
    numbers = Numbers(tuple(cleared), common, spelt, headed=spelt == headed)
    return numbers.converted(named_unit(own) if own else None, reading)
