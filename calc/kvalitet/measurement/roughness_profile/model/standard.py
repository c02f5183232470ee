"""What the tables give for a measured Ra or Rz, whose `name` is `ra` or `rz`."""

from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import tidy
from kvalitet.core.tables import Table

LENGTHS = Table("measurement/sampling-lengths")
VALUES = Table("measurement/roughness-values")
CLASSES = Table("measurement/roughness-classes")
_LENGTH_RATIOS = (Decimal("0.8"), Decimal("1.25"))


def standard_value(name: str, value: Quantity) -> Quantity | None:
    """The least preferred value that is not below it."""
    rows = (row for row in VALUES.where(parameter=name.title()) if row.number("value_um") >= tidy(value.value))
    return next((row.quantity("value_um", name.title()) for row in rows), None)


def base_length(name: str, value: Quantity) -> Quantity | None:
    row = LENGTHS.find(**{name: tidy(value.value)})
    return row.quantity("base_length_mm", "l_b") if row else None


def is_about(length: Quantity, base: Quantity) -> bool:
    return _LENGTH_RATIOS[0] <= length.value / base.value <= _LENGTH_RATIOS[1]


def roughness_class(name: str, value: Quantity) -> Quantity | None:
    """The finest of the former classes that it meets."""
    met = [row for row in CLASSES.rows if tidy(value.value) <= row.number(f"{name}_max_um")]
    return met[-1].quantity("roughness_class", "") if met else None
