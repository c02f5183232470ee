"""What the standards fix for a bearing's rings: their diameters and the clearance between them."""

from decimal import Decimal

from kvalitet.bearings import tables
from kvalitet.bearings.catalogue.gost import INSERT, THRUST_TYPES
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row, Table

GROUPS = ("6", "normal", "7", "8", "9")  # from the least clearance


def table_class(bearing: Bearing) -> str:
    """The accuracy class under which the seats' tables list the bearing; 6X differs from 0 in its widths only."""
    return "0" if bearing.designation.accuracy_class == "6X" else bearing.designation.accuracy_class


def ring_table(bearing: Bearing, ring: str) -> tuple[Table, str]:
    """The table of a radial bearing's ring, and the bearing's class in it."""
    read = bearing.designation
    if read.type != "7":
        return tables.RINGS[ring], table_class(bearing)
    return tables.TAPERED_RINGS[ring], "normal" if read.iso and read.accuracy_class == "0" else read.accuracy_class


def ring_row(bearing: Bearing, ring: str, diameter_mm: Decimal) -> Row | None:
    """None beyond the table, and for the rings that GOST 520 treats apart: thrust washers, inserts, tapered bores."""
    read = bearing.designation
    if read.type in THRUST_TYPES or read.family == INSERT or (ring == "inner" and bearing.has_tapered_bore):
        return None
    table, name = ring_table(bearing, ring)
    return table.find(**{"class": name}, size=diameter_mm)


def has_clearance_table(bearing: Bearing) -> bool:
    return bearing.designation.type == "0" and bearing.designation.family != INSERT


def group_limits(row: Row, group: str) -> tuple[Quantity, Quantity]:
    column = group if group == "normal" else f"group{group}"
    return row.quantity(f"{column}_min_um", "G_min"), row.quantity(f"{column}_max_um", "G_max")
