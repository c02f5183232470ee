"""The outlines of splines in cross-section, about the origin and with a tooth on top."""

import math
from typing import NamedTuple

from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import Point, arc, polar

ORIGIN = (0.0, 0.0)
_GAP = 3.5  # clearances are drawn wider than they are
_WALL = 0.26

# One flank from root to tip: the share of the tooth's height, and half its thickness as a share of the pitch.
_FLANKS = {
    "involute": ((0.0, 0.35), (0.25, 0.31), (0.5, 0.26), (0.75, 0.195), (1.0, 0.12)),
    "triangular": ((0.0, 0.46), (1.0, 0.04)),
}


class Straight(NamedTuple):
    """A straight-sided profile in pixels: two radii and half a tooth's width."""

    teeth: int
    minor: float
    major: float
    half: float

    @property
    def outer(self) -> float:
        """The outer radius of a hub with this bore."""
        return self.major * (1 + _WALL)

    @property
    def shoulder(self) -> float:
        """The y of the top tooth's corners."""
        return -math.sqrt(self.major**2 - self.half**2)

    def outline(self) -> list[Point]:
        at_root, at_tip = self._half_angles()
        pitch, points = 360 / self.teeth, []
        for tooth in range(self.teeth):
            middle = 90 + tooth * pitch
            points += arc(ORIGIN, self.major, middle - at_tip, middle + at_tip)
            points += arc(ORIGIN, self.minor, middle + at_root, middle + pitch - at_root)
        return points

    def _half_angles(self) -> tuple[float, float]:
        """Of a tooth, at its root and at its tip."""
        return math.degrees(math.asin(self.half / self.minor)), math.degrees(math.asin(self.half / self.major))

    def plain_arc(self, part: str) -> tuple[float, float]:
        """The angles between which a simplified part shows its roots as a thin line."""
        at_root, at_tip = self._half_angles()
        pitch = 360 / self.teeth
        return (90 + pitch - at_root, 450 - pitch + at_root) if part == "shaft" else (90 + pitch + at_tip, 450 - at_tip)

    def simplified_shaft(self) -> list[Point]:
        """The top tooth between its two spaces; the rest is the major circle."""
        (at_root, at_tip), pitch = self._half_angles(), 360 / self.teeth
        return [
            *arc(ORIGIN, self.minor, 90 - pitch + at_root, 90 - at_root),
            *arc(ORIGIN, self.major, 90 - at_tip, 90 + at_tip),
            *arc(ORIGIN, self.minor, 90 + at_root, 90 + pitch - at_root),
            *arc(ORIGIN, self.major, 90 + pitch - at_tip, 450 - pitch + at_tip),
        ]

    def simplified_bore(self) -> list[Point]:
        """A hub's tooth between two spaces, the first of them on top; the rest is the minor circle."""
        (at_root, at_tip), pitch = self._half_angles(), 360 / self.teeth
        return [
            *arc(ORIGIN, self.major, 90 - at_tip, 90 + at_tip),
            *arc(ORIGIN, self.minor, 90 + at_root, 90 + pitch - at_root),
            *arc(ORIGIN, self.major, 90 + pitch - at_tip, 90 + pitch + at_tip),
            *arc(ORIGIN, self.minor, 90 + pitch + at_root, 450 - at_root),
        ]

    def shaft(self, centring: str) -> "Straight":
        """The shaft in this bore, clear of it at each diameter that does not centre."""
        gap = min(_GAP, (self.major - self.minor) / 2.5)
        return self._replace(minor=self.minor - gap * (centring != "d"), major=self.major - gap * (centring != "D"))


def toothed_outline(profile: str, teeth: int, minor: float, major: float) -> list[Point]:
    """An involute or triangular profile."""
    pitch, flank = 360 / teeth, _FLANKS[profile]
    tooth = [*((rise, -half) for rise, half in flank), *reversed(flank)]
    return [
        polar(ORIGIN, minor + rise * (major - minor), 90 + (number + offset) * pitch)
        for number in range(teeth)
        for rise, offset in tooth
    ]


def space_angle(teeth: int) -> float:
    """The direction of a space between teeth that suits a slanting dimension."""
    return min((90 - (number + 0.5) * 360 / teeth for number in range(teeth)), key=lambda angle: abs(abs(angle) - 40))


def shift(points: list[Point], x: float) -> list[Point]:
    return [(px + x, py) for px, py in points]


def hub(c: Canvas, bore: Straight, x: float = 0) -> None:
    c.section(arc((x, 0), bore.outer), shift(bore.outline(), x), spacing=9)


def shaft(c: Canvas, outline: list[Point], x: float = 0) -> None:
    c.section(shift(outline, x), angle=135, spacing=9)
