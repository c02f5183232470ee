"""Whether two rows or columns of numbers may be readings of one quantity."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import combinations
from typing import Literal

from kvalitet.core.reading.table.axes import Line, gap, is_tight
from kvalitet.core.reading.table.columns import closing_unit
from kvalitet.core.reading.units import spelt_units

# A `sample` is of one quantity in any order; a `trace` is in order; a `grid` has a row for each section.
Shape = Literal["sample", "trace", "grid"]

FEW_LINES = 3
_FEWEST_TO_JUDGE, _FEWEST_CONSTANT = 3, 6
# How many times their own spread two lines may lie apart. Among many short lines, two do so by chance.
_NEAR, _FAR, _VERY_FAR = 2, 10, 30


def _stem(heading: str) -> str:
    """`d1` and `d2`, or `Side A` and `Side B`, head more of the same."""
    return re.sub(r"[\W\d_]+|\b(?:[IVX]+|(?<= )\w)\b", "", heading).lower()


def unit_of_line(line: Line) -> str:
    written = closing_unit(line.heading) or getattr(line.values[0], "unit", "")
    return next((unit.name for unit in spelt_units(written)), written)


def _headed_apart(first: Line, second: Line, shape: Shape) -> bool:
    if not (first.heading and second.heading):
        return False
    return unit_of_line(first) != unit_of_line(second) or (
        shape != "grid" and _stem(first.heading) != _stem(second.heading)
    )


def _is_nominal(first: Line, second: Line) -> bool:
    """Whether one never changes beside one that does, as a nominal size or a room's temperature."""
    fixed, varied = sorted((first, second), key=lambda line: line.span)
    count = min(len(first.values), len(second.values))
    is_enough = count >= _FEWEST_CONSTANT or (count > _FEWEST_TO_JUDGE and gap(first, second) > 0)
    return is_enough and not fixed.span and len(set(varied.values)) > 2


def _lie_apart(first: Line, second: Line, shape: Shape, among: int) -> bool:
    if shape == "grid":
        return gap(first, second) > 0 and not is_tight([first, second])
    are_few = among <= (FEW_LINES if shape == "sample" else 2)
    if shape == "sample" and are_few and _is_nominal(first, second):
        return True
    count = min(len(first.values), len(second.values))
    last_digit = Decimal(1).scaleb(min(int(line.values[0].as_tuple().exponent) for line in (first, second)))
    spread = max(first.span, second.span, 2 * last_digit)
    if count < _FEWEST_TO_JUDGE:
        return count > 1 and gap(first, second) > (_FAR if shape == "sample" else _VERY_FAR) * spread
    return gap(first, second) > (_NEAR if are_few else _FAR) * spread


def any_unlike(lines: Sequence[Line], shape: Shape) -> bool:
    return any(_headed_apart(*pair, shape) or _lie_apart(*pair, shape, len(lines)) for pair in combinations(lines, 2))
