"""A ball screw's mounting, its duty cycle and the band of its travel."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.core.values import unit_text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, dimension_line, horizontal_dimension
from kvalitet.drawing.geometry import rectangle
from kvalitet.drawing.plot import Plot
from kvalitet.machine_tools.ball_screw.model.duty import DutyStep

t = Catalogue("machine_tools.ball_screw")

_SPAN, _RADIUS = 300.0, 9.0


def _end(c: Canvas, x: float, kind: str) -> None:
    """A fixed end has two bearings, and a supported one has one."""
    for middle in {"fixed": (x - 9, x + 9), "supported": (x,), "free": ()}[kind]:
        for way in (-1, 1):
            c.rect(middle - 9, way * _RADIUS, middle + 9, way * 27, fill="paper")
            c.circle((middle, way * 18), 5.5)
            c.section(rectangle(middle - 9, way * 27, middle + 9, way * 35), pen="none", spacing=5)
    c.text((x, -44), t(f"figure.{kind}"))


def _length(symbol: str, value: Decimal | None) -> Text:
    return Quantity(symbol, value, "mm").dimension if value else Symbol(symbol)


def mounting(c: Canvas, ends: str, span_mm: Decimal | None, nut_position_mm: Decimal | None) -> None:
    share = float(nut_position_mm / span_mm) if nut_position_mm and span_mm else 0.55
    nut = _SPAN * min(max(share, 0.35), 0.68)
    c.rect(-30, -_RADIUS, _SPAN + 20, _RADIUS, fill="paper")
    c.lines([(x, _RADIUS), (x + 6, -_RADIUS)] for x in range(30, int(_SPAN) - 30, 12))
    c.rect(nut - 24, -20, nut + 24, 20, fill="metal")
    c.line((-38, 0), (_SPAN + 28, 0), pen="axis")
    for x, kind in zip((0, _SPAN), ends.split("-"), strict=True):
        _end(c, x, kind)
    arrow(c, (nut + 30, -30), (nut - 24, -30), "accent")
    c.text((nut, -42), Symbol("F"))
    horizontal_dimension(c, (0, 35), (nut, 20), 62, _length("a", nut_position_mm))
    horizontal_dimension(c, (0, 35), (_SPAN, _RADIUS if ends.endswith("free") else 35), 90, _length("l", span_mm))


def duty(c: Canvas, steps: Sequence[DutyStep], means: Sequence[Quantity]) -> None:
    """Each step is as wide as its share of the turns. The second flank's mean is drawn below zero."""
    whole = sum(step.weight for step in steps)
    edges = [0.0, *accumulate(float(100 * step.weight / whole) for step in steps)]
    levels = [0.0, *(float(step.force_n) for step in steps), float(means[0]), -float(means[1])]
    unit, per = ("kn", 1000) if max(map(abs, levels)) >= 10_000 else ("n", 1)
    plot = Plot(c, (0, 100), (1.1 * min(levels) / per, 1.1 * max(levels) / per), (300, 190))
    for step, left, right in zip(steps, edges, edges[1:], strict=False):
        c.rect(*plot.at(left, 0), *plot.at(right, float(step.force_n) / per), "thin", "hole")
    for mean, way in zip(means, (1, -1), strict=True):
        if mean.value:
            x, y = plot.at(100, way * float(mean) / per)
            c.line((0, y), (x, y), pen="accent")
            c.text((x + 6, y + 5), mean.symbol, "start", nudge=(0, -3 * way))
    plot.x_axis(t("figure.turns_axis"))
    plot.y_axis(join(Symbol("F"), ", ", unit_text(unit)))


def travel(c: Canvas, length: Decimal, mean: Quantity, band: Quantity | None) -> None:
    """The mean travel must end within ±e_p, and the actual travel keep to a band about it. Not to scale."""
    c.coloured, end, rise = True, 280.0, 70.0
    c.polygon([(0, 0), (end, -rise), (end, rise)], pen="thin", fill="extra")
    c.line((0, 0), (end + 10, 0), pen="main")
    if band:
        slope, half = -0.14, 13.0
        c.lines(([(0, side), (end + 34, side + slope * (end + 34))] for side in (-half, half)), "dashed")
        waves = (0, 0.9, -0.4, 1, -1, 0.3, -0.8, 0.7, -0.2, -1, 0.6)
        c.line(*((end * i / 10, slope * end * i / 10 + half * wave) for i, wave in enumerate(waves)), pen="accent")
        level = slope * (end + 28)
        dimension_line(c, (end + 28, level + half), (end + 28, level - half), band.dimension, "end")
    c.lines([(end, y), (end + 68, y)] for y in (-rise, rise))
    dimension_line(c, (end + 62, rise), (end + 62, -rise), join("±", mean.bare), share=0.3)
    horizontal_dimension(c, (0, 0), (end, rise), rise + 28, Quantity("l_u", length, "mm").dimension)
    c.text((end + 68, rise + 52), t("figure.travel_units"), "end")
