"""The calculator of an inch fit."""

from __future__ import annotations

import re
from decimal import Decimal
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs, Shortcut
from kvalitet.core.fields import Field
from kvalitet.core.former import Calculator
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.notation import fold, quoted
from kvalitet.core.numbers import round_to
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.quantities import read_quantity
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import spelt_fractions
from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import zone_diagram
from kvalitet.fits import Fit, zone_of
from kvalitet.inches.fits import CLASSES, InchFit, inch_fit

if TYPE_CHECKING:
    from random import Random

t = Catalogue("inches")

_ACCEPTS = Accepts(("ASME B4.1",), "class", on_drawing=True)
_CLASS = "(RC|LC|LT|LN|FN)[- ]?([0-9]{1,2})"
_SIZE = '[0-9.,][-0-9.,/ ¼½¾⅛⅜⅝⅞]*(?:["″”]|in|mm)?'
# Where each kind of fit ends in a family, for the words on its use.
_USES = {"RC": (2, 4, 6, 7, 9), "LC": (11,), "LT": (6,), "LN": (3,), "FN": (1, 2, 3, 5)}


def _read(text: str, reading: Reading) -> InchFit:
    line = read_designation(text, _ACCEPTS, reading)
    found = re.search(f"(?<![A-Z]){_CLASS}(?![0-9]|[.,/][0-9])", fold(line.raw.upper()))
    rest = (line.raw[: found.start()] + " " + line.raw[found.end() :]).strip(" -") if found else ""
    size = read_quantity(spelt_fractions(rest), "in", reading) if rest else None
    if not found or size is None:
        raise line.refusal(t("error.unreadable", text=quoted(line.typed)))
    return inch_fit(size, f"{found[1]}{int(found[2])}")


def _explain(w: Working, designation: str) -> None:
    found = _read(designation, w.reading("designation"))
    name, size = found.about.text("fit"), Quantity("D", found.size_in, "in", digits=5)
    w.read_as("designation", join(size, " ", name))
    w.step(t("step.inches"))
    w.say(t(f"use.{name[:2]}{next(last for last in _USES[name[:2]] if int(name[2:]) <= last)}"))
    w.say(t("say.row", interval=found.row.interval_text()))
    for deviation, label in zip(found[3:], ("hole_upper", "shaft_upper", "shaft_lower"), strict=True):
        w.show(deviation, t(f"label.{label}"))
    formulas = {
        "hole_max": ("D_max", size + found.hole_upper / 1000),
        "hole_min": ("D_min", size),
        "shaft_max": ("d_max", size + found.shaft_upper / 1000),
        "shaft_min": ("d_min", size + found.shaft_lower / 1000),
        "min_clearance": ("S_min", -found.shaft_upper / 1000),
        "max_clearance": ("S_max", (found.hole_upper - found.shaft_lower) / 1000),
    }
    limits = {
        result: w.show(
            derive(symbol, formula, "in", digits=5, pad=4),
            t(f"label.{result}"),
            f"{result}_in",
            headline="clearance" not in result,
        )
        for result, (symbol, formula) in formulas.items()
    }
    metric = found.metric
    w.result("kind", metric.kind, t("label.kind"), shown=t(f"kind.{metric.kind}"))
    said = t(
        "conclusion.fit",
        name=name,
        kind=t(f"kind.{metric.kind}"),
        least=limits["min_clearance"].cell,
        most=limits["max_clearance"],
    )
    w.conclude(said)
    w.step(t("step.metric"))
    for part in (metric.hole, metric.shaft):
        for end, deviation in (("upper", part.upper), ("lower", part.lower)):
            w.show(deviation, t(f"label.{part.role}_{end}"), f"{part.role}_{end}_um")
    w.show(metric.min_clearance, t("label.min_clearance"), "min_clearance_um")
    w.show(metric.max_clearance, t("label.max_clearance"), "max_clearance_um")
    nearest = _show_nearest(w, found, name)
    w.figure("zones", t("figure"), said, lambda c: _zones(c, metric, nearest, name), leading=True)


def _show_nearest(w: Working, found: InchFit, name: str) -> Fit | None:
    w.step(t("step.iso"), found.about.source())
    if found.about.has("iso_symbol"):
        w.result("iso_symbol", found.about.text("iso_symbol"), t("label.symbol"))
        w.say(t("say.symbol", symbol=found.about.text("iso_symbol")))
    if nearest := found.nearest_iso:
        w.result("nearest_iso_fit", nearest.name, t("label.nearest"))
        rows: list[list[Text]] = [
            [
                label,
                *(
                    Num(value, signed=True, digits=1)
                    for value in (
                        each.hole.upper_um,
                        each.shaft.upper_um,
                        each.shaft.lower_um,
                        each.min_clearance_um,
                        each.max_clearance_um,
                    )
                ),
            ]
            for label, each in ((name, found.metric), (nearest.name, nearest))
        ]
        w.table(t("table"), [t("column.fit"), *map(Symbol, ("ES", "es", "ei", "S_min", "S_max"))], rows)
        w.conclude(t("conclusion.nearest", name=nearest.name))
        w.link(
            t("link"),
            "fit",
            designation=f"{round_to(nearest.hole.size_mm, Decimal('0.001')).normalize() or 1:f} {nearest.name}",
        )
    return nearest


def _zones(c: Canvas, own: Fit, nearest: Fit | None, name: str) -> None:
    parts = [
        (own.hole, name),
        (own.shaft, name),
        *(((part, part.name) for part in (nearest.hole, nearest.shaft)) if nearest else ()),
    ]
    zones = [
        zone_of(part, label)._replace(
            upper_um=round_to(part.upper_um, 1), lower_um=round_to(part.lower_um, 1), width=28
        )
        for part, label in parts
    ]
    zone_diagram(c, join("Ø", Num(own.hole.size_mm, digits=3)), zones, height=170)


def _variant(random: Random) -> Inputs:
    return {"designation": f"{random.randint(8, 48) / 8:g} {random.choice(CLASSES.rows).text('fit')}"}


INCH_FIT = Calculator(
    "inch-fit",
    t,
    [Field().named("designation")],
    _explain,
    examples={
        "running": {"designation": "2 RC5"},
        "transition": {"designation": "1 1/2 LT3"},
        "force": {"designation": "50 mm FN2"},
    },
    variant=_variant,
    shortcuts=[Shortcut(f"{_SIZE} ?{_CLASS}|{_CLASS} {_SIZE}", accepts=_ACCEPTS), Shortcut(_CLASS, prefix="1 ")],
)
