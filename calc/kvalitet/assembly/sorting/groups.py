"""A fit's two zones cut into equal groups, which are assembled like with like."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.core.formula import Quantity, ceil, derive, normal_cdf
from kvalitet.fits import Fit, Limits

MOST_GROUPS = 20


class Group(NamedTuple):
    """Deviations (lower, upper) and signed clearances, in µm. `share_pct` is under a normal law with σ = T/6."""

    number: int
    hole: tuple[Decimal, Decimal]
    shaft: tuple[Decimal, Decimal]
    min_clearance_um: Decimal
    max_clearance_um: Decimal
    share_pct: Decimal


@dataclass(frozen=True)
class Sorting:
    """Groups are numbered from the smallest parts, and a part on a boundary goes to the lower one."""

    fit: Fit
    count: int

    @cached_property
    def n(self) -> Quantity:
        return Quantity("n", self.count)

    @cached_property
    def hole_step(self) -> Quantity:
        return derive("a", self.fit.hole.tolerance / self.n, "um", digits=2)

    @cached_property
    def shaft_step(self) -> Quantity:
        return derive("b", self.fit.shaft.tolerance / self.n, "um", digits=2)

    @property
    def group_tolerance(self) -> Quantity:
        return derive("T_g", self.hole_step + self.shaft_step, "um", digits=2)

    @property
    def drift_um(self) -> Decimal:
        """How much looser each group is than the one before."""
        return (self.fit.hole.tolerance_um - self.fit.shaft.tolerance_um) / self.count

    def _clearance_um(self, hole_steps: int, shaft_steps: int) -> Decimal:
        # Divided last, so that a limit which is a round number is met exactly even where a step is not one.
        hole, shaft = self.fit.hole, self.fit.shaft
        stepped = hole_steps * hole.tolerance_um - shaft_steps * shaft.tolerance_um
        return hole.lower_um - shaft.lower_um + stepped / self.count

    def clearances_um(self, number: int) -> tuple[Decimal, Decimal]:
        """The least and the greatest clearance in one group."""
        return self._clearance_um(number - 1, number), self._clearance_um(number, number - 1)

    @cached_property
    def extremes_um(self) -> tuple[Decimal, Decimal]:
        """The least and the greatest clearance over all groups."""
        first, last = self.clearances_um(1), self.clearances_um(self.count)
        return min(first[0], last[0]), max(first[1], last[1])

    def _slice(self, part: Limits, number: int) -> tuple[Decimal, Decimal]:
        lower, upper = (part.lower_um + steps * part.tolerance_um / self.count for steps in (number - 1, number))
        return lower, upper

    def group(self, number: int) -> Group:
        below, up_to = (normal_cdf(Decimal(6 * steps) / self.count - 3).value for steps in (number - 1, number))
        slices = self._slice(self.fit.hole, number), self._slice(self.fit.shaft, number)
        return Group(number, *slices, *self.clearances_um(number), 100 * (up_to - below))

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        return tuple(self.group(number) for number in range(1, self.count + 1))


def groups_for_tolerance(fit: Fit, tolerance_um: Decimal) -> Quantity:
    """The least number of groups whose span of clearance is no wider than this."""
    return derive("n", ceil((fit.hole.tolerance + fit.shaft.tolerance) / Quantity("[T_g]", tolerance_um, "um")))


def groups_for_limits(fit: Fit, least_um: Decimal | None, most_um: Decimal | None) -> int | None:
    """The least number of groups at which every group keeps the limits; None if twenty do not."""
    for count in range(1, MOST_GROUPS + 1):
        low, high = Sorting(fit, count).extremes_um
        if (least_um is None or low >= least_um) and (most_um is None or high <= most_um):
            return count
    return None
