"""The working of roughness parameters, from a profile or from its ten points."""

import math
from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, abbreviated, derive, sqrt, total
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.units import named_unit
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined, join
from kvalitet.core.values import Num, unit_text
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.measurement.lists import Numbers, least_spread, refuse_millimetres, tabulate
from kvalitet.measurement.lists.spacing import step_along
from kvalitet.measurement.profile import figures
from kvalitet.measurement.profile.parameters import (
    POINTS,
    elements,
    extremes,
    levelled,
    material_count,
    upward_crossings,
)

t = Catalogue("measurement")

LENGTHS = Table("measurement/sampling-lengths")
VALUES = Table("measurement/roughness-values")
CLASSES = Table("measurement/roughness-classes")
_DEFINITIONS = Source(t("profile.source"), trust=Trust.UNCONFIRMED)
_ELEMENTS = Source("ISO 4287", trust=Trust.SINGLE_SOURCE)
_LENGTH_RATIOS = (Decimal("0.8"), Decimal("1.25"))
_LONGEST_MM = 150  # Five of the longest sampling lengths, with a run-up.


def _um(symbol: str, value: float) -> Quantity:
    return Quantity(symbol, round(value, 10), "um", digits=3)


def explain_profile(
    w: Working,
    ordinates: Numbers | None,
    peaks: Numbers | None,
    valleys: Numbers | None,
    vertical_gain: Decimal | None,
    ra_limit_um: Decimal | None,
    rz_limit_um: Decimal | None,
    step_mm: Decimal | None,
    horizontal_gain: Decimal,
    mean_line: str,
    threshold_pct: Decimal,
    level_pct: Decimal,
) -> None:
    def heights(name: str, typed: Numbers) -> list[float]:
        typed = typed.converted(named_unit("mm" if vertical_gain else "um"), w.reading(name))
        tabulate(w, t(f"given.{name}", unit=unit_text("mm" if vertical_gain else "um")), typed.values)
        return [value * (1000 / float(vertical_gain) if vertical_gain else 1) for value in typed.floats()]

    w.step(t("profile.step.heights"), _DEFINITIONS)
    w.say(t("profile.say.gain", gain=vertical_gain) if vertical_gain else t("profile.say.true"))
    lists = {"ordinates": ordinates} if ordinates else {"peaks": peaks, "valleys": valleys} if peaks and valleys else {}
    if lists and not vertical_gain:
        finest_um = min(filter(None, (ra_limit_um, rz_limit_um)), default=Decimal(0))
        refuse_millimetres(lists, least_spread(finest_um / 20))
    length = None
    if ordinates:
        if peaks or valleys:
            raise InputError("peaks" if peaks else "valleys", t("profile.error.both"))
        step_mm = step_along(ordinates, step_mm, _LONGEST_MM * horizontal_gain, w.reading("ordinates"))
        step = (
            derive("Δx", Quantity("Δx′", step_mm, "mm") / Quantity("V_h", horizontal_gain), "mm", digits=6)
            if step_mm
            else None
        )
        found, length = _from_profile(w, heights("ordinates", ordinates), mean_line, step, threshold_pct, level_pct)
    elif peaks and valleys:
        for name in ("mean_line", "threshold_pct", "level_pct", "horizontal_gain"):
            w.read_as(name, "")
        found = _from_points(w, heights("peaks", peaks), heights("valleys", valleys))
    else:
        raise InputError("valleys" if peaks else "peaks" if valleys else "ordinates", t("profile.error.neither"))
    w.conclude(join(Joined((each.equation for each in found.values()), "; "), "."))
    w.note(t("profile.note.iso"))
    _show_standard(w, found, length)
    _judge(w, found, {"ra": ra_limit_um, "rz": rz_limit_um})


def _ten_points(w: Working, peaks: Sequence[float], valleys: Sequence[float]) -> Quantity:
    high, low = (abbreviated(name, total(_um("y", y) for y in ys)) for name, ys in (("Σy_p", peaks), ("Σy_v", valleys)))
    return w.show(derive("Rz", (high - low) / POINTS, "um", digits=3), t("profile.label.rz"), "rz_um", headline=True)


def _greatest(w: Working, ys: Sequence[float]) -> None:
    w.show(
        derive("Rmax", _um("y_max", max(ys)) - _um("y_min", min(ys)), "um", digits=3),
        t("profile.label.rmax"),
        "rmax_um",
    )


def _from_points(w: Working, peaks: list[float], valleys: list[float]) -> dict[str, Quantity]:
    if min(peaks) <= max(valleys):
        raise InputError("valleys", t("profile.error.overlap"))
    w.step(t("profile.step.parameters"))
    rz = _ten_points(w, peaks, valleys)
    _greatest(w, [*peaks, *valleys])
    w.figure(
        "profile",
        t("profile.figure.points"),
        rz.equation,
        lambda c: figures.ten_points(c, peaks, valleys),
        leading=True,
    )
    return {"rz": rz}


