"""A value among the members of each series."""

import math
from collections.abc import Sequence
from decimal import Decimal

from kvalitet.drawing.canvas import Canvas
from kvalitet.surfaces.preferred_number.model import members

_WIDTH = 280.0


def scale(c: Canvas, family: Sequence[str], value: Decimal) -> None:
    """Half a decade about the value, on a logarithmic scale. The coarser series have their members written."""
    for row, series in enumerate(family):
        y = 40.0 * row
        c.line((0, y), (_WIDTH, y))
        c.text((-26, y + 5), series, "end")
        for number, _ in members(series, value.adjusted()):
            x = _WIDTH * (0.5 + 2 * math.log10(number / value))
            if 0 <= x <= _WIDTH:
                c.line((x, y - 5), (x, y + 5), pen="main")
                if row < 2 and c.width(number, 13) < 50:
                    c.text((x, y + 20), number, size=13)
        c.line((_WIDTH / 2, y - 12), (_WIDTH / 2, y + 3), pen="accent")
    c.text((_WIDTH / 2, -19), value)
