"""Where cylindrical and bevel gears are measured."""

import math

from kvalitet.core.text import Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import (
    angular_dimension,
    diameter_dimension,
    dimension_line,
    horizontal_dimension,
)
from kvalitet.drawing.geometry import Line, Point, arc, mirrored, polar, rectangle


def both_halves(upper: Line) -> tuple[Line, Line]:
    return upper, mirrored(upper, y=0)


def helical_gear(c: Canvas) -> None:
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


def bevel_gear(c: Canvas) -> None:
    """An axial section, with the apex of the cones at the origin."""
    angle, outer, inner, addendum, dedendum, bore = 44, 200, 0.66, 13, 16, -22

    def point(along: float, above: float) -> Point:
        return polar(polar((0, 0), along, angle), above, angle + 90)

    tip, reference, root, back = (point(outer, above) for above in (addendum, 0, -dedendum, -dedendum - 18))
    small_tip, small_root, front = (
        point(outer * inner, above * inner) for above in (addendum, -dedendum, -dedendum - 18)
    )
    hub = back[0] + 38
    body = [small_root, root, back, (back[0], -44), (hub, -44), (hub, bore), (front[0], bore), front]
    c.rect(front[0], bore, hub, -bore)
    c.line(small_tip, (small_tip[0], -small_tip[1]), pen="main")
    c.section(*both_halves(body))
    c.polygon(*both_halves([small_tip, tip, root, small_root]), fill="paper")
    c.lines([[(-12, 0), (hub + 10, 0)], *both_halves([(0, 0), point(outer + 8, 0)])], "axis")
    angular_dimension(c, (0, 0), 52, 0, angle, Symbol("δ"))
    for step, (at, symbol) in enumerate(((root, "d_fe"), (reference, "d_e"), (tip, "d_ae")), 1):
        diameter_dimension(c, at, hub + 30 * step, Symbol(symbol))
    c.lines([[small_tip, point(outer * inner, 45)], [tip, point(outer, 75)], [(0, 0), point(0, 75)]])
    dimension_line(c, point(outer * inner, 40), point(outer, 40), Symbol("b"))
    dimension_line(c, point(0, 70), point(outer, 70), Symbol("R_e"))
    # The tooth's depth is shown on the lower half, which has the room.
    ends = mirrored([point(outer + 44, addendum), point(outer + 44, -dedendum)], y=0)
    c.lines(mirrored([point(outer, above), point(outer + 49, above)], y=0) for above in (addendum, -dedendum))
    dimension_line(c, ends[0], ends[1], Symbol("h_e"), "start")
