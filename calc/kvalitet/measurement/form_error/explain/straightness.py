"""The working of straightness, from heights or from a level's readings."""

from collections.abc import Sequence
from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.measurement.form_error import figures
from kvalitet.measurement.form_error.calculator import FormErrorInputs
from kvalitet.measurement.form_error.model.lines import level_heights, straightness
from kvalitet.measurement.form_error.reading import places, spacing
from kvalitet.measurement.lists import tabulate
from kvalitet.measurement.traces import MOST_POINTS

t = Catalogue("measurement.form_error")

_FEWEST = 3


def show_straightness(w: Working, given: FormErrorInputs) -> tuple[Quantity, Decimal]:
    """Returns the error and the length that was measured."""
    step_mm, positions = spacing(w, given)
    heights = _show_heights(w, given, step_mm)
    found = straightness(places(step_mm, positions, len(heights)), heights)
    if positions:
        tabulate(w, t("given.positions"), positions)
    lines = {"end_points": found.end_points, "least_squares": found.least_squares, "minimum_zone": found.minimum_zone}
    w.step(t("step.errors"))
    w.say(t("say.lines"))
    header = [t(f"column.{name}") for name in ("line", "slope", "low", "high")]
    rows: list[list[Text]] = [
        [t(f"line.{name}"), *(Num(value, digits=2) for value in (line.slope_um_m, line.low, line.high))]
        for name, line in lines.items()
    ]
    w.table(t("table.lines"), header, rows)
    for name, line in lines.items():
        w.show(line.error, t(f"label.line_{name}"), f"{name}_um")
    w.figure("profile", t("figure.straightness"), t("say.lines"), partial(figures.profile, found=found), leading=True)
    return found.minimum_zone.error, found.span_mm


def _show_heights(w: Working, given: FormErrorInputs, step_mm: Decimal | None) -> Sequence[Decimal]:
    readings, levels = given.readings_um, given.level_readings
    if readings and levels:
        raise InputError("level_readings", t("error.both"))
    if levels:
        if not (step_mm and given.division_mm_m):
            raise InputError("division_mm_m" if step_mm else "step_mm", t("error.level"))
        rise_um, heights = level_heights(levels.values, given.division_mm_m, step_mm)
        tabulate(w, t("given.levels"), levels.values)
        w.say(t("say.level", rise=Num(rise_um, "um")))
        tabulate(w, t("table.heights"), heights, given=False)
        return heights
    if not readings or len(readings.values) < _FEWEST:
        raise InputError("readings_um", t("error.count", fewest=_FEWEST, most=MOST_POINTS))
    tabulate(w, t("given.readings_um"), readings.values)
    return readings.values
