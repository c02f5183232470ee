"""A tapped hole, and a clearance hole with its counterbore, in section and not to scale."""

from collections.abc import Sequence
from functools import partial

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, vertical_dimension
from kvalitet.drawing.geometry import mirrored, rectangle
from kvalitet.drawing.sheet import subfigures
from kvalitet.threads.fastener_holes.model import Counterbore, Holes


def holes(c: Canvas, found: Holes, series: str) -> None:
    tapped = partial(_tapped, name=found.screw.bare, drill=found.drill)
    if found.clearance:
        hole = found.clearance[series].diameter
        subfigures(c, tapped, partial(_clearance, hole=hole, bore=found.counterbore), lettered=False)
    else:
        tapped(c)


def _walls(c: Canvas, side: Sequence[tuple[float, float]]) -> None:
    c.section(side, mirrored(side, x=0))
    c.lines(([(-58, y), (58, y)] for y in (0, 90)), "main")
    c.line((0, -6), (0, 96), pen="axis")


def _tapped(c: Canvas, name: Text, drill: Quantity | None) -> None:
    _walls(c, rectangle(22, 0, 58, 90))
    c.lines([(x, 0), (x, 90)] for x in (-28, 28))
    horizontal_dimension(c, (-28, 0), (28, 0), -22, name)
    if drill:
        horizontal_dimension(c, (-22, 90), (22, 90), 120, join("⌀", drill.cell))


def _clearance(c: Canvas, hole: Quantity, bore: Counterbore | None) -> None:
    _walls(c, [(38, 0), (58, 0), (58, 90), (24, 90), (24, 44), (38, 44)] if bore else rectangle(24, 0, 58, 90))
    horizontal_dimension(c, (-24, 90), (24, 90), 120, join("⌀", hole.cell))
    if bore:
        c.line((-38, 44), (38, 44), pen="main")
        horizontal_dimension(c, (-38, 0), (38, 0), -22, join("⌀", bore.diameter.cell, "H13"))
        vertical_dimension(c, (38, 44), (58, 0), 82, bore.depth.cell)
