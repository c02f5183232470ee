"""The inputs that these calculators share: materials and roughness."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

from kvalitet.calculated.materials import ABSOLUTE_ZERO_C, MATERIALS, REFERENCE_C, USUAL_MATERIAL, Material, material
from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.formula import Expression, Quantity
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.working import Working

t = Catalogue("calculated")

# A cell that can be typed over: its symbol, its limits and what is usual.
_PROPERTIES: dict[str, tuple[str, dict[str, Any]]] = {
    "modulus_gpa": ("E", {"above": 0, "most": 1500, "usual": (1, 700)}),
    "poisson": ("ν", {"most": 0.5, "usual": (0.1, 0.5)}),
    "yield_mpa": ("σт", {"above": 0, "most": 5000, "usual": (20, 2500)}),
    "expansion_ppm_k": ("α", {"most": 500, "usual": (0.3, 250)}),
}
ALL_PROPERTIES = tuple(_PROPERTIES)
_RZ_OVER_RA = 4


class TableChoice(ChoiceField):
    """One of a table's rows, worded as the table words it."""

    def __init__(self, table: Table, column: str, **settings: Any) -> None:
        super().__init__([row.text(column) for row in table.rows], **settings)
        self._table, self._column = table, column

    def option_label(self, option: str) -> Text:
        return self._table.value_label(self._column, option)

    def spellings(self, option: str) -> list[str]:
        return [*super().spellings(option), *self.short_names(f"{self._column}.{option}")]


def _indexed(symbol: str, part: str) -> tuple[str, ...]:
    return (f"{symbol}d", f"{symbol}1") if part == "shaft" else (f"{symbol}D", f"{symbol}2")


def material_field(part: str, group: str) -> Field:
    return TableChoice(MATERIALS, "material", default=USUAL_MATERIAL, group=group).named(f"{part}_material")


def property_fields(part: str, columns: tuple[str, ...], group: str) -> list[Field]:
    return [
        NumberField(optional=True, group=group, symbols=_indexed(symbol, part), **limits).named(f"{part}_{column}")
        for column, (symbol, limits) in _PROPERTIES.items()
        if column in columns
    ]


def temperature_field(part: str, group: str) -> Field:
    symbols = _indexed("t", part)[:1]
    name, default = f"{part}_temperature_c", str(REFERENCE_C)
    return NumberField(least=ABSOLUTE_ZERO_C, most=1500, default=default, group=group, symbols=symbols).named(name)


def read_material(part: str, inputs: Mapping[str, Any]) -> Material:
    own = {column: inputs.get(f"{part}_{column}") for column in _PROPERTIES}
    return material(part, inputs[f"{part}_material"], **own)


class Finish(NamedTuple):
    """The roughness of the outer and the inner part, both as `parameter`: Rz or Ra."""

    parameter: str
    outer: Quantity
    inner: Quantity

    @property
    def peaks(self) -> Expression:
        """The sum of both parts' Rz."""
        return self.outer + self.inner if self.parameter == "Rz" else _RZ_OVER_RA * (self.outer + self.inner)


class Roughness(NamedTuple):
    """The fields for the roughness of both parts: Rz, which has usual values, or else Ra."""

    outer: str
    usual_rz: tuple[str, str]

    def _parts(self) -> tuple[tuple[str, str], ...]:
        return tuple(zip((self.outer, "shaft"), self.usual_rz, strict=True))

    def fields(self) -> list[Field]:
        def field(part: str, parameter: str, **settings: Any) -> Field:
            symbols = _indexed(parameter, part)
            return NumberField(group="roughness", symbols=symbols, **settings).named(f"{part}_{parameter.lower()}_um")

        by_rz = [field(part, "Rz", most=400, default=usual, usual=(0.1, 40)) for part, usual in self._parts()]
        return by_rz + [field(part, "Ra", most=100, optional=True, usual=(0.02, 10)) for part, _ in self._parts()]

    def read(self, w: Working, inputs: Mapping[str, Any]) -> Finish:
        missing = [part for part, _ in self._parts() if inputs[f"{part}_ra_um"] is None]
        if len(missing) == 1:
            raise InputError(f"{missing[0]}_ra_um", t("error.one_ra"))
        parameter = "Rz" if missing else "Ra"
        for part, usual in () if missing else self._parts():
            set_aside(w, f"{part}_rz_um", inputs[f"{part}_rz_um"] != Decimal(usual), t("read.ra_given"))
        outer, inner = (inputs[f"{part}_{parameter.lower()}_um"] for part, _ in self._parts())
        return Finish(parameter, Quantity(f"{parameter}_D", outer, "um"), Quantity(f"{parameter}_d", inner, "um"))


def set_aside(w: Working, field: str, was_typed: bool, reason: Text) -> None:
    """Leave an input out of what is given, and say why if the reader had filled it in."""
    w.read_as(field, "")
    if was_typed:
        w.reading(field).warn(reason)
