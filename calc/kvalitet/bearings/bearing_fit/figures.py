"""The drawings of a bearing's fits: zone diagrams, the assembly, and the seats of the shaft and the housing."""

from kvalitet.bearings import profiles
from kvalitet.bearings.bearing_fit.model.finish import Finish, SeatSizes
from kvalitet.bearings.bearing_fit.model.seating import Seat, Seating
from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import chamfer_dimension, diameter_dimension, horizontal_dimension, leader
from kvalitet.drawing.geometry import Line, Point, arc, mirrored
from kvalitet.drawing.lettering import Fraction
from kvalitet.drawing.marks import datum_mark, pointer, roughness_mark, roughness_text, tolerance_frame
from kvalitet.drawing.parts import break_line
from kvalitet.drawing.zones import Span, zone_diagram
from kvalitet.fits import clearance_spans, drawn_chamfer, zone_of

t = Catalogue("bearings.bearing_fit")

_CHAMFER = 6.0
_FRAME = 24.0


def lettered(name: str) -> str:
    """A class or a fit for a drawing, where an outer ring's plain l would pass for I or 1."""
    return name.replace("l", "ℓ")


def fit_callout(seat: Seat, *, drawn: bool = False) -> Text:
    """`Ø40 L0/k6`."""
    if drawn:
        return join("Ø", seat.diameter.bare, Fraction(lettered(seat.fit.hole.name), lettered(seat.fit.shaft.name)))
    return join("Ø", seat.diameter.bare, "\u00a0", seat.fit.name)


def seat_zones(c: Canvas, seat: Seat) -> None:
    fit = seat.fit
    hole, shaft = (zone_of(part, lettered(part.name)) for part in (fit.hole, fit.shaft))
    first, last = (
        Span(part.tolerance.renamed(seat.tolerance_symbol(part)).dimension, zone.top, zone.bottom)
        for part, zone in ((fit.hole, hole), (fit.shaft, shaft))
    )
    zone_diagram(c, join("Ø", seat.diameter.bare), [first, hole, *clearance_spans(fit, hole, shaft), shaft, last])


def broken_shaft(c: Canvas, upper: Line) -> None:
    """A shaft from its upper outline, broken off at the right."""
    lower = mirrored(upper, y=0)
    c.lines([upper, lower], "main")
    c.line(*break_line(upper[-1], lower[-1]))
    c.line(upper[0], lower[0], pen="main")


def broken_wall(c: Canvas, bore: Line, outside: float, angle: float = 135) -> None:
    """A housing's wall on both sides of the axis, from its bore's upper outline; it is broken off outwards."""
    edge = break_line((bore[-1][0], outside), (bore[0][0], outside))
    outline = [(bore[0][0], outside), *bore, (bore[-1][0], outside)]
    c.section([*bore, *edge], mirrored([*bore, *edge], y=0), angle=angle, spacing=9, pen="none")
    c.lines([edge, mirrored(edge, y=0)])
    c.lines([outline, mirrored(outline, y=0)], "main")


def assembly(c: Canvas, found: Seating) -> None:
    """The bearing against a shoulder of the shaft on its right and a shoulder of the housing on its left."""
    cell, kind = profiles.proportioned(found.bearing, 112), profiles.profile_of(found.bearing.designation)
    bore, outside, right = cell.bore, cell.outside, cell.right
    collar, lip = cell.at(0, 0.22)[1], cell.at(0, 0.78)[1]
    start, end = -16.0, right + 44
    wall = [(-30, lip), (0, lip), (0, outside), (right + 22, outside)]
    broken_wall(c, wall, outside - 28)
    for x, level, inner in ((-30, lip, 0), (0, lip, bore), (right + 22, outside, collar)):
        c.lines([[(x, level), (x, inner)], [(x, -level), (x, -inner)]], "main")
    broken_shaft(c, [(start, bore + 4), (start + 4, bore), (right, bore), (right, collar), (end, collar)])
    c.lines([[(start + 4, bore), (start + 4, -bore)], [(right, bore), (right, -bore)]], "main")
    profiles.both_cuts(c, cell, kind, bore_seen=False)
    c.line((-40, 0), (end + 12, 0), pen="axis")
    diameter_dimension(c, (start + 4, -bore), -62, fit_callout(found.inner, drawn=True))
    diameter_dimension(c, (right + 22, -outside), end + 52, fit_callout(found.outer, drawn=True))
    width = found.bearing.overall_width or found.bearing.needed("width_mm")
    horizontal_dimension(c, (0, outside), (right, outside), outside - 48, width.bare)


