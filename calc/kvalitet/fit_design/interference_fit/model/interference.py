"""The range of interference that a joint needs and bears, and the fit that suits it best."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from kvalitet.core.formula import Quantity, derive, least
from kvalitet.core.method import DESIGN
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.fit_design.candidates import Candidate, Choice, Range, choose
from kvalitet.fit_design.interference_fit.model.joint import Joint
from kvalitet.fit_design.interference_fit.model.seated import Losses, Seated
from kvalitet.fit_design.materials import REFERENCE_C, Duty
from kvalitet.fit_design.roughness import Finish
from kvalitet.fits import Fit

USUAL_FINISH = Finish(Decimal("6.3"), Decimal("3.2"))
USUAL_SMOOTHING, _SMOOTHING_BY_RA = Decimal("1.2"), 5
_AMPLE_MARGIN = Decimal("1.2")  # beyond it all fits are alike
_SURELY_FLATTENED = Decimal("0.4")
_DIN_7190 = Source("DIN 7190", trust=Trust.UNCONFIRMED)


@dataclass(frozen=True)
class InterferenceFit:
    """`is_design` is false in the course's method."""

    joint: Joint
    duty: Duty
    losses: Losses
    is_design: bool

    @cached_property
    def required(self) -> Quantity:
        return derive("[N_min]", sum(self.losses.at_worst, start=self.joint.elastic_min), "um", digits=1)

    @cached_property
    def allowed(self) -> Quantity:
        elastic = self.joint.elastic_max * self.joint.gamma
        return derive("[N_max]", sum(self.losses.at_best, start=elastic), "um", digits=1)

    def seated(self, fit: Fit) -> Seated:
        return Seated(self.joint, fit, self.losses)

    @cached_property
    def choice(self) -> Choice:
        """In a design the best margins first; then preferred fits, the widest tolerance and the least interference."""

        def rank(each: Candidate) -> tuple[Decimal, bool, Decimal, Decimal]:
            reserve = self._lesser_reserve(self.seated(each.fit)) if self.is_design else Decimal(0)
            return -reserve, not each.preferred, -each.tolerance_um, each.limits.most

        return choose(self.joint.d.value, Range(self.required.value, self.allowed.value, tight=True), rank)

    def _lesser_reserve(self, seated: Seated) -> Decimal:
        grip, strength = seated.slip_margin.value / self.joint.safety.value, seated.yield_margin
        return min(grip, strength.value if strength else _AMPLE_MARGIN, _AMPLE_MARGIN)


def interference_fit(
    joint: Joint,
    finish: Finish = USUAL_FINISH,
    *,
    smoothing_factor: Number = USUAL_SMOOTHING,
    temperatures_c: tuple[Number, Number] = (REFERENCE_C, REFERENCE_C),
    extra_loss_um: Number = 0,
    method: str = DESIGN,
) -> InterferenceFit:
    """The interference in µm that a joint needs to carry its load and bears without yielding, and the fits between.

    `smoothing_factor` is the share of both parts' Rz that is lost as the peaks flatten, and `temperatures_c` are the
    hub's and the shaft's at work. The `design` method counts only on a part of the flattening to relieve the parts;
    the `course` method counts on all of it.

    Source: Lamé's formulas, in the order of Myagkov's handbook; the sure flattening after DIN 7190 (unconfirmed).

    >>> from kvalitet.fit_design import material
    >>> found = interference_fit(Joint(50, 60, 80, material("hub"), material("shaft"), torque_nm=450))
    >>> round(float(found.required), 1), round(float(found.allowed), 1), found.choice.best.name
    (39.9, 103.8, 'H7/u7')
    """
    is_design, duty = method == DESIGN, Duty(joint.hub, temperatures_c[0], joint.shaft, temperatures_c[1])
    smoothing = _SMOOTHING_BY_RA if finish.parameter == "Ra" else smoothing_factor
    flattened = roughness = derive("u", smoothing * finish.both, "um")
    if is_design:
        flattened = derive("u′", least(roughness, _SURELY_FLATTENED * finish.peaks), "um", source=_DIN_7190)
    thermal = Quantity("ΔS", 0, "um") if duty.is_at_reference else duty.change(joint.size_mm, linear=not is_design)
    losses = Losses(roughness, thermal, Quantity("u_x", extra_loss_um, "um"), flattened)
    return InterferenceFit(joint, duty, losses, is_design)
