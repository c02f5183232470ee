"""Two thick-walled cylinders pressed together, by Lamé's formulas."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.calculated.candidates import Candidate, Choice, Range, choose
from kvalitet.calculated.materials import REFERENCE_C, Material
from kvalitet.calculated.sources import PRACTICE, typed_or_usual
from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, derive, greatest, least, sqrt
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits import Fit, limits

t = Catalogue("calculated")

SHEAR_SHARE = Decimal("0.58")
BRITTLE_FACTOR = Decimal("2.5")
PRESSING_OVER_HOLDING = Decimal("1.2")
AMPLE_MARGIN = Decimal("1.2")
_SURELY_FLATTENED = Decimal("0.4")
_IRON_FRICTION, _OTHER_FRICTION = Decimal("0.08"), Decimal("0.05")
_DIN_7190 = Source("DIN 7190", trust=Trust.UNCONFIRMED)


class Losses(NamedTuple):
    """What stands between the measured interference and the elastic one, in µm. `thermal` is signed.

    `roughness` is the most that flattening may take, and `flattened` what it is sure to.
    """

    roughness: Quantity
    thermal: Quantity
    extra: Quantity
    flattened: Quantity

    @property
    def at_worst(self) -> list[Quantity]:
        """The joint must hold both cold and at work, so heat counts only where it loosens."""
        return [self.roughness, *(each for each in (self.thermal, self.extra) if each.value > 0)]


def surely_flattened(roughness: Quantity, peaks: Expression) -> Quantity:
    """What a design may count on where flattening relieves the parts. `peaks` is the sum of both parts' Rz."""
    return derive("u′", least(roughness, _SURELY_FLATTENED * peaks), "um", source=_DIN_7190)


def usual_friction(hub: Material, shaft: Material) -> Decimal:
    return _IRON_FRICTION if {hub.family, shaft.family} <= {"steel", "cast-iron"} else _OTHER_FRICTION


@dataclass(frozen=True)
class Joint:
    """A hub on a solid or hollow shaft. `length_mm` is the length in contact."""

    size_mm: Decimal
    length_mm: Decimal
    hub_outer_mm: Decimal
    shaft_bore_mm: Decimal
    hub: Material
    shaft: Material
    friction: Decimal
    brittle_factor: Decimal | None = None

    def __post_init__(self) -> None:
        size = Num(self.size_mm, "mm")
        if self.hub_outer_mm <= self.size_mm:
            raise InputError("hub_outer_mm", t("press.error.no_wall", outer=Num(self.hub_outer_mm, "mm"), size=size))
        if self.shaft_bore_mm >= self.size_mm:
            raise InputError("shaft_bore_mm", t("press.error.no_shaft", bore=Num(self.shaft_bore_mm, "mm"), size=size))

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
        return Quantity("f", self.friction)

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
        return "hub" if self.hub_limit.value <= self.shaft_limit.value else "shaft"

    @cached_property
    def elastic_max(self) -> Quantity:
        return derive("N′_max", least(self.hub_limit, self.shaft_limit) * self.compliance, "um", digits=1)

    def required_pressure(self, torque_nm: Decimal, axial_force_n: Decimal, safety_factor: Decimal) -> Quantity:
        if not torque_nm and not axial_force_n:
            raise InputError("torque_nm", t("press.error.no_load"))
        axial, around = Quantity("F_a", axial_force_n, "n"), 2000 * Quantity("T", torque_nm, "nm") / self.d
        force = sqrt(axial**2 + around**2) if torque_nm and axial_force_n else around if torque_nm else axial
        grip = PI * self.d * self.l * self.f
        return derive("[p_min]", Quantity("K", safety_factor) / grip * force, "mpa", digits=2)

    def elastic_min(self, pressure: Quantity) -> Quantity:
        return derive("N′_min", pressure * self.compliance, "um", digits=1)

    def required_interference(self, pressure: Quantity, losses: Losses) -> Quantity:
        return derive("[N_min]", sum(losses.at_worst, start=self.elastic_min(pressure)), "um", digits=1)

    def allowed_interference(self, losses: Losses, end_factor: Decimal) -> Quantity:
        cold = self.elastic_max * Quantity("γ", end_factor) + losses.flattened
        return derive("[N_max]", cold + losses.thermal if losses.thermal.value < 0 else cold, "um", digits=1)


def _wall(ratio: Quantity) -> Expression:
    return (1 + ratio**2) / (1 - ratio**2)


