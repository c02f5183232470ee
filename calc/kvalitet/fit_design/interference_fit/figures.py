"""A hub on its shaft in section with its sizes and loads, and the fits against the range of interference."""

import math
from collections.abc import Sequence

from kvalitet.core.formula import Expression, Quantity
from kvalitet.core.text import Catalogue
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, diameter_dimension, horizontal_dimension
from kvalitet.drawing.geometry import mirrored, rectangle
from kvalitet.fit_design.candidates import candidate
from kvalitet.fit_design.figures import range_bars
from kvalitet.fit_design.interference_fit.model.interference import InterferenceFit
from kvalitet.fit_design.interference_fit.model.joint import Joint
from kvalitet.fits import Fit

t = Catalogue("fit_design.interference_fit")

_RADIUS, _LEFT, _OVERHANG = 46.0, -52.0, 16.0
_MOST_BARS = 7


def joint_section(c: Canvas, joint: Joint, loads: Sequence[Quantity]) -> None:
    """In proportion, as far as thin walls and long hubs stay legible."""

    def scaled(size: Expression, least: float, most: float) -> float:
        return min(max(_RADIUS * float(size / joint.d), least), most)

    outer, length = scaled(joint.d2, _RADIUS + 14, 96), scaled(2 * joint.l, 56, 120)
    right = x = length + _OVERHANG
    hub = rectangle(0, -outer, length, -_RADIUS)
    c.section(hub, mirrored(hub, y=0))
    c.rect(_LEFT, -_RADIUS, right, _RADIUS, fill="paper")
    if joint.shaft_bore_mm:
        bore = scaled(joint.d1, 13, _RADIUS - 9)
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


def tried_fits(c: Canvas, found: InterferenceFit, taken: Fit | None) -> None:
    """The fit that was taken, then those that pass, then the nearest of the others."""
    choice = found.choice
    others = (each for each in (*choice.passing, *choice.failing) if not taken or each.fit.name != taken.name)
    bars = [*([candidate(taken, choice.allowed)] if taken else []), *others]
    range_bars(c, (found.required, found.allowed), bars[:_MOST_BARS], t("figure.axis"))
