"""Roundness and runout, from readings at equal angles round one turn. They are tiny beside the radius."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, sqrt
from kvalitet.core.text import Catalogue
from kvalitet.measurement.form_error.model.degrees import micrometres
from kvalitet.measurement.traces import MOST_POINTS, Points

t = Catalogue("measurement.form_error")

_FEWEST = 6
_SLACK = 1e-9


class Circle(NamedTuple):
    """Readings less a·cos θ + b·sin θ lie between `low` and `high`."""

    a: float
    b: float
    low: float
    high: float

    @classmethod
    def of(cls, readings: Sequence[float], a: float, b: float) -> "Circle":
        rest = [r - a * x - b * y for r, (x, y) in zip(readings, directions(len(readings)), strict=True)]
        return cls(a, b, min(rest), max(rest))

    @property
    def width(self) -> float:
        return self.high - self.low

    @property
    def error(self) -> Quantity:
        return micrometres("Δ", self.width)

    @property
    def offset(self) -> float:
        return math.hypot(self.a, self.b)


class Roundness(NamedTuple):
    """The centre of the `least_squares` circle lies at (`a`, `b`) from the axis. The error is the `minimum_zone`'s."""

    a: Quantity
    b: Quantity
    eccentricity: Quantity
    least_squares: Circle
    minimum_zone: Circle


def roundness(readings_um: Sequence[float]) -> Roundness:
    """The error of roundness in µm, about the least-squares centre and in the minimum zone, and the eccentricity.

    The radial readings, six or more, are at equal angles round one turn; the first is not repeated at the end.

    Source: ISO 12181's reference circles, model-recalled. GOST 24642's adjacent circle never gives less.

    >>> roundness([0, 2, 5, 7, 6, 3, 1, -2, -6, -4, -5, -1]).minimum_zone.error
    Quantity(Δ = 2.56 µm)
    """
    if len(readings_um) < _FEWEST:
        raise InputError("readings_um", t("error.count", fewest=_FEWEST, most=MOST_POINTS))
    mean = least_squares_circle(readings_um)
    a, b = micrometres("a", mean.a), micrometres("b", mean.b)
    return Roundness(a, b, derive("e", sqrt(a**2 + b**2), "um", digits=2), mean, circle_zone(readings_um))


def runout(readings_um: Sequence[Decimal]) -> Quantity:
    return derive("Δ", Quantity("r_max", max(readings_um), "um") - Quantity("r_min", min(readings_um), "um"), "um")


def eccentricity(readings_um: Sequence[float]) -> Quantity | None:
    """None if the readings are too few."""
    return micrometres("e", least_squares_circle(readings_um).offset) if len(readings_um) >= _FEWEST else None


@lru_cache(maxsize=2)
def directions(count: int) -> Points:
    return [(math.cos(math.tau * n / count), math.sin(math.tau * n / count)) for n in range(count)]


def least_squares_circle(readings: Sequence[float]) -> Circle:
    pairs = list(zip(readings, directions(len(readings)), strict=True))
    a, b = (2 * math.fsum(r * way[axis] for r, way in pairs) / len(pairs) for axis in (0, 1))
    return Circle.of(readings, a, b)


def _solved(rows: list[list[float]]) -> list[float]:
    """Gauss–Jordan elimination; each row ends with its right-hand side."""
    for column in range(len(rows)):
        rows[column:] = sorted(rows[column:], key=lambda row: -abs(row[column]))
        pivot = [cell / rows[column][column] for cell in rows[column]]
        rows = [
            pivot if n == column else [a - row[column] * b for a, b in zip(row, pivot, strict=True)]
            for n, row in enumerate(rows)
        ]
    return [row[-1] for row in rows]


def circle_zone(readings: Sequence[float]) -> Circle:
    """The minimum zone, by exchange: four points touch its circles in turn, and the worst outlier replaces one."""
    count, ways = len(readings), directions(len(readings))
    signs = {count * quarter // 4: (-1) ** quarter for quarter in range(4)}
    slack = _SLACK * max(1, *map(abs, readings))
    while True:
        radius, a, b, half = _solved([[1, *ways[n], sign, readings[n]] for n, sign in signs.items()])
        if half < 0:
            signs = {n: -sign for n, sign in signs.items()}
        rest = [r - radius - a * x - b * y for r, (x, y) in zip(readings, ways, strict=True)]
        worst = max(range(count), key=lambda n: abs(rest[n]))
        if abs(rest[worst]) <= abs(half) + slack:
            return Circle.of(readings, a, b)
        sign, after = (1 if rest[worst] > 0 else -1), sorted(signs, key=lambda n: (n - worst) % count)
        del signs[after[0] if signs[after[0]] == sign else after[-1]]
        signs[worst] = sign
