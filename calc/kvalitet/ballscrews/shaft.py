"""The screw as a steel rod of its root diameter: buckling, whirling and stretching."""

from decimal import Decimal

from kvalitet.core.formula import PI, Quantity, constant, derive, sqrt
from kvalitet.core.tables import Table

MOUNTINGS = Table("ballscrews/ball-screw-mounting")
MODULUS = Quantity("E", 206_000, "mpa")
_DENSITY = Quantity("ρ", 7850)


def area(root: Quantity) -> Quantity:
    return derive("A", PI * root**2 / 4, "mm2", digits=1)


def second_moment(root: Quantity) -> Quantity:
    return derive("I", PI * root**4 / 64, "mm4")


def buckling_load(root: Quantity, length: Quantity, mounting: str) -> Quantity:
    """Euler's load, with no margin."""
    factor = MOUNTINGS.row("mounting", mounting=mounting).quantity("buckling_factor", "N")
    return derive("F_k", factor * PI**2 * MODULUS * second_moment(root) / length**2, "n", digits=0)


def critical_speed(root: Quantity, span: Quantity, mounting: str) -> Quantity:
    """The first bending frequency. For a round rod √(I/A) is a quarter of the diameter; 10⁶ turns the units to SI."""
    shape = MOUNTINGS.row("mounting", mounting=mounting).quantity("speed_lambda", "λ")
    formula = constant(10) ** 6 * 30 / PI * (shape / span) ** 2 * root / 4 * sqrt(MODULUS / _DENSITY)
    return derive("n_k", formula, "rpm", digits=0)


def shaft_stiffness(root: Quantity, position: Quantity, span: Quantity | None = None) -> Quantity:
    """With a `span`, both ends take the thrust."""
    reach = 1 / position + 1 / (span - position) if span else 1 / position
    return derive("j_s", area(root) * MODULUS * reach / 1000, "n_um", digits=1)


def nut_stiffness(listed: Quantity, rating: Quantity, preload: Quantity, force: Quantity) -> Quantity:
    """Catalogues rate a nut at a preload of 0.1 Ca, or without one at 0.3 Ca; its body yields a fifth more."""
    share = preload / (Decimal("0.1") * rating) if preload.value else force / (Decimal("0.3") * rating)
    return derive("j_n", Decimal("0.8") * listed * share ** (constant(1) / 3), "n_um", digits=1)
