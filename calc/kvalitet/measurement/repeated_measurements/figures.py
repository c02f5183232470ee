"""The readings in order, and their histogram."""

import math
from collections import Counter
from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.text import Catalogue, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot
from kvalitet.measurement.charts import chart, level, padded
from kvalitet.measurement.repeated_measurements.model.statistics import Sample

t = Catalogue("measurement.repeated_measurements")


def readings(c: Canvas, values: Sequence[Decimal], kept: Sample, bound: Decimal, unit: Text) -> None:
    """With the mean and its confidence band. Those dropped are crossed out."""
    mean, low, high = (float(kept.mean + side * bound) for side in (0, -1, 1))
    plot = chart(c, (0, len(values)), [*map(float, values), low, high], t("axis.number"), unit)
    c.rect(*level(plot, high)[0], *level(plot, low)[1], "none", "extra")
    c.line(*level(plot, mean), pen="accent")
    left = Counter(kept.values)
    for number, value in enumerate(values, 1):
        x, y = plot.at(number, float(value))
        left[value] -= 1
        if left[value] < 0:
            c.lines(([(x - 5, y - side), (x + 5, y + side)] for side in (-5, 5)), "main")
        else:
            c.circle((x, y), 2, fill="ink")


def histogram(c: Canvas, sample: Sample, unit: Text) -> None:
    """Under the normal curve of the same mean and deviation."""
    values, mean, sigma = [float(value) for value in sample.values], float(sample.mean), float(sample.deviation)
    bins, low = 1 + round(math.log2(len(values))), min(values)
    width = (max(values) - low) / bins or sigma
    counts = Counter(min(int((value - low) / width), bins - 1) for value in values)
    peak = len(values) * width / (sigma * math.sqrt(math.tau))
    plot = Plot(
        c,
        padded([*values, mean - 2.5 * sigma, mean + 2.5 * sigma], 0.03),
        (0, 1.1 * max(peak, *counts.values())),
        (300, 140),
    )
    for place, count in counts.items():
        c.rect(*plot.at(low + place * width, count), *plot.at(low + (place + 1) * width, 0), "thin", "hole")
    c.line(
        *(plot.at(mean + z / 10 * sigma, peak * math.exp(-((z / 10) ** 2) / 2)) for z in range(-25, 26)), pen="accent"
    )
    plot.x_axis(unit)
    plot.y_axis(t("axis.count"))
