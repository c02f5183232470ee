"""A ball screw's inputs, and what several parts of the working take from them."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.ballscrews.duty import DutyStep
from kvalitet.core.formula import Quantity


class Screw(NamedTuple):
    """`steps` is the duty cycle, or the one steady load; it is empty where no load is given."""

    lead_mm: Decimal
    root_diameter_mm: Decimal | None
    pitch_circle_mm: Decimal | None
    ca_n: Decimal | None
    c0a_n: Decimal | None
    preload_n: Decimal
    load_factor: Decimal
    reversal: str
    reliability_pct: Decimal
    required_life_h: Decimal | None
    mounting: str
    buckling_mounting: str | None
    span_mm: Decimal | None
    buckling_length_mm: Decimal | None
    required_static_safety: Decimal
    dn_limit: Decimal
    nut_position_mm: Decimal | None
    nut_stiffness_n_um: Decimal | None
    support_stiffness_n_um: Decimal | None
    efficiency: Decimal | None
    friction_angle_deg: Decimal | None
    grade: str | None
    travel_mm: Decimal | None
    speed_rpm: Decimal | None
    steps: Sequence[DutyStep] = ()

    @property
    def lead(self) -> Quantity:
        return Quantity("P_h", self.lead_mm, "mm")

    @property
    def preload(self) -> Quantity:
        return Quantity("F_pr", self.preload_n, "n")

    @property
    def force(self) -> Quantity:
        """The greatest, of either sign."""
        return Quantity("F_max", max((abs(step.force_n) for step in self.steps), default=0), "n")

    @property
    def top_speed(self) -> Quantity | None:
        speeds = [speed for speed in (self.speed_rpm, *(step.speed_rpm for step in self.steps)) if speed]
        return Quantity("n_max", max(speeds), "rpm") if speeds else None
