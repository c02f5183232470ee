"""Figures of the chapters on threads and screw joints."""

from kvalitet.core.text import Catalogue, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, leader, vertical_dimension
from kvalitet.threads.screw_joint.figures import RADIUS, hexagon, plate, shank
from kvalitet.threads.thread.figures.sixty_degrees import SLOPE, teeth

t = Catalogue("threads")


def designation(c: Canvas) -> None:
    """What each piece of a designation means."""
    pieces: list[tuple[Text, str]] = [("M12", "diameter"), ("×", ""), (1.25, "pitch"), ("-", ""), ("6H", "nut")]
    pieces += [("/", ""), ("5g", "bolt_pitch"), ("6g", "bolt_major"), ("-", ""), ("S", "group"), ("-", "")]
    x, level, right = 0.0, 168.0, 204.0
    for text, meaning in [*pieces, ("LH", "hand")]:
        box = c.text((x, 0), text, "start", size=16)
        if meaning:
            middle = (box.left + box.right) / 2
            c.lines([[(box.left + 1, 7), (box.right - 1, 7)], [(middle, 7), (middle, level), (right, level)]])
            c.text((right + 5, level + 4), t(f"illustration.{meaning}"), "start")
            level -= 23
        x = box.right + 1


def pitch_error(c: Canvas) -> None:
    """A bolt with too long a pitch fouls the nut, until its pitch diameter is reduced."""
    pitch, stretched, count = 110.0, 119.0, 3
    error = (count - 1) * (stretched - pitch)
    start = (pitch - stretched) / 2
    for y, shift, drop, key in ((0, 0.0, 0.0, "fouls"), (190, -error / 2, error * SLOPE / 2, "clears")):
        nut = teeth(pitch, count, y=y)
        c.section([*nut, (count * pitch, y - 56), (0, y - 56)], pen="none")
        c.line(*nut, pen="main")
        c.line((-8, y), (count * pitch + 20, y), pen="axis")
        c.line(*_stretched(pitch, stretched, count, start + shift, y + drop), pen="accent")
        c.text((count * pitch / 2, y + 66), t(f"illustration.{key}"))
        if drop:
            c.line((-8, y + drop), (count * pitch + 20, y + drop), pen="axis")
            vertical_dimension(
                c, (count * pitch, y + drop), (count * pitch, y), count * pitch + 36, t("illustration.f")
            )
    flank = (count - 0.25) * pitch
    horizontal_dimension(c, (flank, 0), (flank + error, 0), -70, t("illustration.error"))


def _stretched(pitch: float, spacing: float, count: int, x: float, y: float) -> list[tuple[float, float]]:
    """Teeth of the basic shape that stand `spacing` apart."""
    return [point for i in range(count) for point in teeth(pitch, 1, x + (spacing - pitch) / 2 + i * spacing, y)[1:-1]]


def locking(c: Canvas) -> None:
    """A lock nut under the main nut, and a spring washer under the head."""
    plate(c, 0, 30, 45)
    plate(c, 30, 60, 135)
    shank(c, 76, -104, 20)
    hexagon(c, 0, -30)
    hexagon(c, -30, -78)
    c.rect(-48, 60, 48, 74, fill="metal")
    c.polygon([(-7, 60), (0, 60), (7, 74), (0, 74)], fill="paper")
    hexagon(c, 74, 114)
    c.circle((0, -88), 5, fill="paper")
    c.line((0, -112), (0, 122), pen="axis")
    leader(c, (4, -91), (60, -112), t("illustration.split_pin"))
    leader(c, (2 * RADIUS, -14), (100, -38), t("illustration.lock_nut"))
    leader(c, (48, 68), (100, 92), t("illustration.spring_washer"))
