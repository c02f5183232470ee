"""The working of `bearing-life`."""

from decimal import Decimal
from typing import Any

from kvalitet.bearings import tables
from kvalitet.bearings.catalogue.account import introduce, link_other_reading, meaning, note_ratings
from kvalitet.bearings.catalogue.doubts import without
from kvalitet.bearings.catalogue.gost import FIELD
from kvalitet.bearings.catalogue.record import Bearing, read_bearing
from kvalitet.bearings.life import figures
from kvalitet.bearings.life.explain_demands import explain_demands
from kvalitet.bearings.life.explain_selection import METHOD, explain_selection
from kvalitet.bearings.life.factors import Rating
from kvalitet.bearings.life.rating import (
    Duty,
    Life,
    has_two_rows,
    kind_of,
    rating,
    rating_life,
)
from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.core.working import Working

t = Catalogue("bearings")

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
        _require_agreement(found, arrangement, rows, bore_mm)
        rated = _designated(w, found, kind, rows, arrangement)
        paired = arrangement == "tandem" or (rated.rows == 2 and not has_two_rows(found) and not rated.is_thrust)
        if paired:
            w.say(t("say.tandem" if arrangement == "tandem" else "say.pair"))
        _one_bearing(w, rated, duty, required, found, paired=paired)
        bore_mm = bore_mm or found.bore.value
    elif kind or c_n or bore_mm is None:
        _one_bearing(w, _described(w, kind, c_n, c0_n, contact_angle_deg, rows), duty, required)
    if required and bore_mm:
        explain_selection(w, bore_mm, required, duty)


def _require_agreement(found: Bearing, arrangement: str, rows: str | None, bore_mm: Decimal | None) -> None:
    """The number of a set says how many bearings share the load, and any number says what shaft it fits."""
    code = found.set_code if found.mark("set") else ""
    meant = "tandem" if code == "DT" else "pair"
    if code and meant != ("pair" if rows == "2" else arrangement):
        cause, single = t(f"error.set_{meant}", name=found.name), without(found.name, code)
        raise InputError(FIELD, cause, Suggestion(f"2 × {single}", {"arrangement": meant}), single)
    if bore_mm is not None and found.row and bore_mm != found.bore.value:
        readings = Suggestion(found.name, {"bore_mm": ""}), Suggestion(f"d = {bore_mm:f}", {FIELD: ""})
        raise InputError("bore_mm", t("error.other_shaft", name=found.name, bore=found.bore), *readings)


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
    return rated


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


def _one_bearing(
    w: Working,
    rated: Rating,
    duty: Duty,
    required: Quantity | None,
    found: Bearing | None = None,
    *,
    paired: bool = False,
) -> None:
    life = rating_life(rated, duty)
    for quantity, label in ((rated.c, "c"), (rated.c0, "c0"), (rated.angle, "angle")):
        if quantity:
            w.show(quantity, t(f"label.{label}"))
    if rated.rows > 1:
        w.show(Quantity("i", rated.rows), t("field.rows"))
    _factors(w, life)
    _load(w, life)
    _life(w, life, duty)
    explain_demands(w, life, duty, required, found, paired=paired)


def _factors(w: Working, life: Life) -> None:
    factors, rated = life.factors, life.rating
    w.step(t("step.factors"), METHOD)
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
    if life.radial.value + life.axial.value < _LEAST_LIKELY_SHARE * life.rating.c.value:
        w.reading("radial_load_n" if life.radial.value else "axial_load_n").warn(t("reading.small_load"))


def _life(w: Working, life: Life, duty: Duty) -> None:
    w.step(t("step.life"), METHOD)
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
    description = t("figure.life_alt", load=life.load, life=life.hours or life.revolutions)
    w.figure("life", t("figure.life"), description, lambda c: figures.life_curve(c, life))
