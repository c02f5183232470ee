"""The positional tolerance at which parts joined by fasteners always assemble (GOST 14140-81)."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined
from kvalitet.threads import CLEARANCE_HOLES

t = Catalogue("positions")

SERIES = Table("positions/position-tolerances")
JOINTS = ("bolt", "screw")
HOLE_SERIES = {"1": "fine_mm", "2": "medium_mm", "3": "coarse_mm"}
# The side of the square inside a round zone, over its diameter, as the standard rounds it.
SQUARE = Decimal("0.7")
_MINUTES_IN_RADIAN = 3438


def clearance_hole(fastener_mm: Decimal, series: str = "2") -> Quantity:
    """The least diameter of the standard hole."""
    if row := CLEARANCE_HOLES.find(d_mm=fastener_mm):
        return row.quantity(HOLE_SERIES[series], "D_min")
    sizes = sorted((row.number("d_mm") for row in CLEARANCE_HOLES.rows), key=lambda size: abs(size - fastener_mm))
    raise InputError("hole_mm", t("error.no_hole", fastener=fastener_mm, nearest=Joined(sorted(sizes[:2]), "; ")))


@dataclass(frozen=True)
class Pattern:
    """A `bolt` passes through clearance holes in both parts; a `screw` or a pin is held by one of them."""

    joint: str
    fastener_mm: Decimal
    hole: Quantity
    clearance_use: Decimal = Decimal(1)

    def __post_init__(self) -> None:
        if self.clearance.value <= 0:
            raise InputError("hole_mm", t("error.no_clearance", hole=self.hole, fastener=self.fastener))

    @property
    def fastener(self) -> Quantity:
        return Quantity("d_max", self.fastener_mm, "mm")

    @cached_property
    def clearance(self) -> Quantity:
        return derive("S_min", self.hole - self.fastener, "mm")

    @cached_property
    def computed(self) -> Quantity:
        """The diameter of the zone in each of the two parts."""
        used = Quantity("K", self.clearance_use) * self.clearance
        return derive("T′", used if self.joint == "bolt" else used / 2, "mm")

    @cached_property
    def standard(self) -> Quantity | None:
        """The greatest value of the series that is not above the computed one."""
        rows = [row for row in SERIES.rows if row.number("tolerance_mm") <= self.computed.value]
        return rows[-1].quantity("tolerance_mm", "T") if rows else None

    @cached_property
    def tolerance(self) -> Quantity:
        return self.standard or self.computed.renamed("T")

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
        return derive("δL", SQUARE * self.tolerance, "mm")

    @property
    def coordinate(self) -> Quantity:
        return derive("δx", SQUARE / 2 * self.tolerance, "mm")

    def angle(self, circle_mm: Decimal) -> Quantity:
        """The central angle between any two holes of a bolt circle."""
        return derive("δα", _MINUTES_IN_RADIAN * self.spacing / (Quantity("D_c", circle_mm, "mm") / 2), "min", digits=1)
