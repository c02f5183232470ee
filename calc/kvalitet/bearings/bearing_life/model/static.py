"""The static equivalent load and safety factor (GOST 18854, ISO 76)."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings.bearing_life.model.factors import Rating
from kvalitet.bearings.catalogue.record import E_PER_TANGENT
from kvalitet.core.formula import Quantity, atan, cot, derive, greatest, tan
from kvalitet.core.interpolation import interpolated
from kvalitet.core.tables import Table

XY_STATIC = Table("bearings/bearing-xy-static")
_PER_COTANGENT = Decimal("0.22")


class Static(NamedTuple):
    """`factors` are X₀ and Y₀ where a radial bearing has an axial load."""

    factors: tuple[Quantity, ...]
    load: Quantity
    safety: Quantity


def _factors(rating: Rating) -> tuple[Quantity, ...]:
    """Nothing where they are not known."""
    angle = rating.angle
    if rating.kind == "ball":
        rows, at = XY_STATIC.rows, angle or Quantity("α", 0, "deg")
        if at > rows[-1].number("alpha_deg"):
            return ()
        suffix = "single" if rating.rows == 1 else "double"
        return tuple(interpolated(rows, "alpha_deg", at, f"{name}_{suffix}", f"{name}_0") for name in "XY")
    if angle is None and rating.listed:
        angle = derive("α", atan(rating.listed.quantity("e", "e") / E_PER_TANGENT), "deg", digits=1)
    if not angle or not angle.value:
        return ()
    count = 2 if rating.kind == "self-aligning-ball" else rating.rows
    return Quantity("X_0", Decimal(count) / 2), derive("Y_0", count * _PER_COTANGENT * cot(angle), digits=2)


def static_safety(rating: Rating, radial: Quantity, axial: Quantity) -> Static | None:
    """None without a static rating or the factors."""
    factors: tuple[Quantity, ...] = ()
    if rating.c0 is None:
        return None
    if rating.is_thrust:
        formula = axial + Decimal("2.3") * radial * tan(rating.angle) if radial.value and rating.angle else axial
    elif not axial.value:
        formula = radial
    elif factors := _factors(rating):
        formula = greatest(factors[0] * radial + factors[1] * axial, radial)
    else:
        return None
    load = derive("P_0", formula, "n", digits=0)
    return Static(factors, load, derive("S_0", rating.c0 / load, digits=2))
