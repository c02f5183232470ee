"""The working that picks one of the recommended fits or checks a given one, and where it leads on to."""

from collections.abc import Sequence
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from kvalitet.calculated.candidates import LARGEST_RECOMMENDED_MM, RECOMMENDED_FITS, Candidate, Choice, Range
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import round_to, tidy
from kvalitet.core.solution import Link
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import rectangle
from kvalitet.drawing.plot import Plot
from kvalitet.fits import ISO_286, PREFERRED_FITS, Fit, fit_callout, fit_zones

t = Catalogue("calculated")

_MOST_BARS, _BAR, _ROW, _BARS_WIDTH = 7, 13.0, 24.0, 210.0
_LINKED_UM = Decimal("0.1")
_GAUGED_GRADES = range(6, 18)
_SORTING_GAIN = 10  # twenty groups leave a tenth of one part's tolerance, with as much again to spare
_FARTHEST_LINKED_UM = 100_000


def require_choice(size_mm: Decimal, given: Fit | None) -> None:
    if size_mm > LARGEST_RECOMMENDED_MM and not given:
        raise InputError("fit", t("error.no_recommended", most=LARGEST_RECOMMENDED_MM, size=Num(size_mm, "mm")))


def fit_link(fit: Fit) -> Link:
    return Link(fit.tag, "fit", {"designation": fit.spelt})


def _row(each: Candidate) -> list[Text | Link]:
    reserves = (Num(value, digits=1) for value in (each.lower_reserve_um, each.upper_reserve_um))
    return [fit_link(each.fit), each.limits.least, each.limits.most, *reserves, t("say.yes") if each.preferred else "—"]


def show_choice(w: Working, choice: Choice, topic: str, *, given: bool, ranking: str = "ranking") -> None:
    """The fits that pass, or else the nearest misses. `topic` is `press` or `film`."""
    if not choice.listed:
        if given:
            return
        raise InputError("size_mm", t("error.no_fits"))
    w.step(t("step.others" if given else "step.choice"), RECOMMENDED_FITS.source, PREFERRED_FITS.source, optional=given)
    w.say(t(f"{topic}.say.{ranking}"))
    columns = (t(f"{topic}.column.{name}") for name in ("least", "most", "lower_reserve", "upper_reserve"))
    header = [t("column.fit"), *columns, t("column.preferred")]
    w.table(t("table.passing" if choice.best else "table.misses"), header, map(_row, choice.listed))
    if choice.best and not given:
        w.result("best_fit", choice.best.name, t("label.best_fit"), headline=True)


def judge_fit(w: Working, fit: Fit, *, given: bool) -> bool | None:
    return w.judge(claim(t, "given" if given else "chosen", fit=fit_callout(fit)))


def nearest_miss(nearest: Candidate) -> Text:
    return t("fault.nearest", fit=nearest.fit.name, miss=Num(nearest.miss_um, "um", digits=1))


def conclude_none(w: Working, choice: Choice) -> None:
    """No recommended fit passes: say so, and lead to the calculators that look further."""
    nearest = choice.failing[0]
    w.fail(nearest_miss(nearest))
    w.judge(claim(t, "recommended"))
    least, most, _ = choice.allowed.clearances
    least, most = tidy(round_to(least, _LINKED_UM, ROUND_CEILING)), tidy(round_to(most, _LINKED_UM, ROUND_FLOOR))
    if not -_FARTHEST_LINKED_UM <= least < most <= _FARTHEST_LINKED_UM:
        return
    size = f"{nearest.fit.hole.size_mm:f}"
    w.link(
        t("link.select_fit"), "select-fit", size_mm=size, min_clearance_um=f"{least:f}", max_clearance_um=f"{most:f}"
    )
    if parts := _parts_to_sort(choice, least, most):
        wanted = {"required_min_clearance_um": f"{least:f}", "required_max_clearance_um": f"{most:f}"}
        w.link(t("link.selective_assembly"), "selective-assembly", **parts, **wanted)


