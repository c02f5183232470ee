"""Kinematic schemes of reducers."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from kvalitet.core.text import Text
from kvalitet.drawing.canvas import MARGIN, PHONE_WIDTH, Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, leader, vertical_dimension
from kvalitet.drawing.geometry import Point
from kvalitet.reducers.shafts import NUMERALS
from kvalitet.reducers.symbols import HALF_FACE, fixed, gear, housing, shaft, shaft_end, support

_OTHER_HAND = {"right": "left", "left": "right", "": ""}
_ROW = 56
_STUB = 34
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
        gear(c, (pair.pinion_x, pair.y), pair.radii[0], pair.mesh.hand, wheel=False)
        gear(c, (pair.wheel_x, pair.y), pair.radii[1], _OTHER_HAND[pair.mesh.hand], wheel=True)
        for x, other, label in (
            (pair.pinion_x, pair.wheel_x, pair.mesh.pinion),
            (pair.wheel_x, pair.pinion_x, pair.mesh.wheel),
        ):
            fixed(c, (x, pair.y))
            if label:
                at = (x + (7 if x > other else -7), pair.y - HALF_FACE - 7)
                c.text(at, label, "start" if x > other else "end")


def _upright_shaft(c: Canvas, x: float, top: float, bottom: float, numeral: Text, end: str = "") -> None:
    """A shaft between its bearings, with its free `end`, if any: "in" at the top or "out" at the bottom."""
    shaft(c, (x, top - (_STUB if end == "in" else 12)), (x, bottom + (_STUB if end == "out" else 12)))
    support(c, (x, top), "upright")
    support(c, (x, bottom), "upright")
    if end == "in":
        shaft_end(c, (x, top), (x, top - _STUB), numeral, driven=False)
    elif end == "out":
        shaft_end(c, (x, bottom), (x, bottom + _STUB), numeral, driven=True)
    else:
        c.text((x, top - 19), numeral)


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
        rows.append((0, Mesh(*meshes[0][:2], _OTHER_HAND[meshes[0].hand])))
    pairs = [_Pair(mesh, xs[stage], xs[stage + 1], _ROW * (row + 1)) for row, (stage, mesh) in enumerate(rows)]
    bottom = _ROW * len(rows) + 40
    _draw_pairs(c, pairs, bottom)
    for number, x in enumerate(xs):
        _upright_shaft(c, x, 0, bottom, NUMERALS[number], {0: "in", len(meshes): "out"}.get(number, ""))
    for stage, mesh in enumerate(meshes):
        if mesh.dimension:
            ends = [(x, bottom + (_STUB + 30 if x == xs[-1] else 14)) for x in xs[stage : stage + 2]]
            horizontal_dimension(c, ends[0], ends[1], bottom + _STUB + 42, mesh.dimension)


def _coaxial(c: Canvas, fast: Mesh, slow: Mesh) -> None:
    x, bottom = _WIDEST_STAGE - 20, 226
    _draw_pairs(c, [_Pair(fast, 0, x, _ROW), _Pair(slow, x, 0, bottom - 40)], bottom)
    _upright_shaft(c, 0, 0, 94, NUMERALS[0], "in")
    _upright_shaft(c, x, 0, bottom, NUMERALS[1])
    _upright_shaft(c, 0, 128, bottom, NUMERALS[2], "out")
    if fast.dimension:
        horizontal_dimension(c, (0, bottom + _STUB + 30), (x, bottom + 14), bottom + _STUB + 42, fast.dimension)


def helical(meshes: Sequence[Mesh], layout: str, c: Canvas) -> None:
    """A plan of the reducer. The layouts `split` and `coaxial` have two stages."""
    if layout == "coaxial":
        _coaxial(c, *meshes)
    else:
        _in_line(c, meshes, split=layout == "split")


def bevel(ratio: float, pinion: Text, wheel: Text, c: Canvas) -> None:
    """A plan with the cones' common apex at the origin."""
    big = 102.0
    small, inner = big / min(ratio, 2.5), 0.62
    top, bottom, wall = -small - 56, small + 44, -big - 28
    housing(c, wall, top, big + 18, bottom)
    c.rect(wall - 84, -22, wall, 22, "dashed")
    c.polygon(
        [(-big, -small), (-big * inner, -small * inner), (-big * inner, small * inner), (-big, small)], fill="paper"
    )
    c.polygon(
        [(-big, -small), (big, -small), (big * inner, -small * inner), (-big * inner, -small * inner)], fill="paper"
    )
    c.lines([(x * big * inner, y * small * inner), (0, 0)] for x, y in ((-1, -1), (-1, 1), (1, -1)))
    c.line((-big * inner, 0), (14, 0), pen="axis")
    end = (wall - 84 - _STUB, 0)
    shaft(c, end, (-big * inner, 0))
    for x in (wall - 66, wall - 16):
        support(c, (x, 0), "level")
    shaft_end(c, (0, 0), end, NUMERALS[0], driven=False)
    _upright_shaft(c, 0, top, bottom, NUMERALS[1], "out")
    fixed(c, (-big * (1 + inner) / 2, 0))
    fixed(c, (0, -small * (1 + inner) / 2))
    c.text((-big - 4, small + 20), pinion, "start")
    c.text((big, -small - 9), wheel, "end")


def worm(position: str, starts: Text, teeth: Text, distance: Text, c: Canvas) -> None:
    """Two views: along the wheel's shaft, and along the worm."""
    down = 1 if position == "below" else -1
    big, small, side = 56, 16, 176
    y = down * (big + small)
    walls = (-down * (big + 16), y + down * (small + 18))
    housing(c, -big - 16, walls[0], big + 16, walls[1])
    c.circle((0, 0), big, fill="paper")
    c.lines([[(-big - 8, 0), (big + 8, 0)], [(0, -down * (big + 8)), (0, down * big)]], "axis")
    c.circle((0, 0), 4, "none", "ink")
    c.rect(-40, y - small, 40, y + small, fill="paper")
    c.lines([(x - 6, y - small), (x + 6, y + small)] for x in (18, 24, 30))
    _level_shaft(c, (0, y), big + 16, NUMERALS[0], driven=False)
    leader(c, (-20, -down * 26), (-44, walls[0] + (-10 if down > 0 else 28)), teeth, "dot")
    leader(c, (-26, y + down * 9), (-44, walls[1] + (28 if down > 0 else -10)), starts, "dot")

    housing(c, side - 32, walls[0], side + 32, walls[1])
    c.rect(side - HALF_FACE, -big, side + HALF_FACE, big, fill="paper")
    c.circle((side, y), small, fill="paper")
    c.circle((side, y), 3, "none", "ink")
    _level_shaft(c, (side, 0), 32, NUMERALS[1], driven=True)
    vertical_dimension(c, (side - 46, 0), (side - 5, y), side - 60, distance)


def _level_shaft(c: Canvas, middle: Point, half_span: float, numeral: Text, *, driven: bool) -> None:
    """Power comes in on the left and leaves on the right."""
    x, y = middle
    way = 1 if driven else -1
    end = (x + way * (half_span + _STUB), y)
    shaft(c, (x - way * (half_span + 12), y), end)
    for wall in (x - half_span, x + half_span):
        support(c, (wall, y), "level")
    fixed(c, middle)
    shaft_end(c, middle, end, numeral, driven=driven)
