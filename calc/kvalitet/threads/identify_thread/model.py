"""The standard threads nearest to a measured diameter and pitch."""

import math
from functools import cache
from heapq import nsmallest
from itertools import chain
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import INCH_MM, Number
from kvalitet.core.text import Catalogue
from kvalitet.threads.families import FAMILIES
from kvalitet.threads.families.screw import Listed, Rarity

t = Catalogue("threads.identify_thread")

_LISTED = 6
# What a calliper and a pitch gauge may err by: millimetres, and a share of the pitch.
_CALLIPER_MM, _PITCH_SHARE = 0.08, 0.015
_UNDERSIZE = 0.2  # a sound bolt may lie this many pitches under its nominal size
_POOR, _RIVAL = 3.0, 1.0
# A special thread is named only where no standard one fits.
_HANDICAPS = {Rarity.COMMON: 0, Rarity.UNCOMMON: 0.4, Rarity.RARE: 1.1, Rarity.SPECIAL: _POOR + 0.01}


class Other(NamedTuple):
    """A thread after the nearest, and the `feature` that best tells it from that one. A rival fits nearly as well."""

    size: Listed
    feature: str
    larger_by_mm: float
    is_rival: bool


class Identification(NamedTuple):
    """`converted` is the pitch from threads per inch, or those from the pitch. Even the `best` may not fit."""

    converted: Quantity
    best: Listed
    fits: bool
    others: list[Other]


@cache
def _sizes() -> list[Listed]:
    return [size for family in FAMILIES for size in family.sizes()]


def thinnest_mm(size: Listed) -> float:
    """The least major diameter of a sound bolt."""
    return (size.least_mm or size.major_mm) - min(_UNDERSIZE * size.pitch_mm, 0.6)


def _misfit(size: Listed, diameter_mm: float, pitch_mm: float) -> float:
    """In errors of measuring. Within the sizes that a sound thread may have, the nearer to their middle is better."""
    low = thinnest_mm(size)
    outside = max(low - diameter_mm, diameter_mm - size.major_mm, 0) / _CALLIPER_MM
    off_middle = min(abs(2 * diameter_mm - low - size.major_mm) / (size.major_mm - low), 1)
    return (
        math.hypot(outside, (pitch_mm / size.pitch_mm - 1) / _PITCH_SHARE)
        + 0.1 * off_middle
        + 0.1 * bool(size.least_mm)
    )


def _ranked(diameter_mm: float, pitch_mm: float) -> list[tuple[float, Listed]]:
    """The nearest threads with their scores. A rarer thread must fit better than a common one to come before it."""
    sizes = chain(_sizes(), *(family.others(diameter_mm, pitch_mm) for family in FAMILIES))
    scored = ((_misfit(size, diameter_mm, pitch_mm), size) for size in sizes)
    kept = (
        (off + _HANDICAPS[size.rarity], size) for off, size in scored if size.rarity < Rarity.SPECIAL or off < _RIVAL
    )
    return nsmallest(_LISTED, kept, key=lambda pair: pair[0])


def identify_thread(diameter_mm: Number, pitch_mm: Number | None = None, tpi: Number | None = None) -> Identification:
    """The threads nearest to a measured major diameter and a pitch, given in mm or as threads per inch.

    Source: the sizes of ISO 261, ISO 2902, ISO 228-1, ISO 7-1, ASME B1.1, ASME B1.20.1 and GOST 6111. The ranking is
    the handbook's own.

    >>> identify_thread(20.8, tpi=14).best.name
    'G1/2'
    """
    if tpi and not pitch_mm:
        pitch = converted = derive("P", INCH_MM / Quantity("n", tpi), "mm", digits=3)
    elif pitch_mm and not tpi:
        pitch = Quantity("P", pitch_mm, "mm")
        converted = derive("n", INCH_MM / pitch, digits=2)
    else:
        raise InputError("tpi" if tpi else "pitch_mm", t("error.one"))
    (score, best), *rest = _ranked(float(diameter_mm), float(pitch))
    others = [
        Other(size, _feature(size, best), size.major_mm - best.major_mm, off < score + _RIVAL) for off, size in rest
    ]
    return Identification(converted, best, score <= _POOR, others)


def _feature(size: Listed, best: Listed) -> str:
    if bool(size.least_mm) != bool(best.least_mm):
        return "taper" if size.least_mm else "parallel"
    if abs(size.pitch_mm / best.pitch_mm - 1) > _PITCH_SHARE / 3:
        return "pitch"
    if size.angle_deg != best.angle_deg:
        return "angle"
    return "twin" if {size.family, best.family} == {"npt", "inch-taper"} else "diameter"


def ten_pitches_mm(size: Listed) -> float:
    """Over this length a calliper tells near pitches apart."""
    return 10 * size.pitch_mm
