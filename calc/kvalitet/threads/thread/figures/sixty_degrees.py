"""A 60° thread's profile and its tolerance zones. A tooth of the bolt stands at x = 0, and y = 0 is the pitch line."""

import math
from collections.abc import Sequence

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import (
    angular_dimension,
    bare_dimension,
    horizontal_dimension,
    leader,
    vertical_dimension,
)
from kvalitet.drawing.geometry import Point, arc, mirrored
from kvalitet.drawing.sheet import subfigures
from kvalitet.drawing.zones import size_arrow
from kvalitet.threads.profile import Profile
from kvalitet.threads.thread.figures.limits import limits_table
from kvalitet.threads.tolerances import Diameter, ThreadPart

t = Catalogue("threads.thread")

SLOPE = math.sqrt(3)
_PITCH = 200.0
_HEIGHT = _PITCH * SLOPE / 2
_MAJOR, _MINOR = -_HEIGHT * 3 / 8, _HEIGHT / 4
_EDGE = _PITCH * 0.56
_DEEPEST_ZONE = 28.0


def teeth(pitch: float, count: int, x: float = 0, y: float = 0) -> list[Point]:
    """The basic profile, from the middle of a root at `x` on through `count` teeth; `y` is the pitch line."""
    height = pitch * SLOPE / 2
    tooth = [(2, height / 4), (7, -height * 3 / 8), (9, -height * 3 / 8), (14, height / 4)]
    corners = [(x + (i + u / 16) * pitch, y + v) for i in range(count) for u, v in tooth]
    return [(x, y + height / 4), *corners, (x + count * pitch, y + height / 4)]


def _diameter_text(basic: Quantity) -> Text:
    return join(basic.symbol, " = ", basic.renamed(str(basic.name).upper()).symbol, " = ", basic.bare)


def basic_sketch(c: Canvas, profile: Profile) -> None:
    pitch = 124.0
    height, right = pitch * SLOPE / 2, 2 * pitch
    major, minor, outline = -height * 3 / 8, height / 4, teeth(pitch, 2)
    c.section([*outline, (right, 84), (0, 84)], angle=135, pen="none")
    c.section([*outline, (right, -84), (0, -84)], pen="none")
    c.line(*((i * pitch / 2, height / 2 * (-1) ** i) for i in range(5)))
    c.line(*outline, pen="main")
    c.line((-48, 0), (right + 8, 0), pen="axis")
    c.lines([[(-72, major), (pitch / 2, major)], [(-22, minor), (0, minor)]])
    for x, y, basic in ((-66, major, profile.major), (-41, 0, profile.pitch_diameter), (-16, minor, profile.minor)):
        size_arrow(c, x, 170, y, _diameter_text(basic))
    horizontal_dimension(c, (pitch / 4, 0), (pitch * 1.25, 0), -100, profile.pitch.dimension)
    angular_dimension(c, (pitch, height / 2), 78, 60, 120, "60°")
    vertical_dimension(c, (right, minor), (pitch * 1.5, major), right + 26, t("figure.depth"))
    vertical_dimension(c, (right, height / 2), (pitch * 1.5, -height / 2), right + 52, t("figure.height"))
    c.text((pitch * 1.5, 74), t("bolt.name"))
    c.text((pitch * 1.8, -66), t("nut.name"))


def _flank_x(y: float, shift: float) -> float:
    """Where the right flank, moved down by `shift`, crosses the level `y`."""
    return _PITCH / 4 + (y - shift) / SLOPE


def _whole(right_half: Sequence[Point]) -> list[Point]:
    return [*mirrored(right_half, x=0)[::-1], *right_half]


def _basic(shift: float) -> list[Point]:
    return _whole([(_PITCH / 16, _MAJOR + shift), (_PITCH * 3 / 8, _MINOR + shift), (_EDGE, _MINOR + shift)])


