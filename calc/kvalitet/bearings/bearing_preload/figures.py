"""The loads of a preloaded set's two sides against the shaft's displacement."""

from kvalitet.bearings.bearing_preload.model.sets import PreloadedSet
from kvalitet.core.text import Catalogue, Symbol, join
from kvalitet.core.values import unit_text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot

t = Catalogue("bearings.bearing_preload")

_STEPS = 30


def diagram(c: Canvas, found: PreloadedSet, moved_um: float) -> None:
    """The curves cross at the preload. The shift is counted from where side A is just free."""
    start, lift = float(found.a.shift), float(found.b.shift)
    end = 1.12 * max(lift, moved_um)
    unit, per = ("kn", 1000) if found.loads(end)[0] > 5000 else ("n", 1)
    plot = Plot(c, (0, start + end), (0, found.loads(end)[0] / per), (300, 200))

    def at(moved: float, side: int) -> tuple[float, float]:
        return plot.at(start + moved, found.loads(moved)[side] / per)

    free = max(-start, -lift * 0.9)
    for side, first, last in ((0, -start, end), (1, free, end if found.spring else lift)):
        points = [at(first + (last - first) * step / _STEPS, side) for step in range(_STEPS + 1)]
        points = [point for point in points if point[1] >= -plot.height]
        c.line(*points, pen="main" if side else "accent")
        x, y = points[0] if side else points[-1]
        c.text((x + 4, y - 8), "B" if side else "A", "start", nudge=(0, -3))
    marks = [(0.0, Symbol("F_0")), *([] if found.spring else [(lift, t("figure.lift_off"))])]
    for moved, name in marks:
        x, y = at(moved, 0)
        c.line((x, 0), (x, y), pen="dashed")
        c.circle((x, y), 3.5, "thin", "paper")
        c.text((x - 6, y - 10), name, "end" if moved else "middle", nudge=(0, -3))
    if moved_um:
        (x, top), (_, foot) = at(moved_um, 0), at(moved_um, 1)
        c.line((x, top), (x, foot))
        for y in (top, foot):
            c.circle((x, y), 3.5, "none", "ink")
        c.text((x + 6, (top + foot) / 2 + 5), Symbol("F_a"), "start", nudge=(3, 0))
    plot.x_axis(join(t("figure.shift_axis"), ", ", unit_text("um")))
    plot.y_axis(join(t("figure.load_axis"), ", ", unit_text(unit)))
