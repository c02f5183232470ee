"""The standard sections of the three kinds of key, with their keyways and lengths."""

import math
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, sqrt
from kvalitet.core.numbers import Number, exact, tidy
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("keys")

TABLES = {kind: Table(f"keys/{kind}-keys") for kind in ("parallel", "woodruff", "taper")}
LENGTHS = Table("keys/key-lengths")
_TAPER_LENGTH_STEP = 10


class Section(NamedTuple):
    """One row of a table of keys. `t1` and `t2` are the keyways' depths in the shaft and the hub."""

    kind: str
    row: Row

    @property
    def b(self) -> Quantity:
        return self.row.quantity("b_mm", "b")

    @property
    def h(self) -> Quantity:
        return self.row.quantity("h_mm", "h")

    @property
    def t1(self) -> Quantity:
        return self.row.quantity("t1_mm", "t_1")

    @property
    def t2(self) -> Quantity:
        return self.row.quantity("t2_mm", "t_2")

    @property
    def disc(self) -> Quantity:
        """The diameter of the disc that a Woodruff key is cut from."""
        return self.row.quantity("D_mm", "D")

    @property
    def chord(self) -> Quantity:
        """A Woodruff key's length."""
        return derive("l", 2 * sqrt(self.h * (self.disc - self.h)), "mm", digits=2)

    @property
    def name(self) -> Text:
        return Joined((self.b.value, self.h.value), "×")

    @property
    def length_range(self) -> tuple[Decimal, Decimal]:
        return self.row.number("length_min_mm"), self.row.number("length_max_mm")

    @property
    def lengths(self) -> list[Quantity]:
        """The standard lengths of a parallel or taper key, from the shortest."""
        least, most = self.length_range
        if self.kind == "taper":
            series = range(0, int(most) + 1, _TAPER_LENGTH_STEP)
            return [Quantity("l", length, "mm", source=self.b.source) for length in series if length >= least]
        return [row.quantity("length_mm", "l") for row in LENGTHS.rows if least <= row.number("length_mm") <= most]

    def designation(self, length_mm: Decimal, form: int) -> str:
        """`3-10×8×56`; form 1 is not written."""
        return f"{'' if form == 1 else f'{form}-'}{self.b.value}×{self.h.value}×{tidy(length_mm)}"

    def nearest_shaft(self, shaft_mm: Decimal) -> Decimal:
        """The diameter itself if the section is meant for it, else the nearer end of the section's range."""
        return min(max(shaft_mm, self.row.number("over_mm")), self.row.number("up_to_mm"))

    def shaft_miss(self, shaft_mm: Decimal) -> Decimal | None:
        """How far a shaft is outside the section's range: 0 on its open end, and None inside it."""
        is_own = TABLES[self.kind].find(size=shaft_mm) is self.row
        return None if is_own else abs(shaft_mm - self.nearest_shaft(shaft_mm))

    def check_room(self, shaft_mm: Decimal, count: int = 1) -> None:
        """Refuse a shaft that the keyway would cut through, or whose keyways would run into each other."""
        radius, half = float(shaft_mm) / 2, float(self.b) / 2
        floor = radius - float(self.t1)
        if math.hypot(half, floor) >= radius:
            shafts = self.row.interval_text()
            raise InputError("shaft_mm", t("error.no_room", section=self.name, shaft=shaft_mm, shafts=shafts))
        # Woodruff keys stand in a row along the shaft; parallel ones are spaced around it.
        if self.kind == "parallel" and count > 1 and math.atan2(half, floor) >= math.pi / count:
            raise InputError("count", t("error.keyways_meet", count=count, section=self.name, shaft=shaft_mm))


def key_section(shaft_mm: Number, kind: str = "parallel") -> Section:
    """The section that a shaft of this diameter in mm takes. `kind` is parallel, woodruff or taper.

    Source: GOST 23360-78 (parallel keys), GOST 24071-97 (Woodruff keys) and the course's table of taper keys.

    >>> key_section(35).b.value
    Decimal('10')
    """
    table, shaft = TABLES[kind], exact(shaft_mm)
    if row := table.find(size=shaft):
        return Section(kind, row)
    nearest = Section(kind, table.rows[0 if shaft < table.rows[0].number("over_mm") else -1])
    covers = table.span().text(first=True)
    raise InputError("shaft_mm", t(f"error.shaft.{kind}", shaft=shaft, covers=covers, section=nearest.name))


def nearest_section(b_mm: Decimal, h_mm: Decimal, kind: str = "parallel") -> Section:
    """The standard section closest to a width and a height."""
    row = min(TABLES[kind].rows, key=lambda row: 2 * abs(row.number("b_mm") - b_mm) + abs(row.number("h_mm") - h_mm))
    return Section(kind, row)