def _least_material(part: ThreadPart, flanks: float, crest: float) -> list[Point]:
    """The far side of a zone: flanks and crest moved by their own tolerances, and a rounded root."""
    if part.role == "bolt":
        top, radius = max(_MAJOR + crest, flanks - _HEIGHT / 2), _PITCH / 4 / SLOPE
        root = arc((_PITCH / 2, _MINOR + flanks - radius / 2), radius, 210, 314)
        return _whole([(_flank_x(top, flanks), top), *root])
    bottom, radius = min(_MINOR + crest, flanks + _HEIGHT / 2), _PITCH / 8 / SLOPE
    root = arc((0, _MAJOR + flanks + radius / 2), radius, 90, 30)
    return _whole([*root, (_flank_x(bottom, flanks), bottom), (_EDGE, bottom)])


def _deviations_um(diameter: Diameter) -> list[float]:
    """The two limit deviations, the fundamental one first."""
    limits = (limit for limit in (diameter.largest, diameter.smallest) if limit)
    return sorted((float(limit.value - diameter.basic.value) * 1000 for limit in limits), key=abs)


def profile_zones(c: Canvas, profile: Profile, parts: Sequence[ThreadPart]) -> None:
    """The zones along the profile, and the limits that they stand for."""
    subfigures(c, lambda c: _zones(c, profile, parts), lambda c: limits_table(c, parts), lettered=False)


def _zones(c: Canvas, profile: Profile, parts: Sequence[ThreadPart]) -> None:
    """The zones have their own scale. The nut is dimensioned on the left, the bolt on the right."""
    c.coloured = True
    farthest = max(abs(_deviations_um(each)[1]) for part in parts for each in (part.crest, part.pitch))
    scale = -_DEEPEST_ZONE / farthest
    for part in parts:
        (near, flanks), (_, crest) = ([um * scale for um in _deviations_um(each)] for each in (part.pitch, part.crest))
        bolt = part.role == "bolt"
        outline = [*_basic(near), *_least_material(part, flanks, crest)[::-1]]
        c.section(outline, angle=0 if bolt else 90, spacing=5, fill="shaft" if bolt else "hole", pen="thin")
        if bolt:
            _half(c, part.pitch.tolerance.value, (_PITCH / 4, 0), 92, (near, flanks), (104, -8))
            _half(c, part.crest.tolerance.value, (0, _MAJOR), 74, (near, crest), (94, _MAJOR + crest / 2 + 14))
            _half(c, part.deviation.value, (0, _MAJOR), 50, (0, near), (62, _MAJOR - 26))
        else:
            _half(c, part.pitch.tolerance.value, (-_PITCH / 4, 0), -88, (near, flanks), (-98, flanks - 6))
            _half(c, part.crest.tolerance.value, (-_EDGE, _MINOR), -_EDGE - 10, (near, crest), (-121, _MINOR + 80))
            _half(c, part.deviation.value, (0, _MAJOR), -44, (0, near), (-56, _MAJOR - 30))
        c.text((128, 122) if bolt else (-140, _MAJOR), join(t(f"{part.role}.name"), " ", str(part.thread_class)))
    c.line(*_basic(0), pen="main")
    c.line((-_EDGE - 4, 0), (_EDGE + 4, 0), pen="axis")
    c.line((-_EDGE, _MINOR), (_EDGE, _MINOR))
    for x, y, basic in ((4, _MAJOR, profile.major), (27, 0, profile.pitch_diameter), (50, _MINOR, profile.minor)):
        size_arrow(c, x, 186, y, _diameter_text(basic))
    c.text((0, 208), t("figure.units"))


def _half(c: Canvas, value: Quantity | None, start: Point, x: float, shifts: Point, knee: Point) -> None:
    """Half a tolerance or a deviation, between two `shifts` from the level of `start`, lettered on a leader."""
    if not value or not value.value:
        return
    ys = [start[1] + shift for shift in shifts]
    c.lines([(start[0], y), (x + math.copysign(4, x), y)] for y in ys)
    bare_dimension(c, (x, ys[0]), (x, ys[1]))
    text = join(value.symbol, "/2 = ", Num(value.value / 2, signed=value.signed))
    leader(c, (x, sum(ys) / 2), knee, text, "none")
