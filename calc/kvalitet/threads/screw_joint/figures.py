"""Sections of joints, with threads drawn as in GOST 2.311. The axis is x = 0, and the clamped part's top is y = 0.

The fastener always has one width on the page. Lengths keep their proportion to it unless they would be too large or
too small to draw.
"""

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import bare_dimension, leader, vertical_dimension
from kvalitet.drawing.geometry import Line, Point, mirrored, rectangle
from kvalitet.threads.screw_joint.model import Hole, Joint

RADIUS = 29.0
_ROOT, _CLEAR, _CHAMFER = RADIUS - 5, RADIUS + 4, 5.0
_CORNERS, _SIDE = 2 * RADIUS, 92.0
_HEAD = 1.4 * RADIUS
_COLUMN = 28.0


def _both_sides(right: Line) -> list[Line]:
    return [right, mirrored(right, x=0)]


def plate(c: Canvas, top: float, bottom: float, angle: float) -> None:
    """A part with a clearance hole."""
    c.rect(-_CLEAR, top, _CLEAR, bottom)
    c.section(*_both_sides(rectangle(_CLEAR, top, _SIDE, bottom)), angle=angle, spacing=10)


def hexagon(c: Canvas, seat: float, face: float) -> None:
    """A head or a nut across its corners, chamfered at `face`."""
    edge = face + (5 if seat > face else -5)
    right = [(_CORNERS, seat), (_CORNERS, edge), (_CORNERS - 9, face)]
    c.polygon([*right, *mirrored(right, x=0)[::-1]], fill="metal")
    c.lines(_both_sides([(RADIUS, seat), (RADIUS, edge)]), "main")
    for left, width in ((-_CORNERS, RADIUS), (-RADIUS, 2 * RADIUS), (RADIUS, RADIUS)):
        c.line(*((left + width * i / 12, face + (edge - face) * (i / 6 - 1) ** 2) for i in range(13)), pen="main")


def shank(c: Canvas, start: float, end: float, thread_from: float) -> None:
    """A shank with a chamfer at `end`, threaded from there back to `thread_from`."""
    chamfer = end + (_CHAMFER if start > end else -_CHAMFER)
    right = [(RADIUS, start), (RADIUS, chamfer), (_ROOT, end)]
    c.polygon([*right, *mirrored(right, x=0)[::-1]], fill="metal")
    c.lines(([(-RADIUS, y), (RADIUS, y)] for y in (chamfer, thread_from)), "main")
    c.lines(_both_sides([(_ROOT, end), (_ROOT, thread_from)]))


def _slotted_head(c: Canvas, seat: float) -> None:
    top, radius = seat - 1.2 * RADIUS, 1.55 * RADIUS
    right = [(radius, seat), (radius, top + 3), (radius - 3, top), (6, top), (6, top + 15)]
    c.polygon([*right, *mirrored(right, x=0)[::-1]], fill="metal")


