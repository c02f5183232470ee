"""A joint made to one fit: its margins, what it holds, and what it takes to assemble."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import NamedTuple

from kvalitet.core.formula import PI, Expression, Quantity, derive, greatest
from kvalitet.core.text import Catalogue
from kvalitet.fit_design.interference_fit.model.joint import Joint
from kvalitet.fit_design.materials import REFERENCE_C, Material
from kvalitet.fit_design.sources import PRACTICE, typed_or_usual
from kvalitet.fits import Fit, limits

t = Catalogue("fit_design.interference_fit")

PRESSING_OVER_HOLDING = Decimal("1.2")
COOLANTS_C = {"dry_ice": -78, "nitrogen": -196}
_HOTTEST_STEEL_C, _HOTTEST_OTHER_C = 240, 150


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

    @property
    def at_best(self) -> list[Quantity]:
        """Nor may it yield either way, so here heat counts only where it tightens."""
        return [self.flattened, self.thermal] if self.thermal.value < 0 else [self.flattened]


def _less(interference: Expression, losses: list[Quantity]) -> Expression:
    for loss in losses:
        interference -= loss
    return interference


@dataclass(frozen=True)
class Seated:
    joint: Joint
    fit: Fit
    losses: Losses

    @property
    def slip_margin(self) -> Quantity:
        left = _less(self.fit.min_interference, self.losses.at_worst)
        return derive(t("symbol.slip_margin"), self.joint.safety * left / self.joint.elastic_min, digits=2)

    @property
    def yield_margin(self) -> Quantity | None:
        """None where flattening takes the whole interference."""
        left = _less(self.fit.max_interference, self.losses.at_best)
        if left.value <= 0:
            return None
        return derive(t("symbol.yield_margin"), self.joint.gamma * self.joint.elastic_max / left, digits=2)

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
        shrink = 2000 * self.max_pressure * j.d1 / (j.shaft.modulus * (1 - j.shaft_ratio**2))
        return derive("Δd_1", shrink, "um", digits=1)

    def assembly_gap(self, typed: Decimal | None) -> Quantity:
        """Unless typed, the least clearance of H/g."""
        return typed_or_usual("S", typed, -limits(self.joint.size_mm, "g6").upper_um, "um")

    def heating(self, gap: Quantity) -> Quantity:
        """The temperature at which the hub slips over the shaft."""
        return derive("t_h", REFERENCE_C + self._swing(self.joint.hub, gap), "c", digits=0)

    def hottest(self, typed: Decimal | None) -> Quantity:
        """What the hub may be heated to."""
        usual = _HOTTEST_STEEL_C if self.joint.hub.family == "steel" else _HOTTEST_OTHER_C
        return typed_or_usual("[t]", typed, usual, "c")

    def shrinkage(self, gap: Quantity) -> Quantity:
        """By how much the shaft must shrink to slip into the hub."""
        return derive("ε", 1000 * (self.fit.max_interference + gap) / self.joint.d, "ppm", digits=0)

    def cooling(self, gap: Quantity) -> Quantity:
        """The temperature that would do it if the shaft shrank linearly. It may lie below absolute zero."""
        return derive("t_c", REFERENCE_C - self._swing(self.joint.shaft, gap), "c", digits=0)

    def _swing(self, part: Material, gap: Quantity) -> Expression:
        return 1000 * (self.fit.max_interference + gap) / (part.expansion * self.joint.d)
