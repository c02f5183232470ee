"""Crushing of a spline's flanks."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, derive, least
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue

t = Catalogue("splines.spline_strength")

STRESSES = Table("splines/spline-stresses")
PROFILES = ("straight", "involute", "triangular")
DUTIES = ("light", "medium", "heavy")
SHARING = Quantity("φ", Decimal("0.75"))  # the teeth do not share the load evenly
_COUNTED_DIAMETERS = Decimal("1.3")  # the shaft twists, so a longer spline's far end takes no load
_AS_FOR_KEYS = Source("DIN 6892", t("source.as_for_keys"), Trust.UNCONFIRMED)
_DIAMETER_IN_M = 2000  # a diameter in mm as a radius in m


class Flanks(NamedTuple):
    """The number of teeth, the height over which they touch, and its mean diameter."""

    teeth: Quantity
    height: Quantity
    diameter: Quantity

    @property
    def longest(self) -> Quantity:
        """The greatest length that a design counts on."""
        return derive("l_max", _COUNTED_DIAMETERS * self.diameter, "mm", source=_AS_FOR_KEYS)

    def counted_length(self, length: Quantity) -> Quantity:
        return derive(t("symbol.working"), least(length, self.longest), "mm") if length > self.longest else length

    def greatest_torque(self, length: Quantity, allowable: Quantity) -> Quantity:
        return derive("T_max", self._bearing * length * allowable * SHARING / _DIAMETER_IN_M, "nm", digits=2)

    def stress(self, torque: Quantity, length: Quantity) -> Quantity:
        formula = _DIAMETER_IN_M * torque / (self._bearing * length * SHARING)
        return derive(t("symbol.stress"), formula, "mpa", digits=1)

    def least_length(self, torque: Quantity, allowable: Quantity) -> Quantity:
        return derive("l_min", _DIAMETER_IN_M * torque / (self._bearing * allowable * SHARING), "mm", digits=2)

    @property
    def _bearing(self) -> Expression:
        return self.teeth * self.height * self.diameter


def contact(teeth: Quantity, height: Expression, diameter: Expression) -> Flanks:
    return Flanks(teeth, derive("h", height, "mm"), derive(t("symbol.mean"), diameter, "mm"))


def allowable_range(duty: str, *, hardened: bool = False, moving: bool = False) -> tuple[Quantity, Quantity]:
    """The least and the greatest allowable crushing stress in MPa, for a light, medium or heavy duty.

    Source: the course's laboratory work 3.

    >>> [float(stress) for stress in allowable_range("heavy", hardened=True)]
    [40.0, 70.0]
    """
    row = STRESSES.row("duty", joint="moving" if moving else "fixed", duty=duty)
    surface = "hardened" if hardened else "soft"
    if not row.has(f"{surface}_min_mpa"):
        raise InputError("hardened", t("error.soft_and_moving"))
    symbol = t("symbol.allowable")
    return row.quantity(f"{surface}_min_mpa", symbol), row.quantity(f"{surface}_max_mpa", symbol)