def _in_mm(tolerance: Quantity) -> Text:
    return tolerance.scaled(-3, "mm").bare


def _form_frames(c: Canvas, corner: Point, finish: Finish) -> bool:
    """Roundness over the longitudinal profile; False if the standard has neither."""
    if not (finish.roundness and finish.profile):
        return False
    tolerance_frame(c, corner, "roundness", _in_mm(finish.roundness))
    tolerance_frame(c, (corner[0], corner[1] + _FRAME), "profile", _in_mm(finish.profile))
    return True


def shaft_seat(c: Canvas, seat: Seat, finish: Finish, sizes: SeatSizes) -> None:
    radius, collar, length, groove = 66.0, 96.0, 170.0, 9.0
    neck = arc((length - groove, -radius - groove), groove, -90, 0)
    broken_shaft(c, [(0, _CHAMFER - radius), (_CHAMFER, -radius), *neck, (length, -collar), (length + 62, -collar)])
    c.lines(([(x, -radius), (x, radius)] for x in (_CHAMFER, length)), "main")
    c.line((-10, 0), (length + 76, 0), pen="axis")
    diameter_dimension(c, (_CHAMFER, radius), -34, seat.part_limits.callout())
    diameter_dimension(c, (length + 62, collar), length + 104, join("Ø", sizes.shoulder.bare))
    horizontal_dimension(c, (0, radius - _CHAMFER), (length, collar), collar + 82, sizes.length.bare)
    chamfer_dimension(c, (0, radius - _CHAMFER), (_CHAMFER, radius), collar + 54, drawn_chamfer(seat.diameter.value))
    leader(c, (length - 3, -radius - 3), (length - 44, -radius + 34), join("R", sizes.fillet, " max"))
    if _form_frames(c, (-26, -radius - 92), finish):
        pointer(c, (22, -radius - 92 + 2 * _FRAME), (22, -radius))
    if finish.ra:
        roughness_mark(c, (62, -radius), roughness_text(finish.ra))
    if finish.shoulder_ra:
        c.line((length, -collar), (length, -collar - 88))
        roughness_mark(c, (length, -collar - 14), roughness_text(finish.shoulder_ra), 90)
    if finish.runout:
        level = (radius + collar) / 2 + 2
        frame = tolerance_frame(c, (20, collar + 4), "runout", _in_mm(finish.runout), t("figure.datum"))
        pointer(c, (frame.right - 12, frame.top), (frame.right - 12, level), (length, level))
        datum_mark(c, (-34, radius), -90, t("figure.datum"))


def housing_seat(c: Canvas, seat: Seat, finish: Finish, sizes: SeatSizes) -> None:
    radius, lip, depth, wall = 112.0, 84.0, 190.0, 30.0
    broken_wall(
        c,
        [(0, -radius - _CHAMFER), (_CHAMFER, -radius), (depth, -radius), (depth, -lip), (depth + 36, -lip)],
        -radius - wall,
        45,
    )
    edges = ((0, radius + _CHAMFER), (_CHAMFER, radius), (depth, lip), (depth + 36, lip))
    c.lines(([(x, -level), (x, level)] for x, level in edges), "main")
    c.line((-10, 0), (depth + 48, 0), pen="axis")
    diameter_dimension(c, (_CHAMFER, radius), -34, seat.part_limits.callout())
    diameter_dimension(c, (depth + 36, lip), depth + 78, join("Ø", sizes.shoulder.bare))
    mouth = (0, radius + _CHAMFER)
    horizontal_dimension(c, mouth, (depth, radius), radius + wall + 56, sizes.length.bare)
    chamfer_dimension(c, mouth, (_CHAMFER, radius), radius + wall + 28, drawn_chamfer(seat.diameter.value))
    leader(c, (depth, -radius), (depth - 56, -radius + 74), join("R", sizes.fillet, " max"))
    if _form_frames(c, (22, -radius + 34), finish):
        pointer(c, (46, -radius + 34), (46, -radius))
    if finish.ra:
        roughness_mark(c, (40, radius), roughness_text(finish.ra))
    if finish.shoulder_ra:
        roughness_mark(c, (depth, radius - 14), roughness_text(finish.shoulder_ra), 90)
    if finish.runout:
        level = -(radius + lip) / 2
        frame = tolerance_frame(
            c, (depth - 70, -radius - wall - 44), "runout", _in_mm(finish.runout), t("figure.datum")
        )
        pointer(c, (frame.left + 30, frame.bottom), (frame.left + 30, level), (depth, level))
        datum_mark(c, (-34, radius), -90, t("figure.datum"))
