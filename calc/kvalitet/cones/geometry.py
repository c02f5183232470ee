"""A cone's taper, angle and three sizes, each from the others; the standard and tool tapers near it."""

from decimal import Decimal
from functools import cache
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, atan, constant, derive, tan
from kvalitet.core.numbers import Number, exact
from kvalitet.core.sources import Source
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num

t = Catalogue("cones")

NORMAL_TAPERS = Table("cones/normal-tapers")
TOOL_TAPERS = Table("cones/tool-tapers")
STRAIGHT_DEG = 180
AGREEMENT = Decimal("0.001")
_NEAR_TOOL = Decimal("0.005")
_SHALLOWEST, _STEEPEST = Decimal("1e-6"), Decimal("1e4")


class Taper(NamedTuple):
    """C and the full angle α; the one that was not given has a formula. `name` is as a drawing has it."""

    ratio: Quantity
    angle: Quantity
    name: Text

    @classmethod
    def of_ratio(cls, rise: Number, run: Number, source: Source | None = None) -> "Taper":
        """`Taper.of_ratio(7, 24)`."""
        return cls._from(derive("C", constant(rise) / run, digits=6, source=source), join(rise, ":", run))

    @classmethod
    def of_sizes(cls, large: Quantity, small: Quantity, length: Quantity) -> "Taper":
        ratio = derive("C", (large - small) / length, digits=6)
        return cls._from(ratio, _one_in(ratio))

    @classmethod
    def of_angle(cls, angle_deg: Number) -> "Taper":
        angle = Quantity("α", angle_deg, "deg", digits=6)
        if not 0 < angle.value < STRAIGHT_DEG:
            raise InputError("angle_deg", t("error.angle", angle=angle))
        ratio = derive("C", 2 * tan(angle / 2), digits=6)
        return cls(ratio, angle, _one_in(ratio))

    @classmethod
    def of_tool(cls, row: Row) -> "Taper":
        rise, run = map(Decimal, row.text("taper").split(":"))
        return cls.of_ratio(rise, run, row.source("taper"))

    @classmethod
    def _from(cls, ratio: Quantity, name: Text) -> "Taper":
        return cls(ratio, derive("α", 2 * atan(ratio / 2), "deg", digits=6), name)

    @property
    def denominator(self) -> Quantity:
        return derive("x", 1 / self.ratio, digits=4)

    @property
    def half_angle(self) -> Quantity:
        return derive("β", self.angle / 2, "deg", digits=6)

    def agrees_with(self, other: "Taper", share: Decimal = AGREEMENT) -> bool:
        return abs(self.ratio.value - other.ratio.value) <= share * self.ratio.value

    def checked(self, field: str) -> "Taper":
        """Refuse what is a cylinder or a flat face in all but name."""
        if not _SHALLOWEST <= self.ratio.value <= _STEEPEST:
            raise InputError(field, t("error.no_cone", least=1 / _SHALLOWEST, most=_STEEPEST))
        return self


def _one_in(ratio: Quantity) -> Text:
    return join("1:", Num(1 / ratio.value, digits=3 if ratio.value < 10 else 6))


def agreed(tapers: dict[str, Taper]) -> Taper | None:
    """The first of the tapers, which are keyed by their fields, provided that the others agree with it."""
    first = next(iter(tapers.values()), None)
    for field, taper in tapers.items():
        if first and not first.agrees_with(taper.checked(field)):
            share = Num(100 * AGREEMENT, "pct")
            raise InputError(field, t("error.disagree", this=_one_in(taper.ratio), other=first.name, share=share))
    return first


class Cone(NamedTuple):
    """A size that is neither given nor determined is None."""

    taper: Taper
    large: Quantity | None
    small: Quantity | None
    length: Quantity | None


def cone(
    taper: Taper | None,
    large_mm: Number | None = None,
    small_mm: Number | None = None,
    length_mm: Number | None = None,
) -> Cone:
    """A taper with up to two sizes, or three sizes alone. More than that must agree."""
    large, small, length = (
        None if value is None else Quantity(symbol, value, "mm")
        for symbol, value in (("D", large_mm), ("d", small_mm), ("L", length_mm))
    )
    if large and small and small.value >= large.value:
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
        if small.value < 0:
            apex = Num(large.value / taper.ratio.value, "mm", digits=3)
            raise InputError("length_mm", t("error.past_apex", large=large, taper=taper.name, apex=apex))
    return Cone(taper, large, small, length)


def normal_taper(row: Row) -> Taper:
    """A row of the standard tapers, from whichever of its two values is exact."""
    if row.text("defined_by") == "angle":
        return Taper.of_angle(row.number("angle_deg"))
    return Taper.of_ratio(1, row.number("taper_denominator"))


def nearest_taper(angle_deg: Number) -> Row:
    return min(NORMAL_TAPERS.rows, key=lambda row: abs(row.number("angle_deg") - exact(angle_deg)))


@cache
def _tools() -> list[tuple[Row, Taper]]:
    return [(row, Taper.of_tool(row)) for row in TOOL_TAPERS.rows]


def near_tools(taper: Taper) -> list[Row]:
    """The tool tapers whose C is within half a per cent."""
    return [row for row, tool in _tools() if taper.agrees_with(tool, _NEAR_TOOL)]
