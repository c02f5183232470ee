"""The limits of size of working and control gauges."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, derive
from kvalitet.core.numbers import round_to
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Deviations, Num
from kvalitet.fits import FIELD, Limits, grade_within, is_ring

t = Catalogue("gauges.gauge")

GAUGE_TOLERANCES = Table("gauges/gauge-tolerances")

FINEST_GRADE, COARSEST_GRADE, LARGEST_SIZE = 6, 17, 500
_HALF_UM, _QUARTER_UM = Decimal("0.0005"), Decimal("0.00025")
_FINEST_BLOCK_STEP = Decimal("0.001")


class Side(NamedTuple):
    """One gauging size, such as a plug's GO end. `computed` are its two limits before any rounding."""

    name: str
    smallest: Quantity
    largest: Quantity
    computed: tuple[Quantity, Quantity]
    tolerance: Quantity
    is_external: bool

    @property
    def min_mm(self) -> Decimal:
        return self.smallest.value

    @property
    def max_mm(self) -> Decimal:
        return self.largest.value

    @property
    def is_rounded(self) -> bool:
        return self.smallest != self.computed[0]

    @property
    def drawing_size(self) -> Quantity:
        """The limit at which the gauge has the most metal."""
        return self.largest if self.is_external else self.smallest

    @property
    def block_size_mm(self) -> Decimal:
        """A snap is set to the middle of its tolerance, as nearly as gauge blocks allow."""
        return round_to((self.min_mm + self.max_mm) / 2, _FINEST_BLOCK_STEP)

    @property
    def callout(self) -> Text:
        """The drawing size with the whole tolerance running into the metal."""
        width, zero = self.tolerance.in_mm().value, Decimal(0)
        return join(self.drawing_size.bare, Deviations(zero, -width) if self.is_external else Deviations(width, zero))


class Allowances(NamedTuple):
    """The standard's Z, Y, α and H for a plug, or Z1, Y1, α1 and H1 for a snap gauge."""

    offset: Quantity
    wear: Quantity
    shift: Quantity
    tolerance: Quantity


class Gauge(NamedTuple):
    """A working gauge; `kind` is `plug` or `snap`, and `worn` is the size at which its GO side is scrapped."""

    kind: str
    part: Limits
    row: Row
    allowances: Allowances
    go: Side
    no_go: Side
    worn: Quantity

    @property
    def grade(self) -> int:
        """The grade whose row of the table was read."""
        return int(self.row.number("it_grade"))

    def deviation_um(self, size: Quantity) -> Decimal:
        """A gauge's size as a deviation from the part's nominal size."""
        return (size.value - self.part.size_mm).scaleb(3)


def plug_gauge(hole: Limits) -> Gauge:
    """`working_gauge` for a part that must be a hole."""
    if not hole.is_hole:
        raise InputError(FIELD, t("error.not_hole", name=hole.tag))
    return working_gauge(hole)


def snap_gauge(shaft: Limits) -> Gauge:
    """`working_gauge` for a part that must be a shaft."""
    if shaft.is_hole:
        raise InputError(FIELD, t("error.not_shaft", name=shaft.tag))
    return working_gauge(shaft)


def working_gauge(part: Limits) -> Gauge:
    """A plug for a hole, or a snap gauge for a shaft: the limits of its GO and NO GO sides and its wear limit, in mm.

    The part is of grade 6 to 17, and no larger than 500 mm.

    Source: GOST 24853-81.

    >>> from kvalitet import limits
    >>> working_gauge(limits(30, "H9")).go.max_mm
    Decimal('30.011')
    """
    row = _row(part)
    index, subscript = ("", "") if part.is_hole else ("1", "_1")
    symbols = {"Z": "Z", "Y": "Y", "alpha": "α", "H": "H"}
    allowances = Allowances(*(row.quantity(f"{name}{index}_um", sign + subscript) for name, sign in symbols.items()))
    go, no_go, worn = _positions(part, allowances)
    gauge = Gauge(
        kind="plug" if part.is_hole else "snap",
        part=part,
        row=row,
        allowances=allowances,
        go=_side("go", part, go, allowances.tolerance, is_external=part.is_hole),
        no_go=_side("nogo", part, no_go, allowances.tolerance, is_external=part.is_hole),
        worn=derive(t("symbol.worn"), worn, "mm", pad=3),
    )
    if min(gauge.go.min_mm, gauge.no_go.min_mm, gauge.worn.value) <= 0:
        raise InputError(FIELD, t("error.tiny", size=Num(part.size_mm, "mm"), name=part.tag))
    return gauge


