"""What the standards fix for a bearing's rings: their diameters, their form and the clearance between them."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings import tables
from kvalitet.bearings.catalogue.gost import INSERT, THRUST_TYPES
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row, Table

GROUPS = ("6", "normal", "7", "8", "9")  # from the least clearance
_FORM_COLUMNS = {"8": "thin_um", "9": "thin_um", "1": "light_um", "7": "light_um"}


class RingForm(NamedTuple):
    """How far the diameter may vary in one plane, and the mean diameter from plane to plane."""

    in_plane: Quantity | None
    of_mean: Quantity | None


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


def ring_form(bearing: Bearing, ring: str, diameter_mm: Decimal) -> RingForm:
    read, letter = bearing.designation, "d" if ring == "inner" else "D"
    if read.type == "7":
        row, column = ring_row(bearing, ring, diameter_mm), "variation_um"
    else:
        row = tables.RING_FORM[ring].find(**{"class": table_class(bearing)}, size=diameter_mm)
        column = _FORM_COLUMNS.get(read.series, "heavy_um")
    if row is None:
        return RingForm(None, None)
    # A shield or a seal distorts the outer ring, and the table is for open bearings.
    in_plane = None if ring == "outer" and bearing.closures else row.optional(column, f"V_{letter}sp")
    return RingForm(in_plane, row.optional("mean_variation_um", f"V_{letter}mp"))


def has_clearance_table(bearing: Bearing) -> bool:
    return bearing.designation.type == "0" and bearing.designation.family != INSERT


def group_limits(row: Row, group: str) -> tuple[Quantity, Quantity]:
    column = group if group == "normal" else f"group{group}"
    return row.quantity(f"{column}_min_um", "G_min"), row.quantity(f"{column}_max_um", "G_max")
