"""The runout of the spindle's nose, and the bearing classes that a machine needs."""

from typing import NamedTuple

from kvalitet.core.formula import Expression, Quantity, derive, sqrt
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row, Table

CLASSES = Table("machine_tools/spindle-bearing-classes")
MACHINE_CLASSES = ("normal", "increased", "high", "very-high", "master")


class Runout(NamedTuple):
    """In µm. The supports' eccentricities point opposite ways in `opposed`, and one way in `aligned`."""

    front: Quantity
    rear: Quantity
    opposed: Quantity
    aligned: Quantity


def _of_support(letter: str, index: int, runout_um: Number, count: int) -> Quantity:
    formula: Expression = Quantity(f"Δ_{index}", runout_um, "um")
    if count > 1:
        formula /= sqrt(Quantity(f"m_{index}", count))
    return derive(f"Δ_{letter}", formula, "um", digits=2)


def nose_runout(
    span: Quantity, overhang: Quantity, front_um: Number, rear_um: Number, front_count: int = 1, rear_count: int = 1
) -> Runout:
    """The nose's runout in µm, from the radial runout of one bearing in each support and the number of bearings there.

    Source: the course text on spindle bearings. Its formula for several bearings is illegible, and they are taken to
    divide the runout by the root of their number.

    >>> found = nose_runout(Quantity("l", 400, "mm"), Quantity("a", 120, "mm"), front_um=5, rear_um=8)
    >>> float(found.opposed), float(found.aligned)
    (8.9, 4.1)
    """
    front, rear = _of_support("B", 1, front_um, front_count), _of_support("A", 2, rear_um, rear_count)
    from_front, from_rear = (1 + overhang / span) * front, overhang / span * rear
    opposed = derive("Δ", from_front + from_rear, "um", digits=2)
    return Runout(front, rear, opposed, derive("Δ_min", abs(from_front - from_rear), "um", digits=2))


def bearing_classes(machine_class: str) -> Row:
    """The row with the `front`, `rear` and `thrust` classes for one of MACHINE_CLASSES."""
    return CLASSES.row("machine_class", machine=machine_class)
