"""A topic's small picture: one of its own figures, without lettering and dimensions."""

from functools import cache

from markupsafe import Markup

import kvalitet
from kvalitet.core.solution import Figure
from kvalitet.drawing.canvas import Canvas
from kvalitet.render.svg import drawn, render_svg

_KEPT_PENS = ("main", "hatch", "accent", "dashed")


@cache
def thumbnail(topic: str) -> Markup:
    """The figure that one of its calculators names, else the leading one of the first."""
    calculators = (kvalitet.calculator(name) for name, own in kvalitet.CALCULATORS.items() if own == topic)
    calculator = max(calculators, key=lambda each: bool(each.thumbnail))
    solution = calculator.solve(next(iter(calculator.examples.values())))
    figure = next((each for each in solution.figures if each.name == calculator.thumbnail), solution.leading_figure)
    assert figure is not None
    whole = drawn(figure, "en")

    def draw(c: Canvas) -> None:
        c.shapes = [shape for shape in whole.shapes if shape.pen in _KEPT_PENS or shape.fill not in ("none", "ink")]
        c.coloured = whole.coloured

    svg = render_svg(Figure(topic, "", "", draw), "en")
    return Markup(svg.replace('role="img" aria-label=""', 'aria-hidden="true" class="kv-thumbnail"', 1))
