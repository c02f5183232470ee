"""The working of a positional tolerance for holes under fasteners."""

from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue
from kvalitet.core.working import Working
from kvalitet.positions import figures
from kvalitet.positions.design import Pattern, clearance_hole

t = Catalogue("positions")

_FORMULAS = Source(t("source.fasteners"), trust=Trust.SINGLE_SOURCE)
_USE = Source(t("source.gost14140"), t("source.use"), Trust.UNCONFIRMED)


def explain_design(
    w: Working,
    joint: str,
    fastener_mm: Decimal,
    hole_series: str,
    hole_mm: Decimal | None,
    clearance_use: Decimal,
    circle_mm: Decimal | None,
) -> None:
    if hole_mm:
        w.read_as("hole_series", "")
    hole = Quantity("D_min", hole_mm, "mm") if hole_mm else clearance_hole(fastener_mm, hole_series)
    pattern = Pattern(joint, fastener_mm, hole, clearance_use)
    if circle_mm and circle_mm <= hole.value:
        raise InputError("circle_mm", t("error.small_circle", hole=hole))
    w.step(t("step.clearance"))
    w.show(hole, t("label.hole"), "hole_mm")
    w.show(pattern.clearance, t("label.clearance"), "clearance_mm")
    w.step(t("step.tolerance"), _FORMULAS, _USE)
    w.say(t(f"say.{joint}"))
    w.say(t("say.use"))
    w.show(pattern.computed, t("label.computed"), "tolerance_mm")
    if pattern.standard:
        w.show(pattern.standard, t("label.standard"), "standard_tolerance_mm", headline=True)
    else:
        w.warn(t("warning.no_standard"))
    w.show(derive("T_R", pattern.tolerance / 2, "mm"), t("label.radius"))
    w.show(pattern.virtual, t("label.pin"), "virtual_mm")
    w.note(t(f"note.{joint}"))
    said = t("conclusion.design", hole=hole, tolerance=pattern.tolerance)
    w.conclude(said)
    w.figure("frame", t("figure.frame"), said, lambda c: figures.callout(c, pattern), leading=True)
    w.figure("joint", t("figure.joint"), t(f"say.{joint}"), lambda c: figures.worst_joint(c, pattern))
    w.step(t("step.limits"), _FORMULAS)
    w.say(t("say.square"))
    w.show(pattern.pair_spacing, t("label.pair_spacing"), "pair_spacing_mm")
    w.show(pattern.spacing, t("label.spacing"), "spacing_mm")
    w.show(pattern.coordinate, t("label.coordinate"), "coordinate_mm")
    if circle_mm:
        w.show(pattern.angle(circle_mm), t("label.angle"), "angle_min")
