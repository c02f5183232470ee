"""Reading a table between its rows."""

from collections.abc import Sequence
from itertools import pairwise

from kvalitet.core.formula import Quantity, constant, derive
from kvalitet.core.tables import Row


def interpolated(rows: Sequence[Row], along: str, at: Quantity, column: str, name: str, digits: int = 3) -> Quantity:
    """A column's value between two rows. Before the first row it is that row's; the caller guards the other end."""
    for low, high in pairwise(rows):
        x1, x2, y1, y2 = low.number(along), high.number(along), low.number(column), high.number(column)
        if x1 < at.value < x2 and y1 != y2:
            source = min(low.source(column), high.source(column), key=lambda each: each.trust or 0)
            value = y1 + (constant(y2) - y1) * (at - x1) / (constant(x2) - x1)
            return derive(name, value, low.table.units[column], digits=digits, source=source)
    return next(row for row in rows if not row.has(along) or at.value <= row.number(along)).quantity(column, name)
