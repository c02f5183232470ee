"""The zone that a general tolerance allows."""

import math

from kvalitet.core.formula import Quantity
from kvalitet.core.text import join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import vertical_dimension
from kvalitet.drawing.geometry import polar


def zone(c: Canvas, kind: str, tolerance: Quantity) -> None:
    c.coloured = True
    if kind in ("runout", "roundness"):
        c.circle((0, 0), 62, pen="thin", fill="extra")
        c.circle((0, 0), 42, pen="thin", fill="paper")
        c.polygon(
            [polar((0, 0), 52 + 8 * math.sin(math.radians(3 * angle)), angle) for angle in range(0, 360, 6)],
            pen="accent",
        )
        vertical_dimension(c, (0, -42), (0, -62), 86, tolerance.dimension)
    else:
        c.rect(0, 0, 220, 34, "thin", "extra")
        c.line(*((x, 17 + 13 * math.sin(x / 42)) for x in range(0, 221, 5)), pen="accent")
        vertical_dimension(
            c, (220, 34), (220, 0), 246, join("⌀", tolerance.bare) if kind == "coaxiality" else tolerance.dimension
        )
