"""A conical joint (GOST 25307, ISO 5166): what changes of diameter do along the axis."""

from typing import NamedTuple

from kvalitet.cones.taper import Taper
from kvalitet.core.formula import Expression, Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.fits import Fit, Limits


class Seating(NamedTuple):
    """Axial deviations from the nominal seat, in mm. Plus means that the shaft goes in deeper."""

    hole_lower: Quantity
    hole_upper: Quantity
    shaft_lower: Quantity
    shaft_upper: Quantity
    shallowest: Quantity
    deepest: Quantity
    tolerance: Quantity


class Drive(NamedTuple):
    """How far a cone is pushed past first contact, in mm. Minus means that it is drawn back."""

    shortest: Quantity
    longest: Quantity
    tolerance: Quantity


def axial_shift(symbol: str, change_um: Expression, taper: Taper) -> Quantity:
    """How far a change of diameter moves a cone."""
    return derive(symbol, change_um / (1000 * taper.ratio), "mm", signed=True, digits=3)


def seating(fit: Fit, taper: Taper) -> Seating:
    """Where two cones whose diameters are made to a fit first touch, in mm from the nominal seat.

    Source: GOST 25307-82 (ISO 5166): a change of diameter δ moves a cone by δ/C along its axis.

    >>> from kvalitet.fits import fit
    >>> float(seating(fit(40, "G8/f7"), Taper.of_ratio(1, 12)).deepest)
    1.176
    """
    hole, shaft = fit.hole, fit.shaft
    shallowest = axial_shift("z_min", hole.lower - shaft.upper, taper)
    deepest = axial_shift("z_max", hole.upper - shaft.lower, taper)
    return Seating(
        axial_shift("EI_z", hole.lower, taper),
        axial_shift("ES_z", hole.upper, taper),
        axial_shift("ei_z", -shaft.upper, taper),
        axial_shift("es_z", -shaft.lower, taper),
        shallowest,
        deepest,
        derive("T_z", deepest - shallowest, "mm", digits=3),
    )


def angle_error(part: Limits, length: Quantity) -> Quantity:
    """The greatest error of angle, either way, that the zone of the diameter allows."""
    return derive(f"Δα_{'D' if part.is_hole else 'd'}", 1000 * part.tolerance / length, "urad", digits=1)


def drive(least_um: Number, most_um: Number, taper: Taper) -> Drive:
    """The push that gives the least and the greatest interference."""
    shortest = axial_shift("E_min", Quantity("N_min", least_um, "um"), taper)
    longest = axial_shift("E_max", Quantity("N_max", most_um, "um"), taper)
    return Drive(shortest, longest, derive("T_E", longest - shortest, "mm", digits=3))