def working_gauges(parts: Sequence[Limits]) -> list[Gauge]:
    """Where one part of a fit has no gauge, the refusal offers the other part alone."""
    try:
        return [working_gauge(part) for part in parts]
    except InputError as error:
        usable = [
            part for part in parts if FINEST_GRADE <= (grade_within(part) or 0) <= COARSEST_GRADE and not is_ring(part)
        ]
        if len(parts) == 2 and len(usable) == 1:
            alone = working_gauge(usable[0]).part
            offer = t("error.other_part", size=alone.size_mm, name=alone.spelt)
            raise InputError(FIELD, join(error.cause, " ", offer)) from None
        raise


def control_gauges(snap: Gauge) -> tuple[Side, Side, Side]:
    """The discs that check a snap gauge's GO side, its NO GO side and its wear, with their limits in mm.

    Source: GOST 24853-81.

    >>> from kvalitet import limits
    >>> control_gauges(working_gauge(limits(30, "f8")))[0].max_mm
    Decimal('29.9760')
    """
    if snap.part.is_hole:
        raise InputError(FIELD, t("error.not_shaft", name=snap.part.tag))
    tolerance = snap.row.quantity("Hp_um", "H_p")
    names = ("control_go", "control_nogo", "control_wear")
    go, no_go, wear = (
        _side(name, snap.part, middle, tolerance, is_external=True)
        for name, middle in zip(names, _positions(snap.part, snap.allowances), strict=True)
    )
    return go, no_go, wear


def _row(part: Limits) -> Row:
    if part.size_mm > LARGEST_SIZE:
        raise InputError(FIELD, t("error.size", size=Num(part.size_mm, "mm"), most=LARGEST_SIZE))
    if is_ring(part):
        raise InputError(FIELD, t("error.ring", name=part.name))
    grade = grade_within(part) or 0
    nearest = min(max(grade, FINEST_GRADE), COARSEST_GRADE)
    if nearest != grade:
        key = "error.too_fine" if grade < nearest else "error.too_coarse"
        raise InputError(FIELD, t(key, name=part.name or part.callout(), grade=nearest))
    return GAUGE_TOLERANCES.row(FIELD, it_grade=grade, size=part.size_mm)


def _positions(part: Limits, allowances: Allowances) -> tuple[Expression, Expression, Expression]:
    """The middles of the GO and NO GO zones, and the wear limit. A zero α stays out of the formulas."""
    z, y, alpha, _ = (each.in_mm() for each in allowances)
    low, high = part.smallest, part.largest
    if part.is_hole:
        return (low + z, high - alpha, low - y + alpha) if alpha.value else (low + z, high, low - y)
    return (high - z, low + alpha, high + y - alpha) if alpha.value else (high - z, low, high + y)


def _side(name: str, part: Limits, middle: Expression, tolerance: Quantity, *, is_external: bool) -> Side:
    half = tolerance.in_mm() / 2
    smallest, largest = (
        derive(t("symbol.limit", side=t(f"side.{name}.symbol"), limit=limit), formula, "mm", pad=3)
        for limit, formula in (("min", middle - half), ("max", middle + half))
    )
    upwards = 2 * middle.value < part.min_mm + part.max_mm
    rounded = (_rounded(size, part.size_mm, upwards) for size in (smallest, largest))
    return Side(name, next(rounded), next(rounded), (smallest, largest), tolerance, is_external)


def _rounded(size: Quantity, nominal_mm: Decimal, upwards: bool) -> Quantity:
    """A deviation that ends in .25 or .75 µm goes to a multiple of 0.5 µm."""
    deviation = size.value - nominal_mm
    if abs(deviation) % _HALF_UM != _QUARTER_UM:
        return size
    value = nominal_mm + round_to(deviation, _HALF_UM, ROUND_CEILING if upwards else ROUND_FLOOR)
    source = next((each.source for each in size.formula.quantities() if each.source), None) if size.formula else None
    return Quantity(size.name, value, "mm", pad=3, source=source)
