"""The working for a thread: its profile, tolerances and limits, then the inspection and the zones."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.working import Working
from kvalitet.threads import figures
from kvalitet.threads.designation import LETTERS, Designation, Role
from kvalitet.threads.explain_inspection import explain_inspections, measurement_fields
from kvalitet.threads.inspection import Inspection, Measurements
from kvalitet.threads.pitches import PITCHES, listed_pitches, nearest_diameter
from kvalitet.threads.profile import Profile
from kvalitet.threads.tolerances import CLASSES, Thread, ThreadPart, normal_engagement, recommendations, thread

t = Catalogue("threads")

ISO_724 = Source(t("source.iso724"))


def explain_thread(w: Working, designation: str, rule: str, **readings: Decimal | None) -> None:
    explain_metric(w, thread(designation, w.reading("designation")), rule, readings)


def explain_metric(w: Working, found: Thread, rule: str, readings: dict[str, Decimal | None]) -> None:
    w.read_as("designation", found.designation.text)
    _profile(w, found)
    w.step(t("step.tolerances"))
    if found.classes_assumed:
        w.reading("designation").note(t("note.assumed", designation=found.designation.text))
    for part in found.parts:
        _tolerances(w, part)
    measured = measurements_of(w, found.parts, readings)
    w.step(t("step.limits"))
    for part in found.parts:
        _limits(w, part, headline=not measured)
    show_clearances(w, found.nut, found.bolt)
    inspections = explain_inspections(w, found.profile, found.parts, measured, rule) if measured else []
    _zones(w, found, inspections)
    if not measured:
        w.read_as("rule", "")
        for part in found.parts:
            w.conclude(_summary(found, part))


def measurements_of(
    w: Working, parts: Sequence[ThreadPart], readings: dict[str, Decimal | None]
) -> dict[Role, Measurements]:
    """The measurements of the parts that the designation has a class for."""
    measured: dict[Role, Measurements] = {}
    for role in LETTERS:
        values = Measurements(*(readings[name] for name in measurement_fields(role)))
        if values.is_empty:
            continue
        if any(part.role == role for part in parts):
            measured[role] = values
        else:
            w.warn(t(f"{role}.unused"))
            for name in measurement_fields(role):
                w.read_as(name, "")
    return measured


def show_pitch(w: Working, named: Designation, profile: Profile) -> None:
    """The diameter and the pitch, and how they stand in the standard series."""
    row, d = profile.row, profile.major.value
    w.show(profile.major, t("label.major"), "major_mm")
    if row and profile.is_listed:
        kind = "coarse_named" if profile.is_coarse and named.pitch_mm else "coarse" if profile.is_coarse else "fine"
        w.say(t(f"say.{kind}", choice=row.number("choice")))
        w.cite(row.source())
    elif row and profile.pitch.value < listed_pitches(row)[-1]:
        w.note(t("note.finer_pitch", pitches=Joined(listed_pitches(row), "; ")))
    elif row:
        w.warn(t("warning.odd_pitch", diameter=d, pitches=Joined(listed_pitches(row), "; ")))
    elif d > PITCHES.rows[-1].number("d_mm"):
        w.note(t("note.beyond_series", most=PITCHES.rows[-1].number("d_mm")))
    else:
        w.warn(t("warning.odd_diameter", diameter=d, nearest=nearest_diameter(d).number("d_mm")))
    w.show(profile.pitch, t("label.pitch"), "pitch_mm")


def _profile(w: Working, found: Thread) -> None:
    named, profile = found.designation, found.profile
    w.step(t("step.profile"), ISO_724)
    show_pitch(w, named, profile)
    if named.lead_mm:
        w.show(derive("n", Quantity("P_h", named.lead_mm, "mm") / profile.pitch), t("label.starts"), "starts")
    w.show(profile.pitch_diameter, t("label.pitch_diameter"), "pitch_diameter_mm")
    w.show(profile.minor, t("label.minor"), "minor_diameter_mm")
    w.say(t("say.left" if named.left_hand else "say.right"))
    _engagement(w, named, profile)
    described = Joined((each.equation for each in (profile.pitch, profile.pitch_diameter, profile.minor)), "; ")
    caption = t("figure.profile", size=named.size)
    w.figure("profile", caption, join(caption, ": ", described), lambda c: figures.basic_sketch(c, profile))


def _engagement(w: Working, named: Designation, profile: Profile) -> None:
    bounds, given = normal_engagement(profile), named.engagement or "N"
    group = given if isinstance(given, str) else None
    if bounds:
        over, up_to = bounds
        w.say(t("say.normal_engagement", over=over.cell, up_to=up_to))
        w.cite(over.source)
        if isinstance(given, Decimal):
            group = "S" if given <= over.value else "N" if given <= up_to.value else "L"
    else:
        w.say(t("say.no_engagement"))
    if isinstance(given, Decimal) and group:
        w.say(t("say.engagement_length", length=given, group=t(f"group_name.{group}")))
    elif group:
        w.say(
            t("say.engagement_group" if named.engagement else "say.engagement_default", group=t(f"group_name.{group}"))
        )
    w.result("engagement_group", group, t("label.engagement_group"))


def _tolerances(w: Working, part: ThreadPart) -> None:
    role, named = part.role, part.thread_class
    grades = {"pitch": named.pitch_grade, "crest": named.crest_grade}
    w.say(t(f"{role}.reading", name=str(named), letter=named.letter, **grades))
    labels = [t(f"{role}.deviation"), *(t("label.tolerance", of=t(f"of.{d.name}")) for d in (part.pitch, part.crest))]
    names = [f"{role}_deviation_um", f"{part.pitch.name}_tolerance_um", f"{part.crest.name}_tolerance_um"]
    for entry, label, name in zip(part.entries, labels, names, strict=True):
        if entry.value:
            w.show(entry.value, label, name)
        else:
            w.warn(entry.gap)
            w.result(name, None, label)
    if gost_only := [entry.value.symbol for entry in part.entries if entry.value and entry.gost_only]:
        w.note(t("note.gost_only", symbols=Joined(gost_only, ", ")))
    uses = [t("say.use", quality=row.label("quality"), group=group) for row, group in recommendations(named)]
    w.say(t("say.recommended" if uses else "say.not_recommended", name=str(named), uses=Joined(uses, "; ")))
    w.cite(CLASSES.source)


def _limits(w: Working, part: ThreadPart, *, headline: bool) -> None:
    # The limit that the fundamental deviation fixes comes first, since the other follows from it.
    ends = ("max", "min") if part.role == "bolt" else ("min", "max")
    for diameter in (part.crest, part.pitch, part.root):
        for end in ends[:1] if diameter is part.root else ends:
            limit = diameter.largest if end == "max" else diameter.smallest
            label, name = t(f"label.{end}", diameter=t(f"diameter.{diameter.name}")), f"{diameter.name}_{end}_mm"
            if limit:
                w.show(limit, label, name, headline=headline and diameter is not part.root)
            else:
                w.result(name, None, label)
    w.say(t(f"{part.role}.root" if part.deviation.value else f"{part.role}.no_limits"))


def show_clearances(w: Working, nut_part: ThreadPart | None, bolt_part: ThreadPart | None) -> None:
    if not (nut_part and bolt_part):
        return
    nut, bolt = nut_part.pitch, bolt_part.pitch
    for end, outer, inner in (("min", nut.smallest, bolt.largest), ("max", nut.largest, bolt.smallest)):
        if outer and inner:
            clearance = derive(f"S_{end}", outer - inner, "mm", pad=3)
            w.show(clearance, t(f"label.{end}_clearance"), f"{end}_clearance_mm")


def _zones(w: Working, found: Thread, inspections: list[Inspection]) -> None:
    drawn = [part for part in found.parts if part.crest.is_complete and part.pitch.is_complete]
    if not drawn:
        return
    w.step(t("step.zones"))
    w.say(t("say.halves"))
    if len(drawn) < len(found.parts):
        w.say(t("say.one_zone"))
    described = Joined((_summary(found, part) for part in drawn), " ")
    caption = t("figure.zones", designation=found.designation.text)
    w.figure("zones", caption, described, lambda c: figures.profile_zones(c, found.profile, drawn), leading=True)
    w.figure("pitch-zones", t("figure.pitch_zones"), described, lambda c: figures.pitch_zones(c, drawn, inspections))


def _summary(found: Thread, part: ThreadPart) -> Text:
    spans = [
        t("say.span", symbol=each.basic.symbol, least=each.smallest.cell, most=each.largest)
        if each.smallest and each.largest
        else t("say.no_span", symbol=each.basic.symbol)
        for each in (part.crest, part.pitch)
    ]
    name = join(found.designation.size, "-", str(part.thread_class))
    return join(t(f"{part.role}.name"), " ", name, ": ", Joined(spans, "; "), ".")
