"""Zone diagrams of gauges, to scale."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import MARGIN, Canvas, Spot
from kvalitet.drawing.clearance import ON_BREAKABLE
from kvalitet.drawing.dimensions import dimension_line, leader_lines
from kvalitet.drawing.geometry import Box, Point, rectangle
from kvalitet.drawing.zones import size_arrow, zero_line
from kvalitet.fits import Limits
from kvalitet.gauges.gauge.model.sizes import Gauge, Side

t = Catalogue("gauges.gauge")
core_text = Catalogue("core")

_LANE = 23.0  # of an upright dimension with its text, which stands on its left
_PART, _GAUGE = 28.0, 22.0  # the widths of zones
_PITCH = 24.0  # between the shelves of neighbouring leaders
_SHORTENED = 48.0  # how far off the zero line a distant part's zones begin


class _Scale:
    """Deviations as heights, with the zero line at 0. A long empty stretch next to that line is drawn shorter."""

    def __init__(self, groups: Sequence[Sequence[Decimal]], height: float) -> None:
        spans = [(float(min(levels)), float(max(levels))) for levels in groups]
        longest = sum(high - low for low, high in spans) / 2
        self._cuts: list[tuple[float, float, int]] = []
        for way in (1, -1):
            reached = 0.0
            for near, far in sorted(sorted((way * low, way * high)) for low, high in spans):
                if near - reached > longest:
                    self._cuts.append((reached, near, way))
                reached = max(reached, far)
        top, bottom = max(0, *(high for _, high in spans)), min(0, *(low for low, _ in spans))
        self._factor = height / (top - bottom - sum(end - start for start, end, _ in self._cuts))
        self.is_broken, self.bottom = bool(self._cuts), self.y(bottom)

    def y(self, um: Decimal | float) -> float:
        passed = ((end - start, way) for start, end, way in self._cuts if way * float(um) >= end)
        return sum(way * (gap * self._factor - _SHORTENED) for gap, way in passed) - float(um) * self._factor


class _Note(NamedTuple):
    y: float
    text: Text


class _Lanes:
    """Hands out places across a diagram, outwards from the nominal size, on the right (1) or the left (−1)."""

    def __init__(self, way: int) -> None:
        self.way, self.x = way, 0.0 if way > 0 else -_LANE

    def line(self) -> float:
        self.x += self.way * _LANE
        return self.x if self.way > 0 else self.x + _LANE

    def zone(self, width: float) -> tuple[float, float]:
        """The inner and the outer edge."""
        inner = self.x + (6 if self.way > 0 else 0)
        self.x += self.way * (width + 6)
        return inner, inner + self.way * width


def fit_zones(c: Canvas, plug: Gauge, snap: Gauge) -> None:
    """Both parts and both working gauges on one zero line: the hole on the left, the shaft on the right."""
    scale = _Scale([_levels(plug), _levels(snap)], 300)
    foot = _foot(c, scale, plug.part, snap.part)
    left, right = (_with_allowances(c, gauge, scale, _Lanes(way), foot) for gauge, way in ((plug, -1), (snap, 1)))
    _finish(c, scale, plug.part, foot, left + 2, right + 4)


def gauge_zones(c: Canvas, gauge: Gauge) -> None:
    """One part with its gauge, whose deviations stand on leaders that fan out."""
    scale = _Scale([_levels(gauge)], 220)
    foot = _foot(c, scale, gauge.part)
    edge = _with_allowances(c, gauge, scale, _Lanes(1), foot)
    levels = {*_bounds(gauge, gauge.go), *_bounds(gauge, gauge.no_go), gauge.deviation_um(gauge.worn)}
    _leaders(c, [_Note(scale.y(level), Num(level, signed=True)) for level in levels if level], edge - _LANE, edge + 6)
    _finish(c, scale, gauge.part, foot, -_LANE, edge + 4)


def control_zones(c: Canvas, snap: Gauge, controls: Sequence[Side]) -> None:
    """A shaft, its snap gauge and the three check gauges."""
    scale = _Scale([[*_levels(snap), *(level for side in controls for level in _bounds(snap, side))]], 220)
    foot, lanes = _foot(c, scale, snap.part), _Lanes(1)
    start = _part(c, snap.part, scale, lanes, foot)
    lanes.x += 6
    (left, right), edges = lanes.zone(_GAUGE), lanes.zone(_GAUGE)
    c.lines([(start, scale.y(level)), (left, scale.y(level))] for level in (snap.part.lower_um, snap.part.upper_um))
    _working_zones(c, snap, scale, left, right)
    notes = []
    for side in controls:
        low, high = _bounds(snap, side)
        c.section(rectangle(edges[0], scale.y(low), edges[1], scale.y(high)), angle=120, spacing=4, fill="metal")
        notes.append(_Note(scale.y(high), join(Num(high, signed=True), "   ", _named(side))))
        notes.append(_Note(scale.y(low), Num(low, signed=True)))
    _leaders(c, notes, edges[1], edges[1] + 3)
    _finish(c, scale, snap.part, foot, -_LANE, edges[1])


def _bounds(gauge: Gauge, side: Side) -> tuple[Decimal, Decimal]:
    return gauge.deviation_um(side.smallest), gauge.deviation_um(side.largest)


def _levels(gauge: Gauge) -> list[Decimal]:
    part, wear = gauge.part, gauge.allowances.wear.value
    unshifted_wear = part.lower_um - wear if part.is_hole else part.upper_um + wear
    return [part.lower_um, part.upper_um, unshifted_wear, *_bounds(gauge, gauge.go), *_bounds(gauge, gauge.no_go)]


def _named(side: Side) -> Text:
    return join(Symbol(t(f"side.{side.name}.symbol")), " = ", side.callout)


def _foot(c: Canvas, scale: _Scale, *parts: Limits) -> float:
    """Where the arrows of the sizes start."""
    longest = max(c.width(size.dimension) for part in parts for size in (part.smallest, part.largest))
    return scale.bottom + longest + 16


def _finish(c: Canvas, scale: _Scale, part: Limits, foot: float, left: float, right: float) -> None:
    c.coloured = True
    zero_line(c, left, right)
    size_arrow(c, 0, foot, 0, join("⌀", part.size_mm))
    box = c.bounds()
    lines = [core_text("drawing.zone_units"), *((t("figure.broken"),) if scale.is_broken else ())]
    for place, text in enumerate(lines):
        c.text(((box.left + box.right) / 2, box.bottom + 12 + 18 * place), text)


def _part(c: Canvas, part: Limits, scale: _Scale, lanes: _Lanes, foot: float) -> float:
    """The part's limits of size and its zone. Returns the zone's outer edge."""
    lines = lanes.line(), lanes.line()
    inner, outer = lanes.zone(_PART)
    top, bottom = scale.y(part.upper_um), scale.y(part.lower_um)
    for x, size, y in zip(lines, (part.largest, part.smallest), (top, bottom), strict=True):
        c.line((x - lanes.way * 3, y), (inner, y))
        size_arrow(c, x, foot, y, size.dimension)
    outline = rectangle(inner, top, outer, bottom)
    c.section(outline, angle=45 if part.is_hole else 135, fill="hole" if part.is_hole else "shaft")
    x = (inner + outer) / 2
    for level, y, way in ((part.upper_um, top - 5, -1), (part.lower_um, bottom + 15, 1)):
        if level:
            figure = c.label((x, y), Num(level, signed=True))
            figure = figure.moved(lanes.way * max(0, figure.box.width - _PART) / 2, 0)
            c.place([Spot(gap, [figure], by=(0, way * gap)) for gap in range(0, 40, 3)])
    name = c.label((x, (top + bottom) / 2 + 5), part.name)
    if name.box.width > _PART - 5:
        name = c.label((x + 4.5, (top + bottom) / 2), part.name, angle=90)
    # The name belongs on its zone's hatching, so a place off it must cost more.
    shifts = ((gap, way * gap) for gap in range(0, 150, 5) for way in (-1, 1))
    c.place(Spot(gap + ON_BREAKABLE * bool(gap), [name], by=(0, shift)) for gap, shift in shifts)
    return outer


def _with_allowances(c: Canvas, gauge: Gauge, scale: _Scale, lanes: _Lanes, foot: float) -> float:
    """A part, the standard's Z, Y and α, the gauge with its manufacturing sizes, and H. Returns the outer end."""
    part, way, (offset, wear, shift, tolerance) = gauge.part, lanes.way, gauge.allowances
    start = _part(c, part, scale, lanes, foot)
    first, second = lanes.line(), lanes.line()
    inner, outer = lanes.zone(_GAUGE)
    last = lanes.line()
    inwards = 1 if part.is_hole else -1
    go, no_go = (part.lower_um, part.upper_um)[::inwards]
    unshifted = go - inwards * wear.value
    c.lines([(start, scale.y(level)), (inner, scale.y(level))] for level in (go, no_go))
    # Text that does not fit goes past the second level.
    for x, levels, allowance in (
        (first, (go, go + inwards * offset.value), offset),
        (first if shift.value else second, (go, unshifted) if shift.value else (unshifted, go), wear),
        (second, (unshifted, unshifted + inwards * shift.value), shift),
        (second, (no_go, no_go - inwards * shift.value), shift),
    ):
        if allowance.value:
            c.lines([(x - way * 3, scale.y(level)), (inner, scale.y(level))] for level in levels)
            dimension_line(c, (x, scale.y(levels[0])), (x, scale.y(levels[1])), allowance.dimension)
    _working_zones(c, gauge, scale, inner, outer)
    for side, order in ((gauge.go, inwards), (gauge.no_go, -inwards)):
        ys = [scale.y(level) for level in _bounds(gauge, side)[::order]]
        c.lines([(outer, y), (last + way * 3, y)] for y in ys)
        dimension_line(c, (last, ys[0]), (last, ys[1]), tolerance.dimension)
        texts = [_named(side), gauge.worn.dimension] if side is gauge.go else [_named(side)]
        c.place(_sizes(c, texts, ((inner + outer) / 2, sum(ys) / 2), order, way * (abs(start) - _PART + 2), way))
    return last if way > 0 else lanes.x


