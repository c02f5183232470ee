"""One bearing under an axial force: its balls or rollers, its shift and its stiffness."""

import math
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from kvalitet.core.bisection import bisected
from kvalitet.core.formula import PI, Quantity, cbrt, cos, cot, derive, sin
from kvalitet.core.numbers import exact

BALL_APPROACH, ROLLER_SHIFT, GROOVE_GAP = Decimal("0.00044"), Decimal("0.000077"), Decimal("0.05")
_BALL_APPROACH = float(BALL_APPROACH)


def root_of(rising: Callable[[float], float], high: float) -> float:
    """Where a rising function crosses zero, above 0. `high` is a first guess of a bound."""
    low = 0.0
    while rising(high) < 0:
        low, high = high, 2 * high
    return bisected(lambda x: rising(x) < 0, low, high, 48)[1]


def estimated_balls(bore: Quantity, outer: Quantity, ball_mm: Decimal | None = None) -> tuple[Quantity, Quantity]:
    """The balls' diameter and number, by the usual proportions, unless the diameter is known."""
    estimate = derive("D_w", Decimal("0.29") * (outer - bore), "mm", digits=2)
    ball = Quantity("D_w", ball_mm, "mm") if ball_mm else estimate
    return ball, derive("Z", Decimal("0.78") * PI * (outer + bore) / (2 * ball), step=1)


class Loaded(NamedTuple):
    """One bearing under a force: `working` leads to its shift in µm and its stiffnesses in N/µm, each with a name."""

    working: dict[str, Quantity]
    shift: Quantity
    axial: Quantity
    radial: Quantity


@lru_cache(maxsize=4)
def _ball_constants(angle: float, number: float, ball: float) -> tuple[float, float, float, float, float]:
    """What `Balls.force` needs at each of a search's hundreds of steps."""
    gap, start = float(GROOVE_GAP) * ball, math.radians(angle)
    return number, gap, gap * math.sin(start), gap * math.cos(start), math.cbrt(ball)


class Balls(NamedTuple):
    """The contact angle grows with the load, as the groove centres move apart."""

    angle: Quantity
    number: Quantity
    ball: Quantity

    def force(self, shift_mm: float) -> float:
        if shift_mm <= 0:
            return 0.0
        number, gap, unloaded, across, scale = _ball_constants(*map(float, self))
        along = unloaded + shift_mm
        apart = math.hypot(along, across)
        return number * math.pow(max(apart - gap, 0) * scale / _BALL_APPROACH, 1.5) * along / apart

    def under(self, force: Quantity, side: str) -> Loaded:
        """The angle is found by iteration; the rest follows from it."""
        shift = root_of(lambda s: self.force(s) - float(force), 0.01)
        gap, start = derive("A", GROOVE_GAP * self.ball, "mm"), math.radians(float(self.angle))
        tangent = (float(gap) * math.sin(start) + shift) / (float(gap) * math.cos(start))
        angle = Quantity(f"α_{side}", exact(math.degrees(math.atan(tangent))), "deg", digits=2)
        load = derive("Q", force / (self.number * sin(angle)), "n", digits=1)
        approach = derive("δ_n", BALL_APPROACH * cbrt(load**2 / self.ball), "mm")
        normal = derive("k_n", Decimal("1.5") * load / approach.in_um(), "n_um")
        turning = derive("k_g", load / (1000 * (gap + approach)), "n_um")
        return Loaded(
            {"gap": gap, "angle": angle, "load": load, "approach": approach, "normal": normal, "turning": turning},
            derive(f"s_{side}", 1000 * ((gap + approach) * sin(angle) - gap * sin(self.angle)), "um", digits=2),
            derive(
                f"k_a{side}", self.number * (normal * sin(angle) ** 2 + turning * cos(angle) ** 2), "n_um", digits=1
            ),
            derive(
                f"k_r{side}", self.number * (normal * cos(angle) ** 2 + turning * sin(angle) ** 2) / 2, "n_um", digits=1
            ),
        )


class TaperedRollers(NamedTuple):
    """`angle` is the outer raceway's."""

    angle: Quantity
    number: Quantity
    length: Quantity

    def force(self, shift_mm: float) -> float:
        sine = math.sin(math.radians(float(self.angle)))
        scale = math.pow(float(self.length), 0.8) * math.pow(sine, 1.9) / float(ROLLER_SHIFT)
        return float(self.number) * math.pow(max(shift_mm, 0) * scale, 1 / 0.9)

    def under(self, force: Quantity, side: str) -> Loaded:
        shape = self.length ** Decimal("0.8") * sin(self.angle) ** Decimal("1.9")
        formula = 1000 * ROLLER_SHIFT * (force / self.number) ** Decimal("0.9") / shape
        shift = derive(f"s_{side}", formula, "um", digits=2)
        axial = derive(f"k_a{side}", force / (Decimal("0.9") * shift), "n_um", digits=1)
        return Loaded({}, shift, axial, derive(f"k_r{side}", axial * cot(self.angle) ** 2 / 2, "n_um", digits=1))


def radial_room(bore: Quantity, outer: Quantity) -> Quantity:
    """The height of the section, which no ball can fill."""
    return derive("H", (outer - bore) / 2, "mm")
