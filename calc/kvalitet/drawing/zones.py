"""Tolerance zone diagrams, to scale. A topic lists the columns from left to right; the layout is done here."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple

from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import MARGIN, Canvas, Spot
from kvalitet.drawing.dimensions import arrow, dimension_line
from kvalitet.drawing.geometry import rectangle
from kvalitet.drawing.shapes import Fill

t = Catalogue("core")

_COLUMN, _TIGHT_COLUMN, _NARROWEST_ZONE = 27.0, 23.0, 26.0
_SIGNS_WIDTH, _NOMINAL_X, _OVERSHOOT = 14.0, 22.0, 3.0
_HATCH = {"hole": 45, "shaft": 135}


class Zone(NamedTuple):
    """A zone, with its name above it and its deviations on one `side`.

    `worn` is a gauge's wear limit, drawn as a band that continues the zone. A `caption` stands at the diagram's
    foot, under the zone, and takes less room than a long name.
    """

    name: Text
    upper_um: Decimal
    lower_um: Decimal
    fill: Fill = "hole"
    side: Literal["left", "right"] = "left"
    width: float = 58
    worn_um: Decimal | None = None
    caption: Text = ""

    @property
    def top(self) -> "Level":
        return Level(self.upper_um, self)

    @property
    def bottom(self) -> "Level":
        return Level(self.lower_um, self)

    @property
    def levels(self) -> list[Decimal]:
        return sorted({self.upper_um, self.lower_um, self.upper_um if self.worn_um is None else self.worn_um})


class Level(NamedTuple):
    """A deviation, and the zone that its extension line starts from."""

    um: Decimal
    zone: Zone | None = None


ZERO = Level(Decimal(0))


class Span(NamedTuple):
    """A dimension between two levels: a tolerance, a clearance."""

    text: Text
    a: Level
    b: Level


class Size(NamedTuple):
    """A size, as an arrow from the foot of the diagram up to a level."""

    text: Text
    level: Level


Column = Zone | Span | Size


def zone_diagram(c: Canvas, nominal: Text, columns: Sequence[Column], height: float = 190, units: Text = "") -> None:
    """Draw the zero line with the `nominal` size, then the columns. `height` is what all the levels span.

    Zones and columns narrow to fit the canvas's room. `units` replaces the note that deviations are in micrometres.
    """
    c.coloured = True
    levels = [Decimal(0), *(level for column in columns if isinstance(column, Zone) for level in column.levels)]
    levels += [level.um for column in columns for level in _levels(column)]
    scale = height / (float(max(levels) - min(levels)) or 1)

    def y(um: Decimal) -> float:
        return -float(um) * scale

    places, right = _fitted(c, columns)
    placed = list(zip(columns, places, strict=True))
    zone_lefts = {id(column): left for column, (left, _) in placed}
    sizes = [nominal, *(column.text for column in columns if isinstance(column, Size))]
    foot = y(min(levels)) + max(map(c.width, sizes)) + 18

    for column, (x, _) in placed:
        for level in _levels(column):
            if level.zone and level.um:
                left = zone_lefts[id(level.zone)]
                c.line((left, y(level.um)), (x + (_OVERSHOOT if x > left else -_OVERSHOOT), y(level.um)))
    for column, edges in placed:
        if isinstance(column, Zone):
            _zone(c, column, *edges, scale)
            if column.caption:
                c.text((sum(edges) / 2, foot - 4), column.caption)
    zero_line(c, 0, right)
    for column, (x, _) in [(Size(nominal, ZERO), (_NOMINAL_X, 0.0)), *placed]:
        if isinstance(column, Size):
            size_arrow(c, x, foot, y(column.level.um), column.text)
        elif isinstance(column, Span):
            low, high = sorted((column.a.um, column.b.um))
            # Text too long for its span goes towards the middle of the diagram, where there is room.
            ends = [(x, y(high)), (x, y(low))][:: 1 if high + low > max(levels) + min(levels) else -1]
            dimension_line(c, ends[0], ends[1], column.text)
    note = units or t("drawing.zone_units")
    c.text((max(right, c.width(note) - _SIGNS_WIDTH), c.bounds().bottom + 10), note, "end")


def zero_line(c: Canvas, left: float, right: float) -> None:
    """The zero line at y = 0, with 0, + and − before it."""
    c.line((left, 0), (right, 0), pen="main")
    for sign, baseline in (("0", 5), ("+", -12), ("−", 22)):
        c.text((left - 9, baseline), sign)


def size_arrow(c: Canvas, x: float, foot: float, y: float, text: Text) -> None:
    """A size measured from far below, with its text at the foot."""
    arrow(c, (x, foot), (x, y))
    c.text((x - 7, foot - 2), text, "start", angle=90)


def _levels(column: Column) -> tuple[Level, ...]:
    return (column.a, column.b) if isinstance(column, Span) else (column.level,) if isinstance(column, Size) else ()


def _fitted(c: Canvas, columns: Sequence[Column]) -> tuple[list[tuple[float, float]], float]:
    """Each column's left and right x, and the end of the zero line; squeezed no more than the room needs."""
    widths = {
        id(zone): (c.width(zone.name), max(c.width(Num(level, signed=True)) for level in zone.levels) + 7)
        for zone in columns
        if isinstance(zone, Zone)
    }
    for squeeze in (0, 0.25, 0.5, 0.75, 1):
        places, x = [], _NOMINAL_X + 3
        for column in columns:
            if isinstance(column, Zone):
                name, figures = widths[id(column)]
                width = column.width - squeeze * max(0, column.width - max(_NARROWEST_ZONE, name - 8))
                overhang = max(0.0, name - width) / 2 + 2
                before, after = (figures, 0.0) if column.side == "left" else (0.0, figures)
                left = x + max(before, overhang) + 2
                places.append((left, left + width))
                x = left + width + max(after, overhang) + 1
            else:
                x += _COLUMN - squeeze * (_COLUMN - _TIGHT_COLUMN)
                places.append((x - 2, x - 2))
        if x + 4 + _SIGNS_WIDTH + 2 * MARGIN <= c.room:
            break
    return places, x + 4


