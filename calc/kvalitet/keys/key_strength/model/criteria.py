"""Crushing and shear of keys and torsion of the shaft, with their allowable stresses."""

from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.sources import OURS
from kvalitet.core.strength import Strength
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Message

t = Catalogue("keys.key_strength")

STRESSES = Table("keys/key-stresses")
LOADS = ("steady", "light-shocks", "shocks")
MATERIALS = ("steel", "cast-iron")
USUAL_LOAD = "light-shocks"
_NMM_IN_NM = 1000


class Allowable(NamedTuple):
    crushing: Quantity
    shear: Quantity


class Criterion(NamedTuple):
    """A stress of the form `factor`·T/(`section`·l), with its limit. The rest is that formula turned round."""

    name: str
    factor: int
    section: Expression
    allowable: Quantity

    def stress(self, torque: Quantity, working: Quantity) -> Quantity:
        formula = self.factor * torque.scaled(3, "nmm") / (self.section * working)
        return derive(self._symbol("stress"), formula, "mpa", digits=1)

    def greatest_torque(self, working: Quantity) -> Quantity:
        formula = self.section * working * self.allowable / (self.factor * _NMM_IN_NM)
        return derive(self._symbol("torque"), formula, "nm", digits=2)

    def least_length(self, torque: Quantity) -> Quantity:
        formula = self.factor * torque.scaled(3, "nmm") / (self.section * self.allowable)
        return derive(self._symbol("length"), formula, "mm", digits=2)

    def _symbol(self, what: str) -> Message:
        return t(f"symbol.{self.name}.{what}")


def _twisting(diameter: Expression, stress: Quantity) -> Expression:
    """The torque in N·m that twists a round bar to this stress."""
    return PI * diameter**3 * stress / (16 * _NMM_IN_NM)


class Torsion(NamedTuple):
    """The shaft as a round bar inside the keyway."""

    shaft: Quantity
    depth: Quantity
    allowable: Quantity

    def strength(self, torque: Quantity) -> Strength:
        formula = 16 * torque.scaled(3, "nmm") / (PI * (self.shaft - self.depth) ** 3)
        stress = derive(t("symbol.torsion.stress"), formula, "mpa", digits=1, source=OURS)
        return Strength(stress, self.allowable, t("symbol.torsion.margin"))

    @property
    def greatest_torque(self) -> Quantity:
        formula = _twisting(self.shaft - self.depth, self.allowable)
        return derive(t("symbol.torsion.torque"), formula, "nm", digits=2, source=OURS)


def allowable_stresses(
    hub_material: str = "steel", load: str = USUAL_LOAD, *, moving: bool = False, crushing_mpa: Number | None = None
) -> Allowable:
    """A key's allowable stresses in MPa; `crushing_mpa` replaces the table's value for crushing.

    `hub_material` is steel or cast-iron, and `load` is steady, light-shocks or shocks. A `moving` hub slides.

    Source: the course's laboratory work 2.

    >>> allowable_stresses("cast-iron", "steady").crushing.value
    Decimal('80')
    """
    if load not in LOADS:
        raise InputError("load", t("error.load", loads=", ".join(LOADS)))
    column = f"{load.replace('-', '_')}_mpa"
    shear = STRESSES.row("load", stress="shear").quantity(column, t("symbol.allowable_shear"))
    if crushing_mpa is not None:
        return Allowable(Quantity(t("symbol.allowable_crushing"), crushing_mpa, "mpa"), shear)
    row = STRESSES.find(stress="crushing", joint="moving" if moving else "fixed", material=hub_material)
    if row is None:
        raise InputError("hub_material", t("error.no_allowable"))
    return Allowable(row.quantity(column, t("symbol.allowable_crushing")), shear)


def shaft_torque(shaft_mm: Number, allowable_mpa: Number) -> Quantity:
    """The torque in N·m that twists a plain shaft, of a diameter in mm, to its allowable stress in MPa.

    Source: the course's laboratory work 2, T = π·d³·[τ]/16.

    >>> round(float(shaft_torque(24, 25)), 2)
    67.86
    """
    d, stress = Quantity("d", shaft_mm, "mm"), Quantity("[τ]", allowable_mpa, "mpa")
    return derive("T", _twisting(d, stress), "nm", digits=3)
