"""What a ball screw has to do."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity


class DutyStep(NamedTuple):
    """Either `speed_rpm` with `share`, or `travel_mm`. Shares need not add up to anything."""

    force_n: Decimal
    speed_rpm: Decimal | None = None
    share: Decimal | None = None
    travel_mm: Decimal | None = None

    @property
    def weight(self) -> Decimal:
        """In proportion to the turns made."""
        return self.travel_mm if self.travel_mm is not None else (self.speed_rpm or 0) * (self.share or Decimal(0))


class Duty(NamedTuple):
    """`steps` is the cycle, or the one steady load; it is empty where no load is given."""

    steps: Sequence[DutyStep]
    speed_rpm: Decimal | None

    @property
    def force(self) -> Quantity:
        """The greatest, of either sign."""
        return Quantity("F_max", max((abs(step.force_n) for step in self.steps), default=0), "n")

    @property
    def top_speed(self) -> Quantity | None:
        speeds = [speed for speed in (self.speed_rpm, *(step.speed_rpm for step in self.steps)) if speed]
        return Quantity("n_max", max(speeds), "rpm") if speeds else None
