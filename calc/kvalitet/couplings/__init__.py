"""The torque that a coupling can carry, from its measurements."""

from kvalitet.couplings.coupling.model.clutches import CamSafety, Cone, cam_safety, cone
from kvalitet.couplings.coupling.model.flexible import Oldham, PinBush, Spider, oldham, pin_bush, spider
from kvalitet.couplings.coupling.model.rating import Criterion, Duty, Rating

__all__ = [
    "CamSafety",
    "Cone",
    "Criterion",
    "Duty",
    "Oldham",
    "PinBush",
    "Rating",
    "Spider",
    "cam_safety",
    "cone",
    "oldham",
    "pin_bush",
    "spider",
]
