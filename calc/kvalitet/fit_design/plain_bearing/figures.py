"""The oil film against the clearance, and the journal on its wedge of oil."""

import math
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, arrowhead, leader
from kvalitet.drawing.geometry import Point, arc, between, polar
from kvalitet.drawing.parts import centre_lines
from kvalitet.drawing.plot import Plot
from kvalitet.fit_design.plain_bearing.model.bearing import Bearing, State
from kvalitet.fit_design.plain_bearing.model.film import OilFilm
from kvalitet.fits import Fit

t = Catalogue("fit_design.plain_bearing")

_SHARES = tuple(Decimal(quarter) / 4 for quarter in range(4))
_WIDEST_OVER_OPTIMAL = 7  # the curve's long tail would crush its peak
_BORE, _PLAY, _LOBE = 84.0, 26.0, 46.0


def film_curve(c: Canvas, film: OilFilm, allowed: Sequence[Quantity], fit: Fit | None) -> None:
    """`allowed` has the least and the greatest clearance, or nothing where there are none."""
    bearing, most = film.bearing, float(allowed[-1]) if allowed else math.inf
    own = [float(fit.min_clearance_um), float(fit.max_clearance_um)] if fit else []
    widest = 1.1 * max((min(most, _WIDEST_OVER_OPTIMAL * float(bearing.clearance_um(bearing.peak))), *own))
    plot = Plot(c, (0, widest), (0, 1.12 * float(bearing.film_um(bearing.peak))), (280, 140))
    if fit:
        c.rect(*plot.at(own[0], 0), *plot.at(own[1], plot.y_range[1]), "none", "hole")
        c.rect(0, 50, 22, 63, "thin", "hole")
        c.text(
            (28, 62),
            join(fit.name or t("label.own_fit"), ": ", fit.min_clearance.bare, "…", fit.max_clearance),
            "start",
        )
    states = [near.towards(far, share) for near, far in pairwise(bearing.states) for share in _SHARES]
    points = [plot.at(float(bearing.clearance_um(s)), float(bearing.film_um(s))) for s in (*states, bearing.states[-1])]
    c.line(*_cut_at(points, plot.width), pen="accent")
    level = plot.at(0, float(film.required))[1]
    c.line((0, level), (plot.width, level), pen="dashed")
    c.text((plot.width + 5, min(level + 5, -8)), film.required.dimension, "start")
    for limit in allowed:
        value = float(limit)
        x = min(plot.at(value, 0)[0], plot.width)
        if value <= widest:
            c.line((x, 0), (x, -plot.height), pen="dashed")
        text = limit.dimension if value <= widest else join(limit.dimension, " →")
        c.text((max(x, 56), -plot.height - 7), text, nudge=(3, 0))
    plot.x_axis(t("figure.clearance_axis"))
    plot.y_axis("")
    c.text((0, -plot.height - 27), t("figure.film_axis"))


def _cut_at(points: list[Point], right: float) -> list[Point]:
    inside = [point for point in points if point[0] <= right]
    if len(inside) == len(points):
        return inside
    last, beyond = inside[-1], points[len(inside)]
    return [*inside, between(last, beyond, (right - last[0]) / (beyond[0] - last[0]))]


def journal(c: Canvas, bearing: Bearing, state: State) -> None:
    """The clearance is exaggerated, and the shape of the pressure is only indicated."""
    chi = float(state.chi)
    thinnest = 270 + math.degrees(math.acos(chi)) * 0.8
    centre, radius = polar((0, 0), _PLAY * chi, thinnest), _BORE - _PLAY
    end = min(thinnest + 20, 360)
    turns = [180 + (end - 180) * i / 36 for i in range(37)]
    lobe = [polar((0, 0), _BORE + _LOBE * math.sin(math.pi * (i / 36) ** 1.7), turn) for i, turn in enumerate(turns)]
    c.coloured = True
    c.polygon([*lobe, *arc((0, 0), _BORE, end, 180)], pen="thin", fill="extra")
    for i in range(12, 34, 4):
        arrow(c, lobe[i], polar((0, 0), _BORE, turns[i]))
    c.circle((0, 0), _BORE, fill="hole")
    c.circle(centre, radius, fill="paper")
    centre_lines(c, _BORE)
    c.line((0, 0), polar((0, 0), _BORE, thinnest))
    for point in ((0, 0), centre):
        c.circle(point, 2, "none", "ink")
    arrow(c, (centre[0], centre[1] - 46), (centre[0], centre[1] - 3), "accent")
    c.text((centre[0] + 7, centre[1] - 27), Symbol("R"), "start")
    c.line(*arc(centre, radius - 12, 140, 215))
    arrowhead(c, polar(centre, radius - 12, 222), 308)
    c.text(polar((centre[0], centre[1] + 5), radius - 25, 205), Symbol("ω"))
    offset = Quantity("e", bearing.clearance_um(state) * state.chi / 2, "um", digits=1)
    film = Quantity("h", bearing.film_um(state), "um", digits=1)
    leader(c, between((0, 0), centre), (_BORE + 4, -48), offset.equation, "none")
    leader(c, polar((0, 0), _BORE - _PLAY * (1 - chi) / 2, thinnest), (_BORE + 26, 14), film.equation, "dot")
    leader(c, polar((0, 0), _BORE + 12, 238), (-_BORE - 4, _BORE + 32), t("figure.pressure"), "dot")
