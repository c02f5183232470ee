"""Straightness: the zones between two parallel lines that hold a profile."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number, exact
from kvalitet.core.text import Catalogue
from kvalitet.measurement.form_error.model.degrees import micrometres
from kvalitet.measurement.traces import Points, least_squares_slope

t = Catalogue("measurement.form_error")


class Line(NamedTuple):
    """A zone between y = slope·x + low and y = slope·x + high."""

    slope: float
    low: float
    high: float

    @classmethod
    def of(cls, points: Points, slope: float) -> "Line":
        heights = [y - slope * x for x, y in points]
        return cls(slope, min(heights), max(heights))

    @property
    def width(self) -> float:
        return self.high - self.low

    @property
    def error(self) -> Quantity:
        return micrometres("Δ", self.width)

    @property
    def slope_um_m(self) -> float:
        return 1000 * self.slope


class Straightness(NamedTuple):
    """The zone of the `points` by each reference line. The standard's error is that of the `minimum_zone`."""

    points: Points
    span_mm: Decimal
    end_points: Line
    least_squares: Line
    minimum_zone: Line


def straightness(positions_mm: Sequence[Number], heights_um: Sequence[Number]) -> Straightness:
    """The error of straightness in µm, from the line through the ends, the least-squares line and the minimum zone.

    The positions must rise. The zones are measured along the heights.

    Source: GOST 24642-81, whose definitions are model-recalled.

    >>> straightness([0, 100, 200, 300, 400, 500, 600], [0, 3, 9, 6, 12, 10, 15]).minimum_zone.error
    Quantity(Δ = 5 µm)
    """
    xs = [float(x) for x in positions_mm]
    if len(xs) != len(heights_um) or any(a >= b for a, b in pairwise(xs)):
        raise InputError("positions_mm", t("error.positions", n=len(heights_um)))
    points = list(zip(xs, map(float, heights_um), strict=True))
    ends, mean = Line.of(points, _slope(points[0], points[-1])), Line.of(points, least_squares_slope(points))
    return Straightness(points, exact(positions_mm[-1]) - exact(positions_mm[0]), ends, mean, line_zone(points))


def level_heights(
    divisions: Sequence[Decimal], division_mm_m: Decimal, step_mm: Decimal
) -> tuple[Decimal, list[Decimal]]:
    """The rise in µm for one division of a level, and the heights that its readings add up to, from 0."""
    rise_um = division_mm_m * step_mm
    return rise_um, list(accumulate((each * rise_um for each in divisions), initial=Decimal(0)))


def _slope(a: tuple[float, float], b: tuple[float, float]) -> float:
    return (b[1] - a[1]) / (b[0] - a[0])


def _hull(points: Points, side: int) -> Points:
    hull: list[tuple[float, float]] = []
    for point in points:
        while len(hull) > 1 and side * _slope(hull[-2], hull[-1]) <= side * _slope(hull[-1], point):
            hull.pop()
        hull.append(point)
    return hull


def line_zone(points: Points) -> Line:
    """The minimum zone of points whose x rises. One of its lines lies along an edge of their convex hull.

    As the slope grows, the point on the upper line moves left and that on the lower one right. The zone narrows
    until they pass each other.
    """
    upper, lower = _hull(points, 1), _hull(points, -1)
    top, bottom, slope = len(upper) - 1, 0, 0.0
    while upper[top][0] > lower[bottom][0]:
        above, below = _slope(upper[top - 1], upper[top]), _slope(lower[bottom], lower[bottom + 1])
        slope, top, bottom = (above, top - 1, bottom) if above <= below else (below, top, bottom + 1)
    return Line.of(points, slope)
