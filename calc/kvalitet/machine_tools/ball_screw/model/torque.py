"""The efficiency of a ball screw, and the torque that drives or holds it."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Quantity, atan, derive, sqrt, tan, total
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue

t = Catalogue("machine_tools.ball_screw")

_USUAL_EFFICIENCY = Decimal("0.9")


class DriveTorque(NamedTuple):
    """What lacks its data is None, and so is the `back_efficiency` of a screw that locks."""

    lead_angle: Quantity | None
    friction_angle: Quantity | None
    efficiency: Quantity
    back_efficiency: Quantity | None
    of_load: Quantity | None
    of_preload: Quantity | None
    whole: Quantity | None
    holding: Quantity | None


def _losses(
    angle: Quantity | None, efficiency: Number | None, friction_angle_deg: Number | None
) -> tuple[Quantity | None, Quantity]:
    """The angle of friction and the efficiency, one from the other."""
    if friction_angle_deg is None:
        forward = Quantity("η", efficiency or _USUAL_EFFICIENCY)
        return angle and derive("φ", atan(tan(angle) / forward) - angle, "deg", digits=3), forward
    if efficiency is not None:
        raise InputError("friction_angle_deg", t("error.both_frictions"))
    if angle is None:
        raise InputError("pitch_circle_mm", t("error.for_friction"))
    friction = Quantity("φ", friction_angle_deg, "deg")
    return friction, derive("η", tan(angle) / tan(angle + friction), digits=3)


def drive_torque(
    lead_mm: Number,
    force_n: Number,
    pitch_circle_mm: Number | None = None,
    preload_n: Number = 0,
    efficiency: Number | None = None,
    friction_angle_deg: Number | None = None,
) -> DriveTorque:
    """The torques in N·m that move an axial force, turn a preloaded nut and hold the force still.

    Give the `efficiency`, 0.9 by default, or the angle of friction. The lead angle in degrees, the back efficiency
    and the torques of preload and of holding need the pitch circle.

    Source: the THK and HIWIN ball screw catalogues.

    >>> found = drive_torque(10, 6865, pitch_circle_mm=41.4, friction_angle_deg=0.286)
    >>> round(float(found.efficiency), 3), round(float(found.whole), 1)
    (0.939, 11.6)
    """
    lead, force = Quantity("P_h", lead_mm, "mm"), Quantity("F_max", force_n, "n")
    angle = back = of_load = of_preload = holding = None
    if pitch_circle_mm:
        angle = derive("β", atan(lead / (PI * Quantity("D_pw", pitch_circle_mm, "mm"))), "deg", digits=2)
    friction, forward = _losses(angle, efficiency, friction_angle_deg)
    if angle and friction and friction < angle:
        back = derive("η′", tan(angle - friction) / tan(angle), digits=3)
    if force_n:
        of_load = derive("T_F", force * lead / (2000 * PI * forward), "nm")
        holding = back and derive("T_h", force * lead * back / (2000 * PI), "nm")
    if preload_n and angle:
        preload = Quantity("F_pr", preload_n, "n")
        of_preload = derive("T_pr", Decimal("0.05") * preload * lead / (2000 * PI * sqrt(tan(angle))), "nm")
    both = total((of_load, of_preload)) if of_load and of_preload else of_load or of_preload
    whole = derive("T", both, "nm") if both else None
    return DriveTorque(angle, friction, forward, back, of_load, of_preload, whole, holding)
