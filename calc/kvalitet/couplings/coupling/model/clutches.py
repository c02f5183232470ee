"""Couplings that part: the spring-loaded cam safety coupling and the cone friction clutch."""

from dataclasses import dataclass

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, atan, derive, sin, tan
from kvalitet.core.measured_sizes import Comparison, measurement, optional_measurement
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.couplings.coupling.model.rating import (
    SLACK,
    UNLOADED,
    Chosen,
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
class CamSafety:
    """`least_angle` is the flank angle above which the cams can push the halves apart."""

    outer: Quantity
    shaft: Quantity
    cams: Quantity
    inner: Quantity
    height: Quantity
    angle: Quantity
    length: Quantity | None
    width: Quantity
    mean: Quantity
    measured_width: Comparison | None
    measured_mean: Comparison | None
    spring_force: Quantity
    least_angle: Quantity
    rating: Rating

    @property
    def trips(self) -> bool:
        return self.spring_force.value > 0


@dataclass(frozen=True)
class Cone:
    """At or below `sticking_angle` the cone stays wedged when the force is taken off."""

    outer: Quantity
    shaft: Quantity
    mean: Quantity
    width: Quantity
    angle: Chosen
    force: Quantity
    sticking_angle: Quantity
    rating: Rating

    @property
    def releases(self) -> bool:
        return self.angle.value > self.sticking_angle


def _acute(field: str, degrees: Number) -> Quantity:
    angle = Quantity("α", degrees, "deg")
    if not 0 <= angle.value < 90:
        raise InputError(field, t("error.angle"))
    return angle


def cam_safety(
    *,
    outer_mm: Number,
    shaft_mm: Number,
    cams: int,
    cam_inner_mm: Number,
    height_mm: Number,
    cam_angle_deg: Number,
    length_mm: Number | None = None,
    cam_width_mm: Number | None = None,
    cam_mean_mm: Number | None = None,
    friction_angle_deg: Number | None = None,
    key_friction: Number | None = None,
    duty: Duty = UNLOADED,
) -> CamSafety:
    """The greatest torque of a cam safety coupling in N·m, and the spring force in N that trips it at the `duty`.

    The cams' width and mean diameter come from their two diameters; measured ones only check those.

    Source: the course text on machine elements, lab 7.

    >>> found = cam_safety(outer_mm=70, shaft_mm=30, cams=3, cam_inner_mm=50, height_mm=6, cam_angle_deg=45)
    >>> float(found.rating.max_torque), round(float(found.spring_force))
    (151.2, 3590)
    """
    D, d = body(outer_mm, shaft_mm)
    z = measurement("cams", "z", cams)
    d1 = measurement("cam_inner_mm", "d_1", cam_inner_mm)
    h = measurement("height_mm", "h", height_mm)
    alpha, L = _acute("cam_angle_deg", cam_angle_deg), optional_measurement("length_mm", "L", length_mm)
    require_less("cam_inner_mm", d1, D, "cam_inner")
    if d1 < d:
        require_less("cam_inner_mm", d, d1, "cams_in_shaft")
    if L:
        require_less("length_mm", h, L, "length")
    b, D1 = derive("b", (D - d1) / 2, "mm"), derive("D_1", (D + d1) / 2, "mm")
    require_less("cams", 2 * z * h * tan(alpha), PI * D1, "cams_overlap")
    service, torque = factor("service_factor", "k", duty.service_factor), duty.torque
    at_cams, at_key = factor("friction_angle_deg", "ρ", friction_angle_deg), factor("key_friction", "f", key_friction)
    crushing = allowable("cam", t("symbol.allowable_crushing"), duty.allowable_mpa)
    k, rho, f = service.value, at_cams.value, at_key.value
    on_cams = criterion(
        crushing,
        torque,
        symbol=t("symbol.crushing"),
        stress=lambda T: 2 * T * k / (z * h * b * D1),
        capacity=z * h * b * D1 * crushing.value / (2000 * k),
    )
    rating = Rating((service, at_cams, at_key), (on_cams,), torque)
    width = optional_measurement("cam_width_mm", "b", cam_width_mm)
    mean = optional_measurement("cam_mean_mm", "D_1", cam_mean_mm)
    return CamSafety(
        *(D, d, z, d1, h, alpha, L, b, D1),
        measured_width=Comparison(width, b, SLACK) if width else None,
        measured_mean=Comparison(mean, D1, SLACK) if mean else None,
        spring_force=derive("Q", 2 * rating.load * k / D1 * (tan(alpha - rho) - f * D1 / d), "n"),
        least_angle=derive("α_min", rho + atan(f * D1 / d), "deg", digits=2),
        rating=rating,
    )


def cone(
    *,
    outer_mm: Number,
    shaft_mm: Number,
    cone_mean_mm: Number,
    cone_width_mm: Number,
    cone_angle_deg: Number,
    cone_friction: Number | None = None,
    grip_factor: Number | None = None,
    duty: Duty = UNLOADED,
) -> Cone:
    """The greatest torque of a cone clutch in N·m, and the axial force in N that engages it for the `duty`.

    The width is measured along the cone's slope. The reserve against slip stands in for the service factor.

    Source: the course text on machine elements, lab 7.

    >>> found = cone(outer_mm=190, shaft_mm=35, cone_mean_mm=160, cone_width_mm=35, cone_angle_deg=12)
    >>> round(float(found.rating.max_torque), 1), round(float(found.force))
    (67.6, 3658)
    """
    D, d = body(outer_mm, shaft_mm)
    D1, b = measurement("cone_mean_mm", "D_1", cone_mean_mm), measurement("cone_width_mm", "b", cone_width_mm)
    alpha, angle = _acute("cone_angle_deg", cone_angle_deg), factor("cone_angle_deg", "α", cone_angle_deg)
    require_less("cone_mean_mm", D1 + b * sin(alpha), D, "cone_outside")
    require_less("cone_mean_mm", d, D1 - b * sin(alpha), "cone_inside")
    reserve, friction = factor("grip_factor", "β", grip_factor), factor("cone_friction", "f", cone_friction)
    pressure, torque = allowable("cone", "[p]", duty.allowable_mpa), duty.torque
    beta, f = reserve.value, friction.value

    def force(T: Quantity) -> Quantity:
        return derive("Q", 2 * T * beta * sin(alpha) / (D1 * f), "n")

    def on_face(T: Quantity) -> Expression:
        return force(T) / (PI * b * D1 * sin(alpha))

    capacity = PI * b * D1**2 * f * pressure.value / (2000 * beta)
    on_cone = criterion(pressure, torque, symbol="p", stress=on_face, capacity=capacity)
    rating = Rating((reserve, friction), (on_cone,), torque)
    return Cone(D, d, D1, b, angle, force(rating.load), derive("ρ", atan(f), "deg", digits=2), rating)
