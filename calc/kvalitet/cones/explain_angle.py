"""The working of an angle's tolerance."""

from decimal import Decimal

from kvalitet.cones import figures
from kvalitet.cones.angles import STEEP_RULE, AngleTolerance, angle_tolerance
from kvalitet.cones.degrees import SECONDS, Sexagesimal, in_degrees
from kvalitet.cones.geometry import STRAIGHT_DEG, Taper, agreed
from kvalitet.cones.notation import read_taper
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.sources import Marked
from kvalitet.core.text import Catalogue, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working

t = Catalogue("cones")


def explain_angle(
    w: Working, grade: int, kind: str, length_mm: Decimal, taper: str | None, angle_deg: Decimal | None, placement: str
) -> None:
    if angle_deg == STRAIGHT_DEG:
        raise InputError("angle_deg", t("error.angle", angle=Num(STRAIGHT_DEG, "deg")))
    slope = None
    if kind == "cone":
        given = {"taper": read_taper(taper, w.reading("taper"))[0]} if taper else {}
        slope = agreed(given | ({"angle_deg": Taper.of_angle(angle_deg).checked("angle_deg")} if angle_deg else {}))
        if slope is None:
            raise InputError("taper", t("error.no_slope"))
    found = angle_tolerance(grade, length_mm, slope)
    w.step(t("step.angle_tolerance"), *[STEEP_RULE] * found.steep)
    w.say(t("say.by_generator" if found.steep else f"say.by_{kind}"))
    w.show(found.table_length, t("label.table_length"), "table_length_mm")
    w.say(t("say.row", grade=grade, interval=found.row.interval_text()))
    w.show(found.tolerance, t("label.tolerance"), "tolerance_urad", headline=True)
    w.show(found.seconds, t("label.seconds"), "tolerance_sec")
    w.show(found.rounded, t("label.rounded"), "rounded_sec")
    w.step(t("step.linear"))
    w.show(found.linear, t("label.linear"), "linear_um", headline=not slope)
    if found.diameter:
        w.show(found.diameter, t("label.diameter"), "diameter_um", headline=True)
    over, up_to = (Num((end or 0) * found.tolerance.value / 1000, digits=1) for end in found.row.interval())
    w.say(t("say.linear_range", over=over, up_to=up_to))
    _show_limits(w, found, grade, placement, angle_deg or (slope.angle.value if slope else None))


def _show_limits(w: Working, found: AngleTolerance, grade: int, placement: str, angle_deg: Decimal | None) -> None:
    w.step(t("step.limit_angles"))
    upper, lower = found.deviations_sec(placement)
    doubtful = found.tolerance.doubtful
    for name, value in (("upper", upper), ("lower", lower)):
        deviation = Quantity("", value, "sec", digits=1, signed=True, source=found.tolerance.source)
        w.show(deviation, t(f"label.{name}"), f"{name}_sec")
    exact, rounded = Sexagesimal(found.seconds.value), Sexagesimal(found.rounded.value)
    said = t("conclusion.angle", grade=grade, exact=Marked(exact, doubtful), rounded=Marked(rounded, True))
    w.conclude(said)
    if angle_deg:
        low, high = (Marked(in_degrees(angle_deg + value / SECONDS), doubtful) for value in (lower, upper))
        w.conclude(t("conclusion.limit_angles", low=low, high=high))
    label = join("α = ", in_degrees(angle_deg)) if angle_deg else "α"
    w.figure("zone", t("figure.angle"), said, lambda c: figures.angle_zone(c, found, placement, label), leading=True)
