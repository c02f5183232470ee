"""The working of selective assembly: the number of groups, their clearances and the sorter's card."""

from decimal import Decimal

from kvalitet.assembly.sorting.groups import MOST_GROUPS, Group, Sorting, groups_for_limits, groups_for_tolerance
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import round_to
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import zero_line
from kvalitet.fits import Fit, fit_callout, given_parts, read_fit

t = Catalogue("assembly")

_USUAL_GROUPS = 5
_HEIGHT, _LEAST_ROW = 230.0, 16.0


def explain_sorting(
    w: Working,
    designation: str | None,
    groups: int | None,
    group_tolerance_um: Decimal | None,
    required_min_clearance_um: Decimal | None,
    required_max_clearance_um: Decimal | None,
    size_mm: Decimal | None,
    **deviations: Decimal | None,
) -> None:
    fit = _read_fit(w, designation, size_mm, deviations)
    least, most = required_min_clearance_um, required_max_clearance_um
    requests = {"groups": groups, "group_tolerance_um": group_tolerance_um, "required_min_clearance_um": least}
    requests |= {"required_max_clearance_um": most} if least is None else {}
    asked = [name for name, value in requests.items() if value is not None]
    if len(asked) != 1:
        raise InputError(asked[1] if asked else "groups", t("error.one_request"))
    w.step(t("step.unsorted"))
    w.say(t("say.parts", hole=fit.hole.callout(), shaft=fit.shaft.callout()))
    w.cite_origins(fit.hole.upper, fit.hole.lower, fit.shaft.upper, fit.shaft.lower)
    for quantity, name in (
        (fit.hole.tolerance, "hole_tolerance"),
        (fit.shaft.tolerance, "shaft_tolerance"),
        (fit.min_clearance, "unsorted_min"),
        (fit.max_clearance, "unsorted_max"),
    ):
        w.show(quantity, t(f"label.{name}"))
    w.step(t("step.groups"))
    sorting = Sorting(fit, groups or _count(w, fit, group_tolerance_um, least, most))
    w.result("groups", sorting.count, t("label.groups"), headline=True)
    w.show(sorting.hole_step, t("label.hole_step"), "hole_step_um")
    w.show(sorting.shaft_step, t("label.shaft_step"), "shaft_step_um")
    w.show(sorting.group_tolerance, t("label.group_tolerance"), "group_fit_tolerance_um")
    _show_clearances(w, sorting)
    _hold_to_limits(w, sorting, least, most)
    _show_card(w, sorting)


def _read_fit(w: Working, text: str | None, size_mm: Decimal | None, deviations: dict[str, Decimal | None]) -> Fit:
    if text:
        if typed := [name for name, value in deviations.items() if value is not None]:
            raise InputError(typed[0], t("error.both_fits"))
        fit = read_fit(text, w.reading("designation"), size_mm)
        w.read_as("designation", fit_callout(fit))
        return fit
    if size_mm is None:
        raise InputError("size_mm" if any(deviations.values()) else "designation", t("error.no_fit"))
    parts = {part.role: part for part in given_parts(w, size_mm, deviations)}
    if missing := [role for role in ("hole", "shaft") if role not in parts]:
        raise InputError(f"{missing[0]}_upper_um", t("error.no_fit"))
    return Fit(parts["hole"], parts["shaft"])


def _count(w: Working, fit: Fit, tolerance_um: Decimal | None, least: Decimal | None, most: Decimal | None) -> int:
    if tolerance_um:
        count = max(1, int(w.show(groups_for_tolerance(fit, tolerance_um), t("label.groups")).value))
        if count > MOST_GROUPS:
            finest = Num(fit.fit_tolerance_um / MOST_GROUPS, "um")
            raise InputError("group_tolerance_um", t("error.too_fine", most=MOST_GROUPS, finest=finest))
        return count
    if least is not None and most is not None and least > most:
        raise InputError("required_max_clearance_um", t("error.order"))
    if (found := groups_for_limits(fit, least, most)) is None:
        low, high = sorted((fit.hole.lower_um - fit.shaft.lower_um, fit.hole.upper_um - fit.shaft.upper_um))
        field = f"required_{'max' if groups_for_limits(fit, least, None) else 'min'}_clearance_um"
        raise InputError(field, t("error.out_of_reach", most=MOST_GROUPS, low=low, high=Num(high, "um")))
    w.say(t("say.least_groups", n=found))
    return found


