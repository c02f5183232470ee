"""A roughness profile and its bearing curve."""

from collections.abc import Sequence

from kvalitet.core.text import Catalogue, Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import dimension_line
from kvalitet.drawing.plot import Plot
from kvalitet.measurement.charts import chart, level, thinned, trace
from kvalitet.measurement.roughness_profile.model.parameters import POINTS, ProfileRoughness

t = Catalogue("measurement.roughness_profile")

_MOST_CROSSINGS, _CURVE_POINTS = 40, 100


def _height_range(plot: Plot, ys: Sequence[float]) -> None:
    plot.c.lines((level(plot, end) for end in (min(ys), max(ys))), "dashed")
    x = plot.width + 24
    dimension_line(plot.c, (x, plot.at(0, min(ys))[1]), (x, plot.at(0, max(ys))[1]), Symbol("Rmax"))


def profile(c: Canvas, found: ProfileRoughness) -> None:
    """Dots are the ten points, and rings the upward crossings."""
    ys, step, crossings = found.heights, found.step, found.crossings
    pitch = float(step) if step else 1.0
    plot = chart(c, (0, (len(ys) - 1) * pitch), ys, t("axis.length" if step else "axis.number"), t("axis.height"))
    c.line(*level(plot, 0), pen="axis")
    c.line(*(plot.at(n * pitch, ys[n]) for n in thinned(ys)), pen="accent")
    _height_range(plot, ys)
    for n in (*found.peaks[:POINTS], *found.valleys[:POINTS]):
        c.circle(plot.at(n * pitch, ys[n]), 2.5, fill="ink")
    for place in crossings if len(crossings) <= _MOST_CROSSINGS else ():
        c.circle(plot.at(place * pitch, 0), 2.5, pen="thin", fill="paper")


def ten_points(c: Canvas, peaks: Sequence[float], valleys: Sequence[float]) -> None:
    ys = [y for pair in zip(peaks, valleys, strict=True) for y in pair]
    plot = chart(c, (1, len(ys)), ys, t("axis.number"), t("axis.height"))
    trace(plot, range(1, len(ys) + 1), ys)
    _height_range(plot, ys)


def bearing_curve(c: Canvas, ys: Sequence[float], level_pct: float) -> None:
    falling = list(enumerate(sorted(ys, reverse=True), 1))
    plot = chart(c, (0, 100), ys, t("axis.share"), t("axis.height"))
    kept = [*falling[:: max(1, len(ys) // _CURVE_POINTS)], falling[-1]]
    c.line(*(plot.at(100 * n / len(ys), y) for n, y in kept), pen="accent")
    c.line(*level(plot, max(ys) - (max(ys) - min(ys)) * level_pct / 100), pen="dashed")
