"""Zone diagrams and the scatter of a transition fit."""

import math

from kvalitet.core.text import Catalogue, Text, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension
from kvalitet.drawing.geometry import Point
from kvalitet.drawing.plot import Plot
from kvalitet.drawing.zones import Column, Size, Span, Zone, zone_diagram
from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import Limits

t = Catalogue("fits")


def zone_of(part: Limits, name: Text = "") -> Zone:
    """A part's zone for a diagram: a hole's deviations stand on its left, a shaft's on its right."""
    title = name or part.name or t(f"{part.role}.name")
    if part.is_hole:
        return Zone(title, part.upper_um, part.lower_um, "hole", "left")
    return Zone(title, part.upper_um, part.lower_um, "shaft", "right")


def clearance_spans(fit: Fit, hole: Zone, shaft: Zone) -> list[Span]:
    """The fit's two limits as dimensions between its zones."""
    ends = {
        "max_clearance": (hole.top, shaft.bottom),
        "min_clearance": (hole.bottom, shaft.top),
        "max_interference": (hole.bottom, shaft.top),
        "min_interference": (hole.top, shaft.bottom),
    }
    return [Span(quantity.dimension, *ends[name]) for name, quantity in fit.extremes.items()]


def _part_columns(part: Limits, zone: Zone) -> list[Column]:
    """Limit sizes and tolerance, in order towards the zone."""
    sizes = [Size(part.largest.dimension, zone.top), Size(part.smallest.dimension, zone.bottom)]
    return [*sizes, Span(part.tolerance.dimension, zone.top, zone.bottom)]


def fit_zones(c: Canvas, fit: Fit) -> None:
    hole, shaft = zone_of(fit.hole), zone_of(fit.shaft)
    middle: list[Column] = [hole, *clearance_spans(fit, hole, shaft), shaft]
    columns = [*_part_columns(fit.hole, hole), *middle, *reversed(_part_columns(fit.shaft, shaft))]
    zone_diagram(c, join("Ø", fit.hole.size_mm), columns)


def part_zone(c: Canvas, part: Limits) -> None:
    zone = zone_of(part)._replace(side="left")
    zone_diagram(c, join("Ø", part.size_mm), [zone, *reversed(_part_columns(part, zone))], height=110)


def scatter_curve(c: Canvas, fit: Fit) -> None:
    """The normal curve of the clearance, with the share of interferences hatched."""
    mean, sigma = float(fit.mean_clearance_um), float(fit.scatter.sigma)
    low, high = min(mean - 3.6 * sigma, -0.6 * sigma), max(mean + 3.6 * sigma, 0.6 * sigma)
    plot = Plot(c, (low, high), (0, 1), (320, 140))

    def curve(start: float, end: float) -> list[Point]:
        xs = (start + (end - start) * i / 40 for i in range(41))
        return [plot.at(x, math.exp(-(((x - mean) / sigma) ** 2) / 2)) for x in xs]

    c.polygon([plot.at(0, 0), *curve(0, high), plot.at(high, 0)], pen="none", fill="hole")
    c.section([plot.at(low, 0), *curve(low, 0), plot.at(0, 0)], spacing=6, fill="shaft", pen="none")
    c.line(*curve(low, 0), *curve(0, high), pen="main")
    c.line(plot.at(mean, 0), plot.at(mean, 1.06), pen="axis")
    zero = plot.at(0, 0)[0]
    c.line((zero, 0), (zero, -178), pen="main")
    c.text((zero - 8, -164), t("figure.share_N", share=fit.scatter.interference_probability), "end")
    c.text((zero + 8, -164), t("figure.share_S", share=fit.scatter.clearance_probability), "start")
    plot.x_axis(t("figure.clearance_axis"))
    left, right = (plot.at(mean + side * sigma, 0) for side in (-3, 3))
    horizontal_dimension(c, (left[0], 46), (right[0], 46), 66, t("figure.six_sigma", value=6 * sigma))
