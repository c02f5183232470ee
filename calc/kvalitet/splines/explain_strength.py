"""The steps of a spline's strength check."""

from decimal import Decimal

from kvalitet.core.formula import Quantity, derive, least
from kvalitet.core.method import DESIGN
from kvalitet.core.sources import laboratory
from kvalitet.core.strength import Strength, conclude_strength, leave_unjudged, show_strength
from kvalitet.core.text import Catalogue, Joined, join
from kvalitet.core.working import Working
from kvalitet.splines import figures_strength
from kvalitet.splines.explain_teeth import MISFIT, Teeth, involute_teeth, straight_teeth, triangular_teeth
from kvalitet.splines.strength import SHARING, Flanks, allowable_range

t = Catalogue("splines")

COURSE = laboratory(3)


def explain_strength(
    w: Working,
    profile: str,
    designation: str | None,
    length_mm: Decimal,
    chamfer_mm: Decimal | None,
    teeth: int | None,
    module_mm: Decimal | None,
    torque_nm: Decimal | None,
    duty: str,
    hardened: bool,
    moving: bool,
    allowable_mpa: Decimal | None,
    method: str,
) -> None:
    w.step(t("step.teeth"))
    if profile == "straight":
        found = straight_teeth(w, designation, chamfer_mm)
    elif profile == "involute":
        found = involute_teeth(w, designation, teeth, module_mm)
    else:
        found = triangular_teeth(w, designation, module_mm)
    if method == DESIGN and w.conditions:  # all that the teeth can have recorded is a misfit
        w.unchecked(MISFIT, decisive=True)
    flanks, length = found.flanks, Quantity("l", length_mm, "mm")
    w.step(t("step.contact"), COURSE)
    w.show(flanks.height, t("label.height"), "contact_height_mm")
    w.show(flanks.diameter, t("label.mean"), "mean_diameter_mm")
    _figures(w, found, length)
    longest, working = w.show(flanks.longest, t("label.longest")) if method == DESIGN else None, length
    if longest and length.value > longest.value:
        working = w.show(derive(t("symbol.working"), least(length, longest), "mm"), t("label.working"))
    allowable, generous = _allowable(w, allowable_mpa, duty, hardened, moving)
    w.step(t("step.capacity"), COURSE)
    w.show(SHARING, t("label.sharing"))
    most = w.show(flanks.greatest_torque(working, allowable), t("label.max_torque"), "max_torque_nm", headline=True)
    if generous:
        w.say(t("say.generous", stress=generous, torque=flanks.greatest_torque(working, generous)))
    if torque_nm is None:
        w.result("crushing_mpa", None, t("label.stress"))
        leave_unjudged(w)
    else:
        _check(w, flanks, Quantity("T", torque_nm, "nm"), working, allowable, longest)
    key = "conclusion.capacity" if working is length else "conclusion.counted"
    w.conclude(t(key, length=length, working=working, torque=most))


def _allowable(
    w: Working, given_mpa: Decimal | None, duty: str, hardened: bool, moving: bool
) -> tuple[Quantity, Quantity | None]:
    """The stress to judge by, and the top of the table's range if it came from there."""
    w.step(t("step.allowable"))
    if given_mpa is None:
        allowable, generous = allowable_range(duty, hardened=hardened, moving=moving)
        w.say(t("say.range", least=allowable.value, most=generous))
    else:
        allowable, generous = Quantity(t("symbol.allowable"), given_mpa, "mpa"), None
        for unused in ("duty", "hardened", "moving"):
            w.read_as(unused, "")
    return w.show(allowable, t("label.allowable"), "allowable_mpa", headline=True), generous


def _check(
    w: Working, flanks: Flanks, torque: Quantity, length: Quantity, allowable: Quantity, longest: Quantity | None
) -> None:
    w.step(t("step.check"), COURSE)
    stress = w.show(flanks.stress(torque, length), t("label.stress"), "crushing_mpa", headline=True)
    strength = Strength(stress, allowable)
    show_strength(w, strength, t("label.check"))
    needed = flanks.least_length(torque, allowable)
    if longest and needed.value > longest.value:
        w.result("required_length_mm", None, t("label.least_length"))
        w.warn(t("warning.too_long", need=needed, most=longest))
    else:
        w.show(needed, t("label.least_length"), "required_length_mm")
    conclude_strength(w, [strength])


def _figures(w: Working, teeth: Teeth, length: Quantity) -> None:
    known = (teeth.flanks.teeth, teeth.minor, teeth.major, teeth.chamfer, teeth.module, teeth.flanks.diameter)
    caption = t("figure.measure_across")
    description = join(caption, ": ", Joined((each.equation for each in known if each), ", "))
    w.figure("section", caption, description, lambda c: figures_strength.across(c, teeth), leading=True)
    caption = t("figure.measure_along")
    w.figure("along", caption, join(caption, ": ", length.equation), lambda c: figures_strength.along(c, length))
