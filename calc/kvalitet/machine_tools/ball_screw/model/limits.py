"""The permissible load and speed. The screw is taken as a steel rod of its root diameter."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import PI, Quantity, constant, derive, least, sqrt
from kvalitet.core.numbers import Number
from kvalitet.core.sources import OURS
from kvalitet.core.tables import Table

MOUNTINGS = Table("machine_tools/ball-screw-mounting")
MODULUS = Quantity("E", 206_000, "mpa")
USUAL_DN = 70_000
_DENSITY = Quantity("ρ", 7850)
_ALLOWED_STRESS = Quantity("[σ]", 147, "mpa")
_BELOW_WHIRL = Decimal("0.8")
_PITCH_OVER_ROOT = Decimal("1.2")


def section_area(root_mm: Number) -> Quantity:
    return derive("A", PI * Quantity("d_r", root_mm, "mm") ** 2 / 4, "mm2", digits=1)


def _least_of(symbol: str, limits: dict[str, Quantity]) -> Quantity | None:
    if not limits:
        return None
    first, *others = limits.values()
    return derive(symbol, least(first, *others) if others else first, first.unit, digits=0)


class LoadLimits(NamedTuple):
    """`limits` has each by its cause: `tension`, `buckling` or `static`. `euler` is the bare buckling load."""

    area: Quantity | None
    moment: Quantity | None
    euler: Quantity | None
    limits: dict[str, Quantity]
    allowed: Quantity | None


def load_limits(
    root_mm: Number | None, length_mm: Number | None, mounting: str, c0a_n: Number | None = None, safety: Number = 2
) -> LoadLimits:
    """The permissible axial force in N: the least of the limits that have their data.

    `length_mm` is the length in compression, whose ends `mounting` names, as `fixed-supported`. `safety` is the margin
    on the static rating `c0a_n`.

    Source: the THK and HIWIN ball screw catalogues.

    >>> round(float(load_limits(17.5, 1300, "fixed-fixed").allowed), -3)
    11000.0
    """
    area = moment = euler = None
    limits = {}
    if root_mm:
        area = section_area(root_mm)
        limits["tension"] = derive("[F_t]", _ALLOWED_STRESS * area, "n", digits=0)
    if root_mm and length_mm:
        factor = MOUNTINGS.row("mounting", mounting=mounting).quantity("buckling_factor", "N")
        moment = derive("I", PI * Quantity("d_r", root_mm, "mm") ** 4 / 64, "mm4")
        euler = derive("F_k", factor * PI**2 * MODULUS * moment / Quantity("l_k", length_mm, "mm") ** 2, "n", digits=0)
        limits["buckling"] = derive("[F_k]", euler / 2, "n", digits=0)
    if c0a_n:
        limits["static"] = derive("[F_0]", Quantity("C_0a", c0a_n, "n") / Quantity("[S_0]", safety), "n", digits=0)
    return LoadLimits(area, moment, euler, limits, _least_of("[F]", limits))


def _critical_speed(root: Quantity, span: Quantity, mounting: str) -> Quantity:
    """The first bending frequency. For a round rod √(I/A) is a quarter of the diameter; 10⁶ turns the units to SI."""
    shape = MOUNTINGS.row("mounting", mounting=mounting).quantity("speed_lambda", "λ")
    formula = constant(10) ** 6 * 30 / PI * (shape / span) ** 2 * root / 4 * sqrt(MODULUS / _DENSITY)
    return derive("n_k", formula, "rpm", digits=0)


class SpeedLimits(NamedTuple):
    """`limits` has each by its cause: `whirl` or `dn`. The pitch `circle` is estimated if it was not given."""

    critical: Quantity | None
    circle: Quantity | None
    limits: dict[str, Quantity]
    allowed: Quantity | None


def speed_limits(
    root_mm: Number | None,
    span_mm: Number | None,
    mounting: str,
    pitch_circle_mm: Number | None = None,
    dn_limit: Number = USUAL_DN,
) -> SpeedLimits:
    """The permissible speed in rpm: the lesser of the limits that have their data.

    `dn_limit` is the most that the nut allows of the pitch circle in mm times the speed.

    Source: the THK and HIWIN ball screw catalogues.

    >>> round(float(speed_limits(17.5, 1300, "fixed-supported", pitch_circle_mm=20.75).allowed), -1)
    1560.0
    """
    root = Quantity("d_r", root_mm, "mm") if root_mm else None
    critical = _critical_speed(root, Quantity("l", span_mm, "mm"), mounting) if root and span_mm else None
    limits = {"whirl": derive("[n_k]", _BELOW_WHIRL * critical, "rpm", digits=0)} if critical else {}
    estimate = root and derive("D_pw", _PITCH_OVER_ROOT * root, "mm", source=OURS)
    circle = Quantity("D_pw", pitch_circle_mm, "mm") if pitch_circle_mm else estimate
    if circle:
        limits["dn"] = derive("[n_d]", Quantity("[dn]", dn_limit) / circle, "rpm", digits=0)
    return SpeedLimits(critical, circle, limits, _least_of("[n]", limits))


def dn_product(circle: Quantity, speed: Quantity) -> Quantity:
    return derive("dn", circle * speed, digits=0)
