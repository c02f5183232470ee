"""The outline of a thread's teeth, for any figure. y = 0 is the pitch line, and a bolt lies below."""

import math

from kvalitet.drawing.geometry import Point, arc, mirrored

PITCH = 124.0
_WHITWORTH = 55


def outline(
    angle_deg: int, top: float, bottom: float, shift: float = 0, pitch: float = PITCH, count: int = 2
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