def _parts_to_sort(choice: Choice, least: Decimal, most: Decimal) -> dict[str, str]:
    """A fit that sorting can bring inside the range; failing that, a basic hole with a shaft centred on it."""
    for each in choice.failing:
        hole, shaft = each.fit.hole, each.fit.shaft
        ends = hole.lower_um - shaft.lower_um, hole.upper_um - shaft.upper_um
        margin = max(hole.tolerance_um, shaft.tolerance_um) / _SORTING_GAIN
        if least + margin <= min(ends) and max(ends) <= most - margin:
            return {"designation": each.fit.spelt}
    hole = choice.failing[0].fit.hole
    width, lower = hole.tolerance_um, tidy(round_to(-(least + most) / 2, _LINKED_UM))
    if (most - least - _LINKED_UM) * _SORTING_GAIN < width or -lower >= 1000 * hole.size_mm:
        return {}
    deviations = {
        "hole_upper_um": width,
        "hole_lower_um": Decimal(0),
        "shaft_upper_um": lower + width,
        "shaft_lower_um": lower,
    }
    return {"size_mm": f"{hole.size_mm:f}", **{name: f"{value:f}" for name, value in deviations.items()}}


def open_fit_step(w: Working, fit: Fit) -> None:
    """A step with the limit deviations of both parts."""
    w.step(t("step.fit", fit=fit_callout(fit)), ISO_286)
    w.say(t("say.parts", hole=fit.hole.callout(), shaft=fit.shaft.callout()))
    w.cite_origins(fit.hole.upper, fit.hole.lower, fit.shaft.upper, fit.shaft.lower)


def add_zones(w: Working, fit: Fit) -> None:
    description = t("say.parts", hole=fit.hole.callout(), shaft=fit.shaft.callout())
    w.figure("zones", t("figure.zones", fit=fit_callout(fit)), description, lambda c: fit_zones(c, fit))


def lead_on(w: Working, fit: Fit, thermal: dict[str, str] | None = None) -> None:
    """Open the fit in the calculators that go on from it. `thermal` holds further inputs of `fit-temperature`."""
    typed = fit.spelt
    w.link(t("link.fit"), "fit", designation=typed)
    if 1 <= fit.hole.size_mm <= LARGEST_RECOMMENDED_MM and {fit.hole.grade, fit.shaft.grade} <= set(_GAUGED_GRADES):
        w.link(t("link.gauge"), "gauge", designation=typed)
    if thermal is not None:
        w.link(t("link.fit_temperature"), "fit-temperature", designation=typed, **thermal)


def bars_of(choice: Choice, taken: Candidate | None) -> list[Candidate]:
    """The fit that was taken, then those that pass, then the nearest of the others."""
    others = (each for each in (*choice.passing, *choice.failing) if not taken or each.fit.name != taken.fit.name)
    return [*([taken] if taken else []), *others][:_MOST_BARS]


def range_bars(c: Canvas, ends: tuple[Quantity, Quantity], bars: Sequence[Candidate], axis: Text) -> None:
    """The allowed range as a band, and each fit's own range across it; one that fails is hatched."""
    allowed = Range(ends[0].value, ends[1].value)
    values = [float(value) for each in (allowed, *(bar.limits for bar in bars)) for value in each[:2]]
    low, high = min(0.0, *values), max(0.0, *values)
    plot = Plot(c, (low, high + 0.04 * (high - low) + 0.1), (0, 1), (_BARS_WIDTH, len(bars) * _ROW + 8))
    (left, first), (right, last) = sorted(((plot.at(float(end), 0)[0], end) for end in ends), key=lambda pair: pair[0])
    if allowed.least <= allowed.most:
        c.rect(left, -plot.height, right, 0, "none", "extra")
    c.lines(([(x, 0), (x, -plot.height - 20)] for x in (left, right)), "dashed")
    c.text((left - 4, -plot.height - 8), first.dimension, "end")
    c.text((right + 4, -plot.height - 8), last.dimension, "start")
    for place, bar in enumerate(bars):
        top = place * _ROW + 9 - plot.height
        start, end = (plot.at(float(value), 0)[0] for value in bar.limits[:2])
        outline = rectangle(start, top, end, top + _BAR)
        if bar.passes:
            c.polygon(outline, pen="thin" if place else "main", fill="hole")
        else:
            c.section(outline, angle=135, spacing=5, fill="shaft", pen="thin")
        c.text((-8, top + 11.5), bar.fit.name or t("label.own_fit"), "end")
        c.text((_BARS_WIDTH + 8, top + 11.5), join(bar.limits.least, "…", bar.limits.most), "start")
    plot.x_axis(axis)
