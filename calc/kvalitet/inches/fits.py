"""An inch fit's limits, and the ISO fit nearest to it."""

from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import INCH_MM, tidy
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.fits import Fit, fit, given_limits

t = Catalogue("inches")

FITS, CLASSES = Table("inches/inch-fits"), Table("inches/inch-classes")
_LETTERS = (
    "a",
    "b",
    "c",
    "d",
    "e",
    "f",
    "g",
    "h",
    "js",
    "k",
    "m",
    "n",
    "p",
    "r",
    "s",
    "t",
    "u",
    "v",
    "x",
    "y",
    "z",
    "za",
    "zb",
    "zc",
)
_LARGEST_ISO_MM = 500


class InchFit(NamedTuple):
    """The deviations are in thousandths of an inch; the hole's lower one is zero."""

    size_in: Decimal
    about: Row
    row: Row
    hole_upper: Quantity
    shaft_upper: Quantity
    shaft_lower: Quantity

    @property
    def metric(self) -> Fit:
        def in_um(thou: Quantity) -> Quantity:
            return derive(thou.name, INCH_MM * thou.renamed(f"{thou.name}″"), "um", signed=True)

        size = self.size_in * INCH_MM
        hole = given_limits(size, in_um(self.hole_upper), Quantity("EI", 0, "um"), is_hole=True)
        return Fit(hole, given_limits(size, in_um(self.shaft_upper), in_um(self.shaft_lower), is_hole=False))

    @property
    def nearest_iso(self) -> Fit | None:
        """With the same grades. A tie goes to the letter of the standard's own symbol, and then to the earlier."""
        own, found = self.metric.shaft, []
        size = min(tidy(self.size_in * INCH_MM), Decimal(_LARGEST_ISO_MM))
        for letter in _LETTERS:
            with suppress(InputError):
                found.append(
                    fit(size, f"H{self.about.number('hole_grade')}", f"{letter}{self.about.number('shaft_grade')}")
                )

        def distance(each: Fit) -> tuple[Decimal, bool]:
            off = abs(each.shaft.upper_um - own.upper_um) + abs(each.shaft.lower_um - own.lower_um)
            return off, each.name != self.about.text("iso_symbol")

        return min(found, key=distance, default=None)


def inch_fit(size_in: Decimal, name: str) -> InchFit:
    if not (about := CLASSES.find(fit=name)):
        raise InputError("designation", t("error.class", name=name))
    largest = FITS.span().up_to or 0
    if not 0 < size_in <= largest:
        raise InputError("designation", t("error.size", most=largest))
    row = next(
        (row for row in FITS.where(fit=name) if row.interval().holds(size_in) and row.has("hole_upper_thou")), None
    )
    if not row:
        near = [f"{name[:2]}{int(name[2:]) + step}" for step in (-2, -1, 1, 2)]
        defined = [
            each
            for each in near
            if any(row.interval().holds(size_in) and row.has("hole_upper_thou") for row in FITS.where(fit=each))
        ]
        raise InputError(
            "designation", t("error.undefined", name=name), *(f"{tidy(size_in):f} {each}" for each in defined)
        )
    columns = (("hole_upper", "ES"), ("shaft_upper", "es"), ("shaft_lower", "ei"))
    return InchFit(
        size_in, about, row, *(row.quantity(f"{column}_thou", symbol, signed=True) for column, symbol in columns)
    )
