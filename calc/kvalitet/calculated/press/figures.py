"""A hub on its shaft in section, with the sizes and loads that the calculation takes."""

import math
from collections.abc import Sequence
from decimal import Decimal

from kvalitet.calculated.press.joint import Joint
from kvalitet.core.formula import Quantity
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, diameter_dimension, horizontal_dimension
from kvalitet.drawing.geometry import mirrored, rectangle

_RADIUS, _LEFT, _OVERHANG = 46.0, -52.0, 16.0


def joint_section(c: Canvas, joint: Joint, loads: Sequence[Quantity]) -> None:
    """In proportion, as far as thin walls and long hubs stay legible."""

    def scaled(size_mm: Decimal, least: float, most: float) -> float:
        return min(max(_RADIUS * float(size_mm / joint.size_mm), least), most)

    outer, length = scaled(joint.hub_outer_mm, _RADIUS + 14, 96), scaled(2 * joint.length_mm, 56, 120)
    right = x = length + _OVERHANG
    hub = rectangle(0, -outer, length, -_RADIUS)
    c.section(hub, mirrored(hub, y=0))
    c.rect(_LEFT, -_RADIUS, right, _RADIUS, fill="paper")
    if joint.shaft_bore_mm:
        bore = scaled(joint.shaft_bore_mm, 13, _RADIUS - 9)
        wall = rectangle(_LEFT, -_RADIUS, right, -bore)
        c.section(wall, mirrored(wall, y=0), angle=135)
        diameter_dimension(c, (_LEFT, bore), _LEFT - 22, joint.d1.dimension)
    c.line((_LEFT - 6, 0), (right + 6, 0), pen="axis")
    diameter_dimension(c, (right, _RADIUS), x + 28, joint.d.dimension)
    diameter_dimension(c, (length, outer), x + 56, joint.d2.dimension)
    horizontal_dimension(c, (0, -outer), (length, -outer), -outer - 20, joint.l.dimension)
    for load in loads:
        if load.unit == "n":
            arrow(c, (-58, (outer + _RADIUS) / 2 + 4), (0, (outer + _RADIUS) / 2 + 4), "accent")
            c.text((-6, (outer + _RADIUS) / 2 + 26), load.equation, "end")
        else:
            turn = [(-27 + 11 * math.cos(a / 10), (_RADIUS + 12) * math.sin(a / 10)) for a in range(-21, 9)]
            c.line(*turn[:-3], pen="accent")
            arrow(c, turn[-4], turn[-1], "accent")
            c.text((-8, -_RADIUS - 21), load.equation, "end")
