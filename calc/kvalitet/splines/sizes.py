"""The standard sizes of straight-sided splines (GOST 1139-80), and the modules of the other profiles."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number, exact
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.splines.designation import FIELD

t = Catalogue("splines")

STRAIGHT = Table("splines/straight-splines")
MODULES = Table("splines/spline-modules")

# How many modules d and D lie under the nominal diameter: a shaft and a hub with flat roots, then with round ones.
_INVOLUTE_FORMS = [(Decimal(d), Decimal(D)) for d, D in (("2.2", "0.2"), ("2", "0"), ("2.76", "0.2"), ("2", "-0.44"))]


class Size(NamedTuple):
    row: Row

    @property
    def series(self) -> str:
        return self.row.text("series")

    @property
    def teeth(self) -> Quantity:
        return self.row.quantity("z", "z")

    def nominal(self, dimension: str) -> Quantity:
        """`d`, `D`, `b` or the chamfer `c`."""
        return self.row.quantity(f"{dimension}_mm", dimension)

    @property
    def root(self) -> Quantity:
        """The least diameter of the shaft at the bottom of its spaces."""
        return self.row.quantity("d1_min_mm", "d_1")

    @property
    def name(self) -> str:
        return "×".join(self.row.text(column) for column in ("z", "d_mm", "D_mm"))

    def minor_mismatch(self, d_mm: Decimal) -> Decimal:
        """How far a measured minor diameter is from those of the hub (d) and the shaft (d1 to d)."""
        return d_mm - min(max(d_mm, self.row.number("d1_min_mm")), self.row.number("d_mm"))


def nearest_size(teeth: int, d_mm: Decimal, major_mm: Decimal) -> Size:
    """The size closest to a designation or to measurements. Teeth are counted, so they are seldom wrong."""

    def distance(size: Size) -> tuple[Decimal, Decimal]:
        row = size.row
        off = 3 * abs(row.number("z") - teeth) + 2 * abs(row.number("D_mm") - major_mm) + abs(size.minor_mismatch(d_mm))
        return off, abs(row.number("d_mm") - d_mm)

    return min(map(Size, STRAIGHT.rows), key=distance)


def spline_size(teeth: int, d_mm: Number, major_mm: Number, prefix: str = "") -> Size:
    """The standard size z×d×D. A refusal offers the nearest, after `prefix`.

    >>> spline_size(6, 11, 14).series
    'medium'
    """
    if row := STRAIGHT.find(z=teeth, d_mm=d_mm, D_mm=major_mm):
        return Size(row)
    nearest = nearest_size(teeth, exact(d_mm), exact(major_mm))
    raise InputError(
        FIELD, t("error.no_size", z=teeth, minor=d_mm, major=major_mm, nearest=nearest.name), prefix + nearest.name
    )


def nearest_module(profile: str, module_mm: Decimal) -> Quantity:
    row = min(MODULES.where(profile=profile), key=lambda row: abs(row.number("module_mm") - module_mm))
    return row.quantity("module_mm", "m")


def involute_misfit(module_mm: Decimal, teeth: Decimal, d_mm: Decimal, major_mm: Decimal) -> Decimal:
    """How far two measured diameters are, together, from those of the nearest involute spline of this module."""
    misfits = []
    for under_d, under_major in _INVOLUTE_FORMS:
        # Each diameter implies a nominal one, which the profile shift keeps one or two modules over m·z.
        implied = (d_mm + under_d * module_mm, major_mm + under_major * module_mm)
        nominal = min(max(implied[0], module_mm * (teeth + 1)), module_mm * (teeth + 2))
        misfits.append(sum(abs(each - nominal) for each in implied))
    return Decimal(min(misfits))


def involute_module(teeth: Decimal, d_mm: Decimal, major_mm: Decimal) -> Quantity:
    """The standard module that fits measured diameters best. (D + d)/2z would run high for few teeth."""
    rows = MODULES.where(profile="involute")
    row = min(rows, key=lambda row: involute_misfit(row.number("module_mm"), teeth, d_mm, major_mm))
    return row.quantity("module_mm", "m")
