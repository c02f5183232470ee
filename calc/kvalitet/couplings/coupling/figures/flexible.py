"""Where a pin and bush, a spider and an Oldham coupling are measured."""

import math

from kvalitet.core.text import Catalogue
from kvalitet.couplings.coupling.figures.sketching import (
    BORE,
    HUB,
    RIM,
    axis,
    bore,
    named,
    overall,
    rubber,
    turned,
    upper,
)
from kvalitet.couplings.coupling.model.flexible import Oldham, PinBush, Spider
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, leader, vertical_dimension
from kvalitet.drawing.geometry import Point, arc, mirrored, polar, rectangle
from kvalitet.drawing.parts import centre_lines

t = Catalogue("couplings.coupling")


def pin_bush_section(c: Canvas, coupling: PinBush) -> None:
    rim, circle = 122.0, 84.0
    turned(c, [(0, BORE), (0, HUB), (66, HUB), (66, rim), (104, rim), (104, BORE)], 45)
    turned(c, [(112, BORE), (112, rim), (176, rim), (176, HUB), (226, HUB), (226, BORE)], 135)
    bore(c, 0, 104)
    bore(c, 112, 226)
    for y in (-circle, circle):
        _pin(c, y)
    axis(c, 0, 226)
    diameter_dimension(c, (0, BORE), -22, coupling.shaft.dimension)
    diameter_dimension(c, (36, circle), -52, coupling.pin_circle.dimension)
    diameter_dimension(c, (66, rim), -82, coupling.outer.dimension)
    horizontal_dimension(c, (166, -circle - 21), (114, -circle - 21), -rim - 20, coupling.bush_length.dimension)
    vertical_dimension(c, (166, -circle + 9), (166, -circle - 9), 212, coupling.pin.dimension)
    vertical_dimension(c, (176, circle - 23), (176, circle + 23), 244, named(coupling.bush_hole, "d_2"))
    leader(c, (86, circle), (50, rim + 26), t("part.pin"), "dot")
    leader(c, (140, circle + 15), (156, rim + 26), t("part.bush"), "dot")


def _pin(c: Canvas, y: float) -> None:
    c.rect(112, y - 23, 176, y + 23, fill="paper")
    rubber(c, rectangle(114, y - 21, 166, y + 21))
    half = [(44, 5), (66, 5), (66, 6), (104, 9), (104, 15), (114, 15), (114, 9), (166, 9), (166, 15), (172, 15)]
    c.polygon([(x, y + v) for x, v in (*half, *upper(half)[::-1])], fill="metal")
    c.lines(([(x, y - 9), (x, y + 9)] for x in (104, 114, 166)), "main")
    c.rect(52, y - 12, 66, y + 12, fill="metal")
    c.lines(([(52, y + v), (66, y + v)] for v in (-6, 6)), "main")
    axis(c, 44, 176, y)


def pin_bush_face(c: Canvas, coupling: PinBush) -> None:
    count, circle = int(coupling.pins.value), 70.0
    hole = min(18.0, 0.8 * circle * math.sin(math.pi / max(count, 2)))
    c.circle((0, 0), RIM, fill="metal")
    c.circle((0, 0), 33)
    c.circle((0, 0), 18, fill="paper")
    for i in range(count):
        centre = polar((0, 0), circle, 90 + 360 * i / count)
        c.circle(centre, hole, fill="extra")
        c.circle(centre, hole / 2, fill="metal")
    c.circle((0, 0), circle, "axis")
    centre_lines(c, RIM)
    leader(c, polar((0, -circle), hole, 45), (56, -RIM - 10), coupling.pins.dimension)


def spider_section(c: Canvas, coupling: Spider) -> None:
    """The cut passes through a tooth above the axis, and through a jaw of the left half below it."""
    left = [(0, BORE), (0, HUB), (56, HUB), (56, RIM), (80, RIM), (80, BORE)]
    turned(c, left, 45, [*left[:4], (134, RIM), (134, 38), (80, 38), (80, BORE)])
    turned(c, mirrored(left, x=110), 135)
    rubber(c, rectangle(83, -RIM, 137, 35))
    bore(c, 0, 80)
    bore(c, 140, 220)
    axis(c, 0, 220)
    diameter_dimension(c, (0, BORE), -22, coupling.shaft.dimension)
    diameter_dimension(c, (164, RIM), 256, coupling.outer.dimension)
    horizontal_dimension(c, (83, -RIM), (137, -RIM), -RIM - 20, coupling.height.dimension)
    overall(c, (0, HUB), (220, HUB), coupling.length)
    leader(c, (100, -70), (44, -RIM - 6), t("part.spider"), "dot")


