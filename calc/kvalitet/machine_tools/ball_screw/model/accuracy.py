"""How truly a ball screw turns rotation into travel."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Table

TRAVEL, VARIATION = Table("machine_tools/ball-screw-travel"), Table("machine_tools/ball-screw-variation")


class LeadAccuracy(NamedTuple):
    """The variation over 300 mm and over a turn, the ± tolerance of the mean travel, and the whole variation."""

    over_300: Quantity
    over_turn: Quantity | None
    mean: Quantity | None = None
    band: Quantity | None = None


def lead_accuracy(grade: str, travel_mm: Number | None = None) -> LeadAccuracy:
    """The tolerances of travel in µm. `grade` is ISO's, as `3`, or that of JIS, as `C3`.

    The coarse grades have no `band`, and their `mean` is in proportion to the useful travel, as makers quote it.

    Source: ISO 3408-3 and JIS B 1192, as GB/T 17587.3-1998 and the makers' catalogues print them.

    >>> found = lead_accuracy("3", travel_mm=900)
    >>> float(found.mean), float(found.band)
    (21.0, 17.0)
    """
    row = VARIATION.row("grade", grade=grade)
    local, turn = row.quantity("v300p_um", "v_300p"), row.optional("v2pi_um", "v_2πp")
    if travel_mm is None:
        return LeadAccuracy(local, turn)
    if not TRAVEL.where(grade=grade):
        return LeadAccuracy(local, turn, derive("e_p", local * Quantity("l_u", travel_mm, "mm") / 300, "um", digits=0))
    by_length = TRAVEL.row("travel_mm", grade=grade, size=travel_mm)
    return LeadAccuracy(local, turn, by_length.quantity("ep_um", "e_p"), by_length.quantity("vup_um", "v_up"))


def growth_um_per_kelvin(travel_mm: Decimal) -> Decimal:
    return travel_mm * 12 / 1000


def turns_per_metre(lead: Quantity) -> Quantity:
    return derive("z", 1000 / lead, digits=1)
