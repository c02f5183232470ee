"""The mean load on each flank of the thread, and the life (ISO 3408-5)."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, abbreviated, cbrt, constant, derive, greatest, total
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined
from kvalitet.machine_tools.ball_screw.model.duty import DutyStep

t = Catalogue("machine_tools.ball_screw")

RELIABILITY = Table("machine_tools/ball-screw-reliability")
LIFT_OFF = Decimal("2.83")
_HEAVY_PRELOAD, _HEAVY_LOAD = Decimal("0.1"), Decimal("0.5")  # of the dynamic rating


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
    """The cubic mean of the load on each flank, in N, and the mean speed in rpm.

    Source: ISO 3408-5; the split of a force between the flanks of a preloaded nut is model-recalled from it.

    >>> cycle = (50_000, 10, 6), (25_000, 30, 22), (8000, 100, 47), (2000, 1000, 25)
    >>> found = mean_load([DutyStep(*map(Decimal, step)) for step in cycle])
    >>> round(float(found.means[0])), round(float(found.speed))
    (8756, 304)
    """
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


def reliability_factor(reliability_pct: Number) -> Quantity:
    if row := RELIABILITY.find(reliability_pct=reliability_pct):
        return row.quantity("a1", "a_1")
    listed = Joined([row.number("reliability_pct") for row in RELIABILITY.rows], ", ")
    raise InputError("reliability_pct", t("error.reliability", listed=listed))


class ScrewLife(NamedTuple):
    """The formula does not hold if the screw is `overloaded`."""

    turns: Quantity
    travel: Quantity
    hours: Quantity | None
    overloaded: bool


def screw_life(
    ca_n: Number, load: Quantity, lead_mm: Number, speed: Quantity | None = None, reliability_pct: Number = 90
) -> ScrewLife:
    """The life under an equivalent `load` in N: in millions of turns, in km and, at a mean `speed` in rpm, in hours.

    Source: ISO 3408-5.

    >>> round(float(screw_life(88_800, Quantity("F_e", 8757, "n"), lead_mm=10).turns))
    1043
    """
    rating = Quantity("C_a", ca_n, "n")
    turns = derive("L", reliability_factor(reliability_pct) * (rating / load) ** 3, "mrev")
    travel = derive("L_s", turns * Quantity("P_h", lead_mm, "mm"), "km")
    hours = speed and derive("L_h", constant(10) ** 6 * turns / (60 * speed), "h", digits=0)
    return ScrewLife(turns, travel, hours, load > _HEAVY_LOAD * rating.value)


def required_rating(load: Quantity, speed: Quantity, hours: Quantity, a1: Quantity) -> Quantity:
    return derive("[C_a]", load * cbrt(60 * speed * hours / (constant(10) ** 6 * a1)), "n", digits=0)


def preload_is_heavy(preload_n: Decimal, ca_n: Decimal) -> bool:
    return preload_n > _HEAVY_PRELOAD * ca_n


def static_safety(c0a_n: Number, force: Quantity) -> Quantity:
    return derive("S_0", Quantity("C_0a", c0a_n, "n") / force, digits=1)
