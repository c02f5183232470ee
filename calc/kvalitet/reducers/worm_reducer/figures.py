"""Where a worm and its wheel are measured, and the kinematic scheme of their reducer."""

import math

from kvalitet.core.text import Symbol, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, leader, vertical_dimension
from kvalitet.drawing.geometry import Point, arc, mirrored
from kvalitet.reducers.shafts import NUMERALS
from kvalitet.reducers.symbols import HALF_FACE, STUB, both_halves, fixed, housing, shaft, shaft_end, support


def worm(c: Canvas) -> None:
    """A right-hand worm of one start, from outside."""
    pitch, turns, tip, reference, root, land, flank, journal = 44, 4, 56, 42, 26, 11, 11, 19
    length = pitch * turns + pitch / 2 - land
    c.rect(-50, -journal, length + 50, journal, fill="metal")
    c.rect(0, -root, length, root, fill="metal")
    for x in range(flank, pitch * turns, pitch):
        low = x + pitch / 2
        left: list[Point] = [(x - flank, -root), (x, -tip)]
        right: list[Point] = [
            (x + land, -tip),
            (x + land + flank, -root),
            (low + land + flank, root),
            (low + land, tip),
        ]
        c.polygon([*left, *right, (low, tip), (low - flank, root)], fill="paper", pen="thin")
        c.lines([[*left, *right[:2]], [*right[2:], (low, tip), (low - flank, root)]], "main")
        c.polygon([(x, -tip), (x + land, -tip), (low + land, tip), (low, tip)], fill="shaft")
    c.lines([[(-58, 0), (length + 58, 0)], *both_halves([(-8, reference), (length + 8, reference)])], "axis")
    horizontal_dimension(c, (flank + pitch, -tip), (flank + 2 * pitch, -tip), -tip - 24, Symbol("p"))
    horizontal_dimension(c, (0, root), (length, root), tip + 32, Symbol("b_1"))
    for step, (level, symbol) in enumerate(((root, "d_f1"), (reference, "d_1"), (tip, "d_a1")), 1):
        diameter_dimension(c, (length - (34 if level == tip else 0), -level), length + 56 + 28 * step, Symbol(symbol))


def _throat(centre: float, radius: float, half_width: float) -> list[Point]:
    """The arc that the wheel's rim makes round the worm, from left to right."""
    spread = math.degrees(math.asin(half_width / radius))
    return arc((0, centre), radius, 270 - spread, 270 + spread)


def wheel(c: Canvas) -> None:
    """The wheel in axial section, with the worm end-on above it."""
    reference, module, worm_radius, half, bore = 112, 9, 46, 38, -18
    axis, largest = -reference - worm_radius, -reference - 2 * module
    tips = _throat(axis, worm_radius - module, math.sqrt((worm_radius - module) ** 2 - (largest - axis) ** 2))
    roots = _throat(axis, worm_radius + 1.2 * module, half)
    seat = -reference + 26
    web: list[Point] = [(-half, seat), (-half, seat + 10), (-10, seat + 13), (-10, -37), (-half, -34), (-half, bore)]
    c.lines([[(x, largest), (x, -largest)] for x in (-half, half)], "main")
    c.rect(-half, bore, half, -bore)
    c.section(*both_halves([*web, *reversed(mirrored(web, x=0))]), angle=135)
    c.section(*both_halves([*roots, (half, seat), (-half, seat)]), spacing=5, fill="shaft")
    c.polygon(*both_halves([(-half, largest), *tips, (half, largest), *reversed(roots)]), fill="paper")
    c.circle((0, axis), worm_radius + module, "thin")
    c.circle((0, axis), worm_radius, "axis")
    c.lines([[(-half - 10, 0), (half + 10, 0)], [(-64, axis), (64, axis)], [(0, axis - 64), (0, axis + 64)]], "axis")
    c.line(*mirrored(_throat(axis, worm_radius, half - 4), y=0), pen="axis")
    levels = ((-reference + 1.2 * module, "d_f2"), (-reference, "d_2"), (-reference - module, "d_a2"))
    for step, (level, symbol) in enumerate(levels, 1):
        diameter_dimension(c, (0, level), half + 14 + 30 * step, Symbol(symbol))
    diameter_dimension(c, (half, largest), half + 134, Symbol("d_aM2"))
    vertical_dimension(c, (-half - 10, 0), (-64, axis), -92, Symbol("a"))
    horizontal_dimension(c, (-half, -largest), (half, -largest), -largest + 32, Symbol("b_2"))


def scheme(position: str, starts: Text, teeth: Text, distance: Text, c: Canvas) -> None:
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
    end = (x + way * (half_span + STUB), y)
    shaft(c, (x - way * (half_span + 12), y), end)
    for wall in (x - half_span, x + half_span):
        support(c, (wall, y), "level")
    fixed(c, middle)
    shaft_end(c, middle, end, numeral, driven=driven)
