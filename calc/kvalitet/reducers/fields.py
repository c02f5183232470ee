"""The inputs that the reducers share."""

from decimal import Decimal
from typing import Annotated

from kvalitet.core.fields import NumberField, When
from kvalitet.core.form import Form
from kvalitet.reducers.measurements import FEWEST_TEETH

# The usual sizes of each kind, in mm.
DIAMETER, DISTANCE, WIDTH, LENGTH = (8, 3000), (20, 1500), (3, 600), (3, 800)


def teeth(least: int = FEWEST_TEETH, *, when: When | None = None, group: str = "") -> NumberField:
    return NumberField(least=least, most=500, whole=True, when=when, group=group, usual=(8, 300))


def size(usual: tuple[int, int], *symbols: str, when: When | None = None, group: str = "") -> NumberField:
    return NumberField(least=1, most=5000, when=when, group=group, symbols=symbols, usual=usual)


def check(usual: tuple[int, int], *symbols: str, when: When | None = None, group: str = "checks") -> NumberField:
    """A size that need not be measured."""
    return NumberField(least=1, most=5000, optional=True, when=when, group=group, symbols=symbols, usual=usual)


class Motor(Form):
    power_kw: Annotated[
        Decimal | None,
        NumberField(least=0.01, most=10_000, optional=True, symbols=("P", "P_дв", "N", "N_дв"), usual=(0.04, 500)),
    ]
    speed_rpm: Annotated[
        Decimal | None,
        NumberField(least=1, most=30_000, optional=True, symbols=("n", "n_1", "n_дв"), usual=(60, 10_000)),
    ]
    mesh_efficiency: Annotated[Decimal | None, NumberField(least=0.2, most=1, optional=True, symbols=("η_з",))]
    bearing_efficiency: Annotated[Decimal | None, NumberField(least=0.9, most=1, optional=True, symbols=("η_п",))]
