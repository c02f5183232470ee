"""Fits designed for their duty: a press fit's load, an oil film, the working temperature, sorting into groups."""

from kvalitet.fit_design.fit_temperature.model import AtWork, ColdLimits, fit_at_temperature, fit_for_temperature
from kvalitet.fit_design.interference_fit.model.interference import InterferenceFit, interference_fit
from kvalitet.fit_design.interference_fit.model.joint import Joint
from kvalitet.fit_design.interference_fit.model.seated import Losses, Seated
from kvalitet.fit_design.materials import MATERIALS, Duty, Material, material
from kvalitet.fit_design.plain_bearing.model.bearing import Bearing, oil_viscosity
from kvalitet.fit_design.plain_bearing.model.design import Design, heat_balance
from kvalitet.fit_design.plain_bearing.model.film import OilFilm, oil_film
from kvalitet.fit_design.roughness import Finish
from kvalitet.fit_design.selective_assembly.model import Group, Sorting, selective_assembly

__all__ = [
    "MATERIALS",
    "AtWork",
    "Bearing",
    "ColdLimits",
    "Design",
    "Duty",
    "Finish",
    "Group",
    "InterferenceFit",
    "Joint",
    "Losses",
    "Material",
    "OilFilm",
    "Seated",
    "Sorting",
    "fit_at_temperature",
    "fit_for_temperature",
    "heat_balance",
    "interference_fit",
    "material",
    "oil_film",
    "oil_viscosity",
    "selective_assembly",
]
