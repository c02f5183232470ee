"""Profiles of any angle, their zones, and a taper thread's cone. y = 0 is the pitch line, and a bolt lies below."""

import math

from kvalitet.core.text import Catalogue, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, leader
from kvalitet.drawing.geometry import mirrored
from kvalitet.drawing.sheet import subfigures
from kvalitet.drawing.zones import size_arrow
from kvalitet.threads.families.screw import Cone, Screw
from kvalitet.threads.families.trapezoidal import TrapezoidalThread
from kvalitet.threads.outline import PITCH, outline
from kvalitet.threads.profile import Profile
from kvalitet.threads.thread.figures.limits import limits_table

t = Catalogue("threads.thread")

_ZONE = 11.0


def _levels(screw: Screw) -> tuple[float, float]:
    """Half the basic depth, and the clearance at the crests, which is drawn no less than can be seen."""
    basic, gap = screw.profile, float(screw.clearance) if isinstance(screw, TrapezoidalThread) else 0
    scale = PITCH / float(basic.pitch)
    return (float(basic.major) - float(basic.minor)) / 4 * scale, max(gap * scale, 7) if gap else 0


def profile(c: Canvas, screw: Screw) -> None:
    basic, (half, gap), right = screw.profile, _levels(screw), 2 * PITCH
    angle = basic.angle_deg
    bolt, nut = outline(angle, -half, half + gap), outline(angle, -half - gap, half)
    c.section([*bolt, (right, 80), (0, 80)], angle=135, pen="none")
    c.section([*nut, (right, -80), (0, -80)], pen="none")
    c.lines([bolt, nut] if gap else [bolt], "main")
    c.line((-48, 0), (right + 8, 0), pen="axis")
    c.lines([[(-72, -half), (PITCH / 2, -half)], [(-22, half), (0, half)]])
    for x, y, size in ((-66, -half, basic.major), (-41, 0, basic.pitch_diameter), (-16, half, basic.minor)):
        size_arrow(c, x, 150, y, size.dimension)
    horizontal_dimension(c, (PITCH / 4, 0), (PITCH * 1.25, 0), -98, basic.pitch.dimension)
    leader(c, (PITCH * 1.75, 0), (right + 8, -96), f"{angle}°")
    if isinstance(screw, TrapezoidalThread):
        leader(c, (PITCH, half + gap / 2), (PITCH + 24, 108), screw.clearance.dimension, "dot")


def zones(c: Canvas, screw: Screw) -> None:
    subfigures(c, lambda c: _zones(c, screw), lambda c: limits_table(c, screw.parts), lettered=False)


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
        c.text((PITCH, side * (half + gap + 34) + 5), join(t(f"{part.role}.name"), " ", str(part.thread_class)))
    c.line(*outline(angle, -half, half), pen="main")
    c.line((-6, 0), (2 * PITCH + 6, 0), pen="axis")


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
