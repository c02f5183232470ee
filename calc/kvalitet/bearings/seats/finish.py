"""Roughness, form and shoulder runout of a bearing's seats (GOST 3325), and the sizes of their shoulders."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings import tables
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.bearings.seats.seating import Seat
from kvalitet.core.formula import Quantity, ceil, derive, floor
from kvalitet.core.sources import Source
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Wording

t = Catalogue("bearings")


class Finish(NamedTuple):
    """A value is None where the standard has none for that class and size."""

    ra: Quantity | None
    shoulder_ra: Quantity | None
    roundness: Quantity | None
    profile: Quantity | None
    runout: Quantity | None


def seat_finish(seat: Seat, accuracy_class: str) -> Finish:
    def read(table: Table, surface: str, column: str, symbol: str | Wording) -> Quantity | None:
        row = table.find(**{"class": accuracy_class}, surface=surface, size=seat.diameter.value)
        return row.quantity(column, symbol) if row else None

    return Finish(
        read(tables.SEAT_ROUGHNESS, seat.part, "Ra_max_um", "Ra"),
        read(tables.SEAT_ROUGHNESS, "shoulder", "Ra_max_um", "Ra"),
        read(tables.SEAT_FORM, seat.part, "roundness_um", t("symbol.roundness")),
        read(tables.SEAT_FORM, seat.part, "profile_um", t("symbol.profile")),
        read(tables.SHOULDER_RUNOUT, seat.part, "axial_runout_um", t("symbol.runout")),
    )


class SeatSizes(NamedTuple):
    """`fillet` is the greatest radius that the ring's chamfer clears."""

    length: Quantity
    shoulder: Quantity
    fillet: Decimal


def seat_sizes(bearing: Bearing, seat: Seat) -> SeatSizes:
    """A shoulder must reach well past the ring's chamfer. Makers' catalogues give the exact abutment."""
    is_shaft, chamfer = seat.ring == "inner", bearing.needed("chamfer_mm")
    length = bearing.needed("width_mm") if is_shaft else bearing.overall_width or bearing.needed("width_mm")
    formula = ceil(seat.diameter + 3 * chamfer) if is_shaft else floor(seat.diameter - 3 * chamfer)
    shoulder = derive("d_a" if is_shaft else "D_a", formula, "mm", source=Source(t("source.textbook")))
    # A tapered bearing's chamfer is listed as the least one already.
    least = None if bearing.cup_width else tables.CHAMFERS.find(r_mm=chamfer.value)
    own = chamfer.value if is_shaft or not bearing.cup_chamfer else bearing.cup_chamfer.value
    return SeatSizes(length, shoulder, least.number("r_min_mm") if least else own if bearing.cup_width else own / 2)