def _zone(c: Canvas, zone: Zone, left: float, right: float, scale: float) -> None:
    levels = zone.levels
    ys = [-float(level) * scale for level in levels]
    if zone.worn_um is not None:
        c.section(rectangle(left, ys[0], right, ys[-1]), angle=90, spacing=5, pen="thin")
    top, bottom = (-float(level) * scale for level in (zone.upper_um, zone.lower_um))
    c.section(rectangle(left, top, right, bottom), angle=_HATCH.get(zone.fill, 60), fill=zone.fill)
    for level, y in zip(levels, ys, strict=True):
        if level:
            c.place(_figure_spots(c, zone, level, (left - 4, y) if zone.side == "left" else (right + 4, y), ys))
    name = c.label(((left + right) / 2, 0), zone.name)
    over, under = ys[-1] - name.box.bottom - 3, ys[0] - name.box.top + 3
    c.place(
        Spot(gap + handicap, [name], by=(0, y))
        for gap in range(0, 120, 3)
        for handicap, y in ((0, over - gap), (2, under + gap))
    )


def _figure_spots(c: Canvas, zone: Zone, level: Decimal, at: tuple[float, float], ys: list[float]) -> Iterator[Spot]:
    """A deviation stands at its edge of the zone: outside it, else inside it, else ever further outside."""
    label = c.label(at, Num(level, signed=True), "end" if zone.side == "left" else "start")
    over, under = -5.0, 14.5
    outer, inner, way = (over, under, -1) if level > zone.levels[0] else (under, over, 1)
    yield Spot(0, [label], by=(0, outer))
    if ys[0] - ys[-1] > 19:
        yield Spot(1, [label], by=(0, inner))
    for gap in range(2, 90, 2):
        yield Spot(gap, [label], by=(0, outer + way * gap))
