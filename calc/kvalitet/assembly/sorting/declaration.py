"""The calculator of selective assembly, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.assembly.sorting.explain import explain_sorting
from kvalitet.assembly.sorting.groups import MOST_GROUPS
from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.fits import LARGEST_SIZE, SizeField

if TYPE_CHECKING:
    from random import Random

t = Catalogue("assembly")

_FITS = ("H8/u8", "H8/x8", "H8/e8", "H8/h8", "H9/d9", "H9/f9", "H7/f7", "H7/s7", "H7/u7", "H10/d10")


def _variant(random: Random) -> Inputs:
    designation = f"{random.randrange(20, 181, 5)} {random.choice(_FITS)}"
    return {"designation": designation, "groups": str(random.randint(2, 5))}


def _signed(name: str, group: str) -> Field:
    return NumberField(least=-100_000, most=100_000, optional=True, group=group).named(name)


SELECTIVE_ASSEMBLY = Calculator(
    "selective-assembly",
    t,
    [
        Field(optional=True).named("designation"),
        NumberField(least=1, most=MOST_GROUPS, whole=True, optional=True, symbols=("n",)).named("groups"),
        NumberField(above=0, most=100_000, optional=True, group="request").named("group_tolerance_um"),
        *(_signed(f"required_{end}_clearance_um", "request") for end in ("min", "max")),
        SizeField(above=0, most=LARGEST_SIZE, optional=True, group="deviations").named("size_mm"),
        *(_signed(f"{role}_{limit}_um", "deviations") for role in ("hole", "shaft") for limit in ("upper", "lower")),
    ],
    explain_sorting,
    examples={
        "four-groups": {"designation": "60 H8/u8", "groups": "4"},
        "piston": {
            "size_mm": "82",
            "hole_upper_um": "+50",
            "hole_lower_um": "0",
            "shaft_upper_um": "+15",
            "shaft_lower_um": "-35",
            "required_min_clearance_um": "25",
            "required_max_clearance_um": "45",
        },
        "unequal": {"designation": "50 H8/f7", "group_tolerance_um": "25"},
    },
    variant=_variant,
)
