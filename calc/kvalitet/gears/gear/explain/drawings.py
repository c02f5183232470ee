"""The step that draws each gear with its table of parameters."""

from collections.abc import Sequence
from functools import partial

from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Joined, Symbol, Text, join
from kvalitet.core.working import Working
from kvalitet.gears.gear.explain.indicators import Column, short_name
from kvalitet.gears.gear.figures import drawings
from kvalitet.gears.gear.model.accuracy import Accuracy
from kvalitet.gears.gear.model.geometry import Gear, Pair, span_over_teeth
from kvalitet.gears.gear.model.thickness import thinned

t = Catalogue("gears.gear")

_TOLERANCES = ("Fr", "Fp", "fpt", "ff", "Fbeta")


def explain_drawings(w: Working, accuracy: Accuracy, pair: Pair, gears: Sequence[Column], whole: Column) -> None:
    w.step(t("step.drawings"), Source(t("source.gost2403")))
    for gear, column in zip(pair, gears, strict=True):
        rows = _parameters(accuracy, gear, column._replace(indicators={**column.indicators, **whole.indicators}))
        caption = t(f"figure.drawing.{gear.role}")
        description = join(caption, ": ", Joined((Joined(row, " ") for row in rows), "; "))
        w.figure(f"{gear.role}-drawing", caption, description, partial(drawings.one_gear, gear=gear, parameters=rows))


def _parameters(accuracy: Accuracy, gear: Gear, column: Column) -> list[list[Text]]:
    """The table's three parts: what the teeth are cut by, what they are checked by, and reference data."""
    found, span = column.indicators, span_over_teeth(gear)
    helix: list[list[Text]] = [[t("parameter.helix"), Symbol("β"), gear.helix]] if gear.helix.value else []
    rows: list[list[Text]] = [
        [t("parameter.module"), Symbol("m"), gear.module.bare],
        [t("parameter.teeth"), Symbol("z"), gear.teeth.bare],
        *helix,
        [t("parameter.rack"), "—", t("parameter.rack_standard")],
        [t("parameter.shift"), Symbol("x"), gear.shift.bare],
        [t("parameter.accuracy"), "—", str(accuracy)],
    ]
    size = thinned(span.length, found["Ews"], found["Tw"])
    rows.append([t("label.span"), Symbol("W"), size.callout if size else span.length.bare])
    rows.append([t("label.span_teeth"), Symbol("z_n"), span.teeth.bare])
    for name in _TOLERANCES:
        if tolerance := found[name].quantity:
            value = join("±" if name == "fpt" else "", tolerance.in_mm().cell)
            rows.append([t(f"indicator.{name}.name"), short_name(name), value])
    return [*rows, [t("label.diameter"), Symbol("d"), gear.diameter.bare]]
