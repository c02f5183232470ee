"""Plane geometry for figures. Units are pixels, y points down, and angles are degrees anticlockwise from east."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

Point = tuple[float, float]
Line = Sequence[Point]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point]) -> "Box":
        (left, top), *others = points
        right, bottom = left, top
        for x, y in others:  # most lines have two or three points, for which `min` and `max` are slower
            left, right = x if x < left else left, x if x > right else right
            top, bottom = y if y < top else top, y if y > bottom else bottom
        return cls(left, top, right, bottom)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def overlaps(self, other: "Box") -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


def rectangle(x1: float, y1: float, x2: float, y2: float) -> list[Point]:
    return [(x1, y1), (x2, y1), (x2, y2), (x1, y2)]


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(math.radians(angle)), centre[1] - radius * math.sin(math.radians(angle))


def bearing(start: Point, end: Point) -> float:
    """The direction from one point to another."""
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def between(a: Point, b: Point, share: float = 0.5) -> Point:
    return a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share


def arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    """An arc as points close enough to look smooth in print."""
    count = max(2, math.ceil(abs(end - start) * math.sqrt(max(radius, 4)) / 45))
    return [polar(centre, radius, start + (end - start) * i / count) for i in range(count + 1)]


def mirrored(line: Line, *, x: float | None = None, y: float | None = None) -> list[Point]:
    """A line reflected in the vertical at `x`, the horizontal at `y`, or both."""
    return [(px if x is None else 2 * x - px, py if y is None else 2 * y - py) for px, py in line]


def hatching(outlines: Iterable[Line], angle: float, spacing: float) -> list[Line]:
    """Parallel strokes that fill closed outlines; an outline inside another is a hole."""
    ux, uy = math.cos(math.radians(angle)), -math.sin(math.radians(angle))
    crossings: dict[int, list[float]] = {}
    for outline in outlines:
        turned = [(x * ux + y * uy, (y * ux - x * uy) / spacing) for x, y in outline]
        for (u1, v1), (u2, v2) in zip(turned, turned[1:] + turned[:1], strict=True):
            for stroke in range(math.ceil(min(v1, v2)), math.ceil(max(v1, v2))):
                crossings.setdefault(stroke, []).append(u1 + (u2 - u1) * (stroke - v1) / (v2 - v1))
    strokes: list[Line] = []
    for stroke, along in crossings.items():
        v = stroke * spacing
        ends = [(u * ux - v * uy, u * uy + v * ux) for u in sorted(along)]
        strokes += zip(ends[::2], ends[1::2], strict=True)
    return strokes


def turned(origin: Point, angle: float, u: float, v: float) -> Point:
    """The point `u` along and `v` below a line that leaves `origin` at `angle`."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return origin[0] + u * cos + v * sin, origin[1] + v * cos - u * sin


def moved(line: Line, dx: float, dy: float) -> list[Point]:
    return [(x + dx, y + dy) for x, y in line]


def encloses(outlines: Iterable[Line], point: Point) -> bool:
    """Whether closed outlines hold a point; an outline inside another is a hole."""
    (x, y), inside = point, False
    for outline in outlines:
        x1, y1 = outline[-1]
        for x2, y2 in outline:
            if (y1 > y) != (y2 > y) and x < x1 + (x2 - x1) * (y - y1) / (y2 - y1):
                inside = not inside
            x1, y1 = x2, y2
    return inside
