"""An involute spline's teeth, its pins and its flanks' zones."""

import math
from collections.abc import Sequence
from functools import partial

from kvalitet.core.formula import Quantity
from kvalitet.core.sources import Marked
from kvalitet.core.text import Symbol, join
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import leader, vertical_dimension
from kvalitet.drawing.geometry import Point, arc, polar, rectangle
from kvalitet.drawing.parts import centre_lines
from kvalitet.drawing.sheet import subfigures
from kvalitet.drawing.zones import zero_line
from kvalitet.splines.involute_spline.model.geometry import Geometry
from kvalitet.splines.involute_spline.model.tolerances import Flank

_MOST_DRAWN = 60


def _outline(spline: Geometry, part: str, scale: float, centre: Point, middles: Sequence[float]) -> list[Point]:
    """The shaft's teeth or the hub's spaces, which have the same flanks, about these directions."""
    inner, outer = sorted(float(each[part]) / 2 for each in (spline.roots, spline.tips))
    base = float(spline.base) / 2
    at_base = float(spline.thickness) / float(spline.pitch) + math.tan(math.pi / 6) - math.pi / 6
    flank = []
    for radius in (inner + (outer - inner) * n / 4 for n in range(5)):
        angle = math.acos(min(1, base / radius))
        half = math.degrees(at_base - math.tan(angle) + angle)
        flank.append((radius * scale, min(max(half, 0), 180 / float(spline.teeth))))
    tooth = [*((radius, -half) for radius, half in flank), *reversed(flank)]
    return [polar(centre, radius, middle + turn) for middle in middles for radius, turn in tooth]


def teeth(c: Canvas, spline: Geometry) -> None:
    count, scale = (3 if spline.teeth.value >= 12 else 2), 26 / float(spline.module)
    step, radius = 360 / float(spline.teeth), float(spline.pitch) / 2 * scale
    centre, middles = (0.0, radius), [90 + step * (n - (count - 1) / 2) for n in range(count)]
    start, end = middles[0] - step / 2, middles[-1] + step / 2
    for part, back, angle in (("hub", radius + 66, 45), ("shaft", max(radius - 56, 0), 135)):
        between = float(spline.tips["hub"] if part == "hub" else spline.roots["shaft"]) / 2 * scale
        edge = [
            polar(centre, between, start),
            *_outline(spline, part, scale, centre, middles),
            polar(centre, between, end),
        ]
        c.section([*edge, *arc(centre, back, end, start)], angle=angle, pen="none")
        c.line(*edge, pen="main")
    c.line(*arc(centre, radius, start, end), pen="axis")
    right = polar(centre, radius + 66, start)[0] + 14
    sizes = (spline.roots["hub"], spline.tips["shaft"], spline.pitch, spline.tips["hub"], spline.roots["shaft"])
    for row, size in enumerate(sizes):
        target = polar(centre, float(size) / 2 * scale, middles[0] if row < 2 else start + step / 12)
        leader(c, target, (right, 26.0 * row - 56), size.dimension, "dot")


def pins(c: Canvas, spline: Geometry, sizes: dict[str, tuple[Quantity, Quantity]]) -> None:
    subfigures(
        c,
        *(partial(_pins, spline=spline, part=part, pin=pin, size=size) for part, (pin, size) in sizes.items()),
        lettered=False,
    )


def _pins(c: Canvas, spline: Geometry, part: str, pin: Quantity, size: Quantity) -> None:
    count, scale, side = int(spline.teeth.value), 112 / float(spline.named.size_mm), 1 if part == "shaft" else -1
    step, radius = 360 / count, max(float(pin) * scale / 2, 2)
    middles = [90 + step * (n + 0.5 * (side > 0)) for n in range(count)]
    outline = (
        _outline(spline, part, scale, (0, 0), middles)
        if count <= _MOST_DRAWN
        else arc((0, 0), float(spline.tips[part]) * scale / 2)
    )
    c.section(outline, *([arc((0, 0), 72)] if side < 0 else []), angle=90 + 45 * side)
    reach = (float(size) - side * float(pin)) / 2 * scale / math.cos(math.radians(90 / count * (count % 2)))
    top, bottom = (polar((0, 0), reach, 90 + step * n) for n in (0, count // 2))
    for centre in (top, bottom):
        c.circle(centre, radius, fill="metal")
    centre_lines(c, 72)
    vertical_dimension(c, (bottom[0], bottom[1] + side * radius), (top[0], top[1] - side * radius), 100, size.dimension)
    c.text((0, 100), pin.dimension)


def zones(c: Canvas, flanks: dict[str, Flank]) -> None:
    """The part of each zone that is left to errors of form and position is hatched."""
    levels = {
        part: [
            float(flank.deviation) + (1 if part == "hub" else -1) * float(each)
            for each in (0, flank.effective.value, flank.total.value)
        ]
        for part, flank in flanks.items()
    }
    every = [0.0, *(level for own in levels.values() for level in own)]
    scale = 180 / (max(every) - min(every))
    c.coloured = True
    zero_line(c, 0, 280)
    for part, (edge, inner, far) in levels.items():
        left, is_hub = (66, True) if part == "hub" else (170, False)
        c.rect(left, -edge * scale, left + 48, -far * scale, fill="hole" if is_hub else "shaft")
        c.section(rectangle(left, -edge * scale, left + 48, -inner * scale), spacing=5, fill="extra", pen="thin")
        for level in filter(None, (edge, inner, far)):
            text = Marked(Num(level, signed=True), flanks[part].total.doubtful)
            c.text((left - 5 if is_hub else left + 53, 4 - level * scale), text, "end" if is_hub else "start")
        c.text((left + 24, -max(every) * scale - 14), join(Symbol("e" if is_hub else "s"), ", ", flanks[part].name))
