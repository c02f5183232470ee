"""Sketches of a cone and of its joint, not to scale."""

from kvalitet.cones.cone.model.geometry import Cone
from kvalitet.cones.cone.model.joint import Seating
from kvalitet.cones.degrees import in_degrees
from kvalitet.core.formula import Quantity
from kvalitet.core.text import Symbol, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, leader
from kvalitet.drawing.geometry import mirrored


def _named(size: Quantity | None, symbol: str) -> Text:
    return size.dimension if size else Symbol(symbol)


def cone(c: Canvas, found: Cone) -> None:
    """A steep cone is drawn shorter, and a shallow one steeper than it is."""
    slope = min(max(float(found.taper.ratio) / 2, 0.09), 0.7)
    large, length = 58.0, min(190.0, 36 / slope + 30)
    small = 0.0 if found.small and not found.small.value else max(large - slope * length, 12)
    c.polygon([(0, -large), (length, -small), (length, small), (0, large)], fill="paper")
    c.line((-8, 0), (length + 8, 0), pen="axis")
    diameter_dimension(c, (0, large), -26, _named(found.large, "D"))
    if small:
        diameter_dimension(c, (length, small), length + 34, _named(found.small, "d"))
    horizontal_dimension(c, (0, large), (length, small), large + 30, _named(found.length, "L"))
    x, shelf = length / 4, -large - 26
    c.line((x, -large + (large - small) / 4), (x + 14, shelf), (x + 46 + c.width(found.taper.name), shelf))
    c.polygon([(x + 20, shelf - 16), (x + 38, shelf - 10), (x + 20, shelf - 4)], pen="thin")
    c.text((x + 43, shelf - 5), found.taper.name, "start")
    c.text((length / 2, large + 56), join(Symbol("α"), " = ", in_degrees(found.taper.angle.value)))


def seats(c: Canvas, found: Seating) -> None:
    """The shaft at its shallowest seat and, dashed, at its deepest."""
    hub = [(0.0, -40.0), (150.0, -25.0), (150.0, -62.0), (0.0, -62.0)]
    c.section(hub, mirrored(hub, y=0))
    c.polygon([(-70, -47), (90, -31), (90, 31), (-70, 47)], fill="paper")
    c.line((90, -31), (130, -27), (130, 27), (90, 31), pen="dashed")
    c.line((-78, 0), (158, 0), pen="axis")
    horizontal_dimension(c, (90, 31), (130, 27), 88, found.tolerance.dimension)
    leader(c, (90, -14), (60, -84), found.shallowest.dimension)
    leader(c, (130, -14), (156, -84), found.deepest.dimension)
