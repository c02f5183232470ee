"""Whether a label is clear of lines and of other labels, and the gaps that it makes in hatching and centre lines."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from kvalitet.drawing.geometry import Box, Line, Point, arc, between, encloses, rectangle
from kvalitet.drawing.shapes import Circle, Label, Path, Shape, shape_box

# GOST 2.307 lets a number break these; no other line may cross or touch it.
BREAKABLE = ("hatch", "axis")
# What a fault costs, in pixels that a label would rather move.
ON_BREAKABLE, ON_LINE, ON_LABEL = 100.0, 1000.0, 3000.0


class Patch:
    """The rectangle that a label or a box takes, with a margin at its ends and another over and under it."""

    __slots__ = ("_cos", "_half", "_sin", "box", "centre")

    def __init__(self, area: Label | Box, ends: float = 0, sides: float = 0) -> None:
        (a, b, c, _), angle = (area.corners, area.angle) if isinstance(area, Label) else (rectangle(*area), 0)
        self.centre = x, y = (a[0] + c[0]) / 2, (a[1] + c[1]) / 2
        self._half = u, v = math.dist(a, b) / 2 + ends, math.dist(b, c) / 2 + sides
        self._cos, self._sin = cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        dx, dy = abs(u * cos) + abs(v * sin), abs(u * sin) + abs(v * cos)
        self.box = x - dx, y - dy, x + dx, y + dy

    def moved(self, dx: float, dy: float) -> "Patch":
        patch, (x, y), (left, top, right, bottom) = object.__new__(Patch), self.centre, self.box
        patch._half, patch._cos, patch._sin = self._half, self._cos, self._sin
        patch.centre, patch.box = (x + dx, y + dy), (left + dx, top + dy, right + dx, bottom + dy)
        return patch

    def inside(self, a: Point, b: Point) -> tuple[float, float] | None:
        """The shares of the way from `a` to `b` at which a segment enters and leaves, if it does."""
        x, y, dx, dy = a[0] - self.centre[0], a[1] - self.centre[1], b[0] - a[0], b[1] - a[1]
        cos, sin, enters, leaves = self._cos, self._sin, 0.0, 1.0
        for start, way, half in (
            (x * cos - y * sin, dx * cos - dy * sin, self._half[0]),
            (x * sin + y * cos, dx * sin + dy * cos, self._half[1]),
        ):
            if (speed := abs(way)) > 1e-9:
                middle, reach = -start / way, half / speed
                if middle - reach > enters:
                    enters = middle - reach
                if middle + reach < leaves:
                    leaves = middle + reach
            elif abs(start) >= half:
                return None
        return (enters, leaves) if enters < leaves else None

    def is_crossed(self, lines: Iterable[Line], closed: bool = False) -> bool:
        left, top, right, bottom = self.box
        for line in lines:
            x1, y1 = line[-1] if closed else line[0]
            for x2, y2 in line if closed else line[1:]:
                if (
                    (x1 > left or x2 > left)
                    and (x1 < right or x2 < right)
                    and (y1 > top or y2 > top)
                    and (y1 < bottom or y2 < bottom)
                    and self.inside((x1, y1), (x2, y2))
                ):
                    return True
                x1, y1 = x2, y2
        return False

    def meets(self, label: Label) -> bool:
        return self.is_crossed([label.corners], True) or encloses([label.corners], self.centre)

    def outside(self, lines: Iterable[Line]) -> Iterator[Line]:
        """What is left of open lines when the patch is cut out of them."""
        for line in lines:
            if not self.is_crossed([line]):
                yield line
                continue
            kept = [line[0]]
            for a, b in pairwise(line):
                if gap := self.inside(a, b):
                    if gap[0] > 0:
                        yield [*kept, between(a, b, gap[0])]
                    kept = [between(a, b, gap[1])] if gap[1] < 1 else []
                kept.append(b)
            if len(kept) > 1:
                yield kept


def _as_path(shape: Shape) -> Path:
    return Path([arc(shape.centre, shape.radius)], shape.pen, shape.fill, True) if isinstance(shape, Circle) else shape


def fault(patch: Patch, shapes: Sequence[tuple[Box, Shape]], labels: Iterable[Label]) -> float:
    """The cost of the worst fault of a label here. `shapes` are in the order painted; covered lines do not count."""
    left, top, right, bottom = patch.box
    for label in labels:
        x1, y1, x2, y2 = label.box
        if top < y2 and y1 < bottom and left < x2 and x1 < right and patch.meets(label):
            return ON_LABEL
    worst = 0.0
    for (x1, y1, x2, y2), shape in reversed(shapes):
        if top < y2 and y1 < bottom and left < x2 and x1 < right:
            lines, pen, fill, closed = _as_path(shape)
            if patch.is_crossed(lines, closed):
                if pen in BREAKABLE:
                    worst = max(worst, ON_BREAKABLE if pen == "hatch" else ON_BREAKABLE / 10)
                elif pen != "none" or fill == "ink":
                    return ON_LINE
            elif fill != "none" and encloses(lines, patch.centre):
                return ON_LINE if fill == "ink" else worst
    return worst


def _touching(box: Box, labels: Iterable[Label]) -> list[Label]:
    return [label for label in labels if box.overlaps(label.box)]


def crosses_text(shapes: Iterable[Shape], labels: Sequence[Label]) -> bool:
    """Whether new lines would run through one of the labels."""
    for shape in shapes:
        for label in _touching(shape_box(shape), labels):
            path = _as_path(shape)
            if Patch(label).is_crossed(path.lines, path.closed):
                return True
    return False


def broken(box: Box, shape: Shape, labels: Iterable[Label]) -> Shape:
    """Hatching or a centre line with a gap at each label on it."""
    for label in _touching(box.grown(2), labels):
        patch, path = Patch(label, 2, 1), _as_path(shape)
        if path.fill == "none" and patch.is_crossed(path.lines, path.closed):
            lines = [[*line, line[0]] for line in path.lines] if path.closed else path.lines
            shape = Path(list(patch.outside(lines)), path.pen, "none", False)
    return shape
