"""From limit deviations back to a tolerance class."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.fits.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS
from kvalitet.fits.deviations import LARGEST_SIZE, size_row, tolerance_unit
from kvalitet.fits.parts import Limits, limits


class Identified(NamedTuple):
    """`nearest` is the standard class that differs least; `twins` are the other classes with its deviations."""

    given: Limits
    nearest: Limits
    twins: tuple[str, ...]
    units: Quantity

    @property
    def is_exact(self) -> bool:
        return not _distance(self.given, self.nearest)

    @property
    def part(self) -> Limits:
        """The given part, with its class if it has one."""
        if not self.is_exact:
            return self.given
        zone = self.given.zone._replace(name=self.nearest.name, tolerance_class=self.nearest.zone.tolerance_class)
        return self.given._replace(zone=zone)


def defined_classes(size_mm: Decimal, letters: Iterable[str], grade: str) -> Iterator[Limits]:
    """The limits of those letters that the standard defines at this size and grade."""
    for letter in letters:
        with suppress(InputError):
            yield limits(size_mm, letter + grade)


def with_class(given: Limits) -> Limits:
    """The part in the class that has just its deviations; as it is, if none has."""
    found = identify(given) if given.size_mm <= LARGEST_SIZE else None
    return found.nearest if found and found.is_exact else given


def grade_within(part: Limits) -> int | None:
    """The part's grade. With no class, it is the coarsest from IT1 whose tolerance is no wider than the part's."""
    if part.grade is not None or part.size_mm > LARGEST_SIZE:
        return part.grade
    row = size_row(part.size_mm)
    return max((grade for grade in range(1, 19) if row.number(f"IT{grade}_um") <= part.tolerance_um), default=None)


def _distance(a: Limits, b: Limits) -> Decimal:
    return abs(a.upper_um - b.upper_um) + abs(a.lower_um - b.lower_um)


def identify(given: Limits) -> Identified:
    """The class whose two deviations differ least, in sum, from the given ones."""
    row = size_row(given.size_mm)
    misfit = {g: abs(row.number(f"IT{g}_um") - given.tolerance_um) for g in GRADES if row.has(f"IT{g}_um")}
    found: list[Limits] = []
    for grade in sorted(misfit, key=misfit.__getitem__):
        # A class is at least as far off as its tolerance is.
        if found and misfit[grade] > _distance(given, found[0]):
            break
        found += defined_classes(given.size_mm, HOLE_LETTERS if given.is_hole else SHAFT_LETTERS, grade)
        found.sort(key=lambda each: _distance(given, each))
    twins = tuple(each.name for each in found[1:] if not _distance(found[0], each))
    units = derive(f"a_{given.size.name}", given.tolerance / tolerance_unit(given.size_mm).unit, digits=1)
    return Identified(given, found[0], twins, units)
