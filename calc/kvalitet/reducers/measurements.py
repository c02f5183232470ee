"""What is measured on a gear, and checks on it."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.measured_sizes import Slack, optional_measurement
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num

t = Catalogue("reducers")

FEWEST_TEETH = 6
# How far a size taken with a calliper may lie from the computed one.
SLACK = Slack(mm=Decimal("0.5"), pct=Decimal(1))


class CylindricalGear(NamedTuple):
    """`d`, `da` and `df` are the reference, tip and root diameters."""

    z: Quantity
    d: Quantity
    da: Quantity
    df: Quantity


def tooth_counts(pinion: int, wheel: int, first: int = 1) -> tuple[Quantity, Quantity]:
    """The teeth of a pair whose gears are numbered `first` and the next."""
    if pinion < FEWEST_TEETH:
        raise InputError(f"z{first}", t("error.few_teeth", least=FEWEST_TEETH))
    if wheel < pinion:
        raise InputError(f"z{first + 1}", t("error.wheel_smaller", wheel=wheel, pinion=pinion))
    return Quantity(f"z_{first}", pinion), Quantity(f"z_{first + 1}", wheel)


def tip_and_root(
    number: int, tip_mm: Number | None, root_mm: Number | None, *, outer: bool = False
) -> tuple[Quantity | None, Quantity | None]:
    """Whichever of the two diameters of the gear `number` were measured. A bevel gear's are the `outer` ones."""
    index = f"e{number}" if outer else number
    tip = optional_measurement(f"tip{number}_mm", f"d_a{index}", tip_mm)
    root = optional_measurement(f"root{number}_mm", f"d_f{index}", root_mm)
    if root and tip and root >= tip:
        raise InputError(f"root{number}_mm", t("error.root_above_tip", root=root, tip=Num(tip.value, "mm")))
    return tip, root
