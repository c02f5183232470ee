"""A set of like bearings, preloaded against each other."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings.bearing_preload.model.elements import Balls, Loaded, TaperedRollers, root_of
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue

t = Catalogue("bearings.bearing_preload")

_LIGHT_SHARE, _HEAVY_SHARE = Decimal("0.0003"), Decimal("0.15")  # of the dynamic rating


class UnderLoad(NamedTuple):
    """A set under an external axial `load`: how far the shaft moves, and what sides A and B then carry."""

    load: Quantity
    displacement: Quantity
    sides: tuple[Quantity, Quantity]
    lifted: bool


class PreloadedSet(NamedTuple):
    """Side A takes the external load. With a `spring`, side B keeps the preload whatever that load is."""

    bearing: Balls | TaperedRollers
    preload: Quantity
    counts: tuple[Quantity, Quantity]
    forces: tuple[Quantity, Quantity]
    a: Loaded
    b: Loaded
    spring: bool

    @property
    def shift(self) -> Quantity:
        return derive("s", self.a.shift + self.b.shift, "um", digits=1)

    @property
    def axial_stiffness(self) -> Quantity:
        of_a = self.counts[0] * self.a.axial
        return derive("j_a", of_a if self.spring else of_a + self.counts[1] * self.b.axial, "n_um", digits=1)

    @property
    def radial_stiffness(self) -> Quantity:
        return derive("j_r", self.counts[0] * self.a.radial + self.counts[1] * self.b.radial, "n_um", digits=1)

    def loads(self, moved_um: float) -> tuple[float, float]:
        """Each side's load when the shaft has moved that far."""
        a, b = (float(self.a.shift) + moved_um) / 1000, (float(self.b.shift) - moved_um) / 1000
        of_b = float(self.preload) if self.spring else float(self.counts[1]) * self.bearing.force(b)
        return float(self.counts[0]) * self.bearing.force(a), of_b

    @property
    def lift_off(self) -> Quantity | None:
        """The external load that frees side B. Springs never let it go."""
        if self.spring:
            return None
        return Quantity(t("symbol.lift_off"), self.loads(float(self.b.shift))[0], "n", digits=0)

    def under(self, load_n: Number) -> UnderLoad:
        force, lift_off = float(load_n), self.lift_off
        moved = root_of(lambda x: (loads := self.loads(x))[0] - loads[1] - force, 1) if force else 0.0
        on_a, on_b = self.loads(moved)
        load = Quantity("F_a", load_n, "n")
        sides = Quantity("F_A", on_a, "n", digits=1), Quantity("F_B", on_b, "n", digits=1)
        return UnderLoad(load, Quantity("x", moved, "um", digits=2), sides, lift_off is not None and load > lift_off)

    def suits(self, rating: Quantity) -> bool:
        """Whether the preload is a usual one for bearings of that dynamic rating."""
        return _LIGHT_SHARE <= self.preload.value / rating.value <= _HEAVY_SHARE * self.counts[0].value


def preloaded_set(
    bearing: Balls | TaperedRollers, preload: Quantity, count_a: int = 1, count_b: int = 1, *, spring: bool = False
) -> PreloadedSet:
    """`count_a` and `count_b` like bearings, set against each other with the `preload` in N.

    The result has the rings' shift in µm, the axial and radial stiffness in N/µm, and the lift-off load in N.

    Source: the shift formulas of NSK's catalogue E1102, by Hertz for balls and by Palmgren for rollers.

    >>> rollers = TaperedRollers(Quantity("α_0", 14, "deg"), Quantity("Z", 17), Quantity("l", 12, "mm"))
    >>> round(float(preloaded_set(rollers, Quantity("F_0", 2000, "n")).lift_off))
    4320
    """
    counts = Quantity("n_A", count_a), Quantity("n_B", count_b)
    on_a, on_b = (
        derive(f"F_{side}1", preload / count, "n", digits=1) for side, count in zip("AB", counts, strict=True)
    )
    return PreloadedSet(
        bearing, preload, counts, (on_a, on_b), bearing.under(on_a, "A"), bearing.under(on_b, "B"), spring
    )
