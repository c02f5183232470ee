"""A drawing's signs: roughness marks (GOST 2.309), tolerance frames and datums (GOST 2.308)."""

from collections.abc import Iterator, Sequence
from typing import Literal

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Text, join
from kvalitet.drawing.canvas import MARGIN, Canvas, Spot
from kvalitet.drawing.dimensions import arrowhead, knees, leader_lines
from kvalitet.drawing.geometry import Box, Line, Point, arc, bearing, moved, polar, turned
from kvalitet.drawing.shapes import stroke

_CELL = 24.0
_TICK = [(-6.5, -11.0), (0.0, 0.0), (15.0, -26.0)]  # the roughness sign without its shelf

# Each geometric characteristic's sign, about the middle of its cell.
_SIGNS: dict[str, list[Line]] = {
    "straightness": [[(-8, 0), (8, 0)]],
    "flatness": [[(-9, 4), (4, 4), (9, -4), (-4, -4), (-9, 4)]],
    "roundness": [arc((0, 0), 6.5)],
    "cylindricity": [arc((0, 0), 4.5), [(-9, 7), (-1.5, -7)], [(1.5, 7), (9, -7)]],
    "profile": [[(-8, -3), (8, -3)], [(-8, 3), (8, 3)]],
    "parallelism": [[(-7, 7), (0, -7)], [(0, 7), (7, -7)]],
    "perpendicularity": [[(-8, 7), (8, 7)], [(0, 7), (0, -7)]],
    "angularity": [[(8, 6), (-8, 6), (6, -6)]],
    "runout": [[(-5, 8), (5, -8)], [(-0.5, -3.5), (5, -8), (3.5, -1)]],
    "coaxiality": [arc((0, 0), 7.5), arc((0, 0), 4)],
    "symmetry": [[(-5, -5), (5, -5)], [(-9, 0), (9, 0)], [(-5, 5), (5, 5)]],
    "intersection": [[(-7, -7), (7, 7)], [(-7, 7), (7, -7)]],
    "position": [arc((0, 0), 5), [(-9, 0), (9, 0)], [(0, -9), (0, 9)]],
    "total_runout": [
        [(0, -8), (-8, 8), (0, 8), (8, -8)],
        [(-5, -3), (0, -8), (-1, -1)],
        [(3, -3), (8, -8), (7, -1)],
    ],
    "line_profile": [arc((0, 4), 8, 0, 180)],
    "surface_profile": [[*arc((0, 4), 8, 0, 180), (8, 4)]],
}


def _roughness(c: Canvas, cost: float, tip: Point, text: Text, angle: float = 0) -> Spot:
    sign = [turned(tip, angle, u, v) for u, v in (*_TICK, (18 + c.width(text), -26))]
    area = Box.around([turned(tip, angle, -4, -4), sign[-1]])
    return Spot(cost, [c.label(turned(tip, angle, 16, -11), text, "start", angle=angle)], [stroke(*sign)], area)


def roughness_text(ra: Quantity) -> Text:
    """`Ra 1.6` for a roughness mark; an unconfirmed value keeps its mark in the working, not on the drawing."""
    return join("Ra ", ra.bare)


def roughness_mark(c: Canvas, tip: Point, text: Text, angle: Literal[0, 90] = 0, *, slide: Point = (0, 0)) -> None:
    """The sign with its tip on a surface or extension line. It stands above a level line, or left of an upright one.

    To get clear it may `slide` along that line, from so many pixels back (negative) to so many on. Where no such place
    is clear, it goes on a leader.
    """

    def spots() -> Iterator[Spot]:
        for shift in sorted(range(int(slide[0]), int(slide[1]) + 1, 4), key=abs):
            yield _roughness(c, abs(shift) / 4, turned(tip, angle, shift, 0), text, angle)
        for cost, knee in knees(tip, turned(tip, angle, 12, -20)):
            yield _on_leader(c, 80 + cost, [tip], knee, text)

    c.place(spots())


def _on_leader(c: Canvas, cost: float, targets: Sequence[Point], knee: Point, text: Text, shelf: float = 0) -> Spot:
    way = 1 if knee[0] >= targets[0][0] else -1
    length = shelf + (26 if way > 0 else c.width(text) + 30)
    _, labels, sign, area, _ = _roughness(c, cost, (knee[0] + (12 + shelf if way > 0 else 10 - length), knee[1]), text)
    ledge = stroke(knee, (knee[0] + way * length, knee[1]))
    return Spot(cost, labels, [*sign, ledge, *leader_lines(targets, knee, "arrow")], area)


