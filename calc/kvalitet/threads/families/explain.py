"""The working that the families share: basic sizes, limits, inspection and figures."""

from decimal import Decimal
from functools import partial

from kvalitet.core.errors import InputError
from kvalitet.core.text import Catalogue, Joined, Symbol, Text, join, plain
from kvalitet.core.working import Working
from kvalitet.threads import figures as metric_figures
from kvalitet.threads.explain import explain_metric, measurements_of, show_clearances
from kvalitet.threads.explain_inspection import explain_inspections
from kvalitet.threads.families import figures, read_screw
from kvalitet.threads.families.screw import Screw
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads")


def explain_screw(w: Working, designation: str, rule: str, **readings: Decimal | None) -> None:
    screw = read_screw(designation, w.reading("designation"))
    if screw.metric:
        explain_metric(w, screw.metric, rule, readings)
    else:
        _explain(w, screw, rule, readings)
    w.result("family", screw.family, t("family.label.family"), shown=t(f"families.{screw.family}"))
    if (bolt := screw.part("bolt")) and bolt.pitch.is_complete and screw.starts == 1:
        w.link(t("family.link.wires"), "thread-wires", designation=plain(screw.name, "en"))
    if (nut := screw.part("nut")) and nut.crest.is_complete and screw.starts == 1 and screw.family != "trapezoidal":
        w.link(t("family.link.holes"), "fastener-holes", designation=plain(screw.name, "en"))


def _explain(w: Working, screw: Screw, rule: str, readings: dict[str, Decimal | None]) -> None:
    profile = screw.profile
    if (screw.cone or not screw.parts) and (typed := [name for name, value in readings.items() if value is not None]):
        raise InputError(typed[0], t("taper.error.measured" if screw.cone else "tr.error.no_row"))
    w.read_as("designation", screw.name)
    w.step(t("step.profile"))
    w.say(t("family.say.kind", family=t(f"families.{screw.family}"), angle=profile.angle_deg))
    w.say(t("say.left" if screw.left_hand else "say.right"))
    if screw.family == "unified" and screw.basics:
        screw.basics(w)
    sizes = (profile.major, profile.pitch, profile.pitch_diameter, profile.minor)
    for size, label, name in zip(
        sizes,
        ("major", "pitch", "pitch_diameter", "minor"),
        ("major", "pitch", "pitch_diameter", "minor_diameter"),
        strict=True,
    ):
        w.show(size, t(f"label.{label}"), f"{name}_mm", headline=not screw.parts)
    if screw.family != "unified" and screw.basics:
        screw.basics(w)
    said = join(screw.name, ": ", Joined((each.equation for each in sizes), "; "), ".")
    draw = (
        partial(metric_figures.basic_sketch, profile=profile)
        if screw.family == "unified"
        else partial(figures.profile, screw=screw)
    )
    w.figure("profile", t("figure.profile", size=screw.name), said, draw)
    if screw.cone:
        w.step(t("taper.step"))
        w.say(t("taper.say.plane"))
        w.show(screw.cone.gauge_length, t("taper.label.gauge"), "gauge_length_mm", headline=True)
        w.show(screw.cone.useful_length, t("taper.label.useful"), "useful_length_mm", headline=True)
        w.figure(
            "cone", t("taper.figure"), said, partial(figures.cone, profile=profile, lengths=screw.cone), leading=True
        )
    elif screw.parts:
        w.step(t("step.tolerances"))
    if screw.tolerances and (screw.cone or screw.parts):
        screw.tolerances(w)
    if screw.cone or not screw.parts:
        w.conclude(said)
    _show_parts(w, screw, rule, readings)


def _show_parts(w: Working, screw: Screw, rule: str, readings: dict[str, Decimal | None]) -> None:
    measured = measurements_of(w, screw.parts, readings)
    if not measured:
        w.read_as("rule", "")
    if not screw.parts:
        return
    for part in screw.parts:
        if part.deviation.value:
            w.show(part.deviation.value, t(f"{part.role}.deviation"), f"{part.role}_deviation_um")
        for each in (part.pitch, part.crest, part.root):
            if each.tolerance.value:
                w.show(each.tolerance.value, t("label.tolerance", of=t(f"of.{each.name}")), f"{each.name}_tolerance_um")
    w.step(t("step.limits"))
    for part in screw.parts:
        for each in (part.crest, part.pitch, part.root):
            for end, limit in (("max", each.largest), ("min", each.smallest))[:: 1 if part.role == "bolt" else -1]:
                if limit:
                    label = t(f"label.{end}", diameter=t(f"diameter.{each.name}"))
                    w.show(limit, label, f"{each.name}_{end}_mm", headline=not measured and each is not part.root)
    show_clearances(w, screw.part("nut"), screw.part("bolt"))
    inspections = explain_inspections(w, screw.profile, screw.parts, measured, rule) if measured else []
    summaries = [_summary(part) for part in screw.parts]
    for summary in () if measured else summaries:
        w.conclude(summary)
    w.step(t("step.zones"))
    if not screw.cone:
        w.say(t("say.halves"))
        draw = (
            partial(metric_figures.profile_zones, profile=screw.profile, parts=screw.parts)
            if screw.family == "unified"
            else partial(figures.zones, screw=screw)
        )
        w.figure("zones", t("figure.zones", designation=screw.name), Joined(summaries, " "), draw, leading=True)
    w.figure(
        "pitch-zones",
        t("figure.pitch_zones"),
        Joined(summaries, " "),
        lambda c: metric_figures.pitch_zones(c, screw.parts, inspections),
    )


def _summary(part: ThreadPart) -> Text:
    spans = [
        t("say.span", symbol=Symbol(symbol), least=each.smallest.cell, most=each.largest)
        for each, symbol in zip(
            (part.crest, part.pitch), ("d", "d_2") if part.role == "bolt" else ("D_1", "D_2"), strict=True
        )
        if each.smallest and each.largest
    ]
    return join(t(f"family.{part.role}"), " ", str(part.thread_class), ": ", Joined(spans, "; "), ".")
