"""Which rows or columns of a table of numbers only number the others, or say where they were taken."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cached_property
from itertools import chain

from kvalitet.core.reading.table.cells import Cell
from kvalitet.core.reading.table.columns import Order, even_step, heads_abscissa, heads_counter, is_whole, order_of

# So many values do not fall into order by chance; a short series of readings may.
_FEWEST, _SEVERAL, _MANY, _VERY_MANY = 3, 5, 8, 20
# Readings of one size differ by less than this share of it.
_TIGHT = Decimal("0.2")
_HALF_TURN = 180


class Line:
    """A row or a column, `number` from 1, whose `cells` are numbers or blank."""

    def __init__(self, number: int, heading: str, cells: Sequence[Cell]) -> None:
        self.number, self.heading, self.cells = number, heading, cells
        self.values = [cell for cell in cells if isinstance(cell, Decimal)]
        self.low, self.high = min(self.values), max(self.values)

    @property
    def span(self) -> Decimal:
        return self.high - self.low

    @property
    def is_named(self) -> bool:
        return (heads_counter(self.heading) and self.is_whole) or heads_abscissa(self.heading)

    @cached_property
    def is_whole(self) -> bool:
        return all(map(is_whole, self.values))

    @cached_property
    def order(self) -> Order:
        """Nothing, where the values are too few, or too like readings, for their order to mean anything."""
        if heads_counter(self.heading) and self.is_whole and self.values == sorted(self.values):
            return "running"
        order, count = order_of(self.values), len(self.values)
        if self.is_named or (order == "running" and count >= _FEWEST):
            return order
        enough = _MANY if order == "even" else _SEVERAL if self.is_whole else _VERY_MANY
        wide = not is_tight([self]) and (order == "even" or self.is_whole or not self.low)
        return order if count >= enough or (count >= _FEWEST and wide) else ""


def is_tight(lines: Sequence[Line]) -> bool:
    low, high = min(line.low for line in lines), max(line.high for line in lines)
    return high - low <= _TIGHT * max(abs(low), abs(high))


def gap(first: Line, second: Line) -> Decimal:
    """How far apart their ranges are; negative where they overlap."""
    return max(first.low - second.high, second.low - first.high)


def is_apart(line: Line, others: Sequence[Line]) -> bool:
    """Whether a line is plainly not more of the same: it alone has no decimals, or it lies far from the others."""

    def mostly_fractions(other: Line) -> bool:
        return 4 * sum(map(is_whole, other.values[:100])) <= len(other.values[:100])

    def differs(other: Line) -> bool:
        far = gap(line, other) > 2 * max(line.span, other.span) and len(other.values) >= _FEWEST
        return (line.is_whole and mostly_fractions(other)) or (far and (line.order != "rising" or line.is_whole))

    return all(map(differs, others))


def _is_axis(line: Line, others: Sequence[Line], down: bool) -> bool:
    """One list that runs over several lines has no axis, though a row or a column of it may fall into order."""
    count = len(line.values)
    if line.is_named or is_apart(line, others):
        return True
    if is_tight([line, *others]) or count > max(len(other.values) for other in others) + (count >= _MANY):
        return False
    dwarfs = all(line.span > 3 * other.span for other in others)
    first = line.values[0]
    from_start = not first or first == line.values[1] - first
    if line.order == "rising":
        return down and len(others) == 1 and dwarfs and (from_start or count > _SEVERAL)
    if count >= _MANY or (dwarfs and (from_start or count >= _SEVERAL)):
        return True
    counts_off = line.order == "running" and from_start and line.number == 1
    if len(others) > 1:
        return counts_off and (down or count >= _SEVERAL) and line.span < count
    return counts_off or (count >= _SEVERAL and first >= 0) or (down and from_start and line.number == 1)


def find_axes(lines: Sequence[Line], *, down: bool) -> list[Line]:
    """The lines that hold running numbers or an abscissa. `down` says that they are columns."""
    ordered = [line for line in lines if line.order]
    if len(lines) < 2 or not ordered:
        return []
    if len(ordered) == len(lines):
        in_turn = zip(*(line.cells for line in lines), strict=True) if down else (line.cells for line in lines)
        if even_step([cell for cell in chain(*in_turn) if isinstance(cell, Decimal)]):
            return []
        # The readings happen to be in order too.
        ordered.remove(max(ordered, key=lambda line: (not line.is_named, line.order != "running", line.number)))
    if len(ordered) > 1:
        ordered = [line for line in ordered if line.order != "rising" or line.is_named] or ordered[: len(lines) == 2]
    others = [line for line in lines if line not in ordered]
    axes = [line for line in ordered if _is_axis(line, others, down)]
    # The last block of a table may be too short to show an order, but it carries the count on.
    ends = {axis.high + 1 for axis in axes if axis.order == "running"}
    last = lines[-2]
    if len(lines) > 3 and last not in axes and last.is_whole and last.low in ends and last.span < len(last.values):
        axes.append(last)
    return axes


def may_be_axis(lines: Sequence[Line], *, down: bool) -> bool:
    """Whether the first of two lines is as likely to be an axis as to be more readings."""
    first = lines[0]
    if down and len(lines) == 2 and first.values == [0, _HALF_TURN]:
        return True
    if len(lines) != 2 or not first.order or lines[1].order or is_tight(lines):
        return False
    return len(first.values) >= (_FEWEST + 1 if down or first.order != "rising" else _SEVERAL + 2)