def _show_clearances(w: Working, sorting: Sorting) -> None:
    w.step(t("step.clearances"))
    fit, a, b, n = sorting.fit, sorting.hole_step, sorting.shaft_step, sorting.n
    base = fit.hole.lower - fit.shaft.lower
    formulas = (base - b, base + a, base + (n - 1) * a - n * b, base + n * a - (n - 1) * b)
    names = [(group, end) for group in ("first", "last") for end in ("min", "max")]
    values = (*sorting.clearances_um(1), *sorting.clearances_um(sorting.count))
    for (group, end), formula, value in zip(names, formulas, values, strict=True):
        label, symbol = t(f"label.{group}_{end}"), f"S_{end},{'1' if group == 'first' else 'n'}"
        w.show(derive(symbol, formula, "um", digits=2), label)
        w.result(f"{group}_{end}_clearance_um", Quantity(symbol, value, "um", digits=2), label)
    low, high = (Quantity("S", value, "um", digits=2) for value in sorting.extremes_um)
    w.result("min_clearance_um", low, t("label.sorted_min"), headline=True)
    w.result("max_clearance_um", high, t("label.sorted_max"), headline=True)
    before: dict[str, Text] = {"before_low": fit.min_clearance_um, "before_high": Num(fit.max_clearance_um, "um")}
    if sorting.count == 1:
        w.conclude(t("conclusion.unsorted", low=low.bare, high=high))
        return
    w.conclude(t("conclusion.sorted", n=sorting.count, low=low.bare, high=high, **before))
    if sorting.drift_um:
        w.warn(t("warning.drift", drift=Num(sorting.drift_um, "um", digits=2, signed=True)))
    if sorting.count > _USUAL_GROUPS:
        w.warn(t("warning.many", most=_USUAL_GROUPS))


def _hold_to_limits(w: Working, sorting: Sorting, least_um: Decimal | None, most_um: Decimal | None) -> None:
    low, high = sorting.extremes_um
    for end, value, limit in (("min", low, least_um), ("max", high, most_um)):
        if limit is not None:
            found, wanted = Quantity(f"S_{end}", value, "um", digits=2), Quantity(f"[S_{end}]", limit, "um")
            w.check(t(f"label.sorted_{end}"), found, "≥" if end == "min" else "≤", wanted)
    w.judge(claim(t, "sorted"))


def _show_card(w: Working, sorting: Sorting) -> None:
    size = sorting.fit.hole.size_mm

    def row(group: Group) -> list[Text]:
        sizes = [
            join(*(Num(size + low / 1000, digits=4, pad=3), "…", Num(size + high / 1000, digits=4, pad=3)))
            for low, high in (group.hole, group.shaft)
        ]
        clearances = (Num(value, digits=2) for value in (group.min_clearance_um, group.max_clearance_um))
        return [group.number, *sizes, *clearances, Num(group.share_pct, digits=1, pad=1)]

    w.step(t("step.card"))
    header = [t(f"column.{name}") for name in ("group", "hole", "shaft", "least", "most", "share")]
    w.table(t("table.card"), header, map(row, sorting.groups))
    w.say(t("say.card"))
    w.note(t("note.gauging", step=Num(min(sorting.hole_step.value, sorting.shaft_step.value), "um", digits=2)))
    w.figure("groups", t("figure.groups"), t("figure.groups_about"), lambda c: _zones(c, sorting), leading=True)


def _zones(c: Canvas, sorting: Sorting) -> None:
    """Both zones cut into groups, like joined to like. Groups too thin for a number go without one."""
    hole, shaft = sorting.fit.hole, sorting.fit.shaft
    levels = [Decimal(0), hole.upper_um, hole.lower_um, shaft.upper_um, shaft.lower_um]
    scale = _HEIGHT / float(max(levels) - min(levels) or 1)
    c.coloured = True
    zero_line(c, 0, 290)
    for group in sorting.groups:
        middles = []
        for (lower, upper), left in ((group.hole, 60), (group.shaft, 190)):
            top, bottom = -float(upper) * scale, -float(lower) * scale
            c.rect(left, top, left + 44, bottom, fill="hole" if left < 100 else "shaft")
            middles.append((top + bottom) / 2)
            if bottom - top >= _LEAST_ROW and not top < -1 < 1 < bottom:
                c.text((left + 22, middles[-1] + 4.5), group.number, size=13)
        c.line((104, middles[0]), (190, middles[1]), pen="dashed")
    for part, x, middle in ((hole, 55, 82), (shaft, 239, 212)):
        for level, shift in ((part.upper_um, -4), (part.lower_um, 14)):
            if level:
                text = Num(round_to(level, Decimal("0.1")), signed=True)
                c.text((x, shift - float(level) * scale), text, "end" if part.is_hole else "start")
        c.text((middle, -float(max(levels)) * scale - 22), join(t(f"figure.{part.role}"), " ", part.name))
    c.text((145, -float(min(levels)) * scale + 38), t("figure.micrometres"))
