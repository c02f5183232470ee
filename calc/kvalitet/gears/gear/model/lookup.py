"""Reading the tables of GOST 1643-81, where a value may be absent without the rest of the answer being lost."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("gears.gear")


class Indicator(NamedTuple):
    """A value, or else the `reason` why there is none. A `suspect` one breaks the run of its table."""

    quantity: Quantity | None
    reason: Text = ""
    suspect: bool = False

    @property
    def value(self) -> Decimal | None:
        return self.quantity.value if self.quantity else None

    @property
    def is_derived(self) -> bool:
        """Whether a formula stands in for the table."""
        return bool(self.quantity and self.quantity.formula)


class Reading(NamedTuple):
    """A table's row, or else the `reason` why none fits."""

    row: Row | None
    reason: Text = ""

    def cell(self, column: str, symbol: str, if_empty: Text = "") -> Indicator:
        if self.row is None:
            return Indicator(None, self.reason)
        if not self.row.has(column):
            return Indicator(None, if_empty)
        return Indicator(self.row.quantity(column, symbol), suspect=column in self.row.raw.get("suspect", "").split())


def read(table: Table, keys: dict[str, int | str], **sizes: Quantity) -> Reading:
    """The row with these `keys` whose intervals hold the `sizes`."""
    if row := table.find(**keys, **{name: size.value for name, size in sizes.items()}):
        return Reading(row)
    for name, size in sizes.items():
        if (top := table.span(name).up_to) is not None and size.value > top:
            return Reading(None, t("reason.beyond", size=size.equation, top=top))
    return Reading(None, t("reason.combination", sizes=Joined((size.equation for size in sizes.values()), ", ")))


def read_degree(table: Table, norm: str, degree: int | None, **sizes: Quantity) -> Reading:
    """As `read`, for a table that goes by the degree of one norm."""
    if degree is None:
        return Reading(None, unspecified(norm))
    if table.find(degree=degree) is None:
        return Reading(None, no_such_degree(degree, max(row.number("degree") for row in table.rows)))
    return read(table, {"degree": degree}, **sizes)


def unspecified(norm: str) -> Text:
    return t("reason.unspecified", norm=t(f"norm.{norm}.of"))


def no_such_degree(degree: int, coarsest: Decimal) -> Text:
    return t("reason.degree", degree=degree, coarsest=coarsest)
