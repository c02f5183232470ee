"""Two thick-walled cylinders pressed together, by Lamé's formulas."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, derive, least, sqrt
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fit_design.materials import Material
from kvalitet.fit_design.sources import typed_or_usual

t = Catalogue("fit_design.interference_fit")

PRESS_METHOD = Source(t("source.myagkov"), t("source.press"), Trust.SINGLE_SOURCE)
FRICTION = Table("fit_design/press-friction")
SHEAR_SHARE = Decimal("0.58")
BRITTLE_FACTOR = Decimal("2.5")
USUAL_SAFETY = Decimal("1.5")
_IRON_FRICTION, _OTHER_FRICTION = Decimal("0.08"), Decimal("0.05")


@dataclass(frozen=True)
class Joint:
    """A hub on a solid or hollow shaft, with its load. `length_mm` is the length in contact.

    `end_factor` allows for the higher pressure at the hub's ends. What is None takes its usual value.
    """

    size_mm: Number
    length_mm: Number
    hub_outer_mm: Number
    hub: Material
    shaft: Material
    shaft_bore_mm: Number = 0
    torque_nm: Number = 0
    axial_force_n: Number = 0
    friction: Number | None = None
    safety_factor: Number = USUAL_SAFETY
    end_factor: Number = 1
    brittle_factor: Number | None = None

    def __post_init__(self) -> None:
        size = Num(self.size_mm, "mm")
        if self.hub_outer_mm <= self.size_mm:
            raise InputError("hub_outer_mm", t("error.no_wall", outer=Num(self.hub_outer_mm, "mm"), size=size))
        if self.shaft_bore_mm >= self.size_mm:
            raise InputError("shaft_bore_mm", t("error.no_shaft", bore=Num(self.shaft_bore_mm, "mm"), size=size))

    @cached_property
    def d(self) -> Quantity:
        return Quantity("d", self.size_mm, "mm")

    @cached_property
    def l(self) -> Quantity:  # noqa: E743
        return Quantity("l", self.length_mm, "mm")

    @cached_property
    def d1(self) -> Quantity:
        return Quantity("d_1", self.shaft_bore_mm, "mm")

    @cached_property
    def d2(self) -> Quantity:
        return Quantity("d_2", self.hub_outer_mm, "mm")

    @cached_property
    def f(self) -> Quantity:
        is_iron = {self.hub.family, self.shaft.family} <= {"steel", "cast-iron"}
        return Quantity("f", self.friction or (_IRON_FRICTION if is_iron else _OTHER_FRICTION))

    @property
    def tabulated_friction(self) -> list[Row]:
        """The rows of this pair of materials when pressed and when shrunk, or none."""
        families = sorted((self.hub.family, self.shaft.family), key=lambda family: family != "steel")
        return FRICTION.where(pair="-".join(families))

    @property
    def torque(self) -> Quantity:
        return Quantity("T", self.torque_nm, "nm")

    @property
    def axial_force(self) -> Quantity:
        return Quantity("F_a", self.axial_force_n, "n")

    @cached_property
    def safety(self) -> Quantity:
        return Quantity("K", self.safety_factor)

    @cached_property
    def gamma(self) -> Quantity:
        return Quantity("γ", self.end_factor)

    @cached_property
    def hub_ratio(self) -> Quantity:
        return derive("q_D", self.d / self.d2, digits=4)

    @cached_property
    def shaft_ratio(self) -> Quantity:
        return derive("q_d", self.d1 / self.d, digits=4)

    @cached_property
    def hub_c(self) -> Quantity:
        return derive("C_D", _wall(self.hub_ratio) + self.hub.poisson, digits=3)

    @cached_property
    def shaft_c(self) -> Quantity:
        return derive("C_d", _wall(self.shaft_ratio) - self.shaft.poisson, digits=3)

    @cached_property
    def compliance(self) -> Quantity:
        """The interference that one megapascal of pressure takes."""
        both = self.hub_c / self.hub.modulus + self.shaft_c / self.shaft.modulus
        return derive("W", 1000 * self.d * both, "um_mpa", digits=4)

    @cached_property
    def brittle_margin(self) -> Quantity:
        return typed_or_usual("n", self.brittle_factor, BRITTLE_FACTOR)

    @cached_property
    def hub_limit(self) -> Quantity:
        """The pressure at which the bore yields, or a brittle hub's hoop stress reaches what is allowed."""
        strength, q = self.hub.strength, self.hub_ratio
        if self.hub.is_brittle:
            return derive("[p_D]", strength * (1 - q**2) / (self.brittle_margin * (1 + q**2)), "mpa", digits=2)
        return derive("[p_D]", SHEAR_SHARE * strength * (1 - q**2), "mpa", digits=2)

    @cached_property
    def shaft_limit(self) -> Quantity:
        return derive("[p_d]", SHEAR_SHARE * self.shaft.strength * (1 - self.shaft_ratio**2), "mpa", digits=2)

    @property
    def weaker(self) -> str:
        """`hub` or `shaft`."""
        return "hub" if self.hub_limit <= self.shaft_limit else "shaft"

    @cached_property
    def elastic_max(self) -> Quantity:
        return derive("N′_max", least(self.hub_limit, self.shaft_limit) * self.compliance, "um", digits=1)

    @cached_property
    def required_pressure(self) -> Quantity:
        torque, axial = self.torque, self.axial_force
        if not torque.value and not axial.value:
            raise InputError("torque_nm", t("error.no_load"))
        around = 2000 * torque / self.d
        force = sqrt(axial**2 + around**2) if torque.value and axial.value else around if torque.value else axial
        return derive("[p_min]", self.safety / (PI * self.d * self.l * self.f) * force, "mpa", digits=2)

    @cached_property
    def elastic_min(self) -> Quantity:
        """It already holds the safety factor."""
        return derive("N′_min", self.required_pressure * self.compliance, "um", digits=1)


def _wall(ratio: Quantity) -> Expression:
    return (1 + ratio**2) / (1 - ratio**2)
