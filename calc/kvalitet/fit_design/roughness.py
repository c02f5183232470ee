"""The roughness of both parts of a fit."""

from typing import NamedTuple

from kvalitet.core.formula import Expression, Quantity
from kvalitet.core.numbers import Number

_RZ_OVER_RA = 4


class Finish(NamedTuple):
    """The roughness of the outer and the inner part, both as `parameter`: Rz or Ra."""

    outer_um: Number
    inner_um: Number
    parameter: str = "Rz"

    @property
    def both(self) -> Expression:
        outer = Quantity(f"{self.parameter}_D", self.outer_um, "um")
        return outer + Quantity(f"{self.parameter}_d", self.inner_um, "um")

    @property
    def peaks(self) -> Expression:
        """The sum of both parts' Rz."""
        return self.both if self.parameter == "Rz" else _RZ_OVER_RA * self.both
