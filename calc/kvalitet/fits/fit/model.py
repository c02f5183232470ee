"""A fit by its tolerance classes: ISO 286, GOST 25346."""

from kvalitet.core.errors import InputError
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.fits.classes import FIELD, ToleranceClass, parse_pair
from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import limits

t = Catalogue("fits.fit")


def fit(size_mm: Number, hole: str | ToleranceClass, shaft: str | ToleranceClass | None = None) -> Fit:
    """A fit at a size in mm: both parts' limits, its kind, and its clearances in µm, negative for an interference.

    The classes come apart or together: `fit(50, "H7", "p6")` or `fit(50, "H7/p6")`.

    Source: ISO 286-1:2010 (GOST 25346-2013).

    >>> found = fit(50, "H7/p6")
    >>> found.kind, found.min_clearance_um
    ('interference', Decimal('-42'))
    """
    hole_class, shaft_class = parse_pair(f"{hole}/{shaft}" if shaft else str(hole))
    if not hole_class or not shaft_class:
        raise InputError(FIELD, t("error.one_class"))
    return Fit(limits(size_mm, hole_class), limits(size_mm, shaft_class))
