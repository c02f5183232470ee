"""Coefficients that are unconfirmed until the reader types them in."""

from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue, Wording

t = Catalogue("fit_design")

PRACTICE = Source(t("source.practice"), trust=Trust.UNCONFIRMED)


def typed_or_usual(symbol: str | Wording, typed: Number | None, usual: Number, unit: str = "") -> Quantity:
    """The reader's value, or else the usual one with its mark of doubt."""
    return Quantity(symbol, usual, unit, source=PRACTICE) if typed is None else Quantity(symbol, typed, unit)
