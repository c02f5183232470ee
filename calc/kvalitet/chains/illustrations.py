"""Figures of the chapter and the example on dimension chains."""

from itertools import pairwise

from kvalitet.core.text import Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, leader
from kvalitet.drawing.geometry import Line, mirrored, rectangle
from kvalitet.drawing.shapes import Fill

_JOURNAL, _SHOULDER, _SEAT, _OUTSIDE = 24.0, 33.0, 60.0, 92.0
_FLANGE, _GASKET, _GAP, _BEARING = 14.0, 7.0, 10.0, 48.0


def _both_halves(c: Canvas, outline: Line, angle: float, fill: Fill = "paper", spacing: float = 8) -> None:
    c.section(outline, mirrored(outline, y=0), angle=angle, fill=fill, spacing=spacing)


def _bearing(c: Canvas, left: float) -> None:
    ring, middle = 11, (_JOURNAL + _SEAT) / 2
    c.rect(left, -_SEAT, left + _BEARING, _SEAT, fill="paper")
    for inner in (_JOURNAL, _SEAT - ring):
        _both_halves(c, rectangle(left, -inner - ring, left + _BEARING, -inner), 135, spacing=5)
    for y in (-middle, middle):
        c.circle((left + _BEARING / 2, y), 11.5, fill="paper")


def _cover(c: Canvas, face: float, end: float) -> None:
    """A blind cover whose flange bears at `face`, and whose spigot ends at `end`."""
    back = face - _FLANGE if end > face else face + _FLANGE
    half = [(back, -_OUTSIDE), (face, -_OUTSIDE), (face, -_SEAT), (end, -_SEAT), (end, 9 - _SEAT), (face, 9 - _SEAT)]
    c.section([*half, *mirrored(half, y=0)[::-1]], angle=135)
    c.line((end, 9 - _SEAT), (end, _SEAT - 9), pen="main")


def shaft_unit(c: Canvas) -> None:
    """A shaft on two bearings between covers. The gaskets and the gap are exaggerated."""
    length, spigot = 420.0, 40.0
    first, second = spigot + _GAP, length - spigot - _BEARING
    left, right, boss = _GASKET, length - _GASKET, 104.0
    wall = [(left, -_SEAT), (boss, -_SEAT), (boss, 14 - _OUTSIDE), (length - boss, 14 - _OUTSIDE)]
    _both_halves(c, [*wall, (length - boss, -_SEAT), (right, -_SEAT), (right, -_OUTSIDE), (left, -_OUTSIDE)], 45)
    for x in (0, right):
        for sign in (-1, 1):
            c.rect(x, sign * _SEAT, x + _GASKET, sign * _OUTSIDE, fill="ink")
    _cover(c, 0, spigot)
    _cover(c, length, length - spigot)
    for x in (first, second):
        _bearing(c, x)
        c.rect(x, -_JOURNAL, x + _BEARING, _JOURNAL, fill="metal")
    c.rect(first + _BEARING, -_SHOULDER, second, _SHOULDER, fill="metal")
    c.line((-_FLANGE - 8, 0), (length + _FLANGE + 8, 0), pen="axis")

    top, bottom = -_OUTSIDE - 24, _OUTSIDE + 34
    horizontal_dimension(c, (0, -_OUTSIDE), (left, -_OUTSIDE), top, Symbol("A_5"), "start")
    horizontal_dimension(c, (left, -_OUTSIDE), (right, -_OUTSIDE), top, Symbol("A_6"))
    horizontal_dimension(c, (right, -_OUTSIDE), (length, -_OUTSIDE), top, Symbol("A_7"), "end")
    edges = (0, spigot, first, first + _BEARING, second, second + _BEARING, length)
    for index, (start, end) in zip((8, 0, 1, 2, 3, 4), pairwise(edges), strict=True):
        if index:
            horizontal_dimension(c, (start, _SEAT), (end, _SEAT), bottom, Symbol(f"A_{index}"))
    c.line((spigot, bottom), (first, bottom), pen="accent")
    leader(c, (spigot + _GAP / 2, bottom), (first + 14, bottom + 34), Symbol("A_0"), "dot")


def stepped_shaft(c: Canvas) -> None:
    """A part's chain: the step that carries no dimension is the closing link."""
    edges, radii = (0.0, 108.0, 198.0, 360.0), (24, 42, 30)
    for (left, right), radius in zip(pairwise(edges), radii, strict=True):
        c.rect(left, -radius, right, radius, fill="metal")
    c.line((-8, 0), (edges[-1] + 8, 0), pen="axis")
    corners = list(zip(edges, (24, 42, 42, 30), strict=True))
    for index, (a, b) in zip((2, 0, 3), pairwise(corners), strict=True):
        horizontal_dimension(c, a, b, 74, Symbol(f"A_{index}"))
    horizontal_dimension(c, (0, -24), (edges[-1], -30), -64, Symbol("A_1"))
