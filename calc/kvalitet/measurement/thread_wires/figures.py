"""The wires in the thread, and the size over them against its limits."""

import math
from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Symbol
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import leader, vertical_dimension
from kvalitet.drawing.geometry import moved, polar
from kvalitet.measurement.thread_wires.model import ExternalThread
from kvalitet.threads import thread_outline

# The crest and the root from the pitch line, in pitches, by the profile's angle.
_DEPTHS = {60: (0.325, 0.29), 55: (0.32, 0.32), 30: (0.25, 0.28)}


def section(c: Canvas, thread: ExternalThread, wire: Quantity) -> None:
    """The wires and the profile are to scale, and the diameter is not."""
    pitch, radius, half = 64.0, 52.0, math.radians(thread.angle_deg / 2)
    crest, root = (pitch * depth for depth in _DEPTHS[thread.angle_deg])
    teeth = thread_outline(thread.angle_deg, -crest, root, pitch=pitch, count=4)
    upper = [point for point in moved(teeth, 0, -radius) if pitch / 4 < point[0] < 3.75 * pitch]
    lower = [(x - pitch / 2, radius - y) for x, y in teeth if 0.75 * pitch < x]
    c.section([*upper, *reversed(lower)])
    size = pitch * float(wire) / float(thread.pitch) / 2
    centre = radius - pitch / 4 / math.tan(half) + size / math.sin(half)
    for x, y in ((2 * pitch, -centre), (1.5 * pitch, centre), (2.5 * pitch, centre)):
        c.circle((x, y), size, fill="metal")
    c.lines(([(0, y), (4 * pitch, y)] for y in (-radius, 0, radius)), "axis")
    vertical_dimension(c, (0, radius), (0, -radius), -12, Symbol("d_2"))
    vertical_dimension(c, (2.5 * pitch, centre + size), (2 * pitch, -centre - size), 4 * pitch + 26, Symbol("M"))
    leader(c, polar((2 * pitch, -centre), size, 130), (1.4 * pitch, -centre - size - 16), wire.dimension)


def window(c: Canvas, low: Quantity, high: Quantity, measured_mm: Decimal | None) -> None:
    c.coloured = True
    c.rect(60, -24, 240, 0, fill="extra")
    c.line((0, 0), (300, 0))
    c.text((60, 20), low.dimension)
    c.text((240, 20), high.dimension)
    if measured_mm:
        x = min(max(60 + 180 * float((measured_mm - low.value) / (high.value - low.value or 1)), 4), 296)
        c.line((x, -40), (x, 0), pen="accent")
        c.text((x, -46), Num(measured_mm, pad=3))
