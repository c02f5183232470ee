"""From limit deviations back to a tolerance class."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.fits.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS
from kvalitet.fits.deviations import LARGEST_SIZE, size_row
from kvalitet.fits.parts import Limits, limits

RARE_LETTERS = ("cd", "ef", "fg", "j")


def defined_classes(size_mm: Decimal, letters: Iterable[str], grade: str) -> Iterator[Limits]:
    """The limits of those letters that the standard defines at this size and grade."""
    for letter in letters:
        with suppress(InputError):
            yield limits(size_mm, letter + grade)


def with_class(given: Limits) -> Limits:
    """The part in the class that has just its deviations; as it is, if none has."""
    nearest = nearest_classes(given)[0] if given.size_mm <= LARGEST_SIZE else None
    return nearest if nearest and not distance(given, nearest) else given


def grade_within(part: Limits) -> int | None:
    """The part's grade. With no class, it is the coarsest from IT1 whose tolerance is no wider than the part's."""
    if part.grade is not None or part.size_mm > LARGEST_SIZE:
        return part.grade
    row = size_row(part.size_mm)
    return max((grade for grade in range(1, 19) if row.number(f"IT{grade}_um") <= part.tolerance_um), default=None)


def distance(a: Limits, b: Limits) -> Decimal:
    """How far two parts' deviations differ, in sum."""
    return abs(a.upper_um - b.upper_um) + abs(a.lower_um - b.lower_um)


def nearest_classes(given: Limits) -> list[Limits]:
    """The class whose deviations differ least from the given ones, and then any others with the same deviations."""
    row = size_row(given.size_mm)
    misfit = {g: abs(row.number(f"IT{g}_um") - given.tolerance_um) for g in GRADES if row.has(f"IT{g}_um")}
    found: list[Limits] = []
    for grade in sorted(misfit, key=misfit.__getitem__):
        # A class is at least as far off as its tolerance is.
        if found and misfit[grade] > distance(given, found[0]):
            break
        found += defined_classes(given.size_mm, HOLE_LETTERS if given.is_hole else SHAFT_LETTERS, grade)
        found.sort(key=lambda each: distance(given, each))
    return [each for each in found if not distance(found[0], each)]
