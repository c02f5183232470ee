"""Figures as SVG that stands alone. A page recolours it through the `kv-` classes."""

import math
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import chain

from kvalitet.core.solution import Figure
from kvalitet.core.text import Run, plain
from kvalitet.drawing.canvas import LEAST_ON_SCREEN, PHONE_WIDTH, Canvas, Reword
from kvalitet.drawing.geometry import Line
from kvalitet.drawing.lettering import (
    DIAMETER,
    DOUBT_MARK,
    FONT_FAMILY,
    SMALL,
    STACK_DROP,
    STACK_RISE,
    SUB_DROP,
    has_strokes,
    pieces,
    run_width,
)
from kvalitet.drawing.shapes import COLOURS, PENS, TINTS, Circle, Fill, Label, Path, Pen, Shape
from kvalitet.render.markup import escape

_UNPAINTED = ' fill="none"'
_STYLES = {"var": ' font-style="italic"', "strong": ' font-weight="bold"', "doubt": ' font-weight="bold"'}


def drawn(figure: Figure, lang: str, room: float = PHONE_WIDTH, reword: Reword | None = None) -> Canvas:
    canvas = Canvas(lang, room, reword)
    figure.draw(canvas)
    canvas.settle()
    return canvas


def render_svg(figure: Figure, lang: str, room: float = PHONE_WIDTH) -> str:
    """`--kv-least` is the width below which the lettering gets too small: a page scrolls the figure instead."""
    canvas = drawn(figure, lang, room)
    box = canvas.bounds()
    least = math.ceil(round(box.width) * LEAST_ON_SCREEN / canvas.smallest_lettering) if canvas.labels else 0
    shapes = "".join([_shape(shape, canvas.coloured) for shape in _merged(canvas.painted())])
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="{escape(plain(figure.description, lang))}"'
        f' viewBox="{box.left:.0f} {box.top:.0f} {box.width:.0f} {box.height:.0f}" width="{box.width:.0f}"'
        f' height="{box.height:.0f}" style="--kv-least:{least}px" color="#{COLOURS["ink"]}"'
        f' font-family="{FONT_FAMILY}"><g fill="none" fill-rule="evenodd" stroke-linejoin="round">{shapes}</g>'
        f'<g fill="currentColor">{"".join(map(_label, canvas.labels))}</g></svg>'
    )


def _merged(shapes: Iterable[Shape]) -> Iterator[Shape]:
    """The lines of each pen as one path, so a page has less to lay out. Order matters only across another colour."""
    waiting: dict[tuple[Pen, bool], list[Line]] = {}

    def flushed() -> list[Path]:
        paths = [Path(lines, pen, "none", closed) for (pen, closed), lines in waiting.items()]
        waiting.clear()
        return paths

    for shape in shapes:
        if shape.pen == "accent" or shape.fill not in ("none", "ink"):
            yield from flushed()
        elif isinstance(shape, Path) and shape.fill == "none":
            waiting.setdefault((shape.pen, shape.closed), []).extend(shape.lines)
            continue
        yield shape
    yield from flushed()


@cache
def _paint(pen: Pen, fill: Fill) -> str:
    width, dashes = PENS[pen]
    paint = ""
    if width:
        colour = f"#{COLOURS['accent']}" if pen == "accent" else "currentColor"
        paint = f' stroke="{colour}" stroke-width="{width}"'
    if dashes:
        paint += f' stroke-dasharray="{" ".join(map(str, dashes))}"'
    if fill != "none":
        paint += ' fill="currentColor"' if fill == "ink" else f' fill="#{COLOURS[fill]}"'
    classes = " ".join(f"kv-{name}" for name in (fill, pen) if name in COLOURS and name != "ink")
    return paint + (f' class="{classes}"' if classes else "")


def _path_data(path: Path) -> str:
    """All the coordinates go through one formatting call, since this is a figure's hot loop."""
    close = "Z" if path.closed else ""
    template = "".join(["M" + "%.1f %.1f " * len(line) + close for line in path.lines])
    return template % tuple(chain.from_iterable(chain.from_iterable(path.lines)))


def _shape(shape: Shape, coloured: bool) -> str:
    paint = _paint(shape.pen, "paper" if shape.fill in TINTS and not coloured else shape.fill)
    if isinstance(shape, Circle):
        return f'<circle cx="{shape.centre[0]:.1f}" cy="{shape.centre[1]:.1f}" r="{shape.radius:.1f}"{paint}/>'
    return f'<path d="{_path_data(shape)}"{paint}/>'


def _words(text: str) -> str:
    return escape(text.replace(" ", "\u00a0"))


def _label(label: Label) -> str:
    (x, y), anchor = label.at, label.anchor
    if has_strokes(label.runs):
        # Texts beside strokes cannot be left to flow. The diameter sign stays in the text, unpainted, to be copied.
        (x, y), anchor = label.start, "start"
        spans = "".join(
            f'<tspan x="{x + u:.1f}" y="{y + v:.1f}" font-size="{size:g}"'
            f"{_UNPAINTED if run.text == DIAMETER else _STYLES.get(run.style, '')}>{_words(run.text)}</tspan>"
            for run, size, u, v in pieces(label.runs, label.size)
        )
    else:
        spans = _spans(tuple(label.runs), label.size)
    turn = f' transform="rotate({-label.angle:.4g} {x:.1f} {y:.1f})"' if label.angle else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" font-size="{label.size:g}" text-anchor="{anchor}"{turn}>{spans}</text>'


@lru_cache(maxsize=1024)
def _spans(line: tuple[Run, ...], size: float) -> str:
    spans: list[str] = []
    small = f' font-size="{size * SMALL:g}"'
    pen_y, pending_x = 0.0, 0.0

    def span(text: str, style: str, y: float, back: float = 0.0) -> None:
        nonlocal pen_y, pending_x
        dx, dy = pending_x - back, y - pen_y
        style += (f' dx="{dx:.1f}"' if dx else "") + (f' dy="{dy:.1f}"' if dy else "")
        text = _words(text)
        spans.append(f"<tspan{style}>{text}</tspan>" if style else text)
        pen_y, pending_x = y, 0.0

    for run in line:
        if run.style == "stack":
            upper, lower = (run_width(Run(text, "sub"), size) for text in (run.text, run.below))
            if run.text:
                span(run.text, small, -STACK_RISE * size)
            if run.below:
                span(run.below, small, STACK_DROP * size, back=upper)
                pending_x = max(0.0, upper - lower)
        elif run.style == "sub":
            span(run.text, small, SUB_DROP * size)
        elif run.text:
            span(DOUBT_MARK if run.style == "doubt" else run.text, _STYLES.get(run.style, ""), 0.0)
    return "".join(spans)
