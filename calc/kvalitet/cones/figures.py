"""Sketches of a cone, of its joint and of an angle's tolerance zone. None is to scale."""

import math

from kvalitet.cones.angles import PLACEMENTS, AngleTolerance
from kvalitet.cones.degrees import Sexagesimal, in_degrees
from kvalitet.cones.geometry import Cone
from kvalitet.cones.joint import Seating
from kvalitet.core.formula import Quantity
from kvalitet.core.sources import Marked
from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import angular_dimension, diameter_dimension, horizontal_dimension, leader
from kvalitet.drawing.geometry import mirrored, polar

t = Catalogue("cones")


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


def angle_zone(c: Canvas, found: AngleTolerance, placement: str, angle: Text) -> None:
    """A prism's angle, or one side of a cone, with the zone opened to eight degrees."""
    side, nominal, zone = 210.0, 24.0, 8.0
    upper, lower = (polar((0, 0), side, nominal + zone * float(share)) for share in PLACEMENTS[placement])
    c.coloured = True
    c.polygon([(0, 0), upper, lower], pen="thin", fill="extra")
    c.line((side, 0), (0, 0), polar((0, 0), side, nominal), pen="main")
    angular_dimension(c, (0, 0), 100, 0, nominal, "α")
    horizontal_dimension(c, (0, 0), (side, 0), 28, found.table_length.dimension)
    middle = ((upper[0] + lower[0]) / 2, (upper[1] + lower[1]) / 2)
    leader(c, middle, (middle[0] + 22, middle[1] - 26), (found.diameter or found.linear).dimension)
    inside = polar((0, 0), side * 0.6, math.degrees(math.atan2(-upper[1], upper[0])))
    tolerance = Marked(Sexagesimal(found.seconds.value), found.tolerance.doubtful)
    leader(c, inside, (inside[0] - 20, inside[1] - 36), join(Symbol("AT_α"), " = ", tolerance))
    c.text((side / 2, 54), angle)
