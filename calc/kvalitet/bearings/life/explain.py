"""The working of `bearing-life`."""

from decimal import Decimal
from typing import Any

from kvalitet.bearings import tables
from kvalitet.bearings.catalogue.account import introduce, link_other_reading, meaning, note_ratings
from kvalitet.bearings.catalogue.gost import FIELD
from kvalitet.bearings.catalogue.record import Bearing, read_bearing
from kvalitet.bearings.life import figures
from kvalitet.bearings.life.factors import Rating
from kvalitet.bearings.life.rating import (
    Duty,
    Life,
    has_two_rows,
    kind_of,
    rating,
    rating_life,
    required_rating,
    suitable_bearings,
)
from kvalitet.bearings.life.static import static_safety
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.solution import Link
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Num
from kvalitet.core.working import Working

t = Catalogue("bearings")

_METHOD = Source(t("source.life"))
_SLOWEST_RPM = 10
_GREATEST_DN = 1_000_000
_LEAST_LIKELY_SHARE = Decimal("0.001")


def explain_life(
    w: Working,
    designation: str | None,
    kind: str | None,
    c_n: Decimal | None,
    c0_n: Decimal | None,
    contact_angle_deg: Decimal | None,
    rows: str | None,
    required_life_h: Decimal | None,
    bore_mm: Decimal | None,
    arrangement: str = "single",
    **values: Any,
) -> None:
    duty = Duty(**values)
    if arrangement == "single":
        w.read_as("arrangement", "")
    else:
        rows = "2" if arrangement == "pair" else "1"
    required = None if required_life_h is None else Quantity("[L_h]", required_life_h, "h")
    if bore_mm is not None and required is None:
        raise InputError("required_life_h", t("error.life_for_bore"))
    if required and duty.speed_rpm is None:
        raise InputError("speed_rpm", t("error.speed_for_required"))
    if designation:
        typed = {"c_n": c_n, "c0_n": c0_n, "contact_angle_deg": contact_angle_deg}
        found = read_bearing(designation, typed, w.reading(FIELD))
        _one_bearing(w, _designated(w, found, kind, rows, arrangement), duty, required)
        _doubt_speed(w, found, duty)
        bore_mm = bore_mm or found.bore.value
    elif kind or c_n or bore_mm is None:
        _one_bearing(w, _described(w, kind, c_n, c0_n, contact_angle_deg, rows), duty, required)
    if required and bore_mm:
        _selection(w, bore_mm, required, duty)


def _designated(w: Working, found: Bearing, kind: str | None, rows: str | None, arrangement: str) -> Rating:
    read = found.designation
    if kind and kind != kind_of(found) and (kind, read.type) != ("self-aligning-ball", "1"):
        raise InputError("kind", t("error.kind_differs", name=found.name, type=meaning("type", read.type)))
    rated = rating(found, int(rows) if rows else None, tandem=arrangement == "tandem")
    w.step(t("step.rating"))
    introduce(w, found)
    w.say(t("say.bearing", name=found.name, type=meaning("type", read.type), accuracy=read.accuracy_class))
    link_other_reading(w, found, "bearing")
    note_ratings(w, found)
    if arrangement == "tandem" or (rated.rows == 2 and not has_two_rows(found) and not rated.is_thrust):
        w.say(t("say.tandem" if arrangement == "tandem" else "say.pair"))
    return rated


def _doubt_speed(w: Working, found: Bearing, duty: Duty) -> None:
    """Where no limit is listed, hardly any bearing passes a million for its bore times its speed."""
    listing, speed = found.listing, duty.speed_rpm or 0
    if listing and listing.has("oil_rpm"):
        if speed > listing.number("oil_rpm"):
            w.reading("speed_rpm").warn(t("reading.speed", limit=listing.quantity("oil_rpm", "n")))
    elif float(speed) * float(found.bore) > _GREATEST_DN:
        w.reading("speed_rpm").warn(t("reading.speed_for_bore", bore=found.bore))


def _described(
    w: Working, kind: str | None, c_n: Decimal | None, c0_n: Decimal | None, angle: Decimal | None, rows: str | None
) -> Rating:
    if kind is None:
        raise InputError("kind", t("error.kind_needed")) if c_n else InputError(FIELD, t("error.no_bearing"))
    if c_n is None:
        raise InputError("c_n", t("error.c_needed"))
    w.step(t("step.rating"))
    c0 = None if c0_n is None else Quantity("C_0", c0_n, "n")
    alpha = None if angle is None else Quantity("α", angle, "deg")
    return Rating(kind, Quantity("C", c_n, "n"), c0, alpha, int(rows or 1))


def _one_bearing(w: Working, rated: Rating, duty: Duty, required: Quantity | None) -> None:
    life = rating_life(rated, duty)
    for quantity, label in ((rated.c, "c"), (rated.c0, "c0"), (rated.angle, "angle")):
        if quantity:
            w.show(quantity, t(f"label.{label}"))
    if rated.rows > 1:
        w.show(Quantity("i", rated.rows), t("field.rows"))
    _factors(w, life)
    _load(w, life)
    _life(w, life, duty)
    if required and life.hours:
        w.step(t("step.required"))
        passes = w.check(t("label.life_h"), life.hours, "≥", required)
        w.result("passes", passes, t("label.passes"))
        w.show(required_rating(life, duty, required), t("label.required_rating"), "required_c_n")
        w.conclude(t("conclusion.reaches" if passes else "conclusion.falls_short", required=required), passes)
    _static(w, life)


