"""The radial stiffness of a rolling support. The course text's formulas take loads in kgf."""

from decimal import Decimal
from typing import Literal, NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, constant, derive
from kvalitet.core.numbers import Number, exact
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue

t = Catalogue("machine_tools.spindle")

COMPLIANCE = Table("machine_tools/spindle-bearing-compliance")
FACTORS = Table("machine_tools/spindle-support-factors")

Side = Literal["front", "rear"]
KINDS = ("double-row", "tapered", "single-row", "ball")
LETTERS: dict[Side, str] = {"front": "B", "rear": "A"}
NEWTONS_IN_KGF = Decimal("9.80665")
USUAL_JOINT = Decimal("0.01")


class Bearing(NamedTuple):
    """A `number` of equal bearings that share a support's load. `preload_factor` is Ks: 1 with no clearance."""

    kind: str
    bore_mm: Number
    outer_mm: Number
    width_mm: Number
    number: int = 1
    preload_factor: Number = 1

    @property
    def is_large_ball(self) -> bool:
        """Whether the coefficient of compliance is too near its zero to be trusted."""
        return self.kind == "ball" and self.bore_mm > vanishing_bore_mm() / 2


class SupportStiffness(NamedTuple):
    """`load` is on one bearing; `rolling` and `seats` are the two parts of its yield."""

    load: Quantity
    coefficient: Quantity
    rolling: Quantity
    seats: Quantity
    stiffness: Quantity


def vanishing_bore_mm() -> Decimal:
    """The bore at which the ball bearings' coefficient comes to zero."""
    row = COMPLIANCE.row("kind", kind="ball")
    return row.number("k") / row.number("k_d")


def _coefficient(row: Row, bore: Quantity, *, light_load: bool) -> Quantity:
    k = row.quantity("k", "k")
    formula = (k - row.quantity("k_d", "k_d") * bore if row.has("k_d") else k / bore) * constant(10) ** -3
    if light_load:
        formula = FACTORS.row("light_load", factor="light-load").quantity("most", t("symbol.light_load")) * formula
    return derive("K_1", formula)


def _powered(load: Quantity, row: Row) -> Expression:
    numerator, _, denominator = row.text("exponent").partition("/")
    return load ** (constant(int(numerator)) / int(denominator)) if denominator else load


def _joint(value: Number) -> Quantity:
    row = FACTORS.row("joint_compliance", factor="joint")
    least, most = row.number("least"), row.number("most")
    if not least <= exact(value) <= most:
        raise InputError("joint_compliance", t("error.joint", least=least, most=most))
    return Quantity("K_2", value, source=row.source())


def diameters(side: Side, bore_mm: Number, outer_mm: Number) -> tuple[Quantity, Quantity]:
    if outer_mm <= bore_mm:
        raise InputError(f"{side}_outer_mm", t("error.outer", bore=bore_mm))
    return Quantity("d", bore_mm, "mm"), Quantity("D", outer_mm, "mm")


def support_stiffness(
    bearing: Bearing, reaction: Quantity, side: Side = "front", *, joint: Number = USUAL_JOINT, light_load: bool = False
) -> SupportStiffness:
    """The support's `reaction` in N over its yield in µm. A ball bearing stiffens as it is loaded.

    `joint` is the seats' compliance, in mm³/kgf.

    Source: the course text on spindle bearings.

    >>> round(float(support_stiffness(Bearing("double-row", 100, 150, 37), Quantity("R_B", 6500, "n")).stiffness))
    1007
    """
    row = COMPLIANCE.row(f"{side}_support", kind=bearing.kind)
    bore, outer = diameters(side, bearing.bore_mm, bearing.outer_mm)
    if row.has("k_d") and bearing.bore_mm >= vanishing_bore_mm():
        raise InputError(f"{side}_bore_mm", t("error.ball_bore", most=vanishing_bore_mm()))
    width, factor = Quantity("B", bearing.width_mm, "mm"), Quantity("K_s", bearing.preload_factor)

    divisor = constant(NEWTONS_IN_KGF) * Quantity("m", bearing.number) if bearing.number > 1 else NEWTONS_IN_KGF
    load = derive("F", reaction / divisor, "kgf")
    coefficient = _coefficient(row, bore, light_load=light_load)
    rolling = derive("δ′", coefficient * _powered(load, row), "mm")
    seats = derive("δ″", 4 * load * _joint(joint) / (PI * bore * width) * (1 + bore / outer), "mm")
    stiffness = derive(f"j_{LETTERS[side]}", reaction / (factor * rolling.in_um() + seats.in_um()), "n_um")
    return SupportStiffness(load, coefficient, rolling, seats, stiffness)


def opposed_counts(bearings: int) -> tuple[int, int]:
    """Half of a preloaded set's bearings face each way, and a set has at least two."""
    count = max(2, bearings)
    return count - count // 2, count // 2


def set_stiffness(side: Side, of_set: Quantity) -> Quantity:
    """A support of preloaded bearings is as stiff as their set."""
    return derive(f"j_{LETTERS[side]}", of_set, "n_um", digits=1)
