"""The limits of a size that is neither a hole nor a shaft. Those of a part are the topic's own `limits`."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive
from kvalitet.fits.deviations import standard_tolerance
from kvalitet.fits.parts import limits
from kvalitet.fits.reading.toleranced import Toleranced

# The topic takes `limits` from here, or else importing this folder would put the folder in the function's place.
__all__ = ["FreeSize", "half_grade_size", "limits", "plain_size"]


class FreeSize(NamedTuple):
    """The size is in mm; its deviations and tolerance are in µm."""

    size: Quantity
    upper: Quantity
    lower: Quantity
    tolerance: Quantity

    @property
    def largest(self) -> Quantity:
        return derive("L_max", self.size + self.upper.in_mm(), "mm", pad=3)

    @property
    def smallest(self) -> Quantity:
        return derive("L_min", self.size + self.lower.in_mm(), "mm", pad=3)


def half_grade_size(size_mm: Decimal, grade: str) -> FreeSize:
    """A size written as ±ITn/2. It is refused wherever js of that grade is."""
    limits(size_mm, f"js{grade}")
    tolerance = standard_tolerance(size_mm, grade)
    upper, lower = derive("Es", tolerance / 2, "um", signed=True), derive("Ei", -(tolerance / 2), "um", signed=True)
    return FreeSize(Quantity("L", size_mm, "mm"), upper, lower, tolerance)


def plain_size(given: Toleranced) -> FreeSize:
    """A size whose deviations do not tell which part it is."""
    upper, lower = Quantity("Es", given.upper_um, "um", signed=True), Quantity("Ei", given.lower_um, "um", signed=True)
    return FreeSize(Quantity("L", given.size_mm, "mm"), upper, lower, derive("T", upper - lower, "um"))
