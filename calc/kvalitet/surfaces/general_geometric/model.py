"""General tolerances of form and position: ISO 2768-2, GOST 30893.2."""

from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive, greatest, least
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue

t = Catalogue("surfaces.general_geometric")

GENERAL = Table("surfaces/general-geometric-tolerances")
RULES = Source(t("source"), t("rules"), Trust.UNCONFIRMED)
# The part of the table that each kind reads.
KINDS = {
    **dict.fromkeys(("straightness", "flatness", "parallelism"), "straightness_flatness"),
    **{kind: kind for kind in ("perpendicularity", "symmetry")},
    **dict.fromkeys(("runout", "roundness", "coaxiality"), "circular_runout"),
}
BY_SIZE = tuple(kind for kind, part in KINDS.items() if part != "circular_runout")
# How these kinds choose between the table's value and the tolerance of their size.
BY_SIZE_TOLERANCE = {"roundness": least, "parallelism": greatest}


class GeneralGeometric(NamedTuple):
    """`tabled` is the table's value that the `tolerance` rests on."""

    tolerance: Quantity
    tabled: Quantity


def general_geometric(
    kind: str, tolerance_class: str = "K", size_mm: Number | None = None, size_tolerance_mm: Number | None = None
) -> GeneralGeometric:
    """The tolerance in mm of a characteristic, such as flatness, that has none on the drawing.

    `tolerance_class` is H, K or L. All but runout, roundness and coaxiality need the length `size_mm`. Roundness and
    parallelism need `size_tolerance_mm`, the whole width of the size's tolerance.

    Source: ISO 2768-2:1989 (GOST 30893.2-2002), tables 1 to 4. The rules for roundness, parallelism and coaxiality
    are model-recalled.

    >>> general_geometric("flatness", "K", 250).tolerance
    Quantity(T = 0.4 mm)
    """
    if kind not in BY_SIZE:
        row = GENERAL.where(kind=KINDS[kind])[0]
    elif size_mm is None:
        raise TypeError(f"{kind} needs size_mm")
    else:
        row = GENERAL.row("size_mm", kind=KINDS[kind], size=size_mm)
    tabled = row.quantity(f"{tolerance_class}_mm", "T_t")
    if kind == "coaxiality":
        return GeneralGeometric(Quantity("T", tabled.value, "mm", source=RULES), tabled)
    if kind not in BY_SIZE_TOLERANCE:
        return GeneralGeometric(tabled.renamed("T"), tabled)
    if size_tolerance_mm is None:
        raise TypeError(f"{kind} needs size_tolerance_mm")
    formula = BY_SIZE_TOLERANCE[kind](Quantity("T_s", size_tolerance_mm, "mm"), tabled)
    return GeneralGeometric(derive("T", formula, "mm", source=RULES), tabled)
