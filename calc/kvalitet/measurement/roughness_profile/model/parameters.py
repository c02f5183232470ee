"""The parameters of roughness, from a profile or from its ten points."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, abbreviated, derive, sqrt, total
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.measurement.roughness_profile.model.elements import (
    elements,
    extremes,
    levelled,
    material_count,
    upward_crossings,
)

t = Catalogue("measurement.roughness_profile")

POINTS = 5


def _um(symbol: str, value: float) -> Quantity:
    return Quantity(symbol, round(value, 10), "um", digits=3)


def _greatest(ys: Sequence[float]) -> Quantity:
    return derive("Rmax", _um("y_max", max(ys)) - _um("y_min", min(ys)), "um", digits=3)


class TenPoints(NamedTuple):
    rz: Quantity
    rmax: Quantity


def ten_point_roughness(peaks_um: Sequence[float], valleys_um: Sequence[float]) -> TenPoints:
    """Rz and Rmax in µm from five peaks and five valleys, each a height above one line parallel to the mean line.

    Source: GOST 2789-73, whose definitions are model-recalled. ISO 4287's Rz is this Rmax.

    >>> ten_point_roughness([10.5, 11.25, 10, 11, 10.75], [3, 2.5, 3.5, 2.75, 3.25]).rz
    Quantity(Rz = 7.7 µm)
    """
    if not len(peaks_um) == len(valleys_um) == POINTS:
        raise ValueError(f"{POINTS} peaks and {POINTS} valleys are needed")
    if min(peaks_um) <= max(valleys_um):
        raise InputError("valleys", t("error.overlap"))
    high = abbreviated("Σy_p", total(_um("y", y) for y in peaks_um))
    low = abbreviated("Σy_v", total(_um("y", y) for y in valleys_um))
    return TenPoints(derive("Rz", (high - low) / POINTS, "um", digits=3), _greatest([*peaks_um, *valleys_um]))


class ProfileRoughness(NamedTuple):
    """`heights` are from the mean line; `peaks`, `valleys` and the upward `crossings` are places among them.

    Rz needs five peaks and five valleys, the `length` needs the `step`, and Sm two crossings besides.
    """

    heights: Sequence[float]
    peaks: Sequence[int]
    valleys: Sequence[int]
    crossings: Sequence[float]
    ra: Quantity
    rq: Quantity
    rz: Quantity | None
    rmax: Quantity
    tp: Quantity
    step: Quantity | None
    length: Quantity | None
    sm: Quantity | None


def profile_roughness(
    heights_um: Sequence[float],
    step_mm: Number | None = None,
    mean_line: str = "least-squares",
    *,
    horizontal_gain: Number = 1,
    threshold_pct: Number = 10,
    level_pct: Number = 50,
) -> ProfileRoughness:
    """Ra, Rq, Rz and Rmax in µm, Sm in mm and tp in per cent, of evenly spaced heights along one sampling length.

    `mean_line` is least-squares, average, or given if the heights are taken from it. A peak or valley under
    `threshold_pct` of Rmax does not count, and tp is found `level_pct` of Rmax below the highest peak.

    Source: GOST 2789-73, whose definitions are model-recalled, with the threshold of ISO 4287.

    >>> found = profile_roughness([-1, 1] * 6, 0.1, "given")
    >>> found.ra, found.sm
    (Quantity(Ra = 1 µm), Quantity(Sm = 0.2 mm))
    """
    ys = levelled(heights_um, mean_line)
    if not min(ys) < 0 < max(ys):
        raise InputError("ordinates", t("error.one_sign" if len(set(ys)) > 1 else "error.flat"))
    parts = elements(ys, float(threshold_pct))
    (peaks, valleys), crossings = extremes(ys, parts), upward_crossings(ys, parts)
    n = Quantity("n", len(ys))
    ra = derive("Ra", _um("Σ|y_i|", math.fsum(map(abs, ys))) / n, "um", digits=3)
    rq = derive("Rq", sqrt(Quantity("Σy_i²", math.fsum(y * y for y in ys), digits=4) / n), "um", digits=3)
    tp = derive("t_p", 100 * Quantity("n_p", material_count(ys, float(level_pct))) / n, "pct", digits=1)
    rz = step = length = sm = None
    if min(len(peaks), len(valleys)) >= POINTS:
        rz = ten_point_roughness([ys[i] for i in peaks[:POINTS]], [ys[i] for i in valleys[:POINTS]]).rz
    if step_mm:
        step = derive("Δx", Quantity("Δx′", step_mm, "mm") / Quantity("V_h", horizontal_gain), "mm", digits=6)
        length = derive("l", (n - 1) * step, "mm", digits=4)
        if len(crossings) > 1:
            run = Quantity("l_k", (crossings[-1] - crossings[0]) * float(step), "mm", digits=4)
            sm = derive("Sm", run / (Quantity("k", len(crossings)) - 1), "mm", digits=4)
    return ProfileRoughness(ys, peaks, valleys, crossings, ra, rq, rz, _greatest(ys), tp, step, length, sm)
