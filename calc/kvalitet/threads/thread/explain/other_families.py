"""The working for a thread that is not metric: basic sizes, limits, inspection and figures."""

from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.text import Catalogue, Joined, Symbol, Text, join
from kvalitet.core.working import Working
from kvalitet.threads.families.screw import Screw
from kvalitet.threads.families.unified import UnifiedThread
from kvalitet.threads.thread.calculator import ThreadInputs
from kvalitet.threads.thread.explain.inspection import explain_inspections, measurements_of
from kvalitet.threads.thread.explain.limits import limit_label, show_clearances, tolerance_label
from kvalitet.threads.thread.explain.particulars import show_basics, show_inches, show_tolerances
from kvalitet.threads.thread.figures import any_angle, sixty_degrees
from kvalitet.threads.thread.figures.limits import pitch_zones
from kvalitet.threads.thread.model.inspection import measurement_fields
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads.thread")

_SIZE_RESULTS = {"major": "major", "pitch": "pitch", "pitch_diameter": "pitch_diameter", "minor": "minor_diameter"}


def explain_other(w: Working, screw: Screw, given: ThreadInputs) -> None:
    profile = screw.profile
    if screw.cone or not screw.parts:
        _refuse_measurements(given, t("taper.error.measured" if screw.cone else "tr.error.no_row"))
    w.read_as("designation", screw.name)
    w.step(t("step.profile"))
    w.say(t("family.say.kind", family=t(f"families.{screw.family}"), angle=profile.angle_deg))
    w.say(t("say.left" if screw.left_hand else "say.right"))
    if isinstance(screw, UnifiedThread):
        show_inches(w, screw.inches)
    sizes = (profile.major, profile.pitch, profile.pitch_diameter, profile.minor)
    for size, (label, name) in zip(sizes, _SIZE_RESULTS.items(), strict=True):
        w.show(size, t(f"label.{label}"), f"{name}_mm", headline=not screw.parts)
    show_basics(w, screw)
    said = join(screw.name, ": ", Joined((each.equation for each in sizes), "; "), ".")
    draw = (
        partial(sixty_degrees.basic_sketch, profile=profile)
        if screw.family == "unified"
        else partial(any_angle.profile, screw=screw)
    )
    w.figure("profile", t("figure.profile", size=screw.name), said, draw)
    if screw.cone:
        w.step(t("taper.step"))
        w.say(t("taper.say.plane"))
        w.show(screw.cone.gauge_length, t("taper.label.gauge"), "gauge_length_mm", headline=True)
        w.show(screw.cone.useful_length, t("taper.label.useful"), "useful_length_mm", headline=True)
        draw = partial(any_angle.cone, profile=profile, lengths=screw.cone)
        w.figure("cone", t("taper.figure"), said, draw, leading=True)
    elif screw.parts:
        w.step(t("step.tolerances"))
    if screw.cone or screw.parts:
        show_tolerances(w, screw)
    if screw.cone or not screw.parts:
        w.conclude(said)
    _show_parts(w, screw, given)


def _refuse_measurements(given: ThreadInputs, cause: Text) -> None:
    for role, values in given.measured.items():
        for name, value in zip(measurement_fields(role), values, strict=True):
            if value is not None:
                raise InputError(name, cause)


def _show_parts(w: Working, screw: Screw, given: ThreadInputs) -> None:
    measured = measurements_of(w, screw.parts, given)
    if not screw.parts:
        return
    for part in screw.parts:
        if part.deviation.value:
            w.show(part.deviation.value, t(f"{part.role}.deviation"), f"{part.role}_deviation_um")
        for each in (part.pitch, part.crest, part.root):
            if each.tolerance.value:
                w.show(each.tolerance.value, tolerance_label(each), f"{each.name}_tolerance_um")
    w.step(t("step.limits"))
    for part in screw.parts:
        for each, end, limit in part.limits():
            if limit:
                headline = not measured and each is not part.root
                w.show(limit, limit_label(each, end), f"{each.name}_{end}_mm", headline=headline)
    show_clearances(w, screw.part("nut"), screw.part("bolt"))
    inspections = explain_inspections(w, screw.profile, screw.parts, measured, given.rule) if measured else []
    summaries = [_summary(part) for part in screw.parts]
    for summary in () if measured else summaries:
        w.conclude(summary)
    w.step(t("step.zones"))
    if not screw.cone:
        w.say(t("say.halves"))
        draw = (
            partial(sixty_degrees.profile_zones, profile=screw.profile, parts=screw.parts)
            if screw.family == "unified"
            else partial(any_angle.zones, screw=screw)
        )
        w.figure("zones", t("figure.zones", designation=screw.name), Joined(summaries, " "), draw, leading=True)
    draw = partial(pitch_zones, parts=screw.parts, inspections=inspections)
    w.figure("pitch-zones", t("figure.pitch_zones"), Joined(summaries, " "), draw)


def _summary(part: ThreadPart) -> Text:
    spans = [
        t("say.span", symbol=Symbol(symbol), least=each.smallest.cell, most=each.largest)
        for each, symbol in zip(
            (part.crest, part.pitch), ("d", "d_2") if part.role == "bolt" else ("D_1", "D_2"), strict=True
        )
        if each.smallest and each.largest
    ]
    return join(t(f"family.{part.role}"), " ", str(part.thread_class), ": ", Joined(spans, "; "), ".")