def _static(w: Working, life: Life) -> None:
    found = static_safety(life.rating, life.radial, life.axial)
    if found is None:
        w.result("static_safety", None, t("label.static_safety"))
        return
    w.step(t("step.static"), Source(t("source.static")), optional=True)
    for factor, name in zip(found.factors, ("x0", "y0"), strict=False):
        w.show(factor, t(f"label.{name}"))
    w.show(found.load, t("label.static_load"), "static_load_n")
    w.show(found.safety, t("label.static_safety"), "static_safety", headline=True)
    w.say(t("say.static"))
    if found.safety.value < 1 and life.rating.c0 and life.load.value <= life.rating.c0.value:
        w.warn(t("warning.static_safety", safety=found.safety))


def _factors(w: Working, life: Life) -> None:
    factors, rated = life.factors, life.rating
    w.step(t("step.factors"), _METHOD)
    if not rated.is_thrust:
        w.show(life.v, t("label.v"))
    if factors.relative:
        w.show(factors.relative, t("label.relative"))
    if factors.below_table:
        w.note(t("note.first_row"))
    if factors.e:
        w.show(factors.e, t("label.e"), "e")
    if factors.ratio:
        w.show(factors.ratio, t("label.ratio"))
    w.say(t(f"say.case.{factors.case}" if factors.ratio or not factors.e else "say.case.no_radial"))
    w.show(factors.x, t("label.x"), "X")
    w.show(factors.y, t("label.y"), "Y")
    if rated.angle and rated.angle.value and rated.rows == 1 and not rated.is_thrust:
        w.note(t("note.induced"))


def _load(w: Working, life: Life) -> None:
    w.step(t("step.load"), tables.SAFETY_FACTOR.source)
    w.show(life.safety, t("label.safety"))
    w.show(life.temperature, t("label.temperature"), "temperature_factor")
    w.show(life.load, t("label.load"), "equivalent_load_n", headline=True)
    if 2 * life.load.value > life.rating.c.value:
        w.warn(t("warning.half_rating"))
    elif life.rating.c0 and life.load.value > life.rating.c0.value:
        w.warn(t("warning.static"))
    if life.radial.value + life.axial.value < _LEAST_LIKELY_SHARE * life.rating.c.value:
        w.reading("radial_load_n" if life.radial.value else "axial_load_n").warn(t("reading.small_load"))


def _life(w: Working, life: Life, duty: Duty) -> None:
    w.step(t("step.life"), _METHOD)
    reliability = Num(duty.reliability_pct, "pct")
    w.show(life.a1, t("label.a1", reliability=reliability))
    row = tables.RELIABILITY.row("reliability_pct", reliability_pct=duty.reliability_pct)
    if row.has("a1_former") and row["a1_former"] != row["a1"]:
        w.note(t("note.former_a1", former=row.number("a1_former")))
    w.show(life.a23, t("label.a23"))
    w.show(life.exponent, t("label.exponent"))
    w.show(life.revolutions, t("label.life_mrev"), "life_mrev", headline=True)
    w.conclude(t("conclusion.life", life=life.hours or life.revolutions, reliability=reliability))
    if life.hours:
        w.show(life.hours, t("label.life_h"), "life_h", headline=True)
    else:
        w.result("life_h", None, t("label.life_h"))
        w.conclude(t("conclusion.give_speed"))
    if duty.speed_rpm is not None and duty.speed_rpm < _SLOWEST_RPM:
        w.warn(t("warning.slow"))
    description = t("figure.life_alt", load=life.load, life=life.hours or life.revolutions)
    w.figure("life", t("figure.life"), description, lambda c: figures.life_curve(c, life))


def _selection(w: Working, bore_mm: Decimal, required: Quantity, duty: Duty) -> None:
    bore, found = Num(bore_mm, "mm"), suitable_bearings(bore_mm, required.value, duty)
    bores = {row.number("d_mm") for table in tables.CATALOGUES.values() for row in table.rows}
    missing = None
    if bore_mm not in bores:
        missing = t("error.no_bore", bore=bore, nearest=Num(min(sorted(bores), key=lambda d: abs(d - bore_mm)), "mm"))
        if not w.steps:
            raise InputError("bore_mm", missing)
    alone = not w.steps
    w.step(t("step.selection"), _METHOD)
    names = tuple(each.name for each, _ in found)
    w.result("suitable", names, t("label.suitable"), headline=alone)
    if not found:
        w.say(t("say.none_listed", bore=bore) if missing else t("conclusion.none", bore=bore, required=required))
        if alone:
            w.conclude(t("conclusion.none", bore=bore, required=required), False)
        return
    w.say(t("say.selection"))
    inputs = {name: f"{value}" for name, value in duty._replace(f0=None)._asdict().items() if value is not None}
    inputs["required_life_h"] = f"{required.value:f}"
    header = [t(f"column.{name}") for name in ("number", "life", "type", "outer", "width", "c", "load")]
    w.table(t("label.suitable"), header, [_line(each, life, inputs) for each, life in found])
    w.cite(*(life.rating.c.source for _, life in found))
    if any(each.angle for each, _ in found):
        w.note(t("note.induced"))
    w.conclude(t("conclusion.suitable", bore=bore, required=required, names=Joined(names, ", ")))


def _line(found: Bearing, life: Life, inputs: dict[str, str]) -> list[Text | Link]:
    link = Link(found.name, "bearing-life", {FIELD: found.name, **inputs})
    numbers = (found.outer, found.overall_width or found.width, found.c, life.load)
    hours = life.hours.cell if life.hours else "—"
    return [link, hours, meaning("type", found.designation.type), *(each.cell for each in numbers if each)]
