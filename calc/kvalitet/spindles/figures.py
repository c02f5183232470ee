"""The spindle's design scheme, and how its supports' runouts reach the nose."""

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, horizontal_dimension
from kvalitet.spindles.accuracy import Runout
from kvalitet.spindles.beam import Drive, Spindle

t = Catalogue("spindles")

_LENGTH = 336.0


def _front_x(span: Quantity, overhang: Quantity) -> float:
    """Where the front support stands: to scale, within reason."""
    return _LENGTH * min(max(float(span) / (float(span) + float(overhang)), 0.45), 0.8)


def _spring(c: Canvas, x: float, top: float) -> None:
    """A hinge on a spring on the ground."""
    coils = [(x + (-8 if turn % 2 else 8), top + 14 + 4 * turn) for turn in range(6)]
    c.line((x, top + 4), (x, top + 12), *coils, (x, top + 36), (x, top + 43))
    c.circle((x, top + 4), 4, "thin", "paper")
    c.line((x - 16, top + 43), (x + 16, top + 43), pen="main")
    c.lines(([(x + shift, top + 43), (x + shift - 6, top + 50)] for shift in range(-12, 17, 7)), "hatch")


def scheme(c: Canvas, span: Quantity, overhang: Quantity, force: Quantity, drive: Drive | None) -> None:
    front = _front_x(span, overhang)
    c.rect(-14, -11, front, 11, fill="metal")
    c.rect(front, -15, _LENGTH, 15, fill="metal")
    c.line((-22, 0), (_LENGTH + 8, 0), pen="axis")
    for x, top, letter in ((0, 11, "A"), (front, 15, "B")):
        _spring(c, x, top)
        c.text((x - 13, top + 31), Symbol(f"j_{letter}"), "end")
    c.text((-10, -18), Symbol("A"))
    c.text((front + 12, -22), Symbol("B"))
    drive_share = 1 - float(drive.position) / float(span) if drive else 1
    c.text((front * (0.3 if drive_share > 0.45 else 0.62), 30), Symbol("J_1"))
    c.text(((front + _LENGTH) / 2 + 6, 34), Symbol("J_2"))
    arrow(c, (_LENGTH, -70), (_LENGTH, -15), "accent")
    cutting = c.text((_LENGTH + 30, -77), force.equation, "end")
    horizontal_dimension(c, (0, 63), (front, 67), 122 if drive else 92, span.dimension)
    horizontal_dimension(c, (front, 67), (_LENGTH, 15), 122 if drive else 92, overhang.dimension)
    if drive:
        x = front * drive_share
        arrow(c, (x, -70), (x, -11), "accent")
        label = t("figure.drive", force=drive.force.equation, angle=drive.angle.equation)
        c.text((min(x, cutting.left - 20 - c.width(label) / 2), -77), label)
        clear_of_springs = 18 < x < front - 36
        fits = front - x > c.width(drive.position.dimension) + 18
        start = (x, 11 if clear_of_springs else 67)
        horizontal_dimension(c, start, (front, 67), 92, drive.position.dimension, "auto" if fits else "start")


def runout(c: Canvas, spindle: Spindle, found: Runout) -> None:
    """The axis at the instant when the two eccentricities are opposed."""
    front = _front_x(spindle.span, spindle.overhang)
    scale = 70 / (max(float(found.opposed), float(found.rear)) or 1)
    rear_y, front_y = float(found.rear) * scale, -float(found.front) * scale
    nose_y = rear_y + (front_y - rear_y) * _LENGTH / front
    shrink = min(1, 90 / (abs(nose_y) or 1))
    rear_y, front_y, nose_y = rear_y * shrink, front_y * shrink, nose_y * shrink
    c.line((-16, 0), (_LENGTH + 16, 0), pen="axis")
    c.line((0, rear_y), (_LENGTH, nose_y), pen="accent")
    for x, y in ((0, rear_y), (front, front_y), (_LENGTH, nose_y)):
        if abs(y) > 10:
            arrow(c, (x, 0), (x, y))
        else:
            c.line((x, 0), (x, y))
        c.circle((x, 0), 2.5, "thin", "paper")
    c.text((0, -14), found.rear.equation)
    c.text((front - 4, front_y - 10), found.front.equation, "end", nudge=(0, -4))
    c.text((_LENGTH, nose_y - 10), found.opposed.equation, nudge=(0, -4))
    level = max(rear_y, 0) + 34
    horizontal_dimension(c, (0, rear_y), (front, 3), level, spindle.span.dimension)
    horizontal_dimension(c, (front, 3), (_LENGTH, 3), level, spindle.overhang.dimension)
