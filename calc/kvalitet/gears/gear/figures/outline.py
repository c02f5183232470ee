"""Involute teeth as polylines, for figures. Lengths are in pixels and angles in degrees."""

import math

from kvalitet.drawing.geometry import Point

ADDENDUM, DEDENDUM = 1.0, 1.25


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


def tooth(
    teeth: float,
    module: float,
    *,
    steps: int,
    helix: float = 0,
    thinning: float = 0,
    shift: float = 0,
    shortening: float = 0,
) -> list[Point]:
    """One tooth from root to root, as (radius, radians from its middle).

    The last three arguments are shares of the module.
    """
    stretch = 1 / math.cos(math.radians(helix))
    angle = math.atan(math.tan(math.radians(20)) * stretch)
    radius = teeth * module * stretch / 2
    base, tip, root = (
        radius * math.cos(angle),
        radius + (ADDENDUM + shift - shortening) * module,
        radius - (DEDENDUM - shift) * module,
    )
    at_base = (math.pi / 2 - thinning + 2 * shift * math.tan(math.radians(20))) / teeth + _involute(angle)
    start = max(base, root)
    radii = [start + (tip - start) * (i / steps) ** 1.4 for i in range(steps + 1)]
    flank = [(r, at_base - _involute(math.acos(min(1, base / r)))) for r in radii]
    if root < base:
        flank.insert(0, (root, at_base))
    return [*((r, -half) for r, half in flank), *flank[::-1]]


def rim(centre: Point, shape: list[Point], teeth: float, first: float, count: int) -> list[Point]:
    """`count` teeth of one `shape`, anticlockwise from the one whose middle points along `first`."""
    x, y = centre
    middles = [math.radians(first) + math.tau * i / teeth for i in range(count)]
    return [(x + r * math.cos(at + turn), y - r * math.sin(at + turn)) for at in middles for r, turn in shape]
