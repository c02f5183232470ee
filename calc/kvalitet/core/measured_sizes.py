"""Sizes measured at the bench, and how they compare with the sizes that a calculation gives."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue, Wording
from kvalitet.core.values import unit_of

t = Catalogue("core")


def measurement(field: str, symbol: str | Wording, value: Number) -> Quantity:
    """A value above zero, in the unit that its field is named after."""
    quantity = Quantity(symbol, value, unit_of(field))
    if not (quantity.value.is_finite() and quantity.value > 0):
        raise InputError(field, t("error.not_positive"))
    return quantity


def optional_measurement(field: str, symbol: str, value: Number | None) -> Quantity | None:
    return None if value is None else measurement(field, symbol, value)


class Slack(NamedTuple):
    """What the measuring tool explains: a difference within either of the two."""

    mm: Decimal
    pct: Decimal


class Comparison(NamedTuple):
    """A measured size beside the one that the other measurements give."""

    measured: Quantity
    computed: Quantity
    slack: Slack

    @property
    def difference_mm(self) -> Decimal:
        return self.measured.value - self.computed.value

    @property
    def difference_pct(self) -> Decimal:
        return self.difference_mm / self.computed.value * 100

    @property
    def agrees(self) -> bool:
        return abs(self.difference_mm) <= self.slack.mm or abs(self.difference_pct) <= self.slack.pct
