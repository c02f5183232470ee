"""The steps on how much the teeth are thinned, and on the sizes that measure it."""

from collections.abc import Sequence
from functools import partial

from kvalitet.core.sources import Marked
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.gears.gear.explain.indicators import Column, note_gaps, record, show_indicators
from kvalitet.gears.gear.figures import teeth
from kvalitet.gears.gear.model.accuracy import Accuracy
from kvalitet.gears.gear.model.geometry import Gear, Pair, Span, span_over_teeth
from kvalitet.gears.gear.model.thickness import Thinned, thinned

t = Catalogue("gears.gear")


def explain_thinning(w: Working, accuracy: Accuracy, pair: Pair, gears: Sequence[Column]) -> None:
    w.step(t("step.thinning"))
    w.say(t("say.thinning", mating=accuracy.mating, kind=accuracy.tolerance_type))
    show_indicators(w, t("table.thinning"), ("EHs", "TH", "Ews", "Twm", "Tw", "Ecs", "Tc"), gears)
    w.show(pair.pinion.constant_chord, t("label.chord"), "constant_chord_mm")
    w.show(pair.pinion.chord_height, t("label.chord_height"), "chord_height_mm")
    for gear in pair:
        for size, name, label in (
            (gear.constant_chord, "constant_chord", "chord"),
            (gear.chord_height, "chord_height", "chord_height"),
        ):
            named = join(t(f"label.{label}"), t(f"of.{gear.role}"))
            if gear is pair.wheel and gear.shift != pair.pinion.shift:
                w.show(size, named)
            w.result(f"{gear.role}_{name}_mm", size, named)
    pinion, wheel = chords = [
        thinned(gear.constant_chord, column.indicators["Ecs"], column.indicators["Tc"])
        for gear, column in zip(pair, gears, strict=True)
    ]
    for column, chord in zip(gears, chords, strict=True):
        if chord:
            w.say(t("say.chord", of=t(f"of.{column.role}"), size=_in_mm(chord)))
    if pinion and wheel:
        caption = join(
            t("figure.thickness"), t("figure.doubt") if pinion.lower.doubtful or wheel.lower.doubtful else ""
        )
        description = join(t("figure.thickness"), ": ", _in_mm(pinion), "; ", _in_mm(wheel))
        draw = partial(teeth.thickness_zones, pinion=pinion, wheel=wheel)
        w.figure("thickness", caption, description, draw, optional=True)


def explain_span(w: Working, pair: Pair, gears: Sequence[Column]) -> None:
    w.step(t("step.span"), optional=True)
    w.say(t("say.span"))
    if pair.pinion.helix.value:
        w.show(pair.pinion.transverse_angle, t("label.transverse_angle"))
        w.show(pair.pinion.base_helix, t("label.base_helix"))
    sizes = [_span(w, gear, column) for gear, column in zip(pair, gears, strict=True)]
    note_gaps(w, ((column, "Ewms") for column in gears))
    w.say(t("conclusion.span", sizes=Joined(sizes, "; ")))


def _span(w: Working, gear: Gear, column: Column) -> Text:
    span, role, of = span_over_teeth(gear), gear.role, t(f"of.{gear.role}")
    if gear.helix.value:
        w.show(span.virtual_teeth, join(t("label.virtual_teeth"), of))
    w.show(span.teeth, join(t("label.span_teeth"), of), f"{role}_span_teeth")
    w.show(span.length, join(t("label.span"), of), f"{role}_span_mm")
    if span.least_width >= gear.width:
        w.warn(t("warning.narrow", of=of, least=span.least_width))
    found = column.indicators
    single, mean = thinned(span.length, found["Ews"], found["Tw"]), thinned(span.length, found["Ewms"], found["Twm"])
    record(w, column, "Ewms")
    if mean and found["Ewms"].quantity:
        w.show(found["Ewms"].quantity, t("label.mean_deviation"))
    for name, size in (("span", single), ("mean_span", mean)):
        for limit, value in (("upper", size and size.upper), ("lower", size and size.lower)):
            w.result(f"{role}_{name}_{limit}_um", value, join(t(f"label.{name}_{limit}"), of))
    if single and mean:
        limits = {"least": Num(single.min_mm, pad=3), "most": Num(single.max_mm, "mm", pad=3)}
        w.say(t("say.span_limits", single=_in_mm(single), mean=_in_mm(mean), **limits))
    return _span_figure(w, gear, span, single)


def _span_figure(w: Working, gear: Gear, span: Span, size: Thinned | None) -> Text:
    """Adds the figure, and returns the span in words."""
    of = t(f"of.{gear.role}")
    words = t(
        "value.span", role=t(f"name.{gear.role}"), size=_in_mm(size) if size else span.length, teeth=span.teeth.value
    )
    caption = join(t("label.span"), of, t("figure.normal_section") if gear.helix.value else "")
    text = join(span.length.symbol, " = ", size.callout if size else span.length.bare)
    draw = partial(teeth.span, gear=gear, measured=span, text=text)
    w.figure(f"{gear.role}-span", caption, join(caption, ": ", words), draw)
    return words


def _in_mm(size: Thinned) -> Text:
    return Marked(t("value.size", callout=size.callout), size.lower.doubtful)
