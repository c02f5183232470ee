"""Profiles of any angle, their zones, and a taper thread's cone. y = 0 is the pitch line, and a bolt lies below."""

import math

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, leader
from kvalitet.drawing.geometry import Point, arc, mirrored
from kvalitet.drawing.sheet import parameter_table, subfigures
from kvalitet.drawing.zones import size_arrow
from kvalitet.threads.families.screw import Cone, Screw
from kvalitet.threads.profile import Profile

t = Catalogue("threads")

_PITCH, _WHITWORTH, _ZONE = 124.0, 55, 11.0


def outline(
    angle_deg: int, top: float, bottom: float, shift: float = 0, pitch: float = _PITCH, count: int = 2
) -> list[Point]:
    """Teeth from the middle of a root at x = 0. `shift` moves the flanks down. The 55° profile is rounded."""
    slope = math.tan(math.radians(angle_deg / 2))
    crest, root = (pitch / 4 + (y - shift) * slope for y in (top, bottom))
    half: list[Point] = [(max(crest, 0), top), (min(root, pitch / 2), bottom), (pitch / 2, bottom)]
    if angle_deg == _WHITWORTH:
        radius = 0.137329 * pitch
        half = [*arc((0, top + radius), radius, 90, 27.5), *arc((pitch / 2, bottom - radius), radius, 207.5, 270)]
    tooth = [*reversed(mirrored(half, x=0)), *half]
    return [(x + (n + 0.5) * pitch, y) for n in range(count) for x, y in tooth]


def _levels(screw: Screw) -> tuple[float, float]:
    """Half the basic depth, and the clearance at the crests, which is drawn no less than can be seen."""
    basic, gap = screw.profile, float(screw.crest_clearance_mm)
    scale = _PITCH / float(basic.pitch)
    return (float(basic.major) - float(basic.minor)) / 4 * scale, max(gap * scale, 7) if gap else 0


def profile(c: Canvas, screw: Screw) -> None:
    basic, (half, gap), right = screw.profile, _levels(screw), 2 * _PITCH
    angle = basic.angle_deg
    bolt, nut = outline(angle, -half, half + gap), outline(angle, -half - gap, half)
    c.section([*bolt, (right, 80), (0, 80)], angle=135, pen="none")
    c.section([*nut, (right, -80), (0, -80)], pen="none")
    c.lines([bolt, nut] if gap else [bolt], "main")
    c.line((-48, 0), (right + 8, 0), pen="axis")
    c.lines([[(-72, -half), (_PITCH / 2, -half)], [(-22, half), (0, half)]])
    for x, y, size in ((-66, -half, basic.major), (-41, 0, basic.pitch_diameter), (-16, half, basic.minor)):
        size_arrow(c, x, 150, y, size.dimension)
    horizontal_dimension(c, (_PITCH / 4, 0), (_PITCH * 1.25, 0), -98, basic.pitch.dimension)
    leader(c, (_PITCH * 1.75, 0), (right + 8, -96), f"{angle}°")
    if gap:
        leader(
            c, (_PITCH, half + gap / 2), (_PITCH + 24, 108), Quantity("a_c", screw.crest_clearance_mm).dimension, "dot"
        )


def zones(c: Canvas, screw: Screw) -> None:
    rows: list[list[Text]] = [[t("figure.limits"), "max", "min"]]
    for each in (diameter for part in screw.parts for diameter in (part.crest, part.pitch)):
        rows.append([t(f"row.{each.name}"), *(limit.bare for limit in (each.largest, each.smallest) if limit)])

    def limits(c: Canvas) -> None:
        parameter_table(c, rows)

    subfigures(c, lambda c: _zones(c, screw), limits, lettered=False)


def _zones(c: Canvas, screw: Screw) -> None:
    """Each zone as a band along the profile, much wider than to scale."""
    (half, gap), angle = _levels(screw), screw.profile.angle_deg
    steep = 0.5 / math.sin(math.radians(angle / 2))
    c.coloured = True
    for part in screw.parts:
        side = 1 if part.role == "bolt" else -1
        top, bottom = (-half, half + gap) if side > 0 else (-half - gap, half)
        near = 4 * steep * bool(part.deviation.value and part.deviation.value.value)
        far = outline(angle, top + side * _ZONE, bottom + side * _ZONE, side * (near + _ZONE * steep))
        band = [*outline(angle, top, bottom, side * near), *reversed(far)]
        c.section(band, angle=0 if side > 0 else 90, spacing=5, fill="shaft" if side > 0 else "hole", pen="thin")
        c.text((_PITCH, side * (half + gap + 34) + 5), join(t(f"{part.role}.name"), " ", str(part.thread_class)))
    c.line(*outline(angle, -half, half), pen="main")
    c.line((-6, 0), (2 * _PITCH + 6, 0), pen="axis")


def cone(c: Canvas, profile: Profile, lengths: Cone) -> None:
    """The pipe's end, with its taper exaggerated."""
    useful = 170.0
    plane = useful * float(lengths.gauge_length) / float(lengths.useful_length)

    def radius(x: float) -> float:
        return 50 + x / 14

    side = [(0, -radius(0)), (useful, -radius(useful)), (useful + 36, -radius(useful))]
    c.polygon([*side, *reversed(mirrored(side, y=0))], fill="paper")
    c.lines([(0, way * (radius(0) - 9)), (useful, way * (radius(useful) - 9))] for way in (-1, 1))
    c.line((useful, -radius(useful)), (useful, radius(useful)), pen="main")
    c.line((-8, 0), (useful + 44, 0), pen="axis")
    c.line((plane, -radius(plane) - 14), (plane, radius(plane)), pen="accent")
    c.text((plane, -radius(useful) - 18), t("taper.plane"))
    diameter_dimension(c, (plane, radius(plane)), -28, profile.major.dimension)
    horizontal_dimension(c, (0, radius(0)), (plane, radius(plane)), 92, lengths.gauge_length.dimension)
    horizontal_dimension(c, (0, radius(0)), (useful, radius(useful)), 120, lengths.useful_length.dimension)
    c.text((useful + 50, -30), "1:16", "start")
