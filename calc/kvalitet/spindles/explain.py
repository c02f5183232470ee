"""The working of a spindle's stiffness and runout."""

from decimal import Decimal
from typing import Any, NamedTuple

from kvalitet.bearings import Balls, estimated_balls, preloaded_set
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.spindles import figures, plots
from kvalitet.spindles.accuracy import bearing_classes, nose_runout
from kvalitet.spindles.beam import (
    Deflection,
    Drive,
    Reaction,
    Spindle,
    best_span,
    deflection,
    reactions,
    second_moment,
    shear_deflection,
    shear_rigidity,
)
from kvalitet.spindles.supports import LETTERS, Bearing, Side, support_stiffness, vanishing_bore_mm

t = Catalogue("spindles")

COURSE = Source(t("source.course"))
GIVEN, PRELOADED = "stiffness", "preloaded"
SIDES: tuple[Side, Side] = ("front", "rear")
_LEAST_RATED_SHARE = Decimal("0.1")  # of the load that the cutting force alone puts on a ball support
_LEAST_SLENDERNESS = 2  # span over diameter, below which shear adds much to the bending
_NOTABLE_SHEAR = Decimal("0.1")
_GREATEST_SLOPE = Decimal("0.01")


class Support(NamedTuple):
    """One support's inputs: the fields that start with its side."""

    support: str
    stiffness_n_um: Decimal
    bore_mm: Decimal
    outer_mm: Decimal
    width_mm: Decimal
    preload_factor: Decimal
    angle_deg: Decimal
    preload_n: Decimal
    bearings: int
    runout_um: Decimal | None


class Problem(NamedTuple):
    """The other inputs."""

    span_mm: Decimal
    overhang_mm: Decimal
    span_diameter_mm: Decimal
    overhang_diameter_mm: Decimal | None
    bore_mm: Decimal
    modulus_mpa: Decimal
    force_n: Decimal
    drive_force_n: Decimal | None
    drive_position_mm: Decimal | None
    drive_angle_deg: Decimal
    joint_compliance: Decimal
    light_load: bool
    shear: bool
    allowed_runout_um: Decimal | None
    machine_class: str | None
    axial_force_n: Decimal | None
    axial_stiffness_n_um: Decimal | None


def _drive(w: Working, given: Problem) -> Drive | None:
    if not given.drive_force_n:
        w.read_as("drive_position_mm", "")
        w.read_as("drive_angle_deg", "")
        return None
    if given.drive_position_mm is None:
        raise InputError("drive_position_mm", t("error.no_position", span=given.span_mm))
    force, position = Quantity("Q", given.drive_force_n, "n"), Quantity("b", given.drive_position_mm, "mm")
    return Drive(force, position, Quantity("γ", given.drive_angle_deg, "deg"))


def _show_sections(w: Working, given: Problem) -> tuple[Quantity, Quantity]:
    span = w.show(second_moment(1, given.span_diameter_mm, given.bore_mm), t("label.span_moment"), "span_moment_mm4")
    overhang = second_moment(2, given.overhang_diameter_mm or given.span_diameter_mm, given.bore_mm)
    w.show(overhang, t("label.overhang_moment"), "overhang_moment_mm4")
    if given.span_mm < _LEAST_SLENDERNESS * given.span_diameter_mm and not given.shear:
        w.warn(t("warning.stubby", least=_LEAST_SLENDERNESS))
        w.unchecked(t("unchecked.shear"), decisive=True)
    return span, overhang


def _show_reactions(w: Working, loads: tuple[Reaction, Reaction]) -> None:
    w.step(t("step.reactions"))
    if loads[0].drive:
        w.say(t("say.reactions"))
    for side, load in zip(SIDES, loads, strict=True):
        if load.drive:
            w.show(load.cutting, t(f"{side}.from_cutting"))
            w.show(load.drive, t(f"{side}.from_drive"))
        w.show(load.whole, t(f"{side}.load"), f"{side}_load_n")


def _rated_load(w: Working, support: Support, load: Reaction) -> Quantity:
    """A ball bearing has no stiffness with no load, so one that the two forces unload is rated at a small load."""
    least = abs(load.cutting.value) * _LEAST_RATED_SHARE
    if load.whole.value >= least:
        return load.whole
    rated = Quantity(load.whole.name, least, "n")
    w.say(t("say.unloaded_ball" if support.support == "ball" else "say.unloaded", load=rated))
    return rated


