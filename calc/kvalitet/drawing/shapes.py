"""What a figure is made of: paths, circles and labels, with their pens and fills."""

from functools import lru_cache
from itertools import chain
from typing import Literal, NamedTuple

from kvalitet.core.text import Run
from kvalitet.drawing.geometry import Box, Line, Point, arc, moved, rectangle, turned
from kvalitet.drawing.lettering import BAR_RISE, DIAMETER, FRACTION, extent, pieces, run_width

Pen = Literal["main", "thin", "hatch", "axis", "dashed", "accent", "cut", "letter", "none"]
Fill = Literal["none", "paper", "ink", "hole", "shaft", "extra", "metal"]
Anchor = Literal["start", "middle", "end"]

# Stroke width and dashes of each pen: the thin ones are a third to a half of the main one (GOST 2.303).
PENS: dict[Pen, tuple[float, tuple[float, ...]]] = {
    "main": (1.8, ()),
    "thin": (0.8, ()),
    "hatch": (0.6, ()),
    "axis": (0.7, (14, 3, 2, 3)),
    "dashed": (0.9, (6, 3)),
    "accent": (2.4, ()),
    "cut": (2.6, ()),
    "letter": (1.1, ()),
    "none": (0, ()),
}
# Colours on a light screen; the site's dark theme overrides them by class. A report is black on white.
COLOURS = {
    "ink": "1a1a1a",
    "paper": "ffffff",
    "hole": "cfe4fa",
    "shaft": "fde0bd",
    "extra": "d3eed2",
    "metal": "e9ebee",
    "accent": "0b5cad",
}
TINTS = ("hole", "shaft", "extra", "metal")
TEXT_SIZE = 14.0
_SLASH = ((0.15, 0.04), (0.65, -0.76))  # of the diameter sign, in ems
_SHARE_BEFORE = {"start": 0.0, "middle": 0.5, "end": 1.0}


class Path(NamedTuple):
    """Polylines in one pen. Closed ones fill by the even-odd rule."""

    lines: list[Line]
    pen: Pen
    fill: Fill
    closed: bool


class Circle(NamedTuple):
    centre: Point
    radius: float
    pen: Pen
    fill: Fill


Shape = Path | Circle


class Label(NamedTuple):
    """One line of text. `at` is on its baseline, `corners` outline it, and `box` is upright around those."""

    at: Point
    runs: list[Run]
    size: float
    anchor: Anchor
    angle: float
    corners: list[Point]
    box: Box

    @property
    def start(self) -> Point:
        """Where the baseline begins."""
        return turned(self.at, self.angle, -_SHARE_BEFORE[self.anchor] * extent(self.runs, self.size)[0], 0)

    def strokes(self) -> Path:
        """The label's diameter signs and fraction bars."""
        start, size, along = self.start, self.size, 0.0
        lines: list[Line] = []
        for run, _, u, _ in pieces(self.runs, size):
            if run.text == DIAMETER:
                lines.append(arc(turned(start, self.angle, u + 0.4 * size, -0.36 * size), 0.28 * size))
                lines.append([turned(start, self.angle, u + x * size, y * size) for x, y in _SLASH])
        for run in self.runs:
            before, along = along, along + run_width(run, size)
            if run.style == FRACTION:
                lines.append([turned(start, self.angle, u, -BAR_RISE * size) for u in (before + 2, along - 2)])
        return Path(lines, "letter", "none", False)

    def moved(self, dx: float, dy: float) -> "Label":
        (x, y), line, size, anchor, angle, corners, (left, top, right, bottom) = self
        box = Box(left + dx, top + dy, right + dx, bottom + dy)
        return Label((x + dx, y + dy), line, size, anchor, angle, moved(corners, dx, dy), box)


@lru_cache(maxsize=1024)
def _frame(width: float, above: float, below: float, anchor: Anchor, angle: float) -> tuple[list[Point], Box]:
    """A text's corners about its anchor, and the upright box around them."""
    start = -width * _SHARE_BEFORE[anchor]
    corners = [turned((0, 0), angle, u, v) for u, v in rectangle(start, -above, start + width, below)]
    return corners, Box.around(corners)


def lettered(at: Point, line: list[Run], size: float, anchor: Anchor, angle: float) -> Label:
    return Label((0, 0), line, size, anchor, angle, *_frame(*extent(line, size), anchor, angle)).moved(*at)


def shape_box(shape: Shape) -> Box:
    if isinstance(shape, Circle):
        (x, y), r = shape.centre, shape.radius
        return Box(x - r, y - r, x + r, y + r)
    return Box.around(chain.from_iterable(shape.lines))


def stroke(*points: Point, pen: Pen = "thin") -> Path:
    return Path([points], pen, "none", False)
