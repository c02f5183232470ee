"""What a set of rings does to the closing link."""

from collections.abc import Sequence

from kvalitet.chains.shims.model import Compensation, Ring
from kvalitet.core.text import Catalogue
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot

t = Catalogue("chains.shims")


def saw(c: Canvas, found: Compensation, rings: Sequence[Ring]) -> None:
    """The closing link against X: each ring brings it back into the band."""
    least, most, margin = float(found.a_min), float(found.a_max), float(found.allowed) / 3
    ends = [float(x) for ring in rings for x in ring.serves_mm]
    plot = Plot(c, (min(ends), max(ends) + 1e-6), (least - margin, most + margin), (290, 150))
    c.coloured = True
    c.rect(*plot.at(min(ends), most), *plot.at(max(ends), least), "none", "extra")
    c.lines(([plot.at(min(ends), y), plot.at(max(ends), y)] for y in (least, most)), "dashed")
    for ring in rings:
        size = ring.size_mm - found.own_tolerance.value / 2
        line = [plot.at(float(x), float(found.closing_mm(x, size))) for x in ring.serves_mm]
        c.line(*line, pen="accent")
        if line[1][0] - line[0][0] > 20:
            c.text(((line[0][0] + line[1][0]) / 2, plot.at(0, most)[1] - 7), ring.number)
    plot.x_axis(t("figure.x_axis"))
    plot.y_axis(t("figure.y_axis"))
