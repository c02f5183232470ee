"""The contact pattern, shifted teeth, the tooth thickness zones, the span and the size over pins."""

import math

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.drawing import zones
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, vertical_dimension
from kvalitet.drawing.geometry import Point, arc, mirrored, polar
from kvalitet.drawing.shapes import Fill
from kvalitet.gears.gear.figures.outline import ADDENDUM, DEDENDUM, rim, tooth
from kvalitet.gears.gear.model.geometry import PRESSURE_ANGLE, Gear, Pair, Span
from kvalitet.gears.gear.model.thickness import Thinned

t = Catalogue("gears.gear")

_FILLS: dict[int, Fill] = {1: "shaft", 2: "hole"}
_MOST_DRAWN = 70


def contact_pattern(c: Canvas, height: Quantity, length: Quantity) -> None:
    """A tooth's active flank with the least patch on it."""
    c.coloured = True
    width, depth, chamfer = 300.0, 110.0, 12.0
    c.polygon(
        [(0, depth), (0, chamfer), (chamfer, 0), (width - chamfer, 0), (width, chamfer), (width, depth)], fill="metal"
    )
    across, up = width * float(length) / 200, depth * float(height) / 200
    x, y, r = width / 2, depth / 2, min(up, 16.0)
    half = [*arc((x + across - r, y - up + r), r, 0, 90), *arc((x - across + r, y - up + r), r, 90, 180)]
    c.section([*half, *mirrored(half, y=y)[::-1]], spacing=6, fill="extra")
    horizontal_dimension(c, (x - across, y), (x + across, y), depth + 28, join("≥ ", length))
    horizontal_dimension(c, (0, depth), (width, depth), depth + 56, t("figure.tooth_length"))
    vertical_dimension(c, (x + across - r, y + up), (x + across - r, y - up), width + 30, join("≥ ", height))
    vertical_dimension(c, (0, depth), (chamfer, 0), -22, t("figure.tooth_height"))


def thickness_zones(c: Canvas, pinion: Thinned, wheel: Thinned) -> None:
    """Both teeth lie under their nominal thickness: by the least deviation, and then by the tolerance."""
    columns: list[zones.Column] = []
    for role, size in (("pinion", pinion), ("wheel", wheel)):
        zone = zones.Zone(t(f"role.{role}"), size.upper.value, size.lower.value, "shaft", "left", 70)
        columns += [zone, zones.Span(join(Symbol("T_c"), " = ", size.tolerance.cell), zone.top, zone.bottom)]
    zones.zone_diagram(c, Symbol("s_c"), columns, height=190)


def span(c: Canvas, gear: Gear, measured: Span, text: Text) -> None:
    """A sector of the rim between two jaws, which touch where the tangent to the base circle meets the flanks."""
    teeth, spanned = float(measured.virtual_teeth), int(measured.teeth.value)
    shown = spanned + 2 if teeth >= 12 else spanned
    half_angle = 180 * shown / teeth
    module = min(34, 160 / ((teeth / 2 + ADDENDUM) * math.sin(math.radians(min(half_angle, 90)))))
    radius = teeth * module / 2
    base = radius * math.cos(math.radians(PRESSURE_ANGLE.value))
    inner = max(min(base, radius - (DEDENDUM - float(gear.shift)) * module) - 22, 0.3 * radius)
    start, end = 90 - half_angle, 90 + half_angle
    centre = (0.0, base)
    shift = float(gear.shift)
    root = radius - (DEDENDUM - shift) * module
    if module < 1.2:
        edge = arc(centre, radius + (ADDENDUM + shift) * module, start, end)
    else:
        shape = tooth(teeth, module, steps=2 if module < 12 else 5, shift=shift, shortening=float(gear.shortening))
        edge = rim(centre, shape, teeth, start + 180 / teeth, shown)
    outline = [polar(centre, root, start), *edge, polar(centre, root, end)]
    c.polygon([*outline, *arc(centre, inner, end, start)], pen="thin", fill=_FILLS[gear.number])
    c.line(*outline, pen="main")
    c.line(*arc(centre, radius, start, end), pen="axis")
    c.line(*arc(centre, base, start, end), pen="dashed")
    half = float(measured.length) / float(gear.module) * module / 2
    top = base - radius - (ADDENDUM + shift) * module - 16
    _jaws(c, half, top, module)
    horizontal_dimension(c, (-half, top), (half, top), top - 22, text)
    below = max(y for _, y in (polar(centre, inner, start), (0, base - inner))) + 20
    c.text((0, below), join(measured.teeth.dimension, "    ", gear.teeth.dimension))
    c.text((0, below + 20), t("figure.circles"))


def _jaws(c: Canvas, half: float, top: float, module: float) -> None:
    jaw: list[Point] = [
        (half, 0.3 * module),
        (half + 0.25 * module, 0.2 * module),
        (half + 0.7 * module, -1.1 * module),
    ]
    jaw += [(half + max(0.9 * module, 12), top), (half, top)]
    c.polygon(jaw, mirrored(jaw, x=0), fill="metal")
    c.line((-half, 0), (half, 0), pen="accent")
    for x in (-half, half):
        c.circle((x, 0), 2.5, "none", "ink")


def shifted_teeth(c: Canvas, pair: Pair) -> None:
    """Each gear's tooth, with the one that it would have with no shift dashed."""
    c.coloured = True
    for gear in pair:
        teeth, helix, module, x = float(gear.teeth), float(gear.helix), 40.0, 180.0 * gear.number
        radius = float(gear.diameter) / float(gear.module) * module / 2
        centre, reach = (x, radius), math.degrees(74 / radius)
        own = tooth(teeth, module, steps=8, helix=helix, shift=float(gear.shift), shortening=float(gear.shortening))
        c.polygon(rim(centre, own, teeth, 90, 1), fill=_FILLS[gear.number])
        c.line(*rim(centre, tooth(teeth, module, steps=8, helix=helix), teeth, 90, 1), pen="dashed")
        c.line(*arc(centre, radius, 90 - reach, 90 + reach), pen="axis")
        c.text((x, 118), join(gear.teeth.dimension, "; ", gear.shift.dimension))


def pins(c: Canvas, gear: Gear, pin: Quantity, size: Quantity) -> None:
    count, scale = int(gear.teeth.value), 170 / float(gear.tip)
    step, radius = 360 / count, max(float(pin) * scale / 2, 2)
    shape = tooth(
        count,
        float(gear.module) * scale,
        steps=2,
        helix=float(gear.helix),
        shift=float(gear.shift),
        shortening=float(gear.shortening),
    )
    c.polygon(
        rim((0, 0), shape, count, 90 + step / 2, count) if count <= _MOST_DRAWN else arc((0, 0), 85), fill="paper"
    )
    reach = (float(size) - float(pin)) / 2 * scale / math.cos(math.radians(90 / count * (count % 2)))
    top, bottom = (polar((0, 0), reach, 90 + step * n) for n in (0, count // 2))
    for centre in (top, bottom):
        c.circle(centre, radius, fill="metal")
    vertical_dimension(c, (bottom[0], bottom[1] + radius), (top[0], top[1] - radius), 116, size.dimension)
    c.text((0, 5), pin.dimension)
