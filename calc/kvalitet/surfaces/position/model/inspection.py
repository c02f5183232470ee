"""A measured hole or pin against its size limits and its positional tolerance (ISO 2692)."""

from typing import NamedTuple

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Quantity, derive, greatest, sqrt
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num

t = Catalogue("surfaces.position")

MODIFIERS = {"mmc": "M", "lmc": "L", "none": ""}


class PositionCheck(NamedTuple):
    """`actual` is the mating size; `dx` and `dy` place the axis from where it should be."""

    is_hole: bool
    modifier: str
    smallest: Quantity
    largest: Quantity
    actual: Quantity
    tolerance: Quantity
    dx: Quantity
    dy: Quantity

    @property
    def grows_with_size(self) -> bool:
        """Whether the bonus is counted from the smallest size."""
        return self.is_hole == (self.modifier == "mmc")

    @property
    def deviation(self) -> Quantity:
        """The diameter of the least zone that holds the axis."""
        return derive("Δ", 2 * sqrt(self.dx**2 + self.dy**2), "mm", digits=4)

    @property
    def bonus(self) -> Quantity:
        """Held between nothing and the size tolerance."""
        if self.modifier == "none":
            return Quantity("T_b", 0, "mm")
        away = self.actual - self.smallest if self.grows_with_size else self.largest - self.actual
        return derive("T_b", greatest(0, away) if away < 0 else min(away, self.largest - self.smallest), "mm")

    @property
    def allowed(self) -> Quantity:
        return derive("[Δ]", self.tolerance + self.bonus, "mm")

    @property
    def virtual(self) -> Quantity | None:
        """The boundary that the surface may not cross; there is none without a modifier."""
        if self.modifier == "none":
            return None
        size = self.smallest - self.tolerance if self.grows_with_size else self.largest + self.tolerance
        return derive("D_v" if self.is_hole else "d_v", size, "mm")

    @property
    def size_passes(self) -> bool:
        return self.smallest <= self.actual <= self.largest

    @property
    def position_passes(self) -> bool:
        return self.deviation <= self.allowed

    @property
    def passes(self) -> bool:
        return self.size_passes and self.position_passes

    @property
    def rework(self) -> Quantity | None:
        """The size to which a part that fails only on position may be cut, about the same axis, and pass."""
        if self.modifier != "mmc" or not self.size_passes or self.position_passes:
            return None
        if self.is_hole:
            size = derive("D_r", self.smallest + self.deviation - self.tolerance, "mm", digits=4)
        else:
            size = derive("d_r", self.largest - self.deviation + self.tolerance, "mm", digits=4)
        return size if self.smallest <= size <= self.largest else None


def check_position(
    feature: str,
    limits_mm: tuple[Number, Number],
    actual_mm: Number,
    offset_mm: tuple[Number, Number],
    tolerance_mm: Number,
    modifier: str = "none",
) -> PositionCheck:
    """Whether a `hole` or a `shaft` keeps its size and its position, and the bonus that its size earns, all in mm.

    `limits_mm` are the least and the greatest size, and `offset_mm` is the axis from its true place, along x and y.
    `tolerance_mm` is the diameter of the zone, and `modifier` is mmc, lmc or none.

    Source: ISO 2692, ISO 1101.

    >>> found = check_position("hole", (10, 10.22), 10.05, (0.12, -0.16), 0.3, "mmc")
    >>> found.allowed, found.passes
    (Quantity([Δ] = 0.35 mm), False)
    """
    letter = "D" if feature == "hole" else "d"
    sizes = zip(("min", "max", "a"), (*limits_mm, actual_mm), strict=True)
    smallest, largest, actual = (Quantity(f"{letter}_{index}", size, "mm") for index, size in sizes)
    if smallest > largest:
        raise InputError("min_mm", t("error.limits_order", least=smallest.value, most=Num(largest.value, "mm")))
    if not tolerance_mm and modifier == "none":
        raise InputError("tolerance_mm", t("error.zero_tolerance"), Suggestion("0 Ⓜ", {"modifier": "mmc"}))
    tolerance = Quantity("T", tolerance_mm, "mm")
    dx, dy = Quantity("Δx", offset_mm[0], "mm"), Quantity("Δy", offset_mm[1], "mm")
    return PositionCheck(feature == "hole", modifier, smallest, largest, actual, tolerance, dx, dy)
