"""General tolerances of form and position (ISO 2768-2, GOST 30893.2)."""

from __future__ import annotations

import math
from decimal import Decimal
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.formula import Quantity, derive, greatest, least
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, join
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import vertical_dimension
from kvalitet.drawing.geometry import polar
from kvalitet.surfaces import NoteField, form_sketch

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")

GENERAL = Table("measurement/general-geometric-tolerances")
_RULES = Source(t("general.source"), t("general.rules"), Trust.UNCONFIRMED)
# The part of the table that each kind reads.
_KINDS = {
    **dict.fromkeys(("straightness", "flatness", "parallelism"), "straightness_flatness"),
    **{kind: kind for kind in ("perpendicularity", "symmetry")},
    **dict.fromkeys(("runout", "roundness", "coaxiality"), "circular_runout"),
}
_BY_SIZE = tuple(kind for kind, part in _KINDS.items() if part != "circular_runout")


def _explain(
    w: Working, kind: str, tolerance_class: str, size_mm: Decimal | None, size_tolerance_mm: Decimal | None
) -> None:
    row = GENERAL.row("size_mm", kind=_KINDS[kind], size=size_mm) if size_mm else GENERAL.where(kind=_KINDS[kind])[0]
    w.step(t("general.step"), *[_RULES] * (kind != "runout"))
    w.say(t(f"general.say.{kind}"))
    tolerance = row.quantity(f"{tolerance_class}_mm", "T")
    if size_tolerance_mm:
        tabled = w.show(row.quantity(f"{tolerance_class}_mm", "T_t"), t("general.label.tabled"))
        formula = (least if kind == "roundness" else greatest)(Quantity("T_s", size_tolerance_mm, "mm"), tabled)
        tolerance = derive("T", formula, "mm", source=_RULES)
    elif kind == "coaxiality":
        w.cite(tolerance.source)
        tolerance = Quantity("T", tolerance.value, "mm", source=_RULES)
    w.show(tolerance, t("general.label.tolerance"), "tolerance_mm", headline=True)
    w.say(t("general.say.note", grade=tolerance_class))
    w.note(t("general.note"))
    said = t(
        "general.conclusion",
        kind=t(f"general-geometric.option.kind.{kind}"),
        grade=tolerance_class,
        tolerance=tolerance,
    )
    w.conclude(said)
    drawn = "radial-runout" if kind == "runout" else kind
    w.figure(
        "frame",
        t("general.figure.frame"),
        said,
        lambda c: form_sketch(c, drawn, tolerance.in_um(), False),
        leading=True,
    )
    w.figure("zone", t("general.figure.zone"), said, lambda c: _zone(c, kind, tolerance))


def _zone(c: Canvas, kind: str, tolerance: Quantity) -> None:
    c.coloured = True
    if kind in ("runout", "roundness"):
        c.circle((0, 0), 62, pen="thin", fill="extra")
        c.circle((0, 0), 42, pen="thin", fill="paper")
        c.polygon(
            [polar((0, 0), 52 + 8 * math.sin(math.radians(3 * angle)), angle) for angle in range(0, 360, 6)],
            pen="accent",
        )
        vertical_dimension(c, (0, -42), (0, -62), 86, tolerance.dimension)
    else:
        c.rect(0, 0, 220, 34, "thin", "extra")
        c.line(*((x, 17 + 13 * math.sin(x / 42)) for x in range(0, 221, 5)), pen="accent")
        vertical_dimension(
            c, (220, 34), (220, 0), 246, join("⌀", tolerance.bare) if kind == "coaxiality" else tolerance.dimension
        )


def _variant(random: Random) -> Inputs:
    kind = random.choice(_BY_SIZE)
    inputs = {"kind": kind, "tolerance_class": random.choice("HKL"), "size_mm": str(random.randrange(20, 1200, 20))}
    return inputs | ({"size_tolerance_mm": random.choice(("0.2", "0.4", "0.6"))} if kind == "parallelism" else {})


GENERAL_GEOMETRIC = Calculator(
    "general-geometric",
    t,
    [
        ChoiceField(tuple(_KINDS)).named("kind"),
        NoteField(("H", "K", "L"), default="K").named("tolerance_class"),
        NumberField(above=0, most=3000, when={"kind": _BY_SIZE}).named("size_mm"),
        NumberField(above=0, most=100, when={"kind": ("roundness", "parallelism")}).named("size_tolerance_mm"),
    ],
    _explain,
    examples={
        "flatness": {"kind": "flatness", "size_mm": "250"},
        "parallelism": {"kind": "parallelism", "size_mm": "200", "size_tolerance_mm": "0.2"},
        "runout": {"kind": "runout", "tolerance_class": "H"},
    },
    variant=_variant,
)
