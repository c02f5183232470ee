"""The tolerance of a prism's or a cone's angle (GOST 8908-81)."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.cones.degrees import SECONDS
from kvalitet.cones.taper import Taper
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, cos, derive
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue

t = Catalogue("cones.angle_tolerance")

ANGLE_TOLERANCES = Table("cones/angle-tolerances")
ROUNDED_TOLERANCES = Table("cones/angle-tolerances-rounded")
GRADES = range(1, 18)
PLACEMENTS = {
    "symmetric": (Decimal("0.5"), Decimal("-0.5")),
    "plus": (Decimal(1), Decimal(0)),
    "minus": (Decimal(0), Decimal(-1)),
}
STEEP_RULE = Source(t("source.gost8908"), t("source.steep"), Trust.UNCONFIRMED)
_SECONDS_IN_URAD = Decimal("0.206265")
_STEEPEST_BY_LENGTH = 3  # the taper 1:3


class AngleTolerance(NamedTuple):
    """`diameter` is a cone's only. A `steep` cone enters the table by its generator."""

    row: Row
    steep: bool
    table_length: Quantity
    tolerance: Quantity
    seconds: Quantity
    rounded: Quantity
    linear: Quantity
    diameter: Quantity | None

    @property
    def linear_range_um(self) -> list[Decimal]:
        """The linear tolerance at either end of the table's interval."""
        return [(end or 0) * self.tolerance.value / 1000 for end in self.row.interval()]

    def deviations(self, placement: str) -> list[Quantity]:
        """The upper and the lower, in seconds."""
        seconds = (share * self.seconds.value for share in PLACEMENTS[placement])
        return [Quantity("", each, "sec", digits=1, signed=True, source=self.tolerance.source) for each in seconds]

    def limits_deg(self, angle_deg: Decimal, placement: str) -> list[Decimal]:
        """The largest angle and the smallest."""
        return [angle_deg + deviation.value / SECONDS for deviation in self.deviations(placement)]


def angle_tolerance(grade: int, length_mm: Number, taper: Taper | None = None) -> AngleTolerance:
    """The tolerance of an angle in grade 1 to 17: in µrad, in seconds, and in µm at the end of its side.

    `length_mm` is a prism's shorter side or, with a `taper`, a cone's length along its axis.

    Source: GOST 8908-81 (ISO 1947), the table of angle tolerances.

    >>> float(angle_tolerance(8, 100, Taper.of_ratio(1, 10)).diameter)
    40.0
    """
    if grade not in GRADES:
        raise InputError("grade", t("error.grade", text=str(grade)))
    steep = taper is not None and taper.ratio.value * _STEEPEST_BY_LENGTH > 1
    length = Quantity("L" if taper else "L_1", length_mm, "mm")
    if taper and steep:
        along = length / cos(taper.angle / 2)
        # Rounded, so that a cosine's last digit cannot carry a length into the next interval.
        length = Quantity("L_1", round(along.value, 9), "mm", digits=2, source=STEEP_RULE, formula=along)
    row = _row(grade, length, steep)
    tolerance = row.quantity("tolerance_urad", "AT_α")
    linear = derive("AT_h", tolerance * length / 1000, "um", digits=2)
    diameter = derive("AT_D", linear / cos(taper.angle / 2) if steep else linear, "um", digits=2) if taper else None
    seconds = derive("AT_α", _SECONDS_IN_URAD * tolerance, "sec", digits=1)
    rounded = ROUNDED_TOLERANCES.row("length_mm", grade=grade, size=length.value).quantity("rounded_sec", "AT′_α")
    return AngleTolerance(row, steep, length, tolerance, seconds, rounded, linear, diameter)


def _row(grade: int, length: Quantity, steep: bool) -> Row:
    if row := ANGLE_TOLERANCES.find(grade=grade, size=length.value):
        return row
    what = t("error.generator" if steep else "error.length", length=length.bare)
    longest = ANGLE_TOLERANCES.span().up_to or 0
    if not 0 < length.value <= longest:
        raise InputError("length_mm", t("error.too_long", what=what, most=longest))
    finest = ANGLE_TOLERANCES.where(size=length.value)[0].number("grade")
    held = ANGLE_TOLERANCES.where(grade=grade)[-1].number("up_to_mm")
    raise InputError("grade", t("error.not_held", grade=grade, what=what, most=held, finest=finest), f"AT{finest}")
