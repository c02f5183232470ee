"""An error as a quantity, and the degree of accuracy that it meets (GOST 24643)."""

from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.surfaces import form_tolerance

DEGREES = range(1, 17)


def micrometres(symbol: str, value: float) -> Quantity:
    """Without the noise of floats, which would fail an error that lies just on its tolerance."""
    return Quantity(symbol, round(value, 9), "um", digits=2)


def best_degree(kind: str, size_mm: Decimal, error: Quantity) -> tuple[int, Quantity] | None:
    """The finest degree whose tolerance holds the error, with that tolerance."""
    tolerances = ((degree, form_tolerance(kind, size_mm, degree).tolerance) for degree in DEGREES)
    return next(((degree, tolerance) for degree, tolerance in tolerances if error <= tolerance), None)
