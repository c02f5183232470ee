"""What is read off a profile whose heights are taken from its mean line."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from kvalitet.measurement.form.zones import least_squares_slope

POINTS = 5
_SLACK = 1e-9


def levelled(heights: Sequence[float], mean_line: str) -> list[float]:
    middle, mean = (len(heights) - 1) / 2, 0.0 if mean_line == "given" else math.fsum(heights) / len(heights)
    slope = least_squares_slope(list(enumerate(heights))) if mean_line == "least-squares" else 0.0
    rest = (height - mean - slope * (n - middle) for n, height in enumerate(heights))
    return [y if abs(y) >= _SLACK else 0.0 for y in rest]


def extremes(ys: Sequence[float]) -> tuple[list[int], list[int]]:
    """The places of the peaks and of the valleys, the greatest first. Each run of one sign has one."""
    runs = groupby((n for n, y in enumerate(ys) if y), lambda n: ys[n] > 0)
    places = sorted((max(run, key=lambda n: abs(ys[n])) for _, run in runs), key=lambda n: -abs(ys[n]))
    return [n for n in places if ys[n] > 0], [n for n in places if ys[n] < 0]


def upward_crossings(ys: Sequence[float]) -> list[float]:
    """In steps from the first ordinate."""
    pairs = pairwise((n, y) for n, y in enumerate(ys) if y)
    return [n + (m - n) * a / (a - b) for (n, a), (m, b) in pairs if a < 0 < b]


def material_count(ys: Sequence[float], level_pct: float) -> int:
    """How many ordinates reach the level that lies this far down from the highest."""
    cut = max(ys) - (max(ys) - min(ys)) * level_pct / 100 - _SLACK
    return sum(y >= cut for y in ys)
