"""The spindle's design scheme, its bent axis, its displacement against the span, and its runout."""

from collections.abc import Sequence

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, horizontal_dimension
from kvalitet.drawing.plot import Plot
from kvalitet.drawing.shapes import Pen
from kvalitet.machine_tools.spindle.model.accuracy import Runout
from kvalitet.machine_tools.spindle.model.beam import Beam, Deflection, Drive, Spindle

t = Catalogue("machine_tools.spindle")

_LENGTH = 336.0
_PLOT_SIZE = (400, 180)
_POINTS = 24


def _front_x(span: Quantity, overhang: Quantity) -> float:
    """Where the front support stands: to scale, within reason."""
    return _LENGTH * min(max(float(span) / (float(span) + float(overhang)), 0.45), 0.8)


def _spring(c: Canvas, x: float, top: float) -> None:
    """A hinge on a spring on the ground."""
    coils = [(x + (-8 if turn % 2 else 8), top + 14 + 4 * turn) for turn in range(6)]
    c.line((x, top + 4), (x, top + 12), *coils, (x, top + 36), (x, top + 43))
    c.circle((x, top + 4), 4, "thin", "paper")
    c.line((x - 16, top + 43), (x + 16, top + 43), pen="main")
    c.lines(([(x + shift, top + 43), (x + shift - 6, top + 50)] for shift in range(-12, 17, 7)), "hatch")


def scheme(span: Quantity, overhang: Quantity, force: Quantity, drive: Drive | None, c: Canvas) -> None:
    front = _front_x(span, overhang)
    c.rect(-14, -11, front, 11, fill="metal")
    c.rect(front, -15, _LENGTH, 15, fill="metal")
    c.line((-22, 0), (_LENGTH + 8, 0), pen="axis")
    for x, top, letter in ((0, 11, "A"), (front, 15, "B")):
        _spring(c, x, top)
        c.text((x - 13, top + 31), Symbol(f"j_{letter}"), "end")
    c.text((-10, -18), Symbol("A"))
    c.text((front + 12, -22), Symbol("B"))
    drive_share = 1 - float(drive.position) / float(span) if drive else 1
    c.text((front * (0.3 if drive_share > 0.45 else 0.62), 30), Symbol("J_1"))
    c.text(((front + _LENGTH) / 2 + 6, 34), Symbol("J_2"))
    arrow(c, (_LENGTH, -70), (_LENGTH, -15), "accent")
    cutting = c.text((_LENGTH + 30, -77), force.equation, "end")
    horizontal_dimension(c, (0, 63), (front, 67), 122 if drive else 92, span.dimension)
    horizontal_dimension(c, (front, 67), (_LENGTH, 15), 122 if drive else 92, overhang.dimension)
    if drive:
        x = front * drive_share
        arrow(c, (x, -70), (x, -11), "accent")
        label = t("figure.drive", force=drive.force.equation, angle=drive.angle.equation)
        c.text((min(x, cutting.left - 20 - c.width(label) / 2), -77), label)
        clear_of_springs = 18 < x < front - 36
        fits = front - x > c.width(drive.position.dimension) + 18
        start = (x, 11 if clear_of_springs else 67)
        horizontal_dimension(c, start, (front, 67), 92, drive.position.dimension, "auto" if fits else "start")


def runout(spindle: Spindle, found: Runout, c: Canvas) -> None:
    """The axis at the instant when the two eccentricities are opposed."""
    front = _front_x(spindle.span, spindle.overhang)
    scale = 70 / (max(float(found.opposed), float(found.rear)) or 1)
    rear_y, front_y = float(found.rear) * scale, -float(found.front) * scale
    nose_y = rear_y + (front_y - rear_y) * _LENGTH / front
    shrink = min(1, 90 / (abs(nose_y) or 1))
    rear_y, front_y, nose_y = rear_y * shrink, front_y * shrink, nose_y * shrink
    c.line((-16, 0), (_LENGTH + 16, 0), pen="axis")
    c.line((0, rear_y), (_LENGTH, nose_y), pen="accent")
    for x, y in ((0, rear_y), (front, front_y), (_LENGTH, nose_y)):
        if abs(y) > 10:
            arrow(c, (x, 0), (x, y))
        else:
            c.line((x, 0), (x, y))
        c.circle((x, 0), 2.5, "thin", "paper")
    c.text((0, -14), found.rear.equation)
    c.text((front - 4, front_y - 10), found.front.equation, "end", nudge=(0, -4))
    c.text((_LENGTH, nose_y - 10), found.opposed.equation, nudge=(0, -4))
    level = max(rear_y, 0) + 34
    horizontal_dimension(c, (0, rear_y), (front, 3), level, spindle.span.dimension)
    horizontal_dimension(c, (front, 3), (_LENGTH, 3), level, spindle.overhang.dimension)


