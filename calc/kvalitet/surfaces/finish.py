"""The roughness that goes with a tolerance grade, and the processes that reach both."""

import math
from decimal import Decimal
from functools import lru_cache

from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row, Table

ROUGHNESS = Table("surfaces/roughness")
KEYWAY_ROUGHNESS = Table("surfaces/roughness-keyways")
PROCESSES = Table("surfaces/processes")

# The processes that give each kind of surface its size, from the cheapest.
SURFACES = {
    "hole": ("boring", "reaming", "core-drilling", "broaching", "cylindrical-grinding", "honing", "lapping-dovodka"),
    "shaft": ("turning", "cylindrical-grinding", "lapping-dovodka", "superfinishing"),
    "plane": ("face-milling", "peripheral-milling", "planing", "surface-grinding", "scraping", "lapping-dovodka"),
}
_GROUND_FROM_GRADE = 7


def roughness(size_mm: Number, grade: int, form_tolerance_pct: int = 60) -> Quantity | None:
    """The greatest Ra in µm, or None outside the table (IT3 to IT17, up to 500 mm)."""
    return _roughness(math.ceil(size_mm), grade, form_tolerance_pct)


@lru_cache(maxsize=8192)
def _roughness(whole_mm: int, grade: int, form_tolerance_pct: int) -> Quantity | None:
    """The table's bounds are whole millimetres, so sizes that round up alike share one look-up."""
    row = ROUGHNESS.find(it_grade=grade, form_tolerance_pct=form_tolerance_pct, size=whole_mm)
    return row.quantity("Ra_max_um", "Ra") if row else None


@lru_cache(maxsize=1024)
def processes(surface: str, grade: int, ra_um: Decimal) -> tuple[Row, ...]:
    """The coarsest stage of each process that holds the grade and the roughness, the most usual first.

    Cutting comes before grinding, except at IT7 and finer, which cutting holds only with difficulty.
    """

    def reaches(row: Row) -> bool:
        if row.has("reading") or not row.has("it_coarsest") or row.text("stage") in ("planes", "high-speed"):
            return False
        return (not row.has("it_finest") or row.number("it_finest") <= grade) and row.number("Ra_min_um") <= ra_um

    names = sorted(SURFACES[surface], key=lambda name: grade <= _GROUND_FROM_GRADE and "grinding" not in name)
    stages = (list(filter(reaches, PROCESSES.where(process=name))) for name in names)
    return tuple(max(rows, key=lambda row: row.number("Ra_max_um")) for rows in stages if rows)
