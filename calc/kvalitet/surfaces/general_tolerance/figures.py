"""A size with its general tolerance."""

from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.core.text import join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import angular_dimension, horizontal_dimension
from kvalitet.drawing.geometry import polar


def general_sketch(c: Canvas, kind: str, size_mm: Decimal, deviation: Quantity) -> None:
    callout = join(size_mm, "±", deviation.bare)
    if kind == "linear":
        c.rect(0, 0, 220, 50, fill="metal")
        horizontal_dimension(c, (0, 50), (220, 50), 84, callout)
    elif kind == "edge":
        c.polygon([(0, 0), (130, 0), (160, 30), (160, 70), (0, 70)], fill="metal")
        horizontal_dimension(c, (130, 0), (160, 30), -22, callout)
    else:
        tip = polar((0, 0), 240, 25)
        c.polygon([(0, 0), (tip[0], 0), tip], fill="metal")
        angular_dimension(c, (0, 0), 110, 0, 25, join("α±", deviation))
        horizontal_dimension(c, (0, 0), (tip[0], 0), 32, size_mm)