def _spaced(start: float, end: float, count: int = _POINTS) -> list[float]:
    return [start + (end - start) * i / count for i in range(count + 1)]


def _legend(c: Canvas, entries: Sequence[tuple[Pen, Text]]) -> float:
    """Under the plot; returns the baseline of a further line."""
    for place, (pen, text) in enumerate(entries):
        y = 58 + 20 * place
        c.line((0, y - 4), (34, y - 4), pen=pen)
        c.text((42, y), text, "start", size=13, nudge=(0, 4))
    return 58 + 20 * len(entries)


def bent_axis(spindle: Spindle, force: Quantity, drive: Drive | None, found: Deflection, c: Canvas) -> None:
    """Each force's curve lies in that force's own plane, and is positive along it."""
    beam = Beam.of(spindle)
    nose = beam.l + beam.a
    xs = _spaced(0, beam.l) + _spaced(beam.l, nose, _POINTS // 2)
    cutting = t("figure.from_cutting", value=found.cutting.in_um().equation)
    curves: list[tuple[Pen, Text, list[float]]] = [
        ("accent", cutting, [beam.axis(x, float(force), nose) for x in xs]),
        ("dashed", t("figure.supports_only"), [beam.tilted(x, float(force), nose) for x in xs]),
    ]
    if drive and found.drive:
        ys = [beam.axis(x, float(drive.force), beam.l - float(drive.position)) for x in xs]
        curves.append(("main", t("figure.from_drive", value=found.drive.in_um().equation), ys))
    low, high = (extreme(y for _, _, ys in curves for y in ys) for extreme in (min, max))
    plot = Plot(c, (0, nose), (low - 0.12 * (high - low), high), _PLOT_SIZE)
    c.line(plot.at(0, 0), plot.at(nose, 0), pen="axis")
    front = plot.at(beam.l, 0)[0]
    c.line((front, 0), (front, -plot.height + 14), pen="hatch")
    for pen, _, ys in reversed(curves):
        c.line(*map(plot.at, xs, ys), pen=pen)
    plot.x_axis(t("figure.x_axis"))
    plot.y_axis(t("figure.y_axis"))
    c.text((front - 5, -plot.height + 22), t("figure.front"), "end", nudge=(4, 0))
    _legend(c, [(pen, text) for pen, text, _ in curves])


def against_span(spindle: Spindle, force: Quantity, best: Quantity, c: Canvas) -> None:
    beam, least = Beam.of(spindle), float(best)

    def parts(span: float) -> tuple[float, float]:
        changed, nose = beam._replace(l=span), span + beam.a
        return changed.bent(nose, float(force), nose), changed.tilted(nose, float(force), nose)

    start, end = min(0.4 * least, 0.85 * beam.l), max(2 * least, 1.15 * beam.l)
    # Closer together at short spans, where the curve is steep.
    spans = [start * (end / start) ** share for share in _spaced(0, 1, 40)]
    bending, supports = zip(*map(parts, spans), strict=True)
    whole = [a + b for a, b in zip(bending, supports, strict=True)]
    plot = Plot(c, (0, end), (0, max(whole)), _PLOT_SIZE)
    curves: list[tuple[Pen, str, Sequence[float]]] = [
        ("accent", "whole", whole),
        ("thin", "bending", bending),
        ("dashed", "supports", supports),
    ]
    for pen, _, ys in curves:
        c.line(*map(plot.at, spans, ys), pen=pen)
    plot.x_axis(t("figure.span_axis"))
    plot.y_axis(t("figure.nose_axis"))
    y = _legend(c, [(pen, t(f"figure.curve.{name}")) for pen, name, _ in curves])
    for place, (span, key) in enumerate(((spindle.span, "given"), (best, "best"))):
        point = plot.at(float(span), sum(parts(float(span))))
        c.line(point, (point[0], 0), pen="hatch")
        for centre in (point, (17, y + 20 * place - 4)):
            c.circle(centre, 3.5 if key == "best" else 5.5, "main", "ink" if key == "best" else "paper")
        c.text((42, y + 20 * place), t(f"figure.{key}_span", span=span.equation), "start", size=13, nudge=(0, 4))
