"""What the reducers' figures share, chiefly the signs of a kinematic scheme after GOST 2.770."""

from typing import Literal

from kvalitet.core.text import Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow
from kvalitet.drawing.geometry import Line, Point, bearing, mirrored, polar

Way = Literal["level", "upright"]

HALF_FACE = 13
STUB = 34  # the free end of a shaft


def shaft(c: Canvas, start: Point, end: Point) -> None:
    c.line(start, end, pen="accent")


def shaft_end(c: Canvas, inside: Point, end: Point, numeral: Text, *, driven: bool) -> None:
    """A shaft's number by its free end, and an arrow for the power going in or out."""
    outward = bearing(inside, end)
    near, far = polar(end, 5, outward), polar(end, 27, outward)
    arrow(c, *((near, far) if driven else (far, near)))
    level = inside[1] == end[1]
    c.text((end[0], end[1] - 9) if level else (end[0] + 8, end[1] + 5), numeral, "middle" if level else "start")


def support(c: Canvas, at: Point, way: Way) -> None:
    """A rolling bearing on a shaft that runs the given way."""
    x, y = at
    for side in (-1, 1):
        if way == "upright":
            c.circle((x + 5.5 * side, y), 3, "thin", "paper")
            c.line((x + 9.5 * side, y - 9), (x + 9.5 * side, y + 9), pen="main")
        else:
            c.circle((x, y + 5.5 * side), 3, "thin", "paper")
            c.line((x - 9, y + 9.5 * side), (x + 9, y + 9.5 * side), pen="main")


def fixed(c: Canvas, at: Point) -> None:
    """The cross that fixes a gear to its shaft."""
    x, y = at
    c.lines([[(x - 5, y - 5), (x + 5, y + 5)], [(x - 5, y + 5), (x + 5, y - 5)]], "main")


def housing(c: Canvas, left: float, top: float, right: float, bottom: float) -> None:
    c.rect(left, top, right, bottom, "dashed")


def upright_shaft(c: Canvas, x: float, top: float, bottom: float, numeral: Text, end: str = "") -> None:
    """A shaft between its bearings, with its free `end`, if any: "in" at the top or "out" at the bottom."""
    shaft(c, (x, top - (STUB if end == "in" else 12)), (x, bottom + (STUB if end == "out" else 12)))
    support(c, (x, top), "upright")
    support(c, (x, bottom), "upright")
    if end == "in":
        shaft_end(c, (x, top), (x, top - STUB), numeral, driven=False)
    elif end == "out":
        shaft_end(c, (x, bottom), (x, bottom + STUB), numeral, driven=True)
    else:
        c.text((x, top - 19), numeral)


def both_halves(upper: Line) -> tuple[Line, Line]:
    """The upper half of an axial section, and its mirror image."""
    return upper, mirrored(upper, y=0)
