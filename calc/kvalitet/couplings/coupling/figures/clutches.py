"""Where a cam safety coupling and a cone clutch are measured."""

import math

from kvalitet.core.text import Catalogue, Symbol, join
from kvalitet.couplings.coupling.figures.sketching import BORE, HUB, RIM, axis, bore, overall, turned
from kvalitet.couplings.coupling.model.clutches import CamSafety, Cone
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import (
    angular_dimension,
    arrow,
    diameter_dimension,
    dimension_line,
    leader,
    vertical_dimension,
)
from kvalitet.drawing.geometry import Point, between, polar

t = Catalogue("couplings.coupling")


def cam_section(c: Canvas, coupling: CamSafety) -> None:
    """The cut passes through a cam of the fixed half above the axis, and one of the sliding half below it."""
    inner = 58.0
    fixed = [(0, BORE), (0, HUB), (40, HUB), (40, RIM), (62, RIM), (62, BORE)]
    sliding = [(88, BORE), (88, RIM), (112, RIM), (112, HUB), (160, HUB), (160, BORE)]
    c.rect(62, -RIM, 88, RIM)
    coils = range(119, 190, 22)
    c.lines([(x + side, -54), (x + 11 + side, 54)] for x in coils for side in (-6, 6))
    turned(c, [*fixed[:4], (85, RIM), (85, inner), (62, inner), (62, BORE)], 45, fixed)
    turned(c, sliding, 135, [(88, BORE), (88, inner), (65, inner), (65, RIM), *sliding[2:]])
    bore(c, 0, 62)
    c.rect(82, -BORE, 250, BORE, fill="metal")
    c.lines([(184, y), (250, y)] for y in (4 - BORE, BORE - 4))
    c.line((184, -BORE), (184, BORE), pen="main")
    turned(c, [(202, BORE), (202, 66), (214, 66), (214, HUB), (232, HUB), (232, BORE)], 45)
    for x in coils:
        c.circle((x, -54), 6, fill="ink")
        c.circle((x + 11, 54), 6, fill="ink")
    axis(c, 0, 250)
    diameter_dimension(c, (250, BORE), 280, coupling.shaft.dimension)
    diameter_dimension(c, (62, inner), -20, coupling.inner.dimension)
    diameter_dimension(c, (74, (inner + RIM) / 2), -48, coupling.mean.dimension)
    diameter_dimension(c, (40, RIM), -76, coupling.outer.dimension)
    vertical_dimension(c, (88, inner), (112, RIM), 280, coupling.width.dimension, "end")
    overall(c, (0, HUB), (232, HUB), coupling.length)
    leader(c, (164, -60), (176, -RIM - 14), t("part.spring"))
    leader(c, (209, -54), (226, -RIM + 10), t("part.nut"), "dot")


def cam_flanks(c: Canvas, coupling: CamSafety) -> None:
    """The cams unrolled along their mean circle. The flank angle is true from 0° to 60°."""
    angle, height, land = min(float(coupling.angle), 60.0), 44.0, 34.0
    run = height * math.tan(math.radians(angle))
    period = 2 * (run + land + max(0.0, 30 - run))
    flat = period / 2 - run
    corners = [(flat, 0.0), (flat + run, -height), (2 * flat + run, -height), (period, 0.0)]
    line: list[Point] = [(0, 0), *((x + i * period, y) for i in range(2) for x, y in corners)][:8]
    right = line[-1][0]
    c.section([*line, (right, 30), (0, 30)], spacing=7, fill="hole")
    c.section([*line, (right, -height - 30), (0, -height - 30)], angle=135, spacing=7, fill="shaft")
    vertical_dimension(c, (0, 0), (flat + run, -height), -22, coupling.height.dimension)
    foot = (flat, 0.0)
    c.lines([foot, polar(foot, 104 / math.cos(math.radians(min(angle, 20))), 90 - turn)] for turn in (0, angle))
    angular_dimension(c, foot, 96, 90 - angle, 90, coupling.angle.symbol)
    x = right - 20
    arrow(c, (x, -height - 74), (x, -height - 30), "accent")
    c.text((x + 8, -height - 56), Symbol("Q"), "start")
    arrow(c, (right / 2 + 30, 48), (right / 2 - 30, 48), "accent")
    c.text((right / 2 + 38, 53), Symbol("F_t"), "start")
    c.text((0, 78), join(coupling.angle.equation, "; ", coupling.cams.dimension), "start")


def cone(c: Canvas, coupling: Cone) -> None:
    """The slope is drawn at 15°, whatever was measured."""
    slope, rim = 15.0, 122.0
    small = (84.0, 82.0)
    large, throat = polar(small, 74, -slope), polar(small, 20, 180 - slope)
    turned(c, [(0, BORE), (0, HUB), (42, HUB), (42, rim), (large[0], rim), large, throat, (throat[0], BORE)], 45)
    c.line((throat[0], -throat[1]), throat, pen="main")
    bore(c, 0, throat[0])
    web = [(large[0], 76), (112, 66), (112, HUB), (196, HUB), (196, 31), (210, 31), (210, HUB), (222, HUB)]
    c.lines(([(large[0], side * HUB), (large[0], side * 76)] for side in (-1, 1)), "main")
    turned(c, [(small[0], BORE), small, large, *web, (222, BORE)], 135)
    bore(c, small[0], 222)
    top_small, top_large = (small[0], -small[1]), (large[0], -large[1])
    c.lines([[small, large], [top_small, top_large]], "accent")
    axis(c, 0, 222)
    diameter_dimension(c, (0, BORE), -20, coupling.shaft.dimension)
    diameter_dimension(c, (42, rim), -50, coupling.outer.dimension)
    middle = between(small, large)
    diameter_dimension(c, middle, 320, coupling.mean.dimension)
    ends = [polar(point, 58, 90 + slope) for point in (top_small, top_large)]
    c.lines([point, polar(point, 63, 90 + slope)] for point in (top_small, top_large))
    dimension_line(c, ends[0], ends[1], coupling.width.dimension)
    c.lines([[large, polar(large, 84, -slope)], [large, polar(large, 84, 0)]])
    angular_dimension(c, large, 76, -slope, 0, coupling.angle.value.equation)
    arrow(c, (282, 0), (232, 0), "accent")
    c.text((262, -10), Symbol("Q"))
