"""The range that a duty allows, with the fits that were tried across it."""

from collections.abc import Sequence

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import rectangle
from kvalitet.drawing.plot import Plot
from kvalitet.fit_design.candidates import Candidate, Range

t = Catalogue("fit_design")

_BAR, _ROW, _BARS_WIDTH = 13.0, 24.0, 210.0


def range_bars(c: Canvas, ends: tuple[Quantity, Quantity], bars: Sequence[Candidate], axis: Text) -> None:
    """The allowed range as a band, and each fit's own range across it; one that fails is hatched."""
    allowed = Range(ends[0].value, ends[1].value)
    values = [float(value) for each in (allowed, *(bar.limits for bar in bars)) for value in each[:2]]
    low, high = min(0.0, *values), max(0.0, *values)
    plot = Plot(c, (low, high + 0.04 * (high - low) + 0.1), (0, 1), (_BARS_WIDTH, len(bars) * _ROW + 8))
    (left, first), (right, last) = sorted(((plot.at(float(end), 0)[0], end) for end in ends), key=lambda pair: pair[0])
    if allowed.least <= allowed.most:
        c.rect(left, -plot.height, right, 0, "none", "extra")
    c.lines(([(x, 0), (x, -plot.height - 20)] for x in (left, right)), "dashed")
    c.text((left - 4, -plot.height - 8), first.dimension, "end")
    c.text((right + 4, -plot.height - 8), last.dimension, "start")
    for place, bar in enumerate(bars):
        top = place * _ROW + 9 - plot.height
        start, end = (plot.at(float(value), 0)[0] for value in bar.limits[:2])
        outline = rectangle(start, top, end, top + _BAR)
        if bar.passes:
            c.polygon(outline, pen="thin" if place else "main", fill="hole")
        else:
            c.section(outline, angle=135, spacing=5, fill="shaft", pen="thin")
        c.text((-8, top + 11.5), bar.fit.name or t("label.own_fit"), "end")
        c.text((_BARS_WIDTH + 8, top + 11.5), join(bar.limits.least, "…", bar.limits.most), "start")
    plot.x_axis(axis)
