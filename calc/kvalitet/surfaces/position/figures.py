"""A positional tolerance on a drawing, in a joint, and against a measured axis."""

from kvalitet.core.text import Catalogue, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, leader
from kvalitet.drawing.geometry import polar, rectangle
from kvalitet.drawing.marks import pointer, tolerance_frame
from kvalitet.drawing.parts import centre_lines
from kvalitet.drawing.plot import Plot
from kvalitet.surfaces.position.model.design import PositionTolerance
from kvalitet.surfaces.position.model.inspection import MODIFIERS, PositionCheck

t = Catalogue("surfaces.position")


def callout(c: Canvas, pattern: PositionTolerance) -> None:
    """A flange's holes, with their size and the frame."""
    c.circle((0, 0), 76, fill="paper")
    c.circle((0, 0), 24)
    c.circle((0, 0), 54, pen="axis")
    centre_lines(c, 76)
    for angle in (45, 135, 225, 315):
        c.circle(polar((0, 0), 54, angle), 10)
        c.line(polar((0, 0), 39, angle), polar((0, 0), 69, angle))
    box = tolerance_frame(c, (88, -92), "position", join("⌀", pattern.tolerance.bare), modifier="M")
    c.text((box.left, box.top - 7), join("⌀", pattern.hole.bare), "start")
    knee = (box.left - 14, (box.top + box.bottom) / 2)
    pointer(c, (box.left, knee[1]), knee, polar(polar((0, 0), 54, 45), 10, 50))


def worst_joint(c: Canvas, pattern: PositionTolerance, joint: str) -> None:
    """The holes as far apart as they may be, with the fastener touching their walls. The clearance is enlarged."""
    radius, gap = 26.0, 22.0
    lower = (-radius - gap, radius) if joint == "bolt" else (-radius, radius)
    for (left, right), top, angle in (((-radius, radius + gap), -42, 45), (lower, 0, 135)):
        c.section(rectangle(-110, top, left, top + 42), rectangle(right, top, 110, top + 42), angle=angle)
        c.rect(left, top, right, top + 42)
    c.rect(-radius, -58, radius, 58, fill="paper")
    axes = (gap / 2, -58.0), (sum(lower) / 2, 58.0)
    c.line((axes[0][0], -66), (axes[0][0], 0), pen="axis")
    c.line((axes[1][0], 0), (axes[1][0], 66), pen="axis")
    horizontal_dimension(c, (-radius, -58), (radius + gap, -42), -84, pattern.hole.dimension)
    horizontal_dimension(c, (-radius, 58), (radius, 58), 92, pattern.fastener.dimension)
    leader(c, (radius + gap / 2, -20), (96, -62), pattern.clearance.dimension, "dot")


def zone(c: Canvas, found: PositionCheck) -> None:
    """The round zone, the ring that the bonus adds, and the measured axis."""
    scale = 160 / float(max(found.allowed, found.deviation).value or 1)
    inner, outer = float(found.tolerance) * scale / 2, float(found.allowed) * scale / 2
    c.coloured = True
    if outer > inner:
        c.circle((0, 0), outer, pen="dashed", fill="extra")
        leader(c, polar((0, 0), outer, 35), (92, -70), join(found.allowed.symbol, " = ⌀", found.allowed.bare))
    if inner:
        c.circle((0, 0), inner, fill="hole")
    centre_lines(c, 82)
    axis = float(found.dx) * scale, -float(found.dy) * scale
    c.circle(axis, 3.5, fill="ink")
    leader(c, axis, (92, 70), join(found.deviation.symbol, " = ⌀", found.deviation.bare), "none")
    tolerance_frame(c, (-84, -124), "position", join("⌀", found.tolerance.bare), modifier=MODIFIERS[found.modifier])


def bonus(c: Canvas, found: PositionCheck) -> None:
    """The deviation allowed against the feature's size; the dot is the part."""
    low, high, least = float(found.smallest), float(found.largest), float(found.tolerance)
    ends = (least, least + high - low)[:: 1 if found.grows_with_size else -1]
    actual, deviation = float(found.actual), float(found.deviation)
    left, right = min(low, actual), max(high, actual)
    margin = (right - left) / 10
    plot = Plot(c, (left - margin, right + margin), (0, 1.15 * max(*ends, deviation)), (280, 150))
    c.coloured = True
    c.polygon([plot.at(low, 0), plot.at(low, ends[0]), plot.at(high, ends[1]), plot.at(high, 0)], fill="extra")
    c.circle(plot.at(actual, deviation), 3.5, fill="ink")
    plot.x_axis(t("figure.size_axis"))
    plot.y_axis(t("figure.deviation_axis"))
