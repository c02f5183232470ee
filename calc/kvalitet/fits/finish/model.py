"""The roughness that goes with a tolerance grade, and the processes that reach both."""

import math
from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row, Table

ROUGHNESS = Table("surfaces/roughness")
KEYWAY_ROUGHNESS = Table("surfaces/roughness-keyways")
PROCESSES = Table("surfaces/processes")

# The processes that give each kind of surface its size, from the cheapest.
SURFACES = {
    "hole": (
        *("drilling", "boring", "core-drilling", "reaming", "broaching"),
        *("internal-grinding", "honing", "lapping-dovodka"),
    ),
    "shaft": ("turning", "cylindrical-grinding", "lapping-dovodka", "superfinishing"),
    "plane": ("face-milling", "peripheral-milling", "planing", "surface-grinding", "scraping", "lapping-dovodka"),
}
_GROUND_FROM_GRADE = 7
_LAST_RESORT = ("honing", "lapping-dovodka", "superfinishing")
# The handbook's own rule: the diameters, over and up to, for which a tool or a stage is in common use.
_DIAMETERS = {
    "up-to-15mm": (0, 15),
    "over-15mm": (15, 50),
    "core-drilling": (0, 100),
    "reaming": (0, 100),
    "boring": (12, math.inf),
    "broaching": (12, 150),
    "internal-grinding": (12, math.inf),
    "honing": (5, math.inf),
}


def roughness(size_mm: Number, grade: int, form_tolerance_pct: int = 60) -> Quantity | None:
    """The greatest Ra in µm, or None outside the table (IT3 to IT17, up to 500 mm)."""
    row = ROUGHNESS.find(it_grade=grade, form_tolerance_pct=form_tolerance_pct, size=math.ceil(size_mm))
    return row.quantity("Ra_max_um", "Ra") if row else None


def holds_grade(row: Row, grade: int) -> bool:
    """Whether the grade lies in the process's economic range, and is not merely within its reach."""
    return grade <= row.number("it_coarsest")


def processes(surface: str, grade: int, ra_um: Decimal, size_mm: Number | None = None) -> tuple[Row, ...]:
    """One stage of each process that reaches the grade and the roughness and suits the size, the most usual first.

    Those whose range holds the grade come first, then those that are least too fine. Cutting comes before grinding,
    except at IT7 and finer, which cutting holds only with difficulty. Lapping and its kin come last.
    """

    def suits(row: Row) -> bool:
        if row.has("reading") or not row.has("it_coarsest") or row.text("stage") in ("planes", "enlarging"):
            return False
        over, up_to = _DIAMETERS.get(row.text("process")) or _DIAMETERS.get(row.text("stage"), (0, math.inf))
        if size_mm is not None and not over < size_mm <= up_to:
            return False
        return (not row.has("it_finest") or row.number("it_finest") <= grade) and row.number("Ra_min_um") <= ra_um

    def excess(row: Row) -> Decimal:
        return max(grade - row.number("it_coarsest"), Decimal(0))

    names = sorted(SURFACES[surface], key=lambda name: grade <= _GROUND_FROM_GRADE and "grinding" not in name)
    stages = (list(filter(suits, PROCESSES.where(process=name))) for name in names)
    best = (min(rows, key=lambda row: (excess(row), -row.number("Ra_max_um"))) for rows in stages if rows)
    return tuple(sorted(best, key=lambda row: (row.text("process") in _LAST_RESORT, excess(row))))
