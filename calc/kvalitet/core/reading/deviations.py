"""Limit deviations as drawings and sheets write them: `+0.2/-0.1`, `+0,018−0`, `± 0.05 mm`, `(0 -21 µm)`, `+0,2`."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.notation import signs_folded
from kvalitet.core.numbers import parse_number
from kvalitet.core.reading.units import Unit, find_unit, named_unit

MM = named_unit("mm")
_LONGEST = 100
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?"
_UNIT = r"(?: ?((?:[^\W\d]+\.?|[\"″])))?"
_SYMMETRIC = re.compile(rf"± ?({_NUMBER}){_UNIT}")
_PAIR = re.compile(rf"([+-]? ?{_NUMBER}){_UNIT}(?: ?[/\\;] ?| |(?=[+-]))([+-]? ?{_NUMBER}){_UNIT}")
_LONE = re.compile(rf"([+-]? ?{_NUMBER}){_UNIT}")
_PLUS_MINUS = re.compile(r"\+ ?/ ?-|\+-|- ?/ ?\+")
_BRACKETED = re.compile(r"[(\[] ?(.*?) ?[)\]](.*)")


class Written(NamedTuple):
    """The numbers in the order typed, and their `unit` if one was typed. `±t` gives two, and a lone value one."""

    values: tuple[Decimal, ...]
    digits: tuple[str, ...]
    unit: Unit | None

    @property
    def is_unsigned(self) -> bool:
        return not any(each[0] in "+-" for each in self.digits)

    @property
    def is_bare(self) -> bool:
        """Whether nothing, neither a unit nor a decimal sign, tells millimetres from micrometres."""
        return not self.unit and all(each.lstrip("+- ").isdigit() for each in self.digits)

    def limits_mm(self, unit: Unit = MM) -> tuple[Decimal, Decimal]:
        """The first and the second; a lone value has 0 as its partner. `unit` serves where none was typed."""
        values = self.values if len(self.values) == 2 else sorted((*self.values, Decimal(0)), reverse=True)
        first, second = ((self.unit or unit).convert(value, MM) for value in values)
        return first, second


def plus_minus(text: str) -> str:
    """One sign for every dash, and `±` for `+/-`."""
    return _PLUS_MINUS.sub("±", signs_folded(text))


def split_deviations(text: str) -> Written | None:
    """None where the text is not one or two numbers with at most one unit of length."""
    text = plus_minus(text) if len(text) <= _LONGEST else ""
    if bracketed := _BRACKETED.fullmatch(text):
        text = bracketed[1] + bracketed[2]
    if match := _SYMMETRIC.fullmatch(text):
        digits, units = ["+" + match[1], "-" + match[1]], [match[2]]
    elif match := _LONE.fullmatch(text) or _PAIR.fullmatch(text):
        digits, units = list(match.groups()[::2]), list(match.groups()[1::2])
    else:
        return None
    found = {find_unit(unit, "mm") for unit in units if unit}
    values = [value for each in digits if (value := parse_number(each)) is not None]
    if len(found) > 1 or len(values) < len(digits) or any(not unit or unit.dimension != "length" for unit in found):
        return None
    return Written(tuple(values), tuple(digits), next(iter(found), None))
