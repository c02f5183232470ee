"""A cone's taper and three sizes, each from the others; the standard and tool tapers near it."""

from decimal import Decimal
from functools import cache
from typing import NamedTuple

from kvalitet.cones.degrees import SECONDS
from kvalitet.cones.taper import AGREEMENT, TOOL_TAPERS, Taper
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number, exact
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num

t = Catalogue("cones.cone")

NORMAL_TAPERS = Table("cones/normal-tapers")
_NEAR_TOOL = Decimal("0.005")


class Cone(NamedTuple):
    """A size that is neither given nor determined is None."""

    taper: Taper
    large: Quantity | None
    small: Quantity | None
    length: Quantity | None

    @property
    def mean_mm(self) -> Decimal | None:
        return (self.large.value + self.small.value) / 2 if self.large and self.small else None


def cone(
    taper: Taper | None,
    large_mm: Number | None = None,
    small_mm: Number | None = None,
    length_mm: Number | None = None,
) -> Cone:
    """A cone's taper, its angle in degrees, and its two diameters and length in mm.

    Give a taper with up to two sizes, or three sizes alone. More than that must agree to 0.1 %.

    Source: GOST 8593-81 (ISO 1119), C = (D − d)/L = 2·tan(α/2).

    >>> float(cone(Taper.of_ratio(1, 30), large_mm=60, length_mm=75).small)
    57.5
    """
    large, small, length = (
        None if value is None else Quantity(symbol, value, "mm")
        for symbol, value in (("D", large_mm), ("d", small_mm), ("L", length_mm))
    )
    if large and small and small >= large:
        raise InputError("small_mm", t("error.ends", small=small, large=large))
    if large and small and length:
        measured = Taper.of_sizes(large, small, length).checked("length_mm")
        if taper and not taper.agrees_with(measured):
            share = Num(100 * AGREEMENT, "pct")
            raise InputError("length_mm", t("error.sizes_disagree", this=measured.name, other=taper.name, share=share))
        return Cone(taper or measured, large, small, length)
    if taper is None:
        raise InputError("taper", t("error.too_few"))
    if large and small:
        length = derive("L", (large - small) / taper.ratio, "mm", digits=3)
    elif small and length:
        large = derive("D", small + taper.ratio * length, "mm", digits=3)
    elif large and length:
        left = large - taper.ratio * length
        small = Quantity("d", round(left.value, 10), "mm", digits=3, formula=left)
        if small < 0:
            apex = Num(large.value / taper.ratio.value, "mm", digits=3)
            raise InputError("length_mm", t("error.past_apex", large=large, taper=taper.name, apex=apex))
    return Cone(taper, large, small, length)


def nearest_taper(angle_deg: Number) -> Row:
    return min(NORMAL_TAPERS.rows, key=lambda row: abs(row.number("angle_deg") - exact(angle_deg)))


def offset_sec(taper: Taper, normal: Row) -> Decimal:
    """How far the angle exceeds a standard taper's, which is taken from whichever of its two values is exact."""
    if normal.text("defined_by") == "angle":
        standard = Taper.of_angle(normal.number("angle_deg"))
    else:
        standard = Taper.of_ratio(1, normal.number("taper_denominator"))
    return (taper.angle.value - standard.angle.value) * SECONDS


@cache
def _tools() -> list[tuple[Row, Taper]]:
    return [(row, Taper.of_tool(row)) for row in TOOL_TAPERS.rows]


def near_tools(taper: Taper) -> list[Row]:
    """The tool tapers whose C is within half a per cent."""
    return [row for row, tool in _tools() if taper.agrees_with(tool, _NEAR_TOOL)]