def spider_face(c: Canvas, coupling: Spider) -> None:
    count, core = int(coupling.teeth.value), 38.0
    half_width = min(13.0, 0.6 * core * math.sin(math.pi / count))
    at_core, at_rim = (math.degrees(math.asin(half_width / radius)) for radius in (core, RIM))
    outline: list[Point] = []
    for i in range(count):
        start, end = 90 + 360 * i / count, 90 + 360 * (i + 1) / count
        gap = arc((0, 0), core, start + at_core, end - at_core)
        jaw = [*gap, *arc((0, 0), RIM, end - at_rim, start + at_rim)]
        c.section(jaw, angle=135 if i % 2 else 45, spacing=7, fill="shaft" if i % 2 else "hole")
        outline += [*arc((0, 0), RIM, start - at_rim, start + at_rim), *gap]
    rubber(c, outline)
    centre_lines(c, RIM)
    leader(c, (half_width / 2, -80), (50, -RIM - 12), coupling.teeth.dimension, "dot")


def oldham_section(c: Canvas, coupling: Oldham) -> None:
    """The cut runs along the left tongue; the right one is seen through the disc's bore."""
    hole = 32.0 if coupling.disc_bore.value else 0.0
    turned(c, [(0, BORE), (0, HUB), (48, HUB), (48, RIM), (72, RIM), (72, BORE)], 45)
    turned(c, [(130, BORE), (130, RIM), (180, RIM), (180, HUB), (228, HUB), (228, BORE)], 45)
    bore(c, 0, 72)
    bore(c, 130, 228)
    c.rect(130, -13, 156, 13)
    c.rect(127, -13, 153, 13, fill="metal")
    if hole:
        c.section(rectangle(75, -RIM, 127, -hole), rectangle(75, hole, 127, RIM), angle=135, spacing=7, fill="shaft")
        bore(c, 75, 127, hole)
    else:
        c.section(rectangle(75, -RIM, 127, RIM), angle=135, spacing=7, fill="shaft")
    axis(c, 0, 228)
    diameter_dimension(c, (0, BORE), -22, coupling.shaft.dimension)
    diameter_dimension(c, (180, RIM), 264, coupling.outer.dimension)
    overall(c, (0, HUB), (228, HUB), coupling.length)
    leader(c, (104, -72), (126, -RIM - 18), t("part.disc"), "dot")


def oldham_disc(c: Canvas, coupling: Oldham) -> None:
    hole, half, x = 32.0 if coupling.disc_bore.value else 0.0, 13.0, 210.0
    reach = math.sqrt(RIM**2 - half**2)
    c.rect(0, -reach, 26, reach, fill="shaft")
    c.rect(26, -RIM, 52, RIM, fill="shaft")
    c.rect(52, -half, 78, half, fill="shaft")
    axis(c, 0, 78)
    horizontal_dimension(c, (26, -RIM), (0, -reach), -RIM - 20, coupling.height.dimension, "start")
    c.circle((x, 0), RIM, fill="shaft")
    c.lines(([(x - reach, y), (x + reach, y)] for y in (-half, half)), "main")
    c.lines(([(x + u, -reach), (x + u, reach)] for u in (-half, half)), "dashed")
    if hole:
        c.circle((x, 0), hole, fill="paper")
        diameter_dimension(c, (x, hole), x + RIM + 28, coupling.disc_bore.dimension)
    centre_lines(c, RIM, x)
    middle = x + (hole + RIM) / 2
    c.circle((middle, 0), 2, "none", "ink")
    radius = coupling.lug_radius.measured if coupling.lug_radius else None
    horizontal_dimension(c, (x, RIM), (middle, 0), RIM + 30, named(radius, "R"))
