"""What the plots of readings share."""

from collections.abc import Sequence

from kvalitet.core.text import Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import Point
from kvalitet.drawing.plot import Plot

_MOST_DOTS = 60
_STRETCHES = 400  # More than a plot is wide, in pixels.


def padded(values: Sequence[float], share: float = 0.1) -> tuple[float, float]:
    low, high = min(values), max(values)
    margin = max((high - low) * share, abs(high) * 1e-7) or 1.0
    return low - margin, high + margin


def chart(c: Canvas, xs: Sequence[float], ys: Sequence[float], x_title: Text, y_title: Text) -> Plot:
    """Axes that hold these values."""
    plot = Plot(c, padded(xs, 0.03), padded(ys), (265, 150))
    plot.x_axis(x_title)
    plot.y_axis(y_title)
    return plot


def thinned(ys: Sequence[float]) -> list[int]:
    """The places to draw: both ends, and the lowest and highest point of each stretch, so that no peak is lost."""
    size = -(-len(ys) // _STRETCHES)
    stretches = (range(start, min(start + size, len(ys))) for start in range(0, len(ys), size))
    ends = (end(stretch, key=ys.__getitem__) for stretch in stretches for end in (min, max))
    return sorted({0, *ends, len(ys) - 1})


def trace(plot: Plot, xs: Sequence[float], ys: Sequence[float]) -> None:
    points = [plot.at(xs[n], ys[n]) for n in thinned(ys)]
    plot.c.line(*points, pen="accent")
    for point in points if len(points) <= _MOST_DOTS else ():
        plot.c.circle(point, 2, fill="ink")


def level(plot: Plot, y: float) -> list[Point]:
    return [plot.at(x, y) for x in plot.x_range]
