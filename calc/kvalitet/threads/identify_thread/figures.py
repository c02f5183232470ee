"""The diameters of the nearest threads."""

from collections.abc import Sequence

from kvalitet.core.text import Catalogue
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot
from kvalitet.threads.families.screw import Listed
from kvalitet.threads.identify_thread.model import thinnest_mm

t = Catalogue("threads.identify_thread")


def diameters(c: Canvas, sizes: Sequence[Listed], measured_mm: float) -> None:
    """The diameters that each thread may have, against the one measured."""
    spans = [(thinnest_mm(size), size.major_mm) for size in sizes]
    ends = [measured_mm, *(end for span in spans for end in span)]
    plot = Plot(c, (min(ends) - 0.1, max(ends) + 0.1), (0, 1), (230, 24 * len(sizes) + 6))
    for place, (size, (low, high)) in enumerate(zip(sizes, spans, strict=True)):
        top = 24 * place + 6 - plot.height
        c.rect(plot.at(low, 0)[0], top, plot.at(high, 0)[0], top + 13, "thin", "hole" if place else "extra")
        c.text((-8, top + 12), size.name, "end")
    x = plot.at(measured_mm, 0)[0]
    c.line((x, 0), (x, -plot.height - 4), pen="accent")
    plot.x_axis(t("axis"))
