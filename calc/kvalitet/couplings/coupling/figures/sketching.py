"""Parts of a coupling's longitudinal section. The axis is y = 0, and outlines are given as (x, radius).

The sketches have fixed proportions: they show where to measure, and carry the measured values.
"""

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Symbol, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension
from kvalitet.drawing.geometry import Line, Point, hatching, mirrored

RIM, HUB, BORE = 100.0, 40.0, 22.0


def upper(outline: Line) -> list[Point]:
    return mirrored(outline, y=0)


def turned(c: Canvas, outline: Line, angle: float, lower: Line | None = None) -> None:
    """A turned part cut on both sides of the axis; `lower` is for one whose two sides differ."""
    c.section(upper(outline), lower or outline, angle=angle, spacing=7)


def bore(c: Canvas, left: float, right: float, radius: float = BORE) -> None:
    """The far edges of a bore."""
    c.rect(left, -radius, right, radius)


def rubber(c: Canvas, *outlines: Line) -> None:
    """Cross-hatching, the sign for a non-metal (GOST 2.306)."""
    c.section(*outlines, spacing=5, fill="extra")
    c.lines(hatching(outlines, 135, 5), "hatch")


def axis(c: Canvas, left: float, right: float, y: float = 0) -> None:
    c.line((left - 8, y), (right + 8, y), pen="axis")


def named(size: Quantity | None, symbol: str) -> Text:
    """A dimension's text; only its symbol if it was not measured."""
    return size.dimension if size else Symbol(symbol)


def overall(c: Canvas, left: Point, right: Point, length: Quantity | None) -> None:
    horizontal_dimension(c, left, right, RIM + 34, named(length, "L"))
