"""The standard hole for a fastener. It stands apart so that the topic's other users do not load `threads`."""

from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Joined
from kvalitet.threads import CLEARANCE_HOLES

t = Catalogue("surfaces.position")

HOLE_SERIES = {"1": "fine_mm", "2": "medium_mm", "3": "coarse_mm"}


def clearance_hole(fastener_mm: Decimal, series: str) -> Quantity:
    """The least diameter of the standard hole."""
    if row := CLEARANCE_HOLES.find(d_mm=fastener_mm):
        return row.quantity(HOLE_SERIES[series], "D_min")
    sizes = sorted((row.number("d_mm") for row in CLEARANCE_HOLES.rows), key=lambda size: abs(size - fastener_mm))
    raise InputError("hole_mm", t("error.no_hole", fastener=fastener_mm, nearest=Joined(sorted(sizes[:2]), "; ")))