def _preloaded(w: Working, side: Side, support: Support) -> Quantity:
    """Half of the bearings face each way, and a set has at least two."""
    if support.outer_mm <= support.bore_mm:
        raise InputError(f"{side}_outer_mm", t("error.outer", bore=support.bore_mm))
    count = max(2, support.bearings)
    w.say(t("say.preloaded", count=count))
    ball, number = estimated_balls(Quantity("d", support.bore_mm, "mm"), Quantity("D", support.outer_mm, "mm"))
    balls = Balls(Quantity("α_0", support.angle_deg, "deg"), w.show(number, t("label.balls")), ball)
    found = preloaded_set(balls, Quantity("F_0", support.preload_n, "n"), count - count // 2, count // 2)
    w.show(ball, t("label.ball"))
    for each in (found.a, found.b):
        w.show(each.radial.renamed(each.radial.name), t("label.one_radial"))
    inputs = {"contact_angle_deg": support.angle_deg, "elements": number.value, "ball_mm": round(ball.value, 4)}
    inputs |= {"preload_n": support.preload_n, "count_a": found.counts[0].value, "count_b": found.counts[1].value}
    w.link(t("link.preload"), "bearing-preload", kind="ball", **{name: f"{value:f}" for name, value in inputs.items()})
    whole = found.radial_stiffness
    return derive(f"j_{LETTERS[side]}", whole.formula or whole, "n_um", digits=1)


def _show_support(w: Working, side: Side, support: Support, load: Reaction, given: Problem) -> Quantity:
    w.step(t(f"{side}.step"))
    label, result = t(f"{side}.stiffness"), f"{side}_stiffness_n_um"
    if support.support == GIVEN:
        w.say(t("say.given"))
        return w.show(Quantity(f"j_{LETTERS[side]}", support.stiffness_n_um, "n_um"), label, result)
    if support.bore_mm <= given.bore_mm:
        raise InputError(f"{side}_bore_mm", t("error.journal", bore=given.bore_mm))
    if support.support == PRELOADED:
        return w.show(_preloaded(w, side, support), label, result)
    sizes = (support.bore_mm, support.outer_mm, support.width_mm)
    bearing = Bearing(support.support, *sizes, support.bearings, support.preload_factor)
    rated = _rated_load(w, support, load)
    found = support_stiffness(bearing, rated, side, joint=given.joint_compliance, light_load=given.light_load)
    w.show(found.load, t("label.bearing_load"))
    w.show(found.coefficient, t("label.coefficient"))
    w.show(found.rolling, t("label.rolling"))
    w.show(found.seats, t("label.seats"))
    w.show(found.stiffness, label, result)
    if bearing.kind == "ball" and support.bore_mm > vanishing_bore_mm() / 2:
        w.warn(t("warning.large_ball", bore=vanishing_bore_mm()))
        w.unchecked(t("unchecked.large_ball"), decisive=True)
    return found.stiffness


def _rigidities(given: Problem, modulus: Quantity) -> list[tuple[Quantity, Quantity]]:
    diameters = (given.span_diameter_mm, given.overhang_diameter_mm or given.span_diameter_mm)
    return [shear_rigidity(index, modulus, size, given.bore_mm) for index, size in enumerate(diameters, 1)]


def _show_deflection(w: Working, spindle: Spindle, force: Quantity, drive: Drive | None, given: Problem) -> Deflection:
    found = deflection(spindle, force, drive)
    w.step(t("step.deflection"), COURSE)
    w.say(t("say.units"))
    w.show(found.span, t("label.from_span"))
    w.show(found.overhang, t("label.from_overhang"))
    w.show(found.supports, t("label.from_supports"))
    rigidities = _rigidities(given, spindle.modulus)
    sheared = shear_deflection(spindle, force, (rigidities[0][1], rigidities[1][1]))
    if spindle.shear:
        for factor, rigidity in rigidities:
            w.show(factor, t("label.shear_factor"))
            w.show(rigidity, t("label.shear_rigidity"))
        w.show(sheared, t("label.from_shear"))
    elif sheared.value > _NOTABLE_SHEAR * found.cutting.value:
        w.warn(t("warning.shear", share=Num(100 * sheared.value / found.cutting.value, "pct", digits=0)))
        w.unchecked(t("unchecked.shear"), decisive=True)
    w.show(found.cutting, t("label.cutting"))
    w.result("cutting_deflection_um", found.cutting.in_um(), t("label.cutting"))
    share = derive("η", 100 * found.supports / found.cutting, "pct", digits=0)
    w.show(share, t("label.supports_share"), "supports_share_pct")
    if found.drive:
        w.show(found.drive, t("label.drive"))
        w.result("drive_deflection_um", found.drive.in_um(), t("label.drive"))
        w.say(t("say.drive_against" if found.drive.value < 0 else "say.drive_along"))
    w.show(found.whole, t("label.whole"), "deflection_um", headline=True)
    w.show(found.stiffness, t("label.stiffness"), "stiffness_n_um", headline=True)
    if max(found.cutting.value, found.whole.in_mm().value) > _GREATEST_SLOPE * spindle.overhang.value:
        w.fail(t("fault.large"), t("warning.large"))
    conclusion = t("conclusion.deflection", deflection=found.whole, stiffness=found.stiffness)
    w.figure("deflection", t("figure.axis"), conclusion, lambda c: plots.bent_axis(c, spindle, force, drive, found))
    w.conclude(conclusion)
    return found


def _show_best_span(w: Working, spindle: Spindle, force: Quantity, now: Deflection) -> None:
    best = best_span(spindle)
    least = deflection(spindle._replace(span=best.span), force).cutting.in_um().renamed("y_Pmin")
    w.step(t("step.best_span"))
    w.say(t("say.best_span"))
    w.show(best.p)
    w.show(best.q)
    w.show(best.span, t("label.best_span"), "best_span_mm", headline=True)
    w.show(least, t("label.least"), "least_deflection_um")
    gain = Num(100 * (1 - least.value / now.cutting.in_um().value), "pct", digits=1)
    conclusion = t("conclusion.best_span", span=best.span, least=least, gain=gain)
    w.figure("span", t("figure.span"), conclusion, lambda c: plots.against_span(c, spindle, force, best.span))
    w.conclude(conclusion)


def _show_runout(w: Working, spindle: Spindle, front: Support, rear: Support, allowed_um: Decimal | None) -> None:
    if front.runout_um is None and rear.runout_um is None and allowed_um is None:
        w.result("runout_um", None, t("label.runout"))
        return
    if front.runout_um is None or rear.runout_um is None:
        raise InputError("front_runout_um" if front.runout_um is None else "rear_runout_um", t("error.no_runout"))
    found = nose_runout(spindle.span, spindle.overhang, front.runout_um, rear.runout_um, front.bearings, rear.bearings)
    w.step(t("step.runout"), COURSE)
    w.show(found.front, t("front.runout"))
    w.show(found.rear, t("rear.runout"))
    if front.bearings > 1 or rear.bearings > 1:
        w.note(t("note.several"))
    w.say(t("say.runout"))
    w.show(found.opposed, t("label.runout"), "runout_um", headline=True)
    conclusion = t("conclusion.runout", runout=found.opposed)
    w.figure("runout", t("figure.runout"), conclusion, lambda c: figures.runout(c, spindle, found))
    w.show(found.aligned, t("label.aligned"), "aligned_runout_um")
    w.conclude(conclusion)
    if allowed_um is None:
        return
    allowed = Quantity("[Δ]", allowed_um, "um")
    passes = w.check(
        t("label.runout_check"), found.opposed, "≤", allowed, t("fault.runout"), advice=t("warning.runout")
    )
    w.result("runout_passes", passes, t("label.runout_passes"))
    w.judge(claim(t, "runout"))


def _show_classes(w: Working, machine_class: str) -> None:
    row = bearing_classes(machine_class)
    w.step(t("step.classes"), row.source())
    classes = {place: row.text(place) for place in (*SIDES, "thrust")}
    w.say(t("say.classes", machine=row.label("machine"), **classes))
    for place, name in classes.items():
        w.result(f"{place}_class", name, t(f"label.{place}_class"))


def _show_axial(w: Working, force_n: Decimal, stiffness_n_um: Decimal | None) -> None:
    if stiffness_n_um is None:
        raise InputError("axial_stiffness_n_um", t("error.no_axial"))
    w.step(t("step.axial"))
    shift = derive("x", Quantity("P_a", force_n, "n") / Quantity("j_a", stiffness_n_um, "n_um"), "um")
    w.show(shift, t("label.axial"), "axial_deflection_um")
    w.note(t("note.axial"))
    w.link(t("link.axial"), "bearing-preload")


def explain_spindle(w: Working, **values: Any) -> None:
    given = Problem(**{name: values[name] for name in Problem._fields})
    front, rear = (Support(**{name: values[f"{side}_{name}"] for name in Support._fields}) for side in SIDES)
    span, overhang = Quantity("l", given.span_mm, "mm"), Quantity("a", given.overhang_mm, "mm")
    force, drive = Quantity("P", given.force_n, "n"), _drive(w, given)
    loads = reactions(span, overhang, force, drive)

    w.step(t("step.scheme"), COURSE)
    w.say(t("say.scheme"))
    description = t("figure.scheme_alt", span=span, overhang=overhang, force=force)
    w.figure("scheme", t("figure.scheme"), description, lambda c: figures.scheme(c, span, overhang, force, drive))
    moments = _show_sections(w, given)
    _show_reactions(w, loads)
    springs = _show_support(w, "front", front, loads[0], given), _show_support(w, "rear", rear, loads[1], given)
    if {front.support, rear.support} <= {GIVEN, PRELOADED}:
        w.read_as("joint_compliance", "")
        w.read_as("light_load", "")
    else:
        w.note(t("note.preload"))
    spindle = Spindle(span, overhang, *moments, Quantity("E", given.modulus_mpa, "mpa"), *springs)
    if given.shear:
        (_, in_span), (_, in_overhang) = _rigidities(given, spindle.modulus)
        spindle = spindle._replace(shear=(in_span, in_overhang))
    _show_best_span(w, spindle, force, _show_deflection(w, spindle, force, drive, given))
    _show_runout(w, spindle, front, rear, given.allowed_runout_um)
    if given.machine_class:
        _show_classes(w, given.machine_class)
    if given.axial_force_n:
        _show_axial(w, given.axial_force_n, given.axial_stiffness_n_um)
