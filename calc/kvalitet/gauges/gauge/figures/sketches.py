"""Sketches of a double-ended plug and a single-ended snap gauge, with their marking.

They are not to scale. The overall sizes depend on the design chosen, so they are given as letters.
"""

from typing import NamedTuple

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import diameter_dimension, horizontal_dimension, vertical_dimension
from kvalitet.drawing.geometry import Point, arc, mirrored
from kvalitet.drawing.marks import roughness_leader, roughness_mark, roughness_text
from kvalitet.drawing.sheet import requirements
from kvalitet.fits import Limits
from kvalitet.gauges.gauge.model.finish import hardness
from kvalitet.gauges.gauge.model.sizes import Gauge

t = Catalogue("gauges.gauge")

_RADIUS, _CHAMFER, _HANDLE = 60.0, 4.0, 28.0


class Marking(NamedTuple):
    """What is engraved: the part's size and class, and its limit deviation in mm at each side."""

    part: Text
    go: Text
    no_go: Text

    @property
    def in_a_row(self) -> list[Text]:
        return [self.part, join(t("side.go.mark"), " ", self.go), join(t("side.nogo.mark"), " ", self.no_go)]


def marking(part: Limits) -> Marking:
    go, no_go = (part.lower, part.upper) if part.is_hole else (part.upper, part.lower)
    return Marking(join(part.size_mm, f" {part.name}" if part.name else ""), go.in_mm().bare, no_go.in_mm().bare)


def _turned(c: Canvas, left: float, right: float, radius: float) -> None:
    """A cylinder with both ends chamfered."""
    k = _CHAMFER
    upper = [(left, k - radius), (left + k, -radius), (right - k, -radius), (right, k - radius)]
    c.polygon([*upper, *mirrored(upper, y=0)[::-1]], fill="paper")
    c.lines(([(x, -radius), (x, radius)] for x in (left + k, right - k)), "main")


def plug(c: Canvas, gauge: Gauge, ra: Quantity) -> None:
    """The GO end is the longer one."""
    marks = marking(gauge.part)
    for left, right in ((62, 74), (258, 270)):
        c.rect(left, -16, right, 16)
    _turned(c, 0, 62, _RADIUS)
    _turned(c, 74, 258, _HANDLE)
    _turned(c, 270, 308, _RADIUS)
    c.line((-6, 0), (314, 0), pen="axis")
    c.text((161, -8), marks.part)
    for x, name, deviation in ((106, "go", marks.go), (226, "nogo", marks.no_go)):
        c.text((x, -8), t(f"side.{name}.mark"))
        c.text((x, 19), deviation)
    for edge, x, side in ((_CHAMFER, -20, gauge.go), (308 - _CHAMFER, 346, gauge.no_go)):
        diameter_dimension(c, (edge, _RADIUS), x, join("⌀", side.callout))
    for x in (18, 282):
        roughness_mark(c, (x, -_RADIUS), roughness_text(ra))
    low = _RADIUS - _CHAMFER
    for left, right, y, name in ((0, 62, 28, "l_1"), (270, 308, 28, "l_2"), (0, 308, 52, "L")):
        horizontal_dimension(c, (left, low), (right, low), _RADIUS + y, Symbol(name))
    requirements(c, t("sketch.hardness", hardness=hardness()), t("sketch.plug_sizes"))


def snap(c: Canvas, gauge: Gauge, ra: Quantity) -> None:
    """The shaft meets the wider GO gap first, and then the NO GO step behind a groove."""
    marks = marking(gauge.part)
    go, no_go, flat, outer, end = -66.0, -56.0, 62.0, 120.0, 304.0
    stepped_jaw: list[Point] = [(end, -98), (end, go - 7), (end - 7, go), (204, go), (204, go - 9), (192, go - 9)]
    stepped_jaw += [(192, no_go - 5), (187, no_go), (124, no_go), (124, no_go - 12)]
    flat_jaw: list[Point] = [(124, flat + 12), (124, flat), (end - 7, flat), (end, flat + 7), (end, 98)]
    throat = [*arc((104, no_go + 24), 36, 90, 180), *arc((104, flat - 24), 36, 180, 270)]
    back = [*arc((90, outer - 90), 90, 270, 180), *arc((90, 90 - outer), 90, 180, 90)]
    c.polygon([*stepped_jaw, *throat, *flat_jaw, (end - 34, outer), *back, (end - 34, -outer)])
    c.text((40, 0), marks.part, size=16, angle=90)
    for x, name, deviation in ((246, "go", marks.go), (156, "nogo", marks.no_go)):
        c.text((x, -100), t(f"side.{name}.mark"))
        c.text((x, -82), deviation)
    vertical_dimension(c, (end - 7, flat), (end - 7, go), end + 38, gauge.go.callout)
    vertical_dimension(c, (146, flat), (146, no_go), 146, gauge.no_go.callout)
    vertical_dimension(c, (90, outer), (90, -outer), -20, Symbol("B"))
    horizontal_dimension(c, (0, outer - 90), (end, 98), outer + 28, Symbol("L"))
    roughness_mark(c, (206, flat), roughness_text(ra))
    roughness_leader(c, (172, no_go), (200, -6), roughness_text(ra), also=[(214, go)])
    requirements(c, t("sketch.hardness", hardness=hardness()), t("sketch.snap_sizes"))
