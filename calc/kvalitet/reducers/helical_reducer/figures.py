"""The kinematic scheme of a helical reducer, and where its gears and housing are measured."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from kvalitet.core.text import Symbol, Text
from kvalitet.drawing.canvas import MARGIN, PHONE_WIDTH, Canvas
from kvalitet.drawing.dimensions import angular_dimension, diameter_dimension, dimension_line, horizontal_dimension
from kvalitet.drawing.geometry import Point, arc, mirrored, polar, rectangle
from kvalitet.reducers.helical_reducer.model import OTHER_HAND
from kvalitet.reducers.shafts import NUMERALS
from kvalitet.reducers.symbols import HALF_FACE, STUB, both_halves, fixed, housing, upright_shaft

_ROW = 56
_NARROWEST_STAGE, _WIDEST_STAGE = 72, 150
_LABEL, _WALL = 60, 8  # the room that a gear's label takes, and the gap to the housing


class Mesh(NamedTuple):
    """A stage to draw. `hand` is the pinion's, and is empty for straight teeth."""

    distance: float
    ratio: float
    hand: str
    pinion: Text = ""
    wheel: Text = ""
    dimension: Text = ""


class _Pair(NamedTuple):
    """A mesh in its place: the shafts of its pinion and wheel, and its level."""

    mesh: Mesh
    pinion_x: float
    wheel_x: float
    y: float

    @property
    def radii(self) -> tuple[float, float]:
        span = abs(self.wheel_x - self.pinion_x)
        pinion = max(14, span / (1 + self.mesh.ratio))
        return pinion, span - pinion


def _gear_sign(c: Canvas, at: Point, radius: float, hand: str, *, wheel: bool) -> None:
    """A cylindrical gear on an upright shaft. Three strokes on a wheel show which way its teeth run."""
    x, y = at
    c.rect(x - radius, y - HALF_FACE, x + radius, y + HALF_FACE, fill="paper")
    if wheel:
        lean = {"right": 4, "left": -4, "": 0}[hand]
        middle = x + (radius + 5) / 2
        c.lines([(middle + step - lean, y + HALF_FACE), (middle + step + lean, y - HALF_FACE)] for step in (-5, 0, 5))


def _draw_pairs(c: Canvas, pairs: Sequence[_Pair], bottom: float) -> None:
    """The gears in their housing, whose walls stand at the levels 0 and `bottom`."""
    reaches = [
        (x, max(radius, _LABEL if pair.mesh.pinion else 0))
        for pair in pairs
        for x, radius in zip((pair.pinion_x, pair.wheel_x), pair.radii, strict=True)
    ]
    housing(
        c, min(x - reach for x, reach in reaches) - _WALL, 0, max(x + reach for x, reach in reaches) + _WALL, bottom
    )
    for pair in pairs:
        _gear_sign(c, (pair.pinion_x, pair.y), pair.radii[0], pair.mesh.hand, wheel=False)
        _gear_sign(c, (pair.wheel_x, pair.y), pair.radii[1], OTHER_HAND[pair.mesh.hand], wheel=True)
        for x, other, label in (
            (pair.pinion_x, pair.wheel_x, pair.mesh.pinion),
            (pair.wheel_x, pair.pinion_x, pair.mesh.wheel),
        ):
            fixed(c, (x, pair.y))
            if label:
                at = (x + (7 if x > other else -7), pair.y - HALF_FACE - 7)
                c.text(at, label, "start" if x > other else "end")


def _shaft_places(meshes: Sequence[Mesh]) -> list[float]:
    """In proportion to the centre distances, as far as the labels and a phone's width allow."""
    longest = max(mesh.distance for mesh in meshes)
    for widest in range(_WIDEST_STAGE, _NARROWEST_STAGE - 1, -6):
        spans = (max(_NARROWEST_STAGE, mesh.distance / longest * widest) for mesh in meshes)
        xs = list(accumulate(spans, initial=0.0))
        pairs = [_Pair(mesh, *ends, 0) for mesh, ends in zip(meshes, pairwise(xs), strict=True)]
        left = min(pair.pinion_x - max(_LABEL, pair.radii[0]) for pair in pairs)
        right = max(pair.wheel_x + max(_LABEL, pair.radii[1]) for pair in pairs)
        if right - left + 2 * (_WALL + MARGIN) <= PHONE_WIDTH:
            break
    return xs


