"""A part's material, from the table or as typed, and what heat does to a clearance."""

from collections.abc import Mapping
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, derive
from kvalitet.core.interpolation import interpolated
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Text, Wording
from kvalitet.core.values import unit_of

t = Catalogue("fit_design")

MATERIALS = Table("fit_design/materials")
CONTRACTION = Table("fit_design/cold-contraction")
USUAL_MATERIAL = "steel-45"
REFERENCE_C = 20
ABSOLUTE_ZERO_C = -273
DEEP_COLD_C = -50  # below this the coefficient of expansion is far from its usual value


class Material(NamedTuple):
    """`part` is `hub`, `hole` or `shaft`. `own` holds the values that replace the table's, by column."""

    part: str
    row: Row
    own: Mapping[str, Number]

    @property
    def subscript(self) -> str:
        """The subscript of the part's symbols: D for the outer part, d for the inner."""
        return "d" if self.part == "shaft" else "D"

    @property
    def name(self) -> Text:
        return self.row.label("material")

    @property
    def family(self) -> str:
        """`steel`, `cast-iron`, `bronze`, `aluminium` or nothing."""
        return self.row.text("family")

    @property
    def is_brittle(self) -> bool:
        """A yield strength that was typed in makes any material ductile."""
        return self.row.has("brittle") and "yield_mpa" not in self.own

    @property
    def modulus(self) -> Quantity:
        return self._property("modulus_gpa", f"E_{self.subscript}").scaled(3, "mpa")

    @property
    def poisson(self) -> Quantity:
        return self._property("poisson", f"ν_{self.subscript}")

    @property
    def expansion(self) -> Quantity:
        return self._property("expansion_ppm_k", f"α_{self.subscript}")

    @property
    def strength(self) -> Quantity:
        """The yield strength, or a brittle material's tensile strength."""
        if self.is_brittle:
            return self._property("tensile_mpa", t("symbol.tensile", index=self.subscript))
        return self._property("yield_mpa", t("symbol.yield", index=self.subscript))

    def _property(self, column: str, symbol: str | Wording) -> Quantity:
        if column in self.own:
            return Quantity(symbol, self.own[column], unit_of(column))
        if not self.row.has(column):
            raise InputError(f"{self.part}_{column}", t("error.no_property", material=self.name))
        return Quantity(symbol, self.row.number(column), unit_of(column), source=self.row.source(column))

    def temperature(self, celsius: Number) -> Quantity:
        return Quantity(f"t_{self.subscript}", celsius, "c")

    @property
    def _cooled(self) -> list[Row]:
        """The rows of its contraction, from 20 °C down."""
        return CONTRACTION.where(material=self.row.text("material"))

    @property
    def _over_listed(self) -> Expression | None:
        """A typed coefficient of expansion over the table's, by which the contraction is scaled."""
        if "expansion_ppm_k" not in self.own:
            return None
        return self.expansion / self._replace(own={}).expansion.renamed("α_0")

    def contraction(self, celsius: Number) -> Quantity:
        """From 20 °C down to this temperature, in millionths."""
        name, at = f"ε_{self.subscript}", self.temperature(celsius)
        listed = interpolated(self._cooled[::-1], "temperature_c", at, "contraction_ppm", name, digits=0)
        scale = self._over_listed
        return derive(name, scale * listed.renamed("ε_0"), "ppm", digits=0, source=listed.source) if scale else listed

    def temperature_for(self, contraction: Quantity) -> Quantity | None:
        """The temperature at which it has shrunk so much; None if it never does."""
        scale = self._over_listed
        listed = derive("ε_0", contraction / scale, "ppm", digits=0) if scale else contraction
        if listed.value > self._cooled[-1].number("contraction_ppm"):
            return None
        return interpolated(self._cooled, "contraction_ppm", listed, "temperature_c", "t_c", digits=0)


def material(part: str, key: str = USUAL_MATERIAL, **own: Number | None) -> Material:
    """`material("hub", "brass", yield_mpa=120)`: a row of the table with some of its cells replaced."""
    row = MATERIALS.row(f"{part}_material", material=key)
    return Material(part, row, {column: value for column, value in own.items() if value is not None})


def strain(part: Material, celsius: Number, *, linear: bool = False) -> Expression:
    """The free expansion from 20 °C, in millionths. Unless it is taken as `linear`, deep cold goes by the table."""
    if celsius < DEEP_COLD_C and not linear:
        return -part.contraction(celsius)
    return part.expansion * (part.temperature(celsius) - REFERENCE_C)


class Duty(NamedTuple):
    """Each part's material and working temperature, in °C."""

    hole: Material
    hole_c: Number
    shaft: Material
    shaft_c: Number

    @property
    def parts(self) -> tuple[tuple[Material, Number], ...]:
        return (self.hole, self.hole_c), (self.shaft, self.shaft_c)

    @property
    def is_at_reference(self) -> bool:
        return self.hole_c == self.shaft_c == REFERENCE_C

    def change(self, size_mm: Number, *, linear: bool = False) -> Quantity:
        """The change of clearance; a positive one loosens the fit."""
        outer, inner = (strain(*each, linear=linear) for each in self.parts)
        return derive("ΔS", Quantity("d", size_mm, "mm") * (outer - inner) / 1000, "um", signed=True, digits=1)
