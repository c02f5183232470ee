"""A bearing's life against its load."""

from kvalitet.bearings.bearing_life.model.rating import Life
from kvalitet.core.text import Symbol, join
from kvalitet.core.values import Num, unit_text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot

_LOADS_SHOWN = (0.7, 1.6)


def life_curve(c: Canvas, life: Life) -> None:
    """How the life would change with the equivalent load."""
    shown = life.hours or life.revolutions
    load, power = float(life.load) / 1000, float(life.exponent)
    low, high = _LOADS_SHOWN
    # Long and short lives are plotted in powers of a thousand, to keep the scale's numbers short.
    order = shown.value.adjusted() // 3 * 3 if not 0 <= shown.value.adjusted() < 5 else 0
    value = float(shown.value.scaleb(-order))
    plot = Plot(c, (load * (low - 0.1), load * high), (0, value / low**power), (290, 190))
    shares = (low + (high - low) * i / 36 for i in range(37))
    c.line(*(plot.at(load * share, value / share**power) for share in shares), pen="accent")
    x, y = plot.at(load, value)
    c.line((0, y), (x, y), (x, 0), pen="dashed")
    c.circle((x, y), 4, "none", "ink")
    scale = join(Num(10), str(order).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")), " ") if order else ""
    plot.x_axis(join(Symbol("P"), ", ", unit_text("kn")))
    plot.y_axis(join(shown.symbol, ", ", scale, unit_text(shown.unit)))
    c.text((x + 10, y - 28), life.load.equation, "start", nudge=(0, -3))
    c.text((x + 10, y - 8), shown.equation, "start", nudge=(4, 0))
