"""The working of an error of form or a runout, and its degree of accuracy (GOST 24642, GOST 24643)."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import accumulate, pairwise
from typing import Any

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive, sqrt
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.measurement.form import figures
from kvalitet.measurement.form.zones import Line, circle_zone, least_squares_circle, least_squares_slope, line_zone
from kvalitet.measurement.lists import MOST_POINTS, Numbers, least_spread, refuse_millimetres, tabulate
from kvalitet.measurement.lists.spacing import is_part_turn, not_one_turn, one_turn, step_along
from kvalitet.surfaces import form_tolerance

t = Catalogue("measurement")

DEGREES = range(1, 17)
_DEFINITIONS = Source(t("form.source"), trust=Trust.UNCONFIRMED)
_FEWEST_ALONG, _FEWEST_ROUND, _ENOUGH_ROUND = 3, 6, 12
_LONGEST_MM = Decimal(100_000)
# Readings that differ by less are more likely millimetres, unless a fine degree is to be checked.
_LEAST_SPREAD_UM = Decimal("0.5")
_ASTRAY = Decimal("0.05")


def _um(symbol: str, value: float) -> Quantity:
    return Quantity(symbol, round(value, 9), "um", digits=2)


def explain_form(w: Working, kind: str, size_mm: Decimal | None, degree: int | None, **inputs: Any) -> None:
    others: dict[str, Quantity] = {}
    if size_mm is None and kind != "straightness":
        raise InputError("size_mm", t("form.error.no_size"))
    w.step(t("form.step.readings"), _DEFINITIONS)
    if kind == "cylinder":
        error, others = _cylinder(w, inputs["diameters_mm"].values, size_mm)
    elif kind == "straightness":
        error, span = _straightness(w, **inputs)
        size_mm = size_mm or span
    else:
        if (readings := inputs["readings_um"]) is None:
            raise InputError("readings_um", t("form.error.no_readings"))
        tabulate(w, t("given.readings_um"), readings.values)
        error = _roundness(w, readings) if kind == "roundness" else _runout(w, readings, inputs["direction"])
    toleranced = {"cylinder": "cylindricity", "runout": f"{inputs['direction']}-runout"}.get(kind, kind)
    if readings := inputs["readings_um"]:
        refuse_millimetres({"readings_um": readings}, _least_spread(toleranced, size_mm or Decimal(0), degree))
    _judge(w, toleranced, size_mm or Decimal(0), degree, error, others)


def _least_spread(kind: str, size_mm: Decimal, degree: int | None) -> Decimal:
    return least_spread(form_tolerance(kind, size_mm, degree).tolerance.value / 10) if degree else _LEAST_SPREAD_UM


def _judge(
    w: Working, kind: str, size_mm: Decimal, degree: int | None, error: Quantity, others: dict[str, Quantity]
) -> None:
    w.step(t("form.step.degree"))
    name = t(f"form.name.{kind}")
    w.result("error_um", error, name, headline=True)
    tolerances = ((each, form_tolerance(kind, size_mm, each).tolerance) for each in DEGREES)
    if best := next((pair for pair in tolerances if error.value <= pair[1].value), None):
        w.cite(best[1].source)
        w.result("best_degree", best[0], t("form.label.best"), headline=True)
    said = (
        t("form.conclusion.best", name=name, error=error, degree=best[0], tolerance=best[1])
        if best
        else t("form.conclusion.none", name=name, error=error)
    )
    w.say(said)
    w.conclude(said)
    if degree:
        tolerance = w.show(form_tolerance(kind, size_mm, degree).tolerance, t("form.label.tolerance"), "tolerance_um")
        for result, value in others.items():
            label = t(f"form.label.{result}")
            w.result(result, w.check(label, value, "≤", tolerance, t(f"fault.{result}")), label)
        w.check(t("form.label.passes"), error, "≤", tolerance)
        w.judge(claim(t, "form", degree=degree))


def _half_range(symbol: str, diameters: Sequence[Decimal]) -> Quantity:
    largest, smallest = Quantity("d_max", max(diameters), "mm", pad=3), Quantity("d_min", min(diameters), "mm", pad=3)
    return derive(symbol, 1000 * (largest - smallest) / 2, "um")


def _shape(first: Decimal, middle: Decimal, last: Decimal) -> str:
    if first == middle == last:
        return "none"
    return "barrel" if middle > max(first, last) else "saddle" if middle < min(first, last) else "taper"


def _cylinder(
    w: Working, diameters: Sequence[Decimal], size_mm: Decimal | None
) -> tuple[Quantity, dict[str, Quantity]]:
    if min(diameters) <= 0:
        raise InputError("diameters_mm", t("form.error.diameter"))
    if size_mm and any(abs(each - size_mm) > _ASTRAY * size_mm for each in diameters):
        w.reading("diameters_mm").warn(t("form.read.astray"))
    sections, ways = [diameters[n : n + 2] for n in (0, 2, 4)], [diameters[0::2], diameters[1::2]]
    rows: list[list[Text]] = [[n, *(Num(each, pad=3) for each in pair)] for n, pair in enumerate(sections, 1)]
    w.table(
        t("given.diameters"),
        [t("form.column.section"), t("form.column.way", n="I"), t("form.column.way", n="II")],
        rows,
        given=True,
    )
    w.step(t("form.step.errors"))
    w.say(t("form.say.halves"))
    ovality = w.show(
        max((_half_range("Δ_o", pair) for pair in sections), key=float), t("form.label.ovality"), "ovality_um"
    )
    profiles = [(_shape(*way), _half_range(f"Δ_{name}", way)) for name, way in zip(("I", "II"), ways, strict=True)]
    for name, (shape, size) in zip(("I", "II"), profiles, strict=True):
        w.show(size, t("form.label.way", n=name, shape=t(f"shape.{shape}")))
    for name in ("taper", "barrel", "saddle"):
        sizes = [size for shape, size in profiles if shape == name]
        w.result(f"{name}_um", max(sizes, key=float, default=Quantity("", 0, "um")), t(f"form.label.{name}"))
    shape, profile = max(profiles, key=lambda pair: pair[1].value)
    w.result("profile_um", profile, t("form.label.profile"))
    w.result("shape", shape, t("form.label.shape"), shown=t(f"shape.{shape}"))
    error = w.show(_half_range("Δ", diameters), t("form.name.cylindricity"), "cylindricity_um")
    w.say(t("form.say.whole", ovality=2 * ovality.value, profile=2 * profile.value, whole=2 * error.value))
    w.note(t("form.note.two_points"))
    w.unchecked(t("unchecked.two_points"))
    w.figure(
        "sections", t("form.figure.cylinder"), t(f"shape.{shape}"), lambda c: figures.sections(c, ways), leading=True
    )
    return error, {"roundness_passes": ovality, "profile_passes": profile}


def _heights(
    w: Working, readings: Numbers | None, levels: Numbers | None, step_mm: Decimal | None, division: Decimal | None
) -> Sequence[Decimal]:
    if readings and levels:
        raise InputError("level_readings", t("form.error.both"))
    if levels:
        if not (step_mm and division):
            raise InputError("division_mm_m" if step_mm else "step_mm", t("form.error.level"))
        tabulate(w, t("given.levels"), levels.values)
        w.say(t("form.say.level", rise=Num(division * step_mm, "um")))
        heights = list(accumulate((each * division * step_mm for each in levels.values), initial=Decimal(0)))
        tabulate(w, t("form.table.heights"), heights, given=False)
        return heights
    if not readings or len(readings.values) < _FEWEST_ALONG:
        raise InputError("readings_um", t("form.error.count", fewest=_FEWEST_ALONG, most=MOST_POINTS))
    tabulate(w, t("given.readings_um"), readings.values)
    return readings.values


def _spacing(
    w: Working, readings: Numbers, step_mm: Decimal | None, positions: Numbers | None
) -> tuple[Decimal | None, Numbers | None]:
    """The step or the positions, which a table of readings may give itself."""
    abscissa = readings.abscissa
    scale = abscissa and abscissa.scale("mm")
    if not (abscissa and scale):
        return step_mm, positions
    own = Numbers(tuple(place * scale for place in abscissa.values))
    if positions and positions.values != own.values:
        raise InputError("positions_mm", t("list.two_positions"))
    if abscissa.step and not positions:
        return step_along(readings, step_mm, _LONGEST_MM, w.reading("readings_um")), None
    return step_mm, own


def _straightness(
    w: Working, readings_um: Numbers | None, step_mm: Decimal | None, positions_mm: Numbers | None, **level: Any
) -> tuple[Quantity, Decimal]:
    if levels := level["level_readings"]:
        step_mm = step_along(levels, step_mm, _LONGEST_MM, w.reading("level_readings"))
    elif readings_um:
        step_mm, positions_mm = _spacing(w, readings_um, step_mm, positions_mm)
    heights = _heights(w, readings_um, levels, step_mm, level["division_mm_m"])
    if bool(step_mm) == bool(positions_mm):
        raise InputError("positions_mm" if step_mm else "step_mm", t("form.error.spacing"))
    places = positions_mm.values if positions_mm else [n * (step_mm or Decimal(0)) for n in range(len(heights))]
    if len(places) != len(heights) or any(float(a) >= float(b) for a, b in pairwise(places)):
        raise InputError("positions_mm", t("form.error.positions", n=len(heights)))
    if positions_mm:
        tabulate(w, t("given.positions"), places)
    points = [(float(x), float(y)) for x, y in zip(places, heights, strict=True)]
    ends = (points[-1][1] - points[0][1]) / (points[-1][0] - points[0][0])
    lines = {
        "end_points": Line.of(points, ends),
        "least_squares": Line.of(points, least_squares_slope(points)),
        "minimum_zone": line_zone(points),
    }
    w.step(t("form.step.errors"))
    w.say(t("form.say.lines"))
    header = [t(f"form.column.{name}") for name in ("line", "slope", "low", "high")]
    rows: list[list[Text]] = [
        [t(f"form.line.{name}"), *(Num(value, digits=2) for value in (1000 * line.slope, line.low, line.high))]
        for name, line in lines.items()
    ]
    w.table(t("form.table.lines"), header, rows)
    found = [w.show(_um("Δ", line.width), t(f"form.label.line_{name}"), f"{name}_um") for name, line in lines.items()]
    w.figure(
        "profile",
        t("form.figure.straightness"),
        t("form.say.lines"),
        lambda c: figures.profile(c, points, *lines.values()),
        leading=True,
    )
    return found[-1], places[-1] - places[0]


def _roundness(w: Working, readings: Numbers) -> Quantity:
    if (values := one_turn(readings, w.reading("readings_um"))) is None:
        raise not_one_turn(readings, w.reading("readings_um"))
    if len(values) < _FEWEST_ROUND:
        raise InputError("readings_um", t("form.error.count", fewest=_FEWEST_ROUND, most=MOST_POINTS))
    if len(values) < _ENOUGH_ROUND:
        w.warn(t("form.warning.few", n=_ENOUGH_ROUND))
        w.unchecked(t("unchecked.few"))
    mean, zone = least_squares_circle(values), circle_zone(values)
    w.step(t("form.step.errors"))
    w.say(t("form.say.circles"))
    a, b = w.show(_um("a", mean.a), t("form.label.a")), w.show(_um("b", mean.b), t("form.label.b"))
    w.show(derive("e", sqrt(a**2 + b**2), "um", digits=2), t("form.label.eccentricity"), "eccentricity_um")
    w.show(_um("Δ", mean.width), t("form.label.circle_least_squares"), "least_squares_um")
    error = w.show(_um("Δ", zone.width), t("form.label.circle_minimum_zone"), "minimum_zone_um")
    w.note(t("form.note.adjacent"))
    w.figure(
        "polar",
        t("form.figure.roundness"),
        t("form.say.circles"),
        lambda c: figures.polar_plot(c, values, mean, zone),
        leading=True,
    )
    return error


def _runout(w: Working, readings: Numbers, direction: str) -> Quantity:
    w.step(t("form.step.errors"))
    highest, lowest = Quantity("r_max", max(readings.values), "um"), Quantity("r_min", min(readings.values), "um")
    error = w.show(derive("Δ", highest - lowest, "um"), t(f"form.name.{direction}-runout"), "runout_um")
    turn = one_turn(readings, w.reading("readings_um"))
    if turn is None:
        w.warn(t("form.warning.no_turn"))
        if is_part_turn(readings):
            w.unchecked(t("unchecked.part_turn"), decisive=True)
    elif direction == "radial" and len(turn) >= _FEWEST_ROUND:
        w.show(_um("e", least_squares_circle(turn).offset), t("form.label.eccentricity"), "eccentricity_um")
        w.say(t("form.say.offset"))
    values = turn or readings.floats()
    w.figure("trace", t("form.figure.runout"), error.equation, lambda c: figures.runout(c, values), leading=True)
    return error