class Margins(NamedTuple):
    """A fit's margins in this joint. `elastic_min` already holds the `safety` factor."""

    joint: Joint
    losses: Losses
    elastic_min: Quantity
    safety: Quantity
    end_factor: Quantity

    def against_slip(self, fit: Fit) -> Quantity:
        left = _less(fit.min_interference, self.losses.at_worst)
        return derive(t("symbol.slip_margin"), self.safety * left / self.elastic_min, digits=2)

    def against_yield(self, fit: Fit) -> Quantity | None:
        """None where flattening takes the whole interference."""
        thermal = self.losses.thermal
        left = _less(fit.max_interference, [self.losses.flattened, *[thermal] * (thermal.value < 0)])
        if left.value <= 0:
            return None
        return derive(t("symbol.yield_margin"), self.end_factor * self.joint.elastic_max / left, digits=2)

    def lesser(self, fit: Fit) -> Decimal:
        """The smaller of the two reserves over what is asked. Beyond `AMPLE_MARGIN` all fits are alike."""
        strength = self.against_yield(fit)
        grip = self.against_slip(fit).value / self.safety.value
        return min(grip, strength.value if strength else AMPLE_MARGIN, AMPLE_MARGIN)


def _less(interference: Expression, losses: list[Quantity]) -> Expression:
    for loss in losses:
        interference -= loss
    return interference


def choose_press_fit(size_mm: Decimal, required: Quantity, allowed: Quantity, margins: Margins | None = None) -> Choice:
    """The best `margins` if they are given, then preferred fits, the widest tolerance and the least interference."""

    def rank(each: Candidate) -> tuple[Decimal, bool, Decimal, Decimal]:
        reserve = margins.lesser(each.fit) if margins else Decimal(0)
        return -reserve, not each.preferred, -each.tolerance_um, each.limits.most

    return choose(size_mm, Range(required.value, allowed.value, tight=True), rank)


@dataclass(frozen=True)
class Seated:
    """A joint made to one fit: what it holds, and what it takes to assemble."""

    joint: Joint
    fit: Fit
    losses: Losses

    def _pressure(self, symbol: str, interference: Quantity, losses: list[Quantity]) -> Quantity:
        elastic = _less(interference, losses)
        left = elastic if elastic.value >= 0 else greatest(0, elastic)
        return derive(symbol, left / self.joint.compliance, "mpa", digits=2)

    @cached_property
    def min_pressure(self) -> Quantity:
        return self._pressure("p_min", self.fit.min_interference, self.losses.at_worst)

    @cached_property
    def max_pressure(self) -> Quantity:
        """At 20 °C."""
        return self._pressure("p_max", self.fit.max_interference, [self.losses.flattened])

    @property
    def working_pressure(self) -> Quantity:
        """The greatest pressure at the working temperature."""
        return self._pressure("p_t", self.fit.max_interference, [self.losses.flattened, self.losses.thermal])

    @property
    def holding_torque(self) -> Quantity:
        """With no axial force."""
        j = self.joint
        return derive("T_f", self.min_pressure * PI * j.d**2 * j.l * j.f / 2000, "nm", digits=1)

    def press_friction(self, typed: Decimal | None) -> Quantity:
        if typed is None:
            return derive("f_p", PRESSING_OVER_HOLDING * self.joint.f, source=PRACTICE)
        return Quantity("f_p", typed)

    def press_force(self, friction: Quantity) -> Quantity:
        return derive("F_p", friction * self.max_pressure * PI * self.joint.d * self.joint.l / 1000, "kn", digits=2)

    @property
    def hub_growth(self) -> Quantity:
        j = self.joint
        growth = 2000 * self.max_pressure * j.d2 * j.hub_ratio**2 / (j.hub.modulus * (1 - j.hub_ratio**2))
        return derive("Δd_2", growth, "um", digits=1)

    @property
    def bore_shrink(self) -> Quantity:
        j = self.joint
        return derive(
            "Δd_1", 2000 * self.max_pressure * j.d1 / (j.shaft.modulus * (1 - j.shaft_ratio**2)), "um", digits=1
        )

    def assembly_gap(self, typed: Decimal | None) -> Quantity:
        """Unless typed, the least clearance of H/g."""
        return typed_or_usual("S", typed, -limits(self.joint.size_mm, "g6").upper_um, "um")

    def heating(self, gap: Quantity) -> Quantity:
        """The temperature at which the hub slips over the shaft."""
        return derive("t_h", REFERENCE_C + self._swing(self.joint.hub, gap), "c", digits=0)

    def shrinkage(self, gap: Quantity) -> Quantity:
        """By how much the shaft must shrink to slip into the hub."""
        return derive("ε", 1000 * (self.fit.max_interference + gap) / self.joint.d, "ppm", digits=0)

    def cooling(self, gap: Quantity) -> Quantity:
        """The temperature that would do it if the shaft shrank linearly. It may lie below absolute zero."""
        return derive("t_c", REFERENCE_C - self._swing(self.joint.shaft, gap), "c", digits=0)

    def _swing(self, part: Material, gap: Quantity) -> Expression:
        return 1000 * (self.fit.max_interference + gap) / (part.expansion * self.joint.d)
