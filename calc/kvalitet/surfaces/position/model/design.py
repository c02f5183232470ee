"""The positional tolerance at which parts joined by fasteners always assemble (GOST 14140-81)."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue

t = Catalogue("surfaces.position")

SERIES = Table("surfaces/position-tolerances")
JOINTS = ("bolt", "screw")
# The side of the square inside a round zone, over its diameter, as the standard rounds it.
_SQUARE = Decimal("0.7")
_MINUTES_IN_RADIAN = 3438


class PositionTolerance(NamedTuple):
    """`computed` is the diameter of the zone in each of the two parts, and `tolerance` its `standard` value, if any."""

    fastener: Quantity
    hole: Quantity
    clearance: Quantity
    computed: Quantity
    standard: Quantity | None
    tolerance: Quantity

    @property
    def radius(self) -> Quantity:
        return derive("T_R", self.tolerance / 2, "mm")

    @property
    def virtual(self) -> Quantity:
        """The theoretical size of a gauge's pin."""
        return derive("D_v", self.hole - self.tolerance, "mm")

    @property
    def pair_spacing(self) -> Quantity:
        """This and the following are ± limits on sizes that do the work of the positional tolerance."""
        return derive("δL_2", self.tolerance, "mm")

    @property
    def spacing(self) -> Quantity:
        return derive("δL", _SQUARE * self.tolerance, "mm")

    @property
    def coordinate(self) -> Quantity:
        return derive("δx", _SQUARE / 2 * self.tolerance, "mm")

    def angle(self, circle_mm: Number) -> Quantity:
        """The central angle between any two holes of a bolt circle."""
        circle = Quantity("D_c", circle_mm, "mm")
        if circle <= self.hole:
            raise InputError("circle_mm", t("error.small_circle", hole=self.hole))
        return derive("δα", _MINUTES_IN_RADIAN * self.spacing / (circle / 2), "min", digits=1)


def position_tolerance(
    fastener_mm: Number, hole_mm: Number | Quantity, joint: str = "bolt", clearance_use: Number = 1
) -> PositionTolerance:
    """The positional tolerance of holes, as a diameter in mm, for the largest fastener in the smallest hole.

    A `bolt` passes through clearance holes in both parts; a `screw` or a pin is held by one of them. `clearance_use`
    is the share of the clearance that the tolerance may take. The result is rounded down to the standard series.

    Source: GOST 14140-81.

    >>> position_tolerance(12, 13.5, "screw", 0.8).tolerance
    Quantity(T = 0.6 mm)
    """
    fastener = Quantity("d_max", fastener_mm, "mm")
    hole = hole_mm if isinstance(hole_mm, Quantity) else Quantity("D_min", hole_mm, "mm")
    if hole <= fastener:
        raise InputError("hole_mm", t("error.no_clearance", hole=hole, fastener=fastener))
    clearance = derive("S_min", hole - fastener, "mm")
    used = Quantity("K", clearance_use) * clearance
    computed = derive("T′", used if joint == "bolt" else used / 2, "mm")
    rows = [row for row in SERIES.rows if row.number("tolerance_mm") <= computed.value]
    standard = rows[-1].quantity("tolerance_mm", "T") if rows else None
    return PositionTolerance(fastener, hole, clearance, computed, standard, standard or computed.renamed("T"))