def roughness_leader(
    c: Canvas, target: Point, knee: Point, text: Text, *, also: Sequence[Point] = (), shelf: float = 0
) -> None:
    """The sign on a leader's shelf: for a face that looks down or right, a small one, or several (`also`).

    `shelf` lengthens the shelf, to carry the sign out of a slot.
    """
    c.place(_on_leader(c, cost, [target, *also], at, text, shelf) for cost, at in knees(target, knee))


def corner_roughness(c: Canvas, text: Text, *, others: bool = True) -> None:
    """The roughness of all unmarked surfaces, in the top right corner. Draw it last.

    With `others`, which says that some surfaces have marks of their own, the bare sign follows in brackets.
    """
    box = c.bounds().grown(-MARGIN)
    end, y = box.right - (40 if others else 0), box.top - 8
    c.place([_roughness(c, 0, (end - 18 - c.width(text), y), text)])
    if others:
        brackets = [arc((end + 36, y - 13), 30, 153, 207), arc((end + 10, y - 13), 30, -27, 27)]
        c.lines([moved([(u * 0.85, v * 0.85) for u, v in _TICK], end + 18, y - 2), *brackets])


def tolerance_frame(c: Canvas, corner: Point, sign: str, value: Text, datum: Text = "", modifier: str = "") -> Box:
    """A frame with its top left at `corner`: the characteristic's sign, the tolerance and the datum, if any.

    Each letter of `modifier` (M, L, P) follows the tolerance in a circle.
    """
    x, y = corner
    c.rect(x, y, x + _CELL, y + _CELL, "thin", "paper")
    c.lines(moved(line, x + _CELL / 2, y + _CELL / 2) for line in _SIGNS[sign])
    x += _CELL
    for text, letters in ((value, modifier), (datum, "")) if datum else ((value, modifier),):
        width = max(_CELL, c.width(text) + 10)
        c.rect(x, y, x + width + _CELL * len(letters), y + _CELL, "thin", "paper")
        c.text((x + width / 2, y + _CELL - 7), text)
        x += width
        for letter in letters:
            c.circle((x + 10, y + _CELL / 2), 10, "thin")
            c.text((x + 10, y + _CELL - 7.4), letter)
            x += _CELL
    return Box(corner[0], y, x, y + _CELL)


def framed_tolerance(
    c: Canvas,
    target: Point,
    direction: float,
    sign: str,
    value: Text,
    datum: Text = "",
    *,
    length: float = 24,
    modifier: str = "",
) -> None:
    """A frame with its pointer, at least `length` from `target` along `direction` (0, 90, 180 or 270; 90 is up).

    It moves further out, or hangs to one side, to be clear. For an axis, aim at the end of the size's dimension line.
    """
    width = tolerance_frame(c.blank(), (0, 0), sign, value, datum, modifier).width

    def spots() -> Iterator[Spot]:
        for further in range(0, 120, 8):
            x, y = polar(target, length + further, direction)
            if direction % 180:
                top = y - _CELL if direction == 90 else y
                corners = [(x - share, top) for share in (_CELL / 2, width / 2, width - _CELL / 2)]
            else:
                corners = [(x if direction == 0 else x - width, y - _CELL / 2)]
            for corner in corners:
                frame = c.blank()
                box = tolerance_frame(frame, corner, sign, value, datum, modifier)
                pointer(frame, (x, y), target)
                yield Spot(further, frame.labels, frame.shapes, box.grown(-1))

    c.place(spots())


def pointer(c: Canvas, *points: Point) -> None:
    """The line from a frame to its surface, which the last point touches with an arrowhead."""
    c.line(*points)
    arrowhead(c, points[-1], bearing(points[-2], points[-1]))


def datum_mark(c: Canvas, foot: Point, direction: float, letter: Text, length: float = 26) -> None:
    """A filled triangle on a datum, and its boxed letter `length` away along `direction` (90 is up)."""
    base = [polar(foot, 5.5, direction + side) for side in (-90, 90)]
    c.polygon([*base, polar(foot, 9, direction)], pen="none", fill="ink")
    c.line(foot, polar(foot, length, direction))
    x, y = polar(foot, length + _CELL / 2, direction)
    c.rect(x - _CELL / 2, y - _CELL / 2, x + _CELL / 2, y + _CELL / 2, "thin", "paper")
    c.text((x, y + 5), letter)