def _sizes(c: Canvas, texts: Sequence[Text], zone: Point, down: int, x: float, way: int) -> Iterator[Spot]:
    """Lines of text that run outwards from `x`, over or under a gauge's `zone`, with a pointer to it."""
    x = way * min(abs(x), c.room / 2 - MARGIN - 10 - max(map(c.width, texts)))
    labels = [c.label((x, 21 * row), text, "start" if way > 0 else "end") for row, text in enumerate(texts)]
    edge = labels[0].box.top if down > 0 else labels[-1].box.bottom
    box = Box.around(corner for label in labels for corner in label.corners).grown(1)
    for gap in range(22, 260, 6):
        end = zone[1] + down * gap
        pointer = leader_lines([zone], (zone[0], end - down * 2), "dot")
        for aside in (0, 7, 14):
            yield Spot(gap + 10 * aside, labels, pointer, box, (way * aside, end - edge))


def _working_zones(c: Canvas, gauge: Gauge, scale: _Scale, left: float, right: float) -> None:
    """The wear band, hatched upright, and the zones of a new gauge."""
    edge = gauge.go.smallest if gauge.part.is_hole else gauge.go.largest
    band = rectangle(left, scale.y(gauge.deviation_um(edge)), right, scale.y(gauge.deviation_um(gauge.worn)))
    c.section(band, angle=90, spacing=5, pen="thin")
    for side in (gauge.go, gauge.no_go):
        low, high = map(scale.y, _bounds(gauge, side))
        c.section(rectangle(left, low, right, high), angle=60, spacing=6, fill="extra")


def spread_out(wanted: Sequence[float], pitch: float) -> list[float]:
    """Ascending positions moved as little as possible so that neighbours are a `pitch` apart."""
    groups: list[list[float]] = []
    for index, position in enumerate(wanted):
        groups.append([position - index * pitch])
        while len(groups) > 1 and sum(groups[-2]) / len(groups[-2]) > sum(groups[-1]) / len(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = (sum(group) / len(group) for group in groups for _ in group)
    return [start + index * pitch for index, start in enumerate(starts)]


def _leaders(c: Canvas, notes: Sequence[_Note], edge: float, knee: float) -> None:
    """Notes on shelves that run to the right from the zones' `edge`."""
    ordered, start = sorted(notes, key=lambda note: note.y), knee + 12
    for note, y in zip(ordered, spread_out([note.y for note in ordered], _PITCH), strict=True):
        box = c.text((start + 3, y - 7), note.text, "start")
        c.line((edge, note.y), (knee, note.y), (start, y), (box.right + 1, y))
