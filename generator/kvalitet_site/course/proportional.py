"""Draws in which the other inputs suit those that the teacher set.

A calculator's own variants are in proportion. So a draw starts from one of them that is nearest to the set values,
and what difference is left is made up by scaling, as for a part of the same shape under the same stress.
"""

import re
from collections.abc import Callable, Mapping
from decimal import Decimal
from random import Random

from kvalitet.core.calculator import Inputs
from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.numbers import parse_number, round_to
from kvalitet_site.course.ranges import Allowed

_SAMPLES = 600
_FEWEST_NEAREST = 3
_FEWEST_OWN_VALUES = 3
_OTHER_KIND = 100.0
_POWERS = {"mm": 1, "n": 2, "kn": 2, "nm": 3}
_FIRST_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")


class Proportional:
    """Call it for a draw. `misses` is how many in a row were of no use, and widens the search."""

    def __init__(
        self,
        fields: Mapping[str, Field],
        variant: Callable[[Random], Inputs],
        inputs: Mapping[str, Allowed],
        random: Random,
    ) -> None:
        self._fields, self._random = fields, random
        self._samples = [variant(random) for _ in range(_SAMPLES)]
        self._values = {name: self._usual(name, allowed) for name, allowed in inputs.items()}
        self._drawn = [name for name in inputs if any(name in sample for sample in self._samples)]
        self._distances: dict[tuple[str, str], list[float]] = {}

    def __call__(self, misses: int) -> dict[str, str]:
        wanted = {name: self._random.choice(values) for name, values in self._values.items()}
        columns = [self._column(name, wanted[name]) for name in self._drawn]
        distances = [sum(column[place] for column in columns) for place in range(_SAMPLES)]
        ranked = sorted(distances)
        reach = ranked[0] if not (misses or ranked[0]) else ranked[min(_FEWEST_NEAREST + 2 * misses, _SAMPLES) - 1]
        near = [sample for sample, distance in zip(self._samples, distances, strict=True) if distance <= reach]
        return self._scaled(self._random.choice(near), wanted) | wanted

    def _usual(self, name: str, allowed: Allowed) -> tuple[str, ...]:
        """For a loose range, the calculator's own values, such as standard sizes, if they reach near both ends."""
        if not allowed.loose:
            return allowed.values
        least, most = Decimal(allowed.values[0]), Decimal(allowed.values[-1])
        numbers = {parse_number(sample.get(name, "")) for sample in self._samples}
        own = sorted(number for number in numbers if number is not None and least <= number <= most)
        quarter = (most - least) / 4
        if len(own) < _FEWEST_OWN_VALUES or own[0] > least + quarter or own[-1] < most - quarter:
            return allowed.values
        return tuple(f"{number:f}" for number in own)

    def _read(self, name: str, text: str) -> object:
        try:
            return self._fields[name].read(text)
        except InputError:
            return None

    def _column(self, name: str, text: str) -> list[float]:
        """How far each sample's value of one input is from this one."""
        if (name, text) not in self._distances:
            wanted, own = self._read(name, text), [sample.get(name, "") for sample in self._samples]
            known = {each: self._distance(name, wanted, self._read(name, each)) for each in set(own)}
            self._distances[name, text] = [known[each] for each in own]
        return self._distances[name, text]

    def _distance(self, name: str, wanted: object, found: object) -> float:
        if wanted == found:
            return 0
        if isinstance(self._fields[name], ChoiceField) or wanted is None or found is None:
            return _OTHER_KIND
        if isinstance(self._fields[name], NumberField):
            return _apart(float(str(wanted)), float(str(found)))
        # A designation is as near as its size is.
        first, second = (_FIRST_NUMBER.search(str(each)) for each in (wanted, found))
        return 1 + (_apart(*(float(size[0].replace(",", ".")) for size in (first, second))) if first and second else 1)

    def _scaled(self, sample: Mapping[str, str], wanted: Mapping[str, str]) -> dict[str, str]:
        """Scale by the first length that is set. A designation fixes sizes of its own, so it forbids scaling."""
        lengths = (name for name in wanted if self._fields[name].unit == "mm" and name in sample)
        anchor = next(lengths, None)
        if anchor is None or any(self._fields[name].kind in ("text", "rows", "list") for name in sample):
            return dict(sample)
        new, old = (self._read(anchor, source[anchor]) for source in (wanted, sample))
        if not (new and old) or new == old:
            return dict(sample)
        ratio, scaled = Decimal(str(new)) / Decimal(str(old)), dict(sample)
        for name, text in sample.items():
            field = self._fields[name]
            power = None if isinstance(field, NumberField) and field.from_series else _POWERS.get(field.unit)
            if power and (number := parse_number(text)):
                place = Decimal(1).scaleb(int(number.as_tuple().exponent))
                scaled[name] = f"{round_to(number * ratio**power, place) or place:f}"
        return scaled


def _apart(first: float, second: float) -> float:
    return abs(first - second) / (abs(first) + abs(second)) if first != second else 0
