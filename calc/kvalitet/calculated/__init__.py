"""Fits chosen from their duty: the load on a press fit, a plain bearing's oil film, the working temperature."""

from kvalitet.calculated.film.bearing import Bearing, Window, oil_viscosity
from kvalitet.calculated.materials import MATERIALS, Material, material, thermal_change
from kvalitet.calculated.press.joint import Joint, Losses, Seated
from kvalitet.calculated.thermal.expansion import critical_temperature, heated

__all__ = [
    "MATERIALS",
    "Bearing",
    "Joint",
    "Losses",
    "Material",
    "Seated",
    "Window",
    "critical_temperature",
    "heated",
    "material",
    "oil_viscosity",
    "thermal_change",
]
