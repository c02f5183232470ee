"""The limits of the sizes by which a tooth's thickness is measured."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.text import Text, join
from kvalitet.core.values import Deviations
from kvalitet.gears.gear.model.lookup import Indicator


class Thinned(NamedTuple):
    """A nominal size with its two deviations, both negative."""

    nominal: Quantity
    upper: Quantity
    lower: Quantity

    @property
    def callout(self) -> Text:
        return join(self.nominal.bare, Deviations(self.upper.in_mm().value, self.lower.in_mm().value))

    @property
    def tolerance(self) -> Quantity:
        return derive("T", self.upper - self.lower, "um")

    @property
    def max_mm(self) -> Decimal:
        return self.nominal.value + self.upper.in_mm().value

    @property
    def min_mm(self) -> Decimal:
        return self.nominal.value + self.lower.in_mm().value


def thinned(nominal: Quantity, least: Indicator, tolerance: Indicator) -> Thinned | None:
    """A size less its least deviation and then its tolerance; None where either has no value."""
    if not least.quantity or not tolerance.quantity:
        return None
    upper = derive("", -least.quantity, "um", signed=True)
    return Thinned(nominal, upper, derive("", -(least.quantity + tolerance.quantity), "um", signed=True))
