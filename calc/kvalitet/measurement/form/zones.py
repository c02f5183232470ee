"""The narrowest zones that hold a profile: between two parallel lines, or two concentric circles."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

Points = Sequence[tuple[float, float]]
_SLACK = 1e-9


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


def least_squares_slope(points: Points) -> float:
    x0, y0 = (math.fsum(each) / len(points) for each in zip(*points, strict=True))
    return math.fsum((x - x0) * (y - y0) for x, y in points) / math.fsum((x - x0) ** 2 for x, _ in points)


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


class Circle(NamedTuple):
    """Readings less a·cos θ + b·sin θ lie between `low` and `high`."""

    a: float
    b: float
    low: float
    high: float

    @classmethod
    def of(cls, readings: Sequence[float], a: float, b: float) -> "Circle":
        rest = [r - a * x - b * y for r, (x, y) in zip(readings, directions(len(readings)), strict=True)]
        return cls(a, b, min(rest), max(rest))

    @property
    def width(self) -> float:
        return self.high - self.low

    @property
    def offset(self) -> float:
        return math.hypot(self.a, self.b)


@lru_cache(maxsize=2)
def directions(count: int) -> Points:
    return [(math.cos(math.tau * n / count), math.sin(math.tau * n / count)) for n in range(count)]


def least_squares_circle(readings: Sequence[float]) -> Circle:
    pairs = list(zip(readings, directions(len(readings)), strict=True))
    a, b = (2 * math.fsum(r * way[axis] for r, way in pairs) / len(pairs) for axis in (0, 1))
    return Circle.of(readings, a, b)


def _solved(rows: list[list[float]]) -> list[float]:
    """Gauss–Jordan elimination; each row ends with its right-hand side."""
    for column in range(len(rows)):
        rows[column:] = sorted(rows[column:], key=lambda row: -abs(row[column]))
        pivot = [cell / rows[column][column] for cell in rows[column]]
        rows = [
            pivot if n == column else [a - row[column] * b for a, b in zip(row, pivot, strict=True)]
            for n, row in enumerate(rows)
        ]
    return [row[-1] for row in rows]


def circle_zone(readings: Sequence[float]) -> Circle:
    """The minimum zone, by exchange: four points touch its circles in turn, and the worst outlier replaces one."""
    count, ways = len(readings), directions(len(readings))
    signs = {count * quarter // 4: (-1) ** quarter for quarter in range(4)}
    slack = _SLACK * max(1, *map(abs, readings))
    while True:
        radius, a, b, half = _solved([[1, *ways[n], sign, readings[n]] for n, sign in signs.items()])
        if half < 0:
            signs = {n: -sign for n, sign in signs.items()}
        rest = [r - radius - a * x - b * y for r, (x, y) in zip(readings, ways, strict=True)]
        worst = max(range(count), key=lambda n: abs(rest[n]))
        if abs(rest[worst]) <= abs(half) + slack:
            return Circle.of(readings, a, b)
        sign, after = (1 if rest[worst] > 0 else -1), sorted(signs, key=lambda n: (n - worst) % count)
        del signs[after[0] if signs[after[0]] == sign else after[-1]]
        signs[worst] = sign
