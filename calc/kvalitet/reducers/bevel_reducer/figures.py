"""Where a bevel gear is measured, and the kinematic scheme of its reducer."""

from kvalitet.core.text import Symbol, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import angular_dimension, diameter_dimension, dimension_line
from kvalitet.drawing.geometry import Point, mirrored, polar
from kvalitet.reducers.shafts import NUMERALS
from kvalitet.reducers.symbols import STUB, both_halves, fixed, housing, shaft, shaft_end, support, upright_shaft


def gear(c: Canvas) -> None:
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


def scheme(ratio: float, pinion: Text, wheel: Text, c: Canvas) -> None:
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
    end = (wall - 84 - STUB, 0)
    shaft(c, end, (-big * inner, 0))
    for x in (wall - 66, wall - 16):
        support(c, (x, 0), "level")
    shaft_end(c, (0, 0), end, NUMERALS[0], driven=False)
    upright_shaft(c, 0, top, bottom, NUMERALS[1], "out")
    fixed(c, (-big * (1 + inner) / 2, 0))
    fixed(c, (0, -small * (1 + inner) / 2))
    c.text((-big - 4, small + 20), pinion, "start")
    c.text((big, -small - 9), wheel, "end")
