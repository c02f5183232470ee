"""Couplings that stay engaged and take up misalignment: pin and bush, rubber spider, Oldham."""

from dataclasses import dataclass

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, sin
from kvalitet.core.measured_sizes import Comparison, measurement, optional_measurement
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.couplings.coupling.model.rating import (
    SLACK,
    UNLOADED,
    Duty,
    Rating,
    allowable,
    body,
    criterion,
    factor,
    require_less,
)

t = Catalogue("couplings.coupling")


@dataclass(frozen=True)
class PinBush:
    outer: Quantity
    shaft: Quantity
    pins: Quantity
    pin: Quantity
    pin_circle: Quantity
    bush_length: Quantity
    bush_hole: Quantity | None
    rating: Rating


@dataclass(frozen=True)
class Spider:
    outer: Quantity
    shaft: Quantity
    teeth: Quantity
    height: Quantity
    length: Quantity | None
    rating: Rating


@dataclass(frozen=True)
class Oldham:
    outer: Quantity
    shaft: Quantity
    disc_bore: Quantity
    height: Quantity
    length: Quantity | None
    lug_radius: Comparison | None
    rating: Rating


def pin_bush(
    *,
    outer_mm: Number,
    shaft_mm: Number,
    pins: int,
    pin_mm: Number,
    pin_circle_mm: Number,
    bush_length_mm: Number,
    bush_hole_mm: Number | None = None,
    pin_allowable_mpa: Number | None = None,
    duty: Duty = UNLOADED,
) -> PinBush:
    """The greatest torque of a pin and bush coupling in N·m, and its stresses in MPa under the `duty`.

    The pins bend and the bushes are crushed; the duty's allowable stress is the bushes'.

    Source: the course text on machine elements, lab 7.

    >>> found = pin_bush(outer_mm=140, shaft_mm=36, pins=6, pin_mm=14, pin_circle_mm=100, bush_length_mm=28)
    >>> float(found.rating.max_torque), found.rating.weakest.part
    (169.344, 'bush')
    """
    D, d = body(outer_mm, shaft_mm)
    z = measurement("pins", "z", pins)
    d1 = measurement("pin_mm", "d_1", pin_mm)
    D1 = measurement("pin_circle_mm", "D_1", pin_circle_mm)
    l = measurement("bush_length_mm", "l", bush_length_mm)
    d2 = optional_measurement("bush_hole_mm", "d_2", bush_hole_mm)
    if d2:
        require_less("bush_hole_mm", d1, d2, "bush")
    hole = d2 or d1
    require_less("pin_circle_mm", D1 + hole, D, "holes_outside")
    require_less("pin_circle_mm", d + hole, D1, "holes_inside")
    if pins > 1:
        require_less("pins", hole, D1 * sin(180 / z), "holes_overlap")
    service, torque = factor("service_factor", "k", duty.service_factor), duty.torque
    bending = allowable("pin", t("symbol.allowable_bending"), pin_allowable_mpa, "pin_allowable_mpa")
    crushing, k = allowable("bush", t("symbol.allowable_crushing"), duty.allowable_mpa), service.value
    on_pins = criterion(
        bending,
        torque,
        symbol=t("symbol.bending"),
        stress=lambda T: T * k * l / (0.1 * z * d1**3 * D1),
        capacity=0.1 * z * d1**3 * D1 * bending.value / (1000 * k * l),
        capacity_symbol="T_1",
    )
    on_bushes = criterion(
        crushing,
        torque,
        symbol=t("symbol.crushing"),
        stress=lambda T: 2 * T * k / (z * d1 * l * D1),
        capacity=z * d1 * l * D1 * crushing.value / (2000 * k),
        capacity_symbol="T_2",
    )
    return PinBush(D, d, z, d1, D1, l, d2, Rating((service,), (on_pins, on_bushes), torque))


def spider(
    *,
    outer_mm: Number,
    shaft_mm: Number,
    teeth: int,
    height_mm: Number,
    length_mm: Number | None = None,
    duty: Duty = UNLOADED,
) -> Spider:
    """The greatest torque of a coupling with a rubber spider in N·m, and its stress in MPa under the `duty`.

    Half of the spider's teeth are crushed in each direction of the torque.

    Source: the course text on machine elements, lab 7.

    >>> round(float(spider(outer_mm=85, shaft_mm=28, teeth=6, height_mm=22).rating.max_torque), 1)
    61.3
    """
    D, d = body(outer_mm, shaft_mm)
    z = measurement("teeth", "z", teeth)
    h = measurement("height_mm", "h", height_mm)
    L = optional_measurement("length_mm", "L", length_mm)
    if teeth % 2:
        raise InputError("teeth", t("error.odd_teeth", fewer=teeth - 1, more=teeth + 1))
    if L:
        require_less("length_mm", h, L, "length")
    service, torque = factor("service_factor", "k", duty.service_factor), duty.torque
    crushing, k = allowable("spider", t("symbol.allowable_crushing"), duty.allowable_mpa), service.value
    on_teeth = criterion(
        crushing,
        torque,
        symbol=t("symbol.crushing"),
        stress=lambda T: 24 * D * T * k / (z * h * (D**3 - d**3)),
        capacity=z * h * (D**3 - d**3) * crushing.value / (24000 * D * k),
    )
    return Spider(D, d, z, h, L, Rating((service,), (on_teeth,), torque))


def oldham(
    *,
    outer_mm: Number,
    shaft_mm: Number,
    disc_bore_mm: Number,
    height_mm: Number,
    length_mm: Number | None = None,
    lug_radius_mm: Number | None = None,
    duty: Duty = UNLOADED,
) -> Oldham:
    """The greatest torque of an Oldham coupling in N·m, and its stress in MPa under the `duty`.

    The pressure on a tongue grows with the radius and is checked at the rim. A solid disc has a bore of 0.

    Source: the course text on machine elements, lab 7.

    >>> float(oldham(outer_mm=100, shaft_mm=32, disc_bore_mm=40, height_mm=10).rating.max_torque)
    187.2
    """
    D, d = body(outer_mm, shaft_mm)
    d1 = measurement("disc_bore_mm", "d_1", disc_bore_mm) if disc_bore_mm else Quantity("d_1", 0, "mm")
    h, L = measurement("height_mm", "h", height_mm), optional_measurement("length_mm", "L", length_mm)
    require_less("disc_bore_mm", d1, D, "disc_bore")
    if L:
        require_less("length_mm", 2 * h, L, "two_lugs")
    if R := optional_measurement("lug_radius_mm", "R", lug_radius_mm):
        require_less("lug_radius_mm", R, D / 2, "lug_outside")
        require_less("lug_radius_mm", d1 / 2, R, "lug_inside")
    service, torque = factor("service_factor", "k", duty.service_factor), duty.torque
    crushing, k = allowable("lug", t("symbol.allowable_crushing"), duty.allowable_mpa), service.value
    on_lugs = criterion(
        crushing,
        torque,
        symbol=t("symbol.crushing"),
        stress=lambda T: 6 * D * T * k / (h * (D**3 - d1**3)),
        capacity=h * (D**3 - d1**3) * crushing.value / (6000 * D * k),
    )
    radius = Comparison(R, derive("R", (D + d1) / 4, "mm"), SLACK) if R else None
    return Oldham(D, d, d1, h, L, radius, Rating((service,), (on_lugs,), torque))
