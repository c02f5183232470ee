"""What is read off a profile whose heights are taken from its mean line."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from kvalitet.measurement.traces import least_squares_slope

_SLACK = 1e-9


def levelled(heights: Sequence[float], mean_line: str) -> list[float]:
    middle, mean = (len(heights) - 1) / 2, 0.0 if mean_line == "given" else math.fsum(heights) / len(heights)
    slope = least_squares_slope(list(enumerate(heights))) if mean_line == "least-squares" else 0.0
    rest = (height - mean - slope * (n - middle) for n, height in enumerate(heights))
    return [y if abs(y) >= _SLACK else 0.0 for y in rest]


def elements(ys: Sequence[float], threshold_pct: float) -> list[list[int]]:
    """The places in each peak and valley, which alternate (ISO 4287).

    A run of one sign that is lower than the threshold is neither, and joins the element before it, if there is one.
    """
    least = (max(ys) - min(ys)) * threshold_pct / 100 - _SLACK
    found: list[list[int]] = []
    for is_peak, places in groupby((n for n, y in enumerate(ys) if y), lambda n: ys[n] > 0):
        run = list(places)
        if max(abs(ys[n]) for n in run) >= least and not (found and (ys[found[-1][0]] > 0) == is_peak):
            found.append(run)
        elif found:
            found[-1] += run
    return found


def extremes(ys: Sequence[float], found: Sequence[Sequence[int]]) -> tuple[list[int], list[int]]:
    """The places of the peaks and of the valleys, the greatest first. Each element has one."""
    places = sorted((max(each, key=lambda n: abs(ys[n])) for each in found), key=lambda n: -abs(ys[n]))
    return [n for n in places if ys[n] > 0], [n for n in places if ys[n] < 0]


def upward_crossings(ys: Sequence[float], found: Sequence[Sequence[int]]) -> list[float]:
    """Where a valley gives way to a peak, in steps from the first ordinate."""
    ends = ((before[-1], after[0]) for before, after in pairwise(found) if ys[after[0]] > 0)
    return [n + (m - n) * ys[n] / (ys[n] - ys[m]) for n, m in ends]


def material_count(ys: Sequence[float], level_pct: float) -> int:
    """How many ordinates reach the level that lies this far down from the highest."""
    cut = max(ys) - (max(ys) - min(ys)) * level_pct / 100 - _SLACK
    return sum(y >= cut for y in ys)