def _in_line(c: Canvas, meshes: Sequence[Mesh], *, split: bool) -> None:
    xs = _shaft_places(meshes)
    rows = list(enumerate(meshes))
    if split:
        rows.append((0, Mesh(*meshes[0][:2], OTHER_HAND[meshes[0].hand])))
    pairs = [_Pair(mesh, xs[stage], xs[stage + 1], _ROW * (row + 1)) for row, (stage, mesh) in enumerate(rows)]
    bottom = _ROW * len(rows) + 40
    _draw_pairs(c, pairs, bottom)
    for number, x in enumerate(xs):
        upright_shaft(c, x, 0, bottom, NUMERALS[number], {0: "in", len(meshes): "out"}.get(number, ""))
    for stage, mesh in enumerate(meshes):
        if mesh.dimension:
            ends = [(x, bottom + (STUB + 30 if x == xs[-1] else 14)) for x in xs[stage : stage + 2]]
            horizontal_dimension(c, ends[0], ends[1], bottom + STUB + 42, mesh.dimension)


def _coaxial(c: Canvas, fast: Mesh, slow: Mesh) -> None:
    x, bottom = _WIDEST_STAGE - 20, 226
    _draw_pairs(c, [_Pair(fast, 0, x, _ROW), _Pair(slow, x, 0, bottom - 40)], bottom)
    upright_shaft(c, 0, 0, 94, NUMERALS[0], "in")
    upright_shaft(c, x, 0, bottom, NUMERALS[1])
    upright_shaft(c, 0, 128, bottom, NUMERALS[2], "out")
    if fast.dimension:
        horizontal_dimension(c, (0, bottom + STUB + 30), (x, bottom + 14), bottom + STUB + 42, fast.dimension)


def scheme(meshes: Sequence[Mesh], layout: str, c: Canvas) -> None:
    """A plan of the reducer. The layouts `split` and `coaxial` have two stages."""
    if layout == "coaxial":
        _coaxial(c, *meshes)
    else:
        _in_line(c, meshes, split=layout == "split")


def gear(c: Canvas) -> None:
    """An axial section with the diameters, and the rim from outside with one tooth picked out."""
    width, tip, reference, root, bore = 64, -112, -102, -90, -20
    rim, hub = root + 14, -36
    side: list[Point] = [(0, root), (0, rim), (22, rim + 3), (22, hub - 3), (0, hub), (0, bore)]
    c.rect(0, bore, width, -bore)
    c.section(*both_halves([*side, *reversed(mirrored(side, x=width / 2))]))
    c.polygon(*both_halves(rectangle(0, tip, width, root)), fill="paper")
    c.lines([[(x, tip), (x, -tip)] for x in (0, width)], "main")
    c.lines([[(-10, y), (width + 10, y)] for y in (reference, 0, -reference)], "axis")
    for step, (level, symbol) in enumerate(((root, "d_f"), (reference, "d"), (tip, "d_a")), 1):
        diameter_dimension(c, (width, level), width + 8 + 28 * step, Symbol(symbol))
    horizontal_dimension(c, (0, -tip), (width, -tip), -tip + 32, Symbol("b"))
    _rim(c, 212, 124, tip)


def _rim(c: Canvas, left: float, width: float, top: float) -> None:
    angle, pitch, land = 20, 32, 9
    right, rise = left + width, width * math.tan(math.radians(angle))
    c.rect(left, -62, right, -top, fill="metal")
    for tooth in range(4):
        y = -50 + rise + tooth * pitch
        crest = [(left, y), (right, y - rise), (right, y - rise + land), (left, y + land)]
        c.polygon(crest, fill="paper")
    start, end = (left, -50 + rise), (right, -50.0)
    ends = [polar(point, 66, angle + 90) for point in (start, end)]
    c.lines([point, polar(point, 71, angle + 90)] for point in (start, end))
    dimension_line(c, ends[0], ends[1], Symbol("l"))
    c.lines([[start, (right + 40, start[1])], [end, polar(start, width + 42, angle)]])
    angular_dimension(c, start, width + 30, 0, angle, Symbol("β"))
    horizontal_dimension(c, (left, -top), (right, -top), -top + 32, Symbol("b"))


def bores(c: Canvas) -> None:
    """The open housing from the side: the centre distance is taken between the bearing bores."""
    (x1, r1), (x2, r2) = (70, 36), (260, 52)
    edge = [(0, 0), *arc((x1, 0), r1, 180, 360), *arc((x2, 0), r2, 180, 360), (350, 0)]
    c.polygon([*edge, (350, 12), (338, 12), (338, 76), (12, 76), (12, 12), (0, 12)], fill="metal")
    c.lines([[(x, -8), (x, r + 10)] for x, r in ((x1, r1), (x2, r2))], "axis")
    horizontal_dimension(c, (x1 - r1, 0), (x1 + r1, 0), -26, Symbol("D_1"))
    horizontal_dimension(c, (x1 + r1, 0), (x2 - r2, 0), -26, Symbol("A"))
    horizontal_dimension(c, (x2 - r2, 0), (x2 + r2, 0), -26, Symbol("D_2"))
    horizontal_dimension(c, (x1, r1 + 10), (x2, r2 + 10), 106, Symbol("a_w = A + (D_1 + D_2)/2"))
