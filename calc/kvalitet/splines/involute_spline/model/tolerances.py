"""The limits of the flanks and of the diameters, and their fits."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError, blame
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue
from kvalitet.fits import Fit, Limits, fit, limits
from kvalitet.splines.designations.involute import Named
from kvalitet.splines.involute_spline.model.geometry import Geometry

t = Catalogue("splines.involute_spline")

DEVIATIONS, TOLERANCES = Table("splines/involute-deviations"), Table("splines/involute-tolerances")
BY_DIN = Source(t("involute.gost"), t("source.by_din"), Trust.UNCONFIRMED)
MICROMETRE = Decimal("0.001")
_CENTRING = ("H7", "H8", "n6", "js6", "h6", "g6", "f7")


class Flank(NamedTuple):
    """A part's class with its deviation and tolerances, whose DIN tables are the `sources`.

    `limits` are the effective one and the actual `min` and `max`, of the shaft's thickness or of the hub's space.
    """

    name: str
    deviation: Quantity
    total: Quantity
    effective: Quantity
    sources: tuple[Source, ...]
    limits: dict[str, Quantity]

    def unrounded(self, end: str) -> Quantity:
        limit = self.limits[end]
        return derive(limit.name, limit.formula or limit, "mm", digits=4)


class FlankFit(NamedTuple):
    least: Quantity
    most: Quantity

    @property
    def kind(self) -> str:
        return "clearance" if self.least >= 0 else "interference" if self.most <= 0 else "transition"


def flank(spline: Geometry, part: str, name: str) -> Flank:
    """The limits that a class such as `9H` or `8f` gives."""
    step, is_gost = spline.step.number("step"), spline.named.standard == "GOST"
    by_letter = DEVIATIONS.row("designation", **{f"{part}_letter": name[-1]})
    by_grade = TOLERANCES.row("designation", grade=int(name[:-1]), step=step)
    cells = {"A": (by_letter, f"step{step}_um"), "T": (by_grade, "total_um"), "T_e": (by_grade, "effective_um")}
    sources = tuple(row.source(column) for row, column in cells.values())
    deviation, total, effective = (
        Quantity(
            symbol, row.number(column), "um", signed=symbol == "A", source=BY_DIN if is_gost else row.source(column)
        )
        for symbol, (row, column) in cells.items()
    )
    if part == "shaft":
        letter, edge = "s", spline.thickness + deviation.in_mm()
        formulas = {"effective_max": edge, "max": edge - effective.in_mm(), "min": edge - total.in_mm()}
    else:
        letter, edge = "e", spline.thickness.renamed("e") + deviation.in_mm()
        formulas = {"effective_min": edge, "min": edge + effective.in_mm(), "max": edge + total.in_mm()}
    found = {
        end: derive(f"{letter}_{end.replace('effective_', 'v')}", formula, "mm", step=MICROMETRE, pad=3)
        for end, formula in formulas.items()
    }
    return Flank(name, deviation, total, effective, sources, found)


def flank_fit(hub: Flank, shaft: Flank) -> FlankFit:
    least = derive("S_min", hub.deviation.renamed("A_e") - shaft.deviation.renamed("A_s"), "um")
    return FlankFit(least, derive("S_max", least + hub.total.renamed("T_hub") + shaft.total.renamed("T_shaft"), "um"))


def centring_fit(named: Named) -> Fit | None:
    """On the outer diameter, if both parts have a class for it."""
    if odd := [name for name in named.outer if name not in _CENTRING]:
        raise InputError("designation", t("error.outer", name=odd[0], names=", ".join(_CENTRING)))
    with blame("designation"):
        return fit(named.size_mm, *named.outer) if len(named.outer) == 2 else None


def diameter_limits(spline: Geometry, round_root: bool) -> dict[str, Limits]:
    """The tips, and for GOST flat roots too."""
    is_gost, outer = spline.named.standard == "GOST", spline.named.outer
    hub, shaft = (next((name for name in outer if name[0].isupper() == upper), "") for upper in (True, False))
    classes = {
        "hub_tip": (spline.tips["hub"], "H11"),
        "shaft_tip": (spline.tips["shaft"], shaft or ("h12" if is_gost else "h11")),
    }
    if is_gost and not round_root:
        classes |= {"hub_root": (spline.roots["hub"], hub or "H16"), "shaft_root": (spline.roots["shaft"], "h16")}
    return {diameter: limits(size.value, name) for diameter, (size, name) in classes.items() if size > 1}
