"""Errors of form, greatly exaggerated."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import mirrored, polar
from kvalitet.drawing.shapes import Pen
from kvalitet.measurement.charts import chart, level, thinned, trace
from kvalitet.measurement.form_error.model.circles import Circle, directions
from kvalitet.measurement.form_error.model.lines import Straightness
from kvalitet.measurement.traces import Points

t = Catalogue("measurement.form_error")


def _legend(c: Canvas, x: float, y: float, entries: Sequence[tuple[Pen, Text]]) -> None:
    for row, (pen, text) in enumerate(entries):
        c.line((x, y + 19 * row - 4), (x + 34, y + 19 * row - 4), pen=pen)
        c.text((x + 42, y + 19 * row), text, "start", size=13)


def sections(c: Canvas, ways: Sequence[Sequence[Decimal]]) -> None:
    """The longitudinal section in each direction."""
    low, high = min(map(min, ways)), max(map(max, ways))
    for row, (name, way) in enumerate(zip(("I", "II"), ways, strict=True)):
        axis, radii = 112.0 * row, [22 + 16 * float((each - low) / (high - low or 1)) for each in way]
        first, middle, last = radii
        side = [
            (
                12.0 * n,
                axis - middle - (last - first) / 2 * (n / 10 - 1) - (first + last - 2 * middle) / 2 * (n / 10 - 1) ** 2,
            )
            for n in range(21)
        ]
        c.polygon([*side, *reversed(mirrored(side, y=axis))], fill="paper")
        c.line((-8, axis), (248, axis), pen="axis")
        c.text((-22, axis + 5), name)
        for place, (diameter, radius) in enumerate(zip(way, radii, strict=True)):
            c.line((120.0 * place, axis - radius), (120.0 * place, axis + 42))
            c.text((120.0 * place, axis + 57), Num(diameter, pad=3))


def profile(c: Canvas, found: Straightness) -> None:
    points, _, ends, mean, zone = found
    xs, ys = [x for x, _ in points], [y for _, y in points]

    def across(slope: float, height: float) -> Points:
        return [(x, slope * x + height) for x in (xs[0], xs[-1])]

    band = [*across(zone.slope, zone.low), *reversed(across(zone.slope, zone.high))]
    middle = across(mean.slope, (sum(ys) - mean.slope * sum(xs)) / len(xs))
    plot = chart(c, xs, [y for _, y in (*band, *middle)], t("axis.length"), t("axis.height"))
    c.polygon([plot.at(*point) for point in band], pen="thin", fill="extra")
    c.line(*(plot.at(*point) for point in across(ends.slope, ys[0] - ends.slope * xs[0])), pen="dashed")
    c.line(*(plot.at(*point) for point in middle), pen="axis")
    trace(plot, xs, ys)
    _legend(c, 0, 62, [(pen, t(f"line.{name}")) for pen, name in _LINES])


_LINES: tuple[tuple[Pen, str], ...] = (("dashed", "end_points"), ("axis", "least_squares"), ("thin", "minimum_zone"))


def polar_plot(c: Canvas, readings: Sequence[float], mean: Circle, zone: Circle) -> None:
    """Drawn about the centre of the minimum zone, so that its circles stay round."""
    scale = 34 / max(zone.width, mean.offset / 2, zone.offset / 2, 1e-9)
    c.coloured = True
    c.circle((0, 0), 62 + zone.width * scale, pen="thin", fill="extra")
    c.circle((0, 0), 62, pen="thin", fill="paper")
    ways = directions(len(readings))
    radii = [62 + (r - zone.a * x - zone.b * y - zone.low) * scale for r, (x, y) in zip(readings, ways, strict=True)]
    closed = [*radii, radii[0]]
    fine = max(1, 72 // len(radii))
    turn = (
        (n + part / fine, closed[n] + (closed[n + 1] - closed[n]) * part / fine)
        for n in thinned(radii)
        for part in range(fine)
    )
    c.polygon([polar((0, 0), radius, 360 * place / len(radii)) for place, radius in turn], pen="accent")
    c.lines([[(-6, 0), (6, 0)], [(0, -6), (0, 6)]], "main")
    c.circle(((mean.a - zone.a) * scale, (zone.b - mean.b) * scale), 2.5, fill="ink")
    c.text((104, 5), "0°", "start")
    c.text((0, 120), t("figure.centre"), size=13)
    c.text((0, 138), t("figure.mean_centre"), size=13)


def runout(c: Canvas, readings: Sequence[float]) -> None:
    angles = [360 * n / len(readings) for n in range(len(readings) + 1)]
    plot = chart(c, angles, readings, t("axis.angle"), t("axis.reading"))
    c.lines((level(plot, end) for end in (min(readings), max(readings))), "dashed")
    trace(plot, angles, [*readings, readings[0]])
