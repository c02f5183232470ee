"""Gears as a drawing has them: by circles (GOST 2.402), with a table of parameters (GOST 2.403).

No input gives a bore, so bores are schematic and carry no size.
"""

from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.text import Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, leader, vertical_dimension
from kvalitet.drawing.geometry import mirrored, moved, polar, rectangle
from kvalitet.drawing.sheet import parameter_table, subfigures
from kvalitet.gears.gear.model.geometry import Gear, Pair

_LEAST_DEPTH = 7.0  # of a tooth, in pixels: finer teeth are drawn deeper than to scale
_BORE = 0.4


class _Radii(NamedTuple):
    tip: float
    reference: float
    root: float
    bore: float

    @classmethod
    def of(cls, gear: Gear, scale: float) -> "_Radii":
        tip, reference, root = (float(each) * scale / 2 for each in (gear.tip, gear.diameter, gear.root))
        stretch = max(1.0, min(_LEAST_DEPTH, reference / 2) / (tip - root))
        tip, root = (reference + (each - reference) * stretch for each in (tip, root))
        return cls(tip, reference, root, min(_BORE * root, 24))


def _section(c: Canvas, radii: _Radii, width: float, y: float, angle: float, *, hidden_tip: bool = False) -> None:
    """An axial section, with the teeth uncut. In a mesh the driven gear's upper tooth is behind its mate's."""
    body = rectangle(0, -radii.root, width, -radii.bore)
    c.section(moved(body, 0, y), moved(mirrored(body, y=0), 0, y), angle=angle)
    c.lines(([(x, y - radii.root), (x, y + radii.tip)] for x in (0, width)), "main")
    c.lines(([(x, y - radii.root), (x, y - radii.tip)] for x in (0, width)), "main")
    c.line((0, y + radii.tip), (width, y + radii.tip), pen="main")
    c.line((0, y - radii.tip), (width, y - radii.tip), pen="dashed" if hidden_tip else "main")
    c.lines(([(-6, y + way * radii.reference), (width + 6, y + way * radii.reference)] for way in (-1, 0, 1)), "axis")


def mesh(c: Canvas, pair: Pair) -> None:
    """The axial section, and beside it the view along the axes. The pinion is on top."""
    tips, distance = [float(gear.tip) for gear in pair], float(pair.centre_distance)
    scale = min(290 / (distance + sum(tips) / 2), 170 / max(tips))
    radii, ys = [_Radii.of(gear, scale) for gear in pair], (0.0, distance * scale)
    width, widest = min(max(float(pair.pinion.width) * scale, 16), 70), max(each.tip for each in radii)
    x = width + 30 + widest
    for gear, each, y in zip(pair, radii, ys, strict=True):
        _section(c, each, width, y, 45 if gear.number == 1 else 135, hidden_tip=gear.number == 2)
        c.circle((x, y), each.tip)
        c.circle((x, y), each.reference, "axis")
        c.circle((x, y), each.bore)
        c.line((x - each.tip - 6, y), (x + each.tip + 6, y), pen="axis")
        ends = ((0, y + each.reference), (0, y - each.reference))
        vertical_dimension(c, *ends, -24 * gear.number, join("⌀", gear.diameter.bare), "auto")
        way = 60 if gear.number == 1 else -60
        target = polar((x, y), (each.bore + each.root) / 2, way)
        leader(c, target, polar((x, y), each.tip + 22, way), gear.teeth.dimension, "dot")
    top, bottom = -radii[0].tip, ys[1] + radii[1].tip
    c.line((x, top - 6), (x, bottom + 6), pen="axis")
    vertical_dimension(c, (x + radii[1].tip, ys[1]), (x + radii[0].tip, 0), x + widest + 26, pair.centre_distance.bare)
    horizontal_dimension(c, (0, bottom), (width, bottom), bottom + 28, pair.pinion.width.bare)


def one_gear(c: Canvas, gear: Gear, parameters: Sequence[Sequence[Text]]) -> None:
    subfigures(c, lambda c: _rim(c, gear), lambda c: _table(c, parameters), lettered=False)


def _rim(c: Canvas, gear: Gear) -> None:
    scale = 170 / float(gear.tip)
    radii, width = _Radii.of(gear, scale), min(max(float(gear.width) * scale, 20), 150)
    _section(c, radii, width, 0, 45)
    diameter_dimension(c, (width, radii.tip), width + 30, join("⌀", gear.tip.bare))
    horizontal_dimension(c, (0, radii.tip), (width, radii.tip), radii.tip + 28, gear.width.bare)


def _table(c: Canvas, parameters: Sequence[Sequence[Text]]) -> None:
    parameter_table(c, parameters, (0, -len(parameters) * 14))
