"""A fit's two zones cut into equal groups, which are assembled like with like."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, ceil, derive, normal_cdf
from kvalitet.core.numbers import Number, exact
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits import Fit, Limits

t = Catalogue("fit_design.selective_assembly")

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
    """Groups are numbered from the smallest parts, and a part on a boundary goes to the lower one.

    `for_tolerance` is the formula of `count`, where a group's tolerance gave it.
    """

    fit: Fit
    count: int
    for_tolerance: Quantity | None = None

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

    @property
    def outer_groups(self) -> dict[str, tuple[Quantity, Quantity]]:
        """Each limit of clearance in the first and the last group: by its formula from the steps, and exactly."""
        a, b, n, base = self.hole_step, self.shaft_step, self.n, self.fit.hole.lower - self.fit.shaft.lower
        formulas = {
            "first_min": derive("S_min,1", base - b, "um", digits=2),
            "first_max": derive("S_max,1", base + a, "um", digits=2),
            "last_min": derive("S_min,n", base + (n - 1) * a - n * b, "um", digits=2),
            "last_max": derive("S_max,n", base + n * a - (n - 1) * b, "um", digits=2),
        }
        values = (*self.clearances_um(1), *self.clearances_um(self.count))
        return {
            name: (worked, Quantity(worked.name, value, "um", digits=2))
            for (name, worked), value in zip(formulas.items(), values, strict=True)
        }

    def sizes_mm(self, group: Group) -> list[list[Decimal]]:
        """The limits of size of a group's holes and of its shafts."""
        return [[self.fit.hole.size_mm + each / 1000 for each in part] for part in (group.hole, group.shaft)]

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


def selective_assembly(
    fit: Fit,
    groups: int | None = None,
    group_tolerance_um: Number | None = None,
    least_um: Number | None = None,
    most_um: Number | None = None,
) -> Sorting:
    """A fit sorted into groups, with the limits and signed clearances of each in µm.

    Give one of: the number of `groups`; the widest span of clearance wanted in a group; the least or the greatest
    clearance allowed, or both. The last two take the least number of groups that will do.

    Source: the method of group interchangeability, checked against the piston classes of the VAZ-21213 manual.

    >>> from kvalitet.fits import fit
    >>> selective_assembly(fit(50, "H8/f7"), group_tolerance_um=25).count
    3
    """
    requests = {"groups": groups, "group_tolerance_um": group_tolerance_um, "required_min_clearance_um": least_um}
    requests |= {"required_max_clearance_um": most_um} if least_um is None else {}
    asked = [name for name, value in requests.items() if value is not None]
    if len(asked) != 1:
        raise InputError(asked[1] if asked else "groups", t("error.one_request"))
    if groups:
        return Sorting(fit, groups)
    return _for_tolerance(fit, group_tolerance_um) if group_tolerance_um else _for_limits(fit, least_um, most_um)


def _for_tolerance(fit: Fit, tolerance_um: Number) -> Sorting:
    n = derive("n", ceil((fit.hole.tolerance + fit.shaft.tolerance) / Quantity("[T_g]", tolerance_um, "um")))
    if n > MOST_GROUPS:
        finest = Num(fit.fit_tolerance_um / MOST_GROUPS, "um")
        raise InputError("group_tolerance_um", t("error.too_fine", most=MOST_GROUPS, finest=finest))
    return Sorting(fit, max(1, int(n.value)), n)


def _for_limits(fit: Fit, least_um: Number | None, most_um: Number | None) -> Sorting:
    if least_um is not None and most_um is not None and least_um > most_um:
        raise InputError("required_max_clearance_um", t("error.order"))
    if found := _fewest(fit, least_um, most_um):
        return found
    low, high = sorted((fit.hole.lower_um - fit.shaft.lower_um, fit.hole.upper_um - fit.shaft.upper_um))
    field = f"required_{'max' if _fewest(fit, least_um, None) else 'min'}_clearance_um"
    raise InputError(field, t("error.out_of_reach", most=MOST_GROUPS, low=low, high=Num(high, "um")))


def _fewest(fit: Fit, least_um: Number | None, most_um: Number | None) -> Sorting | None:
    for sorting in (Sorting(fit, count) for count in range(1, MOST_GROUPS + 1)):
        low, high = sorting.extremes_um
        if (least_um is None or low >= exact(least_um)) and (most_um is None or high <= exact(most_um)):
            return sorting
    return None
