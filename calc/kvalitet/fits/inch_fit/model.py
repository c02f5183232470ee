"""An inch fit's limits (ANSI B4.1-1967), and the ISO fit nearest to it."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, derive
from kvalitet.core.numbers import INCH_MM, Number, exact, tidy
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.fits.classes import FIELD, SHAFT_LETTERS
from kvalitet.fits.identification import RARE_LETTERS, defined_classes, distance
from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import given_limits

t = Catalogue("fits.inch_fit")

FITS, CLASSES = Table("fits/inch-fits"), Table("fits/inch-classes")
_LETTERS = [letter for letter in SHAFT_LETTERS if letter not in RARE_LETTERS]
_LARGEST_ISO_MM = Decimal(500)


class InchLimits(NamedTuple):
    """In inches. A negative clearance is an interference."""

    hole_max: Quantity
    hole_min: Quantity
    shaft_max: Quantity
    shaft_min: Quantity
    min_clearance: Quantity
    max_clearance: Quantity


class InchFit(NamedTuple):
    """The deviations are in thousandths of an inch; the hole's lower one is zero. `about` is the class's own row."""

    size: Quantity
    about: Row
    row: Row
    hole_upper: Quantity
    shaft_upper: Quantity
    shaft_lower: Quantity

    @property
    def name(self) -> str:
        return self.about.text("fit")

    @property
    def limits(self) -> InchLimits:
        return InchLimits(
            _inches("D_max", self.size + self.hole_upper / 1000),
            _inches("D_min", self.size),
            _inches("d_max", self.size + self.shaft_upper / 1000),
            _inches("d_min", self.size + self.shaft_lower / 1000),
            _inches("S_min", -self.shaft_upper / 1000),
            _inches("S_max", (self.hole_upper - self.shaft_lower) / 1000),
        )

    @property
    def metric(self) -> Fit:
        """The same fit in millimetres and micrometres."""
        size = self.size.value * INCH_MM
        hole = given_limits(size, _in_um(self.hole_upper), Quantity("EI", 0, "um"), is_hole=True)
        return Fit(hole, given_limits(size, _in_um(self.shaft_upper), _in_um(self.shaft_lower), is_hole=False))

    @property
    def nearest_iso(self) -> Fit | None:
        """With the same grades. A tie goes to the letter of the standard's own symbol, and then to the earlier."""
        own, symbol = self.metric.shaft, self.about.text("iso_symbol")
        size = min(tidy(own.size_mm), _LARGEST_ISO_MM)
        fits = (
            Fit(hole, shaft)
            for hole in defined_classes(size, ["H"], self.about.text("hole_grade"))
            for shaft in defined_classes(size, _LETTERS, self.about.text("shaft_grade"))
        )
        return min(fits, key=lambda each: (distance(each.shaft, own), each.name != symbol), default=None)


def inch_fit(size_in: Number, name: str) -> InchFit:
    """An inch fit such as RC5 at a size in inches: its `limits` in inches, the same in µm, and the nearest ISO fit.

    Source: ANSI B4.1-1967, the tables of RC, LC, LT, LN and FN fits.

    >>> found = inch_fit(2, "RC5")
    >>> found.limits.max_clearance, found.nearest_iso.name
    (Quantity(Smax = 0.0055 in), 'H8/e7')
    """
    size, largest = exact(size_in), FITS.span().up_to or 0
    if not (about := CLASSES.find(fit=name)):
        raise InputError(FIELD, t("error.class", name=name))
    if not 0 < size <= largest:
        raise InputError(FIELD, t("error.size", most=largest))
    if not (row := _row(size, name)):
        near = (f"{name[:2]}{int(name[2:]) + step}" for step in (-2, -1, 1, 2))
        spellings = (f"{tidy(size):f} {each}" for each in near if _row(size, each))
        raise InputError(FIELD, t("error.undefined", name=name), *spellings)
    columns = {"hole_upper_thou": "ES", "shaft_upper_thou": "es", "shaft_lower_thou": "ei"}
    deviations = (row.quantity(column, symbol, signed=True) for column, symbol in columns.items())
    return InchFit(Quantity("D", size, "in", digits=5), about, row, *deviations)


def _row(size_in: Decimal, name: str) -> Row | None:
    rows = FITS.where(fit=name)
    return next((row for row in rows if row.interval().holds(size_in) and row.has("hole_upper_thou")), None)


def _inches(symbol: str, formula: Expression) -> Quantity:
    return derive(symbol, formula, "in", digits=5, pad=4)


def _in_um(thou: Quantity) -> Quantity:
    return derive(thou.name, INCH_MM * thou.renamed(f"{thou.name}″"), "um", signed=True)
