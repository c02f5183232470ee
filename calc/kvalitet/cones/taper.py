"""A cone's taper and its angle, each from the other."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, atan, constant, derive, tan
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num

t = Catalogue("cones")

TOOL_TAPERS = Table("cones/tool-tapers")
USUAL_TAPERS = ("1:5", "1:8", "1:10", "1:12", "1:15", "1:20", "1:30", "1:50")  # what variants are drawn from
STRAIGHT_DEG = 180
AGREEMENT = Decimal("0.001")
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