def _from_profile(
    w: Working, heights: list[float], mean_line: str, step: Quantity | None, threshold_pct: Decimal, level_pct: Decimal
) -> tuple[dict[str, Quantity], Quantity | None]:
    ys = levelled(heights, mean_line)
    if not min(ys) < 0 < max(ys):
        raise InputError("ordinates", t("profile.error.one_sign" if len(set(ys)) > 1 else "profile.error.flat"))
    w.say(t(f"profile.say.{mean_line}"))
    w.step(t("profile.step.parameters"))
    parts = elements(ys, float(threshold_pct))
    peaks, valleys = extremes(ys, parts)
    if threshold_pct:
        w.say(t("profile.say.threshold", share=Num(threshold_pct, "pct")))
        w.cite(_ELEMENTS)
    n = Quantity("n", len(ys))
    ra = derive("Ra", _um("Σ|y_i|", math.fsum(map(abs, ys))) / n, "um", digits=3)
    found = {"ra": w.show(ra, t("profile.label.ra"), "ra_um", headline=True)}
    squares = Quantity("Σy_i²", math.fsum(y * y for y in ys), digits=4)
    w.show(derive("Rq", sqrt(squares / n), "um", digits=3), t("profile.label.rq"), "rq_um")
    marked = [*peaks[:POINTS], *valleys[:POINTS]]
    if len(marked) == 2 * POINTS:
        found["rz"] = _ten_points(w, [ys[i] for i in marked[:POINTS]], [ys[i] for i in marked[POINTS:]])
    else:
        w.warn(t("profile.warning.no_rz", peaks=len(peaks), valleys=len(valleys)))
    _greatest(w, ys)
    crossings, length = upward_crossings(ys, parts), None
    if step:
        w.show(step, t("profile.label.step"))
        length = w.show(derive("l", (n - 1) * step, "mm", digits=4), t("profile.label.length"), "length_mm")
        if len(crossings) > 1:
            run = Quantity("l_k", (crossings[-1] - crossings[0]) * float(step), "mm", digits=4)
            w.show(
                derive("Sm", run / (Quantity("k", len(crossings)) - 1), "mm", digits=4), t("profile.label.sm"), "sm_mm"
            )
    share = derive("t_p", 100 * Quantity("n_p", material_count(ys, float(level_pct))) / n, "pct", digits=1)
    w.show(share, t("profile.label.tp", level=level_pct), "tp_pct")
    w.figure(
        "profile",
        t("profile.figure.profile"),
        ra.equation,
        lambda c: figures.profile(c, ys, marked, crossings, step),
        leading=True,
    )
    w.figure(
        "bearing", t("profile.figure.bearing"), share.equation, lambda c: figures.bearing_curve(c, ys, float(level_pct))
    )
    return found, length


def _show_standard(w: Working, found: dict[str, Quantity], length: Quantity | None) -> None:
    w.step(t("profile.step.standard"))
    for name, value in found.items():
        rows = VALUES.where(parameter=name.title())
        if row := next((row for row in rows if row.number("value_um") >= tidy(value.value)), None):
            w.show(row.quantity("value_um", name.title()), t(f"profile.label.{name}_standard"), f"{name}_standard_um")
    name, value = next(iter(found.items()))
    if row := LENGTHS.find(**{name: tidy(value.value)}):
        base = w.show(row.quantity("base_length_mm", "l_b"), t("profile.label.base"), "base_length_mm")
        if length and not _LENGTH_RATIOS[0] <= length.value / base.value <= _LENGTH_RATIOS[1]:
            w.warn(t("profile.warning.length", length=length, base=base))
            if length.value < base.value:
                w.unchecked(t("unchecked.short_trace"))
    if met := [row for row in CLASSES.rows if tidy(value.value) <= row.number(f"{name}_max_um")]:
        w.show(met[-1].quantity("roughness_class", ""), t("profile.label.class"), "roughness_class")
    else:
        w.say(t("profile.say.coarse"))


def _judge(w: Working, found: dict[str, Quantity], limits: dict[str, Decimal | None]) -> None:
    for name, limit in limits.items():
        if limit and name not in found:
            raise InputError(f"{name}_limit_um", t("profile.error.no_parameter", name=name.title()))
        if limit:
            value = Quantity(found[name].name, tidy(found[name].value), "um", digits=3)
            w.check(t("profile.label.within"), value, "≤", Quantity(f"[{name.title()}]", limit, "um"))
    if any(limits.values()):
        w.judge(claim(t, "profile"))
