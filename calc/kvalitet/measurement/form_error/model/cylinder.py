"""A cylinder's errors of form from six diameters."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number, exact
from kvalitet.core.text import Catalogue

t = Catalogue("measurement.form_error")

_ASTRAY = Decimal("0.05")


class Way(NamedTuple):
    """The longitudinal section in one direction. Its `shape` is taper, barrel, saddle or none."""

    name: str
    diameters: Sequence[Decimal]
    shape: str
    error: Quantity


class CylinderErrors(NamedTuple):
    """`sections` has the two diameters of each cross-section, and `profile` is the worse of the two `ways`."""

    sections: Sequence[Sequence[Decimal]]
    ways: Sequence[Way]
    ovality: Quantity
    profile: Way
    cylindricity: Quantity

    def of_shape(self, shape: str) -> Quantity:
        return max((way.error for way in self.ways if way.shape == shape), default=Quantity("", 0, "um"))

    def on_diameter(self) -> dict[str, Decimal]:
        """The whole differences, which older texts quote."""
        errors = {"ovality": self.ovality, "profile": self.profile.error, "whole": self.cylindricity}
        return {name: 2 * error.value for name, error in errors.items()}

    def is_astray(self, size_mm: Decimal) -> bool:
        return any(abs(each - size_mm) > _ASTRAY * size_mm for pair in self.sections for each in pair)


def cylinder_errors(diameters_mm: Sequence[Number]) -> CylinderErrors:
    """Ovality, the error of the longitudinal profile and cylindricity, in µm on the radius.

    The six diameters go section by section along the axis, in two directions in each. They miss odd lobing and a
    bent axis, so the errors are lower estimates.

    Source: GOST 24642-81, whose definitions are model-recalled.

    >>> found = cylinder_errors([49.970, 49.976, 49.990, 49.972, 49.974, 49.980])
    >>> found.ovality, found.profile.shape
    (Quantity(Δo = 9 µm), 'barrel')
    """
    diameters = [exact(each) for each in diameters_mm]
    if min(diameters) <= 0:
        raise InputError("diameters_mm", t("error.diameter"))
    along = {"I": diameters[0::2], "II": diameters[1::2]}
    ways = [Way(name, way, _shape(*way), _half_range(f"Δ_{name}", way)) for name, way in along.items()]
    sections = list(zip(*along.values(), strict=True))
    ovality = max(_half_range("Δ_o", pair) for pair in sections)
    return CylinderErrors(sections, ways, ovality, max(ways, key=lambda way: way.error), _half_range("Δ", diameters))


def _half_range(symbol: str, diameters: Sequence[Decimal]) -> Quantity:
    largest, smallest = Quantity("d_max", max(diameters), "mm", pad=3), Quantity("d_min", min(diameters), "mm", pad=3)
    return derive(symbol, 1000 * (largest - smallest) / 2, "um")


def _shape(first: Decimal, middle: Decimal, last: Decimal) -> str:
    if first == middle == last:
        return "none"
    return "barrel" if middle > max(first, last) else "saddle" if middle < min(first, last) else "taper"
