"""The factors X and Y that turn a combined load into an equivalent one (GOST 18855)."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, cot, derive, tan
from kvalitet.core.interpolation import interpolated
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("bearings.bearing_life")

XY_CLASSIC = Table("bearings/bearing-xy-classic")
XY_2013 = Table("bearings/bearing-xy-2013")
XY_ROLLER = Table("bearings/bearing-xy-roller")
XY_SELF_ALIGNING = Table("bearings/bearing-xy-self-aligning")
XY_THRUST_BALL = Table("bearings/bearing-xy-thrust-ball")
XY_THRUST_ROLLER = Table("bearings/bearing-xy-thrust-roller")
KINDS = ("ball", "roller", "thrust-ball", "thrust-roller", "self-aligning-ball")
ANGLE = "contact_angle_deg"
_AXIAL = "axial_load_n"
_RIGHT_ANGLE = 90


class Rating(NamedTuple):
    """What a life calculation needs to know of a bearing.

    With no `angle` a radial bearing has 0° and a thrust one 90°. `rows` is 2 for a double-row or double-direction
    bearing. `no_axial` is the error that an axial load raises, where its factors cannot be found. `listed` is
    a catalogue's row that gives e and Y itself. For a set of two bearings the ratings are the set's.
    """

    kind: str
    c: Quantity
    c0: Quantity | None = None
    angle: Quantity | None = None
    rows: int = 1
    no_axial: tuple[str, Text] | None = None
    listed: Row | None = None

    @property
    def is_thrust(self) -> bool:
        return self.kind.startswith("thrust")


class Factors(NamedTuple):
    """`case` is `radial` or `axial` for a pure load; else `small` or `great`, as `ratio` compares with `e`.

    `ratio` is None with no radial load. `below_table` says that the table's first row stood in.
    """

    case: str
    x: Quantity
    y: Quantity
    e: Quantity | None = None
    ratio: Quantity | None = None
    relative: Quantity | None = None
    below_table: bool = False


def load_factors(rating: Rating, radial: Quantity, axial: Quantity, v: Quantity, f0: Number | None) -> Factors:
    if rating.is_thrust:
        return _thrust(rating, radial, axial)
    if not axial.value:
        return Factors("radial", Quantity("X", 1), Quantity("Y", 0))
    if rating.no_axial:
        raise InputError(*rating.no_axial)
    ratio = derive("", axial / (v * radial), digits=3) if radial.value else None
    if rating.listed:
        return _listed(rating, rating.listed, ratio)
    if rating.kind == "self-aligning-ball":
        return _roller(rating, ratio, XY_SELF_ALIGNING)
    return _ball(rating, axial, ratio, f0) if rating.kind == "ball" else _roller(rating, ratio)


def _case(ratio: Quantity | None, e: Quantity) -> str:
    return "small" if ratio and ratio <= e else "great"


def _at_angle(table: Table, angle: Decimal) -> list[Row]:
    if rows := table.where(alpha_deg=angle):
        return rows
    angles = Joined(sorted({row.number("alpha_deg") for row in table.rows}), ", ")
    raise InputError(ANGLE, t("error.angle", angle=angle, table=table.title, angles=angles))


def _relative_load(rating: Rating, axial: Quantity, f0: Number | None, last: Row) -> Quantity:
    if rating.c0 is None:
        raise InputError("c0_n", t("error.c0_needed"))
    # Both rows of a radial bearing share an axial load; of an angular contact bearing's, one carries it all.
    one_row_carries = rating.rows == 2 and rating.angle and rating.angle.value
    load = Quantity("i", rating.rows) * axial if one_row_carries else axial
    relative = derive("q", (load if f0 is None else Quantity("f_0", f0) * load) / rating.c0, digits=4)
    if relative > (limit := last.number("relative_load")):
        most = int(axial.value * limit / relative.value)
        raise InputError(_AXIAL, t("error.axial_beyond", relative=relative, limit=limit, most=most))
    return relative


def _ball(rating: Rating, axial: Quantity, ratio: Quantity | None, f0: Number | None) -> Factors:
    table = XY_CLASSIC if f0 is None else XY_2013
    rows = _at_angle(table, rating.angle.value if rating.angle else Decimal(0))
    relative = _relative_load(rating, axial, f0, rows[-1]) if len(rows) > 1 else None

    def read(column: str, name: str) -> Quantity:
        column += "_single" if rating.rows == 1 else "_double"
        return interpolated(rows, "relative_load", relative or axial, column, name)

    e = read("e", "e")
    case = _case(ratio, e)
    if case == "great":
        x, y = read("X", "X"), read("Y", "Y")
    else:
        x, y = Quantity("X", 1), Quantity("Y", 0) if rating.rows == 1 else read("Y1", "Y")
    below = relative is not None and relative < rows[0].number("relative_load")
    return Factors(case, x, y, e, ratio, relative, below)


def _times_tan(row: Row, column: str, angle: Quantity) -> Quantity:
    return derive(column, row.number(column) * tan(angle), digits=3, source=row.source(column))


def _by_rows(rating: Rating, table: Table, case: str) -> Row:
    return table.row("rows", axial=case, **({"rows": rating.rows} if "rows" in table.columns else {}))


def _listed(rating: Rating, row: Row, ratio: Quantity | None) -> Factors:
    e = row.quantity("e", "e")
    case, column = _case(ratio, e), "Y1" if _case(ratio, e) == "small" else "Y2"
    table = XY_SELF_ALIGNING if rating.kind == "self-aligning-ball" else XY_ROLLER
    y = row.optional(column, "Y") or Quantity("Y", 0)
    return Factors(case, _by_rows(rating, table, case).quantity("X", "X"), y, e, ratio)


def _roller(rating: Rating, ratio: Quantity | None, table: Table = XY_ROLLER) -> Factors:
    if rating.kind == "self-aligning-ball" and not (rating.angle and rating.angle.value):
        raise InputError(ANGLE, t("error.angle_needed"))
    if not rating.angle or not rating.angle.value:
        raise InputError(_AXIAL, t("error.cylindrical"))
    if rating.angle > _RIGHT_ANGLE / 2:
        raise InputError(ANGLE, t("error.radial_angle"))
    e = _times_tan(table.rows[0], "e", rating.angle)
    case = _case(ratio, e)
    row = _by_rows(rating, table, case)
    y = row.quantity("Y", "Y")
    if y.value:
        y = derive("Y", y.value * cot(rating.angle), digits=3, source=y.source)
    return Factors(case, row.quantity("X", "X"), y, e, ratio)


def _thrust(rating: Rating, radial: Quantity, axial: Quantity) -> Factors:
    if not radial.value:
        return Factors("axial", Quantity("X", 0), Quantity("Y", 1))
    angle, is_ball = rating.angle, rating.kind == "thrust-ball"
    if not angle or angle == _RIGHT_ANGLE:
        raise InputError("radial_load_n", t("error.thrust_radial"))
    if angle < _RIGHT_ANGLE / 2:
        raise InputError(ANGLE, t("error.thrust_angle"))
    rows = _at_angle(XY_THRUST_BALL, angle.value) if is_ball else XY_THRUST_ROLLER.rows
    e = rows[0].quantity("e", "e") if is_ball else _times_tan(rows[0], "e", angle)
    ratio = derive("", axial / radial, digits=3)
    case = _case(ratio, e)
    row = next((row for row in rows if row["rows"] == rating.rows and row["axial"] == case), None)
    if row is None:
        raise InputError("radial_load_n", t("error.single_direction", ratio=ratio, e=e))
    x = row.quantity("X", "X") if is_ball else _times_tan(row, "X", angle)
    return Factors(case, x, row.quantity("Y", "Y"), e, ratio)
