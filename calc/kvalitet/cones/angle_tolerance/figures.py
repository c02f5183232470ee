"""An angle with its tolerance zone, not to scale."""

import math

from kvalitet.cones.angle_tolerance.model import PLACEMENTS, AngleTolerance
from kvalitet.cones.degrees import Sexagesimal
from kvalitet.core.sources import Marked
from kvalitet.core.text import Symbol, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import angular_dimension, horizontal_dimension, leader
from kvalitet.drawing.geometry import polar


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
