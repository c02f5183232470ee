"""A measured hole or pin against its size limits and its positional tolerance (ISO 2692)."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Expression, Quantity, derive, greatest, sqrt
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num

t = Catalogue("positions")

MODIFIERS = {"mmc": "M", "lmc": "L", "none": ""}


@dataclass(frozen=True)
class Inspection:
    """`actual_mm` is the mating size; `dx_mm` and `dy_mm` place the axis from where it should be."""

    is_hole: bool
    min_mm: Decimal
    max_mm: Decimal
    tolerance_mm: Decimal
    modifier: str
    actual_mm: Decimal
    dx_mm: Decimal
    dy_mm: Decimal

    def __post_init__(self) -> None:
        if self.min_mm > self.max_mm:
            raise InputError("min_mm", t("error.limits_order", least=self.min_mm, most=Num(self.max_mm, "mm")))
        if not self.tolerance_mm and self.modifier == "none":
            raise InputError("tolerance_mm", t("error.zero_tolerance"), Suggestion("0 Ⓜ", {"modifier": "mmc"}))

    def _size(self, index: str, value: Decimal) -> Quantity:
        return Quantity(f"{'D' if self.is_hole else 'd'}_{index}", value, "mm")

    @property
    def smallest(self) -> Quantity:
        return self._size("min", self.min_mm)

    @property
    def largest(self) -> Quantity:
        return self._size("max", self.max_mm)

    @property
    def actual(self) -> Quantity:
        return self._size("a", self.actual_mm)

    @property
    def tolerance(self) -> Quantity:
        return Quantity("T", self.tolerance_mm, "mm")

    @property
    def grows_with_size(self) -> bool:
        """Whether the bonus is counted from the smallest size."""
        return self.is_hole == (self.modifier == "mmc")

    @cached_property
    def deviation(self) -> Quantity:
        """The diameter of the least zone that holds the axis."""
        dx, dy = Quantity("Δx", self.dx_mm, "mm"), Quantity("Δy", self.dy_mm, "mm")
        return derive("Δ", 2 * sqrt(dx**2 + dy**2), "mm", digits=4)

    @cached_property
    def bonus(self) -> Quantity:
        """Held between nothing and the size tolerance."""
        if self.modifier == "none":
            return Quantity("T_b", 0, "mm")
        away: Expression = self.actual - self.smallest if self.grows_with_size else self.largest - self.actual
        whole = self.largest - self.smallest
        return derive("T_b", greatest(0, away) if away.value < 0 else min(away, whole, key=float), "mm")

    @cached_property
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
        return self.min_mm <= self.actual_mm <= self.max_mm

    @property
    def position_passes(self) -> bool:
        return self.deviation.value <= self.allowed.value

    @property
    def passes(self) -> bool:
        return self.size_passes and self.position_passes

    @cached_property
    def rework(self) -> Quantity | None:
        """The size to which a part that fails only on position may be cut, about the same axis, and pass."""
        if self.modifier != "mmc" or not self.size_passes or self.position_passes:
            return None
        if self.is_hole:
            size = derive("D_r", self.smallest + self.deviation - self.tolerance, "mm", digits=4)
        else:
            size = derive("d_r", self.largest - self.deviation + self.tolerance, "mm", digits=4)
        return size if self.min_mm <= size.value <= self.max_mm else None
