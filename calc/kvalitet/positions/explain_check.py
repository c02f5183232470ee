"""The working of a measured feature's size and position."""

from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, join
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.fits import Toleranced, read_part
from kvalitet.positions import figures
from kvalitet.positions.frame import Framed
from kvalitet.positions.inspection import Inspection

t = Catalogue("positions")

AUTO = "auto"
_SIGNS = {"mmc": "(M)", "lmc": "(L)", "none": "(S)"}
_ISO_2692 = Source("ISO 2692")


def _modifier(w: Working, tolerance: Framed, chosen: str) -> str:
    """The sign after the tolerance sets the modifier, unless the other one is chosen."""
    if not tolerance.modifier:
        return chosen
    typed = t(f"option.modifier.{tolerance.modifier}")
    if chosen not in ("none", tolerance.modifier):
        bare = f"{tolerance:f}"
        readings = (
            Suggestion(f"{bare} {_SIGNS[each]}", {"tolerance_mm": bare, "modifier": each})
            for each in (tolerance.modifier, chosen)
        )
        raise InputError("modifier", t("error.two_modifiers", typed=typed), *readings)
    w.read_as("modifier", typed)
    return tolerance.modifier


def _usual(modifier: str, size: Toleranced) -> str:
    """A size wholly below its nominal is as likely a pin as a dowel's hole, and a bonus depends on which."""
    return "hole" if size.upper_um > 0 or modifier == "none" else ""


def explain_check(
    w: Working,
    designation: str | None,
    tolerance_mm: Framed,
    modifier: str,
    actual_mm: Decimal,
    dx_mm: Decimal,
    dy_mm: Decimal,
    feature: str,
    min_mm: Decimal | None,
    max_mm: Decimal | None,
) -> None:
    modifier = _modifier(w, tolerance_mm, modifier)
    w.step(t("step.size"))
    role = "" if feature == AUTO else feature
    if designation:
        if min_mm or max_mm:
            raise InputError("min_mm" if min_mm else "max_mm", t("error.both_sizes"))
        part = read_part(designation, w.reading("designation"), role=role, usual=partial(_usual, modifier))
        w.read_as("designation", part.callout())
        w.read_as("feature", "")
        if feature == "shaft" and part.is_hole:
            w.reading("feature").warn(t("read.by_letter"))
        w.cite_origins(part.upper, part.lower)
        feature, min_mm, max_mm = part.role, part.min_mm, part.max_mm
    elif not (min_mm and max_mm):
        raise InputError("max_mm" if min_mm else "min_mm" if max_mm else "designation", t("error.no_size"))
    else:
        feature = role or "hole"
        w.read_as("feature", t(f"option.feature.{feature}"))
    found = Inspection(feature == "hole", min_mm, max_mm, Decimal(tolerance_mm), modifier, actual_mm, dx_mm, dy_mm)
    w.check(t("label.not_below"), found.actual, "≥", found.smallest, t("fault.small"))
    w.check(t("label.not_above"), found.actual, "≤", found.largest, t("fault.large"))
    w.result("size_passes", found.size_passes, t("label.size_passes"))
    w.note(t("note.mating"))
    w.step(t("step.position"), _ISO_2692)
    w.say(t(f"say.modifier.{modifier}"))
    w.show(found.deviation, t("label.deviation"), "deviation_mm", headline=True)
    w.show(found.bonus, t("label.bonus"), "bonus_mm")
    w.show(found.allowed, t("label.allowed"), "allowed_mm", headline=True)
    w.check(t("label.position"), found.deviation, "≤", found.allowed, t("fault.position"))
    w.result("position_passes", found.position_passes, t("label.position_passes"))
    if found.virtual:
        w.show(found.virtual, t("label.virtual"), "virtual_mm")
    w.judge(claim(t, "part"))
    said = join(found.deviation.equation, ", ", found.allowed.equation)
    if found.rework:
        w.show(found.rework, t("label.rework"), "rework_mm")
        w.conclude(t(f"conclusion.rework_{feature}", size=found.rework))
    w.figure("zone", t("figure.zone"), said, lambda c: figures.zone(c, found), leading=True)
    if modifier != "none" and min_mm < max_mm:
        w.figure("bonus", t("figure.bonus"), said, lambda c: figures.bonus(c, found))
