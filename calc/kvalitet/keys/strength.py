"""Crushing and shear of keys, and torsion of the shaft under the keyway."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, derive, least
from kvalitet.core.method import DESIGN
from kvalitet.core.numbers import Number, exact
from kvalitet.core.sources import OURS, Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Message
from kvalitet.keys.sections import Section

t = Catalogue("keys")

STRESSES = Table("keys/key-stresses")
LOADS = ("steady", "light-shocks", "shocks")
MATERIALS = ("steel", "cast-iron")
USUAL_FRICTION = Decimal("0.15")
USUAL_LOAD = "light-shocks"
UNEVEN = Decimal("0.75")  # of an even share, as several keys are rated
DIN_6892 = Source("DIN 6892", trust=Trust.SINGLE_SOURCE)
_COUNTED_DIAMETERS = Decimal("1.3")  # the shaft twists, so a longer key's far end takes no load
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

    def stress(self, torque: Quantity) -> Quantity:
        formula = 16 * torque.scaled(3, "nmm") / (PI * (self.shaft - self.depth) ** 3)
        return derive(t("symbol.torsion.stress"), formula, "mpa", digits=1, source=OURS)

    @property
    def greatest_torque(self) -> Quantity:
        formula = _twisting(self.shaft - self.depth, self.allowable)
        return derive(t("symbol.torsion.torque"), formula, "nm", digits=2, source=OURS)


class Rating(NamedTuple):
    """What a key of one section can carry at any length. `form` matters only for a parallel key.

    `keys` is how many keys count. A design has a `longest` working length, and the shaft's `torsion` to check.
    """

    section: Section
    form: int
    criteria: tuple[Criterion, ...]
    keys: Quantity
    longest: Quantity | None = None
    torsion: Torsion | None = None

    @property
    def ends(self) -> Expression | None:
        """The length that rounded ends take up."""
        if self.section.kind != "parallel" or self.form == 2:
            return None
        return self.section.b if self.form == 1 else self.section.b / 2

    def working_length(self, length: Quantity) -> Quantity:
        whole = self.flank_length(length)
        if self.longest is None or whole.value <= self.longest.value:
            return whole
        return derive(t("symbol.working"), least(whole.formula or whole, self.longest), "mm")

    def flank_length(self, length: Quantity) -> Quantity:
        """The length over which the key touches the keyways."""
        if self.section.kind != "parallel":
            return length
        if self.ends and length.value <= self.ends.value:
            cause = t("error.all_ends", length=length, ends=self.ends.value, shortest=self.section.lengths[0])
            raise InputError("length_mm", cause)
        return derive(t("symbol.working"), length - self.ends if self.ends else length, "mm")

    def holds(self, torque: Quantity, length: Quantity) -> bool:
        working = self.working_length(length)
        return all(each.stress(torque, working).value <= each.allowable.value for each in self.criteria)

    @property
    def strongest_length(self) -> Quantity:
        """The shortest standard length that carries as much as any."""
        return max(self.section.lengths, key=lambda length: self.working_length(length).value)

    def shortest_length(self, torque: Quantity) -> Quantity | None:
        """The shortest standard length that carries the torque, if one does."""
        return next((length for length in self.section.lengths if self.holds(torque, length)), None)


def allowable_stresses(
    hub_material: str = "steel", load: str = USUAL_LOAD, *, moving: bool = False, crushing_mpa: Number | None = None
) -> Allowable:
    """The course's allowable stresses; `crushing_mpa` replaces its value for crushing."""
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
    """The torque that twists a plain shaft to its allowable stress."""
    d, stress = Quantity("d", shaft_mm, "mm"), Quantity("[τ]", allowable_mpa, "mpa")
    return derive("T", _twisting(d, stress), "nm", digits=3)


def key_rating(
    section: Section,
    shaft_mm: Number,
    allowable: Allowable,
    *,
    form: int = 1,
    count: int = 1,
    friction: Number = USUAL_FRICTION,
    method: str = DESIGN,
    torsion_mpa: Number | None = None,
) -> Rating:
    """The criteria of the section's kind of key. A taper key works alone, so `count` does not apply to it.

    The shaft's allowable stress, `torsion_mpa`, is the key's allowable shear unless it is given.
    """
    section.check_room(exact(shaft_mm), count)
    b, h, t1 = section.b, section.h, section.t1
    d, z, f = Quantity("d", shaft_mm, "mm"), Quantity("z", count), Quantity("f", friction)
    if method == DESIGN and count > 1:
        z = derive("z′", UNEVEN * z, source=DIN_6892)
    on_flank = Criterion("crushing", 2, z * d * (h - t1), allowable.crushing)
    shear = Criterion("shear", 2, z * d * b, allowable.shear)
    criteria = {
        "parallel": (Criterion("crushing", 5, z * h * d, allowable.crushing), on_flank._replace(name="flank"), shear),
        "woodruff": (on_flank, shear),
        "taper": (Criterion("crushing", 2, b * (f * d + b / 6), allowable.crushing),),
    }
    rating = Rating(section, form, criteria[section.kind], z)
    if method != DESIGN:
        return rating
    longest = derive("l_max", _COUNTED_DIAMETERS * d, "mm", source=OURS if section.kind == "taper" else DIN_6892)
    twist = allowable.shear if torsion_mpa is None else Quantity("", torsion_mpa, "mpa")
    return rating._replace(longest=longest, torsion=Torsion(d, t1, twist.renamed(t("symbol.allowable_torsion"))))
