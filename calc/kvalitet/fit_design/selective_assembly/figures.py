"""The zones of a fit that is sorted into groups."""

from decimal import Decimal

from kvalitet.core.numbers import round_to
from kvalitet.core.text import Catalogue, join
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import zero_line
from kvalitet.fit_design.selective_assembly.model import Sorting

t = Catalogue("fit_design.selective_assembly")

_HEIGHT, _LEAST_ROW = 230.0, 16.0


def grouped_zones(c: Canvas, sorting: Sorting) -> None:
    """Both zones cut into groups, like joined to like. Groups too thin for a number go without one."""
    hole, shaft = sorting.fit.hole, sorting.fit.shaft
    levels = [Decimal(0), hole.upper_um, hole.lower_um, shaft.upper_um, shaft.lower_um]
    scale = _HEIGHT / float(max(levels) - min(levels) or 1)
    c.coloured = True
    zero_line(c, 0, 290)
    for group in sorting.groups:
        middles = []
        for (lower, upper), left in ((group.hole, 60), (group.shaft, 190)):
            top, bottom = -float(upper) * scale, -float(lower) * scale
            c.rect(left, top, left + 44, bottom, fill="hole" if left < 100 else "shaft")
            middles.append((top + bottom) / 2)
            if bottom - top >= _LEAST_ROW and not top < -1 < 1 < bottom:
                c.text((left + 22, middles[-1] + 4.5), group.number, size=13)
        c.line((104, middles[0]), (190, middles[1]), pen="dashed")
    for part, x, middle in ((hole, 55, 82), (shaft, 239, 212)):
        for level, shift in ((part.upper_um, -4), (part.lower_um, 14)):
            if level:
                text = Num(round_to(level, Decimal("0.1")), signed=True)
                c.text((x, shift - float(level) * scale), text, "end" if part.is_hole else "start")
        c.text((middle, -float(max(levels)) * scale - 22), join(t(f"figure.{part.role}"), " ", part.name))
    c.text((145, -float(min(levels)) * scale + 38), t("figure.micrometres"))
