"""The limits of one hole or shaft."""

from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number, exact, tidy
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Deviations, Num
from kvalitet.fits.classes import FIELD, ToleranceClass, parse_class
from kvalitet.fits.deviations import SHAFT_DEVIATIONS, SMALL_SIZE, Lookup, look_up, size_row

t = Catalogue("fits")


@dataclass(frozen=True, eq=False)
class ToleranceZone:
    """What a part's limits are whatever its exact size. `lookup` is absent where deviations were given.

    The sizes of one interval share a class's zone, and with it all that has been worked from it.
    """

    is_hole: bool
    name: str
    upper: Quantity
    lower: Quantity
    tolerance_class: ToleranceClass | None = None
    lookup: Lookup | None = None

    @cached_property
    def tolerance(self) -> Quantity:
        return derive("T_D" if self.is_hole else "T_d", self.upper - self.lower, "um")

    @cached_property
    def deviations(self) -> Text:
        """As a drawing has them."""
        return Deviations(self.upper.in_mm().value, self.lower.in_mm().value)


class Limits(NamedTuple):
    """A hole or shaft. Names that end in a unit are Decimals; the others are quantities for formulas."""

    size_mm: Decimal
    upper_um: Decimal
    lower_um: Decimal
    zone: ToleranceZone

    @property
    def tolerance_um(self) -> Decimal:
        return self.upper_um - self.lower_um

    @property
    def max_mm(self) -> Decimal:
        return self.largest.value

    @property
    def min_mm(self) -> Decimal:
        return self.smallest.value

    @property
    def is_hole(self) -> bool:
        return self.zone.is_hole

    @property
    def role(self) -> str:
        """`hole` or `shaft`."""
        return "hole" if self.zone.is_hole else "shaft"

    @property
    def name(self) -> str:
        """The tolerance class, such as `H7`; empty where there is none."""
        return self.zone.name

    @property
    def grade(self) -> int | None:
        """The grade's number, with −1 for IT01."""
        return self.zone.tolerance_class.rank if self.zone.tolerance_class else None

    @property
    def upper(self) -> Quantity:
        return self.zone.upper

    @property
    def lower(self) -> Quantity:
        return self.zone.lower

    @property
    def size(self) -> Quantity:
        return Quantity(self._letter, self.size_mm, "mm")

    @property
    def largest(self) -> Quantity:
        return derive(f"{self._letter}_max", self.size + self.upper.in_mm(), "mm", pad=3)

    @property
    def smallest(self) -> Quantity:
        return derive(f"{self._letter}_min", self.size + self.lower.in_mm(), "mm", pad=3)

    @property
    def tolerance(self) -> Quantity:
        return self.zone.tolerance

    @property
    def _letter(self) -> str:
        return "D" if self.zone.is_hole else "d"

    @property
    def spelt(self) -> str:
        """What reads back after the size: the class, or else the deviations in brackets."""
        return self.name or f"({spelt_deviations(self.upper_um.scaleb(-3), self.lower_um.scaleb(-3))})"

    @property
    def tag(self) -> Text:
        """The class, or else the deviations as a drawing has them."""
        return self.name or self.zone.deviations

    def callout(self, prefix: Text = "Ø") -> Text:
        """The size as a drawing gives it: Ø50H7(+0.025)."""
        name, deviations = self.zone.name, self.zone.deviations
        return Joined(
            (prefix, self.size_mm, name, "(", deviations, ")") if name else (prefix, self.size_mm, deviations)
        )


def spelt_deviations(upper_mm: Decimal, lower_mm: Decimal) -> str:
    """`+0.025/0` or `±0.2`, as they are typed."""
    if upper_mm == -lower_mm:
        return f"±{tidy(upper_mm):f}"
    return "/".join(f"{tidy(value):+f}" if value else "0" for value in (upper_mm, lower_mm))


def given_limits(size_mm: Number, upper: Quantity, lower: Quantity, *, is_hole: bool, name: str = "") -> Limits:
    """A part whose deviations, in µm, come from elsewhere than ISO 286: typed in, or a bearing ring's."""
    return Limits(exact(size_mm), upper.value, lower.value, ToleranceZone(is_hole, name, upper, lower))


@cache
def _boundaries() -> list[int]:
    """Every size at which some class changes. They are whole numbers."""
    return [0, SMALL_SIZE, *(int(row.number("up_to_mm")) for row in SHAFT_DEVIATIONS.rows)]


_zones: dict[tuple[str, int], ToleranceZone] = {}
_class_named = lru_cache(maxsize=256)(parse_class)
_MOST_ZONES = 4096  # of some 30,000, which would take 50 MB
_ALWAYS_POSITIVE_MM = 3  # above this no deviation can swallow the size


def limits(size_mm: Number, tolerance_class: str | ToleranceClass) -> Limits:
    """The limits of a size in mm in a tolerance class: deviations and tolerance in µm, and limits of size in mm.

    A capital letter is a hole and a small one a shaft. A class that the standard leaves undefined there is refused.

    Source: ISO 286-1:2010 (GOST 25346-2013), tables 1 to 5.

    >>> limits(150, "f6").lower_um
    Decimal('-68')
    """
    size = exact(size_mm)
    if not size.is_finite():
        size_row(size)
    interval = bisect_left(_boundaries(), size.__ceil__())
    zone = _zones.get((str(tolerance_class), interval))
    if zone is None:
        zone = _standard_zone(size, _class_named(str(tolerance_class)))
        if len(_zones) >= _MOST_ZONES:
            _zones.clear()
        _zones[zone.name, interval] = zone
    part = Limits(size, zone.upper.value, zone.lower.value, zone)
    if size <= _ALWAYS_POSITIVE_MM and part.min_mm <= 0:
        raise InputError(FIELD, t("error.swallowed", name=zone.name, size=Num(size, "mm"), lower=zone.lower))
    return part


def _standard_zone(size: Decimal, wanted: ToleranceClass) -> ToleranceZone:
    found = look_up(size, wanted)
    return ToleranceZone(wanted.is_hole, str(wanted), found.upper, found.lower, wanted, found)