class _Sketch:
    def __init__(self, c: Canvas, joint: Joint) -> None:
        self.c, self.joint = c, joint
        self.face = self.drawn(joint.thickness, 24, 150)
        self.seat = -self.drawn(joint.washer, 6, 20) if joint.washer else 0.0

    def drawn(self, length: Quantity, least: float, most: float) -> float:
        return min(max(float(length.value / self.joint.profile.major.value) * 2 * RADIUS, least), most)

    def dimension(self, column: int, low: Point, high: Point, length: Quantity, *, downward: bool = False) -> None:
        """A length in a column to the right of the joint, or to its left if negative."""
        side = 1 if column > 0 else -1
        x = side * _SIDE + column * _COLUMN - (8 if side < 0 else 0)
        (x1, y1), (x2, y2) = (high, low) if downward else (low, high)
        vertical_dimension(self.c, (side * x1, y1), (side * x2, y2), x, length.dimension)

    def body(self, hole: Hole) -> tuple[float, float]:
        """The body with its tapped hole, dimensioned on the right; returns the fastener's end and the body's."""
        c, face = self.c, self.face
        end = face + self.drawn(hole.engagement, 56, 150)
        threaded = end + self.drawn(hole.spare_thread, 12, 26)
        drilled = threaded + self.drawn(hole.spare_drilling, 26, 56)
        tip = drilled + _ROOT * 0.58
        right = [(0, tip), (_ROOT, drilled), (_ROOT, face), (_SIDE, face), (_SIDE, tip + 20)]
        c.section([*right, *mirrored(right, x=0)[::-1]], angle=135, spacing=10)
        c.lines([[(-RADIUS, threaded), (RADIUS, threaded)], [(-_ROOT, drilled), (_ROOT, drilled)]], "main")
        c.lines(_both_sides([(RADIUS, face), (RADIUS, threaded)]))
        levels = ((end, hole.engagement), (threaded, hole.thread_depth), (drilled, hole.drill_depth))
        for column, (y, length) in enumerate(levels, 1):
            self.dimension(column, (_ROOT, y), (_SIDE, face), length)
        return end, tip + 20

    def thread_start(self, end: float, seat: float) -> float:
        """Where the thread begins, between the fastener's threaded `end` and the `seat` its length is taken from."""
        joint, sign = self.joint, 1 if end > seat else -1
        grip = self.face - self.seat
        share = min(float(joint.plain.value / joint.grip.value), 0.95) if joint.plain else 0
        return seat + sign * max(grip * share, 7 if joint.fastener == "stud" else 0)

    def washer(self) -> None:
        if self.joint.washer:
            self.c.rect(-_CORNERS - 7, self.seat, _CORNERS + 7, 0, fill="metal")

    def screw(self, hole: Hole, size: Text) -> tuple[float, float]:
        plate(self.c, 0, self.face, 45)
        end, bottom = self.body(hole)
        shank(self.c, self.seat, end, self.thread_start(end, self.seat))
        self.washer()
        _slotted_head(self.c, self.seat)
        self.dimension(-1, (_SIDE, self.face), (_SIDE, 0), self.joint.thickness, downward=bool(self.joint.washer))
        self.dimension(-2, (_ROOT, end), (RADIUS, self.seat), self.joint.length)
        y = (self.face + end) / 2 + 4
        bare_dimension(self.c, (-RADIUS, y), (RADIUS, y))
        self.c.text((0, y - 6), size)
        if self.joint.washer:
            leader(self.c, (_CORNERS + 7, self.seat), (_SIDE - 8, self.seat - 44), self.joint.washer.dimension)
        return self.seat - 1.2 * RADIUS, bottom

    def with_nut(self, height: Quantity, protrusion: Quantity, size: Text) -> tuple[float, float]:
        c, joint, face = self.c, self.joint, self.face
        nut = self.seat - self.drawn(height, 30, 90)
        tip = nut - self.drawn(protrusion, 12 if protrusion.value else 0, 60)
        if joint.hole:
            plate(c, 0, face, 45)
            end, bottom = self.body(joint.hole)
            shank(c, face, end, face)
        else:
            plate(c, 0, face / 2, 45)
            plate(c, face / 2, face, 135)
            bottom = face + _HEAD
            hexagon(c, face, bottom)
        shank(c, face, tip, self.thread_start(tip, face))
        self.washer()
        hexagon(c, self.seat, nut)
        self.dimension(-1, (_SIDE, face), (_SIDE, 0), joint.thickness, downward=True)
        self.dimension(-2, (_SIDE, face), (_ROOT, tip), joint.length)
        vertical_dimension(c, (_CORNERS, self.seat), (_CORNERS - 9, nut), _SIDE - 2, height.dimension)
        if protrusion.value:
            vertical_dimension(c, (-_CORNERS + 9, nut), (-_ROOT, tip), -_CORNERS - 16, protrusion.dimension, "end")
        c.lines(_both_sides([(RADIUS, tip + _CHAMFER), (RADIUS, tip - 25)]))
        bare_dimension(c, (-RADIUS, tip - 20), (RADIUS, tip - 20))
        c.text((0, tip - 29), size, nudge=(0, -3))
        if joint.washer:
            leader(c, (-_CORNERS - 7, self.seat), (-_CORNERS - 20, self.seat - 12), joint.washer.dimension)
        return tip, bottom


def joint_sketch(c: Canvas, joint: Joint, size: Text) -> None:
    sketch = _Sketch(c, joint)
    if joint.nut:
        top, bottom = sketch.with_nut(joint.nut.height, joint.nut.protrusion, size)
    elif joint.hole:
        top, bottom = sketch.screw(joint.hole, size)
    c.line((0, top - 8), (0, bottom + 8), pen="axis")
