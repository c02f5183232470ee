"""The mean load on each flank of the thread, and the life (ISO 3408-5)."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.ballscrews.duty import DutyStep
from kvalitet.core.formula import Quantity, abbreviated, cbrt, constant, derive, greatest, total
from kvalitet.core.tables import Table

RELIABILITY = Table("ballscrews/ball-screw-reliability")
LIFT_OFF = Decimal("2.83")


class MeanLoad(NamedTuple):
    """`flanks` are each step's loads on the two flanks. `speed` is None where the steps have none."""

    flanks: list[tuple[Decimal, Decimal]]
    means: tuple[Quantity, Quantity]
    speed: Quantity | None

    def equivalent(self, factor: Quantity, *, combined: bool = True) -> Quantity:
        """Both flanks' chances of failing are `combined`; else only the worse flank counts."""
        first, second = self.means
        if not (first.value and second.value):
            return derive("F_e", factor * (first if first.value else second), "n", digits=1)
        power = constant(10) / 3
        both = (first**power + second**power) ** Decimal("0.3") if combined else greatest(first, second)
        return derive("F_e", factor * both, "n", digits=1)


def flank_loads(force_n: Decimal, preload_n: Decimal) -> tuple[Decimal, Decimal]:
    """A positive force presses the first flank. The other keeps some of the preload until it lifts off."""
    size = pressed = abs(force_n)
    if size < LIFT_OFF * preload_n:
        pressed = max(size, preload_n * (1 + size / (LIFT_OFF * preload_n)) ** Decimal("1.5"))
    return (pressed, pressed - size) if force_n >= 0 else (pressed - size, pressed)


def mean_load(steps: Sequence[DutyStep], preload_n: Decimal = Decimal(0)) -> MeanLoad:
    flanks = [flank_loads(step.force_n, preload_n) for step in steps]
    weights = [Quantity("", step.weight) for step in steps]
    whole = abbreviated("Σw_i", total(weights))

    def mean(flank: int) -> Quantity:
        loads = (Quantity("", own[flank], digits=1) for own in flanks)
        cubes = total(load**3 * weight for load, weight in zip(loads, weights, strict=True) if load.value)
        return derive(f"F_m{flank + 1}", cbrt(abbreviated("Σ(F_i³·w_i)", cubes) / whole), "n", digits=1)

    speed = None
    if steps[0].share is not None:
        time = abbreviated("Σt_i", total(Quantity("", step.share or 0) for step in steps))
        speed = derive("n_m", abbreviated("Σ(n_i·t_i)", total(weights)) / time, "rpm", digits=1)
    return MeanLoad(flanks, (mean(0), mean(1)), speed)
