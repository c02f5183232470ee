"""A topic's small picture: one of its own figures, without lettering and dimensions."""

from functools import cache

from markupsafe import Markup

import kvalitet
from kvalitet.core.solution import Figure
from kvalitet.drawing.canvas import Canvas
from kvalitet.render.svg import drawn, render_svg

_KEPT_PENS = ("main", "hatch", "accent", "dashed")
# Where a topic's leading figure is not its most telling: a calculator, and a figure of its first example.
_CHOSEN = {
    "surfaces": ("form-tolerance", ""),
    "gauges": ("gauge", "snap"),
    "keys": ("key-strength", "section"),
    "splines": ("spline-strength", ""),
    "threads": ("screw-joint", ""),
    "gears": ("gear", "pair"),
    "chains": ("chain", "shares"),
    "bearings": ("bearing", "section"),
}


@cache
def thumbnail(topic: str) -> Markup:
    first = next(name for name, own in kvalitet.CALCULATORS.items() if own == topic)
    name, wanted = _CHOSEN.get(topic, (first, ""))
    calculator = kvalitet.calculator(name)
    solution = calculator.solve(next(iter(calculator.examples.values())))
    figure = next((each for each in solution.figures if each.name == wanted), solution.leading_figure)
    assert figure is not None
    whole = drawn(figure, "en")

    def draw(c: Canvas) -> None:
        c.shapes = [shape for shape in whole.shapes if shape.pen in _KEPT_PENS or shape.fill not in ("none", "ink")]
        c.coloured = whole.coloured

    svg = render_svg(Figure(topic, "", "", draw), "en")
    return Markup(svg.replace('role="img" aria-label=""', 'aria-hidden="true" class="kv-thumbnail"', 1))
