"""The bent axis of a spindle, and its nose's displacement against the span."""

from collections.abc import Sequence

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot
from kvalitet.drawing.shapes import Pen
from kvalitet.spindles.beam import Beam, Deflection, Drive, Spindle

t = Catalogue("spindles")

_SIZE = (400, 180)
_POINTS = 24


def _spaced(start: float, end: float, count: int = _POINTS) -> list[float]:
    return [start + (end - start) * i / count for i in range(count + 1)]


def _legend(c: Canvas, entries: Sequence[tuple[Pen, Text]]) -> float:
    """Under the plot; returns the baseline of a further line."""
    for place, (pen, text) in enumerate(entries):
        y = 58 + 20 * place
        c.line((0, y - 4), (34, y - 4), pen=pen)
        c.text((42, y), text, "start", size=13, nudge=(0, 4))
    return 58 + 20 * len(entries)


def bent_axis(c: Canvas, spindle: Spindle, force: Quantity, drive: Drive | None, found: Deflection) -> None:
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
    plot = Plot(c, (0, nose), (low - 0.12 * (high - low), high), _SIZE)
    c.line(plot.at(0, 0), plot.at(nose, 0), pen="axis")
    front = plot.at(beam.l, 0)[0]
    c.line((front, 0), (front, -plot.height + 14), pen="hatch")
    for pen, _, ys in reversed(curves):
        c.line(*map(plot.at, xs, ys), pen=pen)
    plot.x_axis(t("figure.x_axis"))
    plot.y_axis(t("figure.y_axis"))
    c.text((front - 5, -plot.height + 22), t("figure.front"), "end", backed=True, nudge=(4, 0))
    _legend(c, [(pen, text) for pen, text, _ in curves])


def against_span(c: Canvas, spindle: Spindle, force: Quantity, best: Quantity) -> None:
    beam, least = Beam.of(spindle), float(best)

    def parts(span: float) -> tuple[float, float]:
        changed, nose = beam._replace(l=span), span + beam.a
        return changed.bent(nose, float(force), nose), changed.tilted(nose, float(force), nose)

    start, end = min(0.4 * least, 0.85 * beam.l), max(2 * least, 1.15 * beam.l)
    # Closer together at short spans, where the curve is steep.
    spans = [start * (end / start) ** share for share in _spaced(0, 1, 40)]
    bending, supports = zip(*map(parts, spans), strict=True)
    whole = [a + b for a, b in zip(bending, supports, strict=True)]
    plot = Plot(c, (0, end), (0, max(whole)), _SIZE)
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
