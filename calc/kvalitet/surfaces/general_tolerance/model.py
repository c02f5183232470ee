"""General tolerances: ISO 2768-1, GOST 30893.1."""

from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.surfaces.notes import CLASSES

t = Catalogue("surfaces.general_tolerance")

TABLES = {
    "linear": Table("surfaces/general-linear"),
    "edge": Table("surfaces/general-edges"),
    "angle": Table("surfaces/general-angular"),
}


class GeneralTolerance(NamedTuple):
    """`deviation` applies both ways, in mm or, for an angle, in minutes. An angle has no limits of size."""

    deviation: Quantity
    row: Row
    largest: Quantity | None = None
    smallest: Quantity | None = None


def general_tolerance(size_mm: Number, tolerance_class: str = "m", kind: str = "linear") -> GeneralTolerance:
    """The permissible deviation of a size that has no tolerance of its own.

    `size_mm` is the size in mm or, for an angle, the length of its shorter side. `tolerance_class` is f, m, c or v,
    and `kind` is linear, edge or angle.

    Source: ISO 2768-1:1989 (GOST 30893.1-2002), tables 1 to 3.

    >>> general_tolerance(120, "m").deviation
    Quantity(Δ = 0.3 mm)
    """
    row = TABLES[kind].row("size_mm", size=size_mm)
    suffix = "_pm_arcmin" if kind == "angle" else "_pm_mm"
    deviation = row.optional(tolerance_class + suffix, "Δ")
    if deviation is None:
        others = ", ".join(name for name in CLASSES if row.has(name + suffix))
        cause = t("error.no_general", name=tolerance_class, interval=row.interval_text(), others=others)
        raise InputError("tolerance_class", cause)
    if kind == "angle":
        return GeneralTolerance(deviation, row)
    size = Quantity("L", size_mm, "mm")
    return GeneralTolerance(
        deviation, row, derive("L_max", size + deviation, "mm"), derive("L_min", size - deviation, "mm")
    )
