"""What the models of straightness and of roughness share."""

import math
from collections.abc import Sequence

MOST_POINTS = 100_000

Points = Sequence[tuple[float, float]]


def least_squares_slope(points: Points) -> float:
    x0, y0 = (math.fsum(each) / len(points) for each in zip(*points, strict=True))
    return math.fsum((x - x0) * (y - y0) for x, y in points) / math.fsum((x - x0) ** 2 for x, _ in points)
