"""A thread's pitch diameter over three wires."""

from __future__ import annotations

import math
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from kvalitet.core.calculator import Inputs
from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.formula import (
    PI,
    Quantity,
    cos,
    cot,
    derive,
    sin,
)
from kvalitet.core.numbers import round_to
from kvalitet.core.text import Catalogue, Symbol, plain
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import leader, vertical_dimension
from kvalitet.drawing.geometry import moved, polar
from kvalitet.threads import read_screw, thread_outline

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")

# A thinner wire sinks below the crests, and a thicker one rides on them. In pitches, by the profile's angle.
_WIRES = {60: ("0.505", "1.01"), 55: ("0.506", "0.852"), 30: ("0.487", "0.656")}
_DEPTHS = {60: (0.325, 0.29), 55: (0.32, 0.32), 30: (0.25, 0.28)}
_NOTABLE_RAKE_UM = 5


class _Thread(NamedTuple):
    pitch: Quantity
    angle_deg: int
    basic: Quantity | None
    largest: Quantity | None
    smallest: Quantity | None


def _designated(w: Working, text: str) -> _Thread:
    screw = read_screw(text, w.reading("designation"))
    bolt = screw.part("bolt")
    if screw.cone or screw.starts > 1 or (screw.parts and not bolt):
        cause = "taper" if screw.cone else "starts" if screw.starts > 1 else "nut"
        raise InputError("designation", t(f"wires.error.{cause}"))
    if screw.metric and screw.metric.classes_assumed:
        bolt = None
    w.read_as("designation", screw.name if bolt else screw.bare)
    limits = (bolt.pitch.largest, bolt.pitch.smallest) if bolt else (None, None)
    return _Thread(screw.profile.pitch, screw.profile.angle_deg, screw.profile.pitch_diameter, *limits)


def _read(
    w: Working, designation: str | None, pitch_mm: Decimal | None, angle_deg: str, **limits: Decimal | None
) -> _Thread:
    most, least = limits.values()
    if designation:
        if typed := [name for name, value in {"pitch_mm": pitch_mm, **limits}.items() if value]:
            raise InputError(typed[0], t("wires.error.both"))
        found = _designated(w, designation)
        if int(angle_deg) not in (60, found.angle_deg):
            raise InputError("angle_deg", t("wires.error.both"))
        w.read_as("angle_deg", "")
        return found
    if not pitch_mm:
        raise InputError("designation", t("wires.error.neither"))
    if most and least and most < least:
        raise InputError("pitch_diameter_max_mm", t("wires.error.order"))
    largest, smallest = (
        Quantity(f"d_2{end}", size, "mm", pad=3) if size else None for end, size in (("max", most), ("min", least))
    )
    return _Thread(Quantity("P", pitch_mm, "mm"), int(angle_deg), None, largest, smallest)


def _explain(w: Working, wire_mm: Decimal | None, measured_mm: Decimal | None, rake: bool, **given: Any) -> None:
    thread = _read(w, **given)
    pitch, half = thread.pitch, Quantity("α", thread.angle_deg, "deg") / 2
    w.step(t("wires.step.wire"))
    best = w.show(derive("w_0", pitch / (2 * cos(half)), "mm", digits=4), t("wires.label.best"), "best_wire_mm")
    wire = Quantity("w", wire_mm or round_to(best.value, Decimal("0.001")), "mm")
    thinnest, thickest = (Decimal(ratio) * pitch.value for ratio in _WIRES[thread.angle_deg])
    if not thinnest <= wire.value <= thickest:
        raise InputError(
            "wire_mm", t("wires.error.wire", low=Num(thinnest, digits=3), high=Num(thickest, "mm", digits=3))
        )
    w.show(wire, t("wires.label.used"), "wire_used_mm", headline=True)
    # Without the rake correction the working is the textbook's, whose wires are the best ones.
    judged = bool(wire_mm) or not rake
    if not wire_mm:
        w.warn(t("wires.warning.marked"))
        w.unchecked(t("unchecked.wire"), decisive=not judged)
    w.step(t("wires.step.size"))
    constant = w.show(
        derive("C", wire * (1 + 1 / sin(half)) - pitch / 2 * cot(half), "mm", digits=4), t("wires.label.constant")
    )
    middle = _middle(thread, _actual(measured_mm, constant) if measured_mm else None)
    formula = 1000 * wire / 2 * (pitch / (PI * middle)) ** 2 * cos(half) * cot(half) if middle else None
    skew = derive("δ", formula, "um", digits=2) if formula else None
    if skew and rake:
        w.show(skew, t("wires.label.rake"), "rake_correction_um")
        constant = w.show(derive("C′", constant + skew.in_mm(), "mm", digits=4), t("wires.label.corrected"))
    elif rake:
        w.say(t("wires.say.no_diameter"))
    sizes = {}
    for name, diameter in (("basic", thread.basic), ("max", thread.largest), ("min", thread.smallest)):
        if diameter:
            w.cite_origins(diameter)
            size = derive("M" if name == "basic" else f"M_{name}", diameter + constant, "mm", digits=3, pad=3)
            sizes[name] = w.show(
                size, t(f"wires.label.{name}"), f"m_{name}_mm", headline=name != "basic" or not thread.largest
            )
    if "max" in sizes and "min" in sizes:
        said = t("wires.conclusion.window", wire=wire, low=sizes["min"].cell, high=sizes["max"])
        w.figure(
            "window", t("wires.figure.window"), said, lambda c: _window(c, sizes["min"], sizes["max"], measured_mm)
        )
    else:
        said = t("wires.conclusion.constant", wire=wire, constant=constant)
    w.conclude(said)
    w.figure("section", t("wires.figure.section"), said, lambda c: _section(c, thread, wire), leading=True)
    is_notable = skew is not None and skew.value > _NOTABLE_RAKE_UM
    if is_notable and not rake:
        w.unchecked(t("unchecked.rake"))
    if measured_mm:
        _judge(w, thread, _actual(measured_mm, constant), judged)
    if skew and not rake:
        w.step(t("wires.step.rake"), optional=True)
        w.show(skew, t("wires.label.rake"), "rake_correction_um")
        if is_notable:
            w.warn(t("wires.warning.rake", rake=skew))
        else:
            w.say(t("wires.say.rake", rake=skew))


def _middle(thread: _Thread, actual: Quantity | None) -> Quantity | None:
    """The pitch diameter that the lead angle is found from."""
    limits = [each.value for each in (thread.largest, thread.smallest) if each]
    return thread.basic or actual or (Quantity("d_2", sum(limits) / len(limits), "mm") if limits else None)


def _actual(measured_mm: Decimal, constant: Quantity) -> Quantity:
    actual = derive("d_2a", Quantity("M_a", measured_mm, "mm", pad=3) - constant, "mm", digits=3, pad=3)
    if actual.value <= 0:
        raise InputError("measured_mm", t("wires.error.too_small", constant=constant))
    return actual


def _judge(w: Working, thread: _Thread, actual: Quantity, judged: bool) -> None:
    w.step(t("wires.step.actual"))
    w.show(actual, t("wires.label.actual"), "actual_pitch_diameter_mm", headline=True)
    if thread.basic and abs(actual.value - thread.basic.value) > thread.pitch.value / 2:
        w.reading("measured_mm").warn(t("wires.read.astray"))
    w.conclude(t("wires.conclusion.actual", actual=actual))
    if thread.largest and judged:
        w.check(t("wires.label.not_above"), actual, "≤", thread.largest)
    if thread.smallest and judged:
        w.check(t("wires.label.not_below"), actual, "≥", thread.smallest)
    if thread.largest or thread.smallest:
        if not (thread.largest and thread.smallest):
            w.unchecked(t("unchecked.one_limit"))
        w.unchecked(t("unchecked.virtual"))
        w.judge(claim(t, "wires"))
    w.note(t("wires.note.simple"))
    if name := w.readings.get("designation"):
        w.link(t("wires.link"), "thread", designation=plain(name, "en"), bolt_pitch_diameter_mm=f"{actual.value:.3f}")


def _section(c: Canvas, thread: _Thread, wire: Quantity) -> None:
    """The wires and the profile are to scale, and the diameter is not."""
    pitch, radius, half = 64.0, 52.0, math.radians(thread.angle_deg / 2)
    crest, root = (pitch * depth for depth in _DEPTHS[thread.angle_deg])
    teeth = thread_outline(thread.angle_deg, -crest, root, pitch=pitch, count=4)
    upper = [point for point in moved(teeth, 0, -radius) if pitch / 4 < point[0] < 3.75 * pitch]
    lower = [(x - pitch / 2, radius - y) for x, y in teeth if 0.75 * pitch < x]
    c.section([*upper, *reversed(lower)])
    size = pitch * float(wire) / float(thread.pitch) / 2
    centre = radius - pitch / 4 / math.tan(half) + size / math.sin(half)
    for x, y in ((2 * pitch, -centre), (1.5 * pitch, centre), (2.5 * pitch, centre)):
        c.circle((x, y), size, fill="metal")
    c.lines(([(0, y), (4 * pitch, y)] for y in (-radius, 0, radius)), "axis")
    vertical_dimension(c, (0, radius), (0, -radius), -12, Symbol("d_2"))
    vertical_dimension(c, (2.5 * pitch, centre + size), (2 * pitch, -centre - size), 4 * pitch + 26, Symbol("M"))
    leader(c, polar((2 * pitch, -centre), size, 130), (1.4 * pitch, -centre - size - 16), wire.dimension)


def _window(c: Canvas, low: Quantity, high: Quantity, measured_mm: Decimal | None) -> None:
    c.coloured = True
    c.rect(60, -24, 240, 0, fill="extra")
    c.line((0, 0), (300, 0))
    c.text((60, 20), low.dimension)
    c.text((240, 20), high.dimension)
    if measured_mm:
        x = min(max(60 + 180 * float((measured_mm - low.value) / (high.value - low.value or 1)), 4), 296)
        c.line((x, -40), (x, 0), pen="accent")
        c.text((x, -46), Num(measured_mm, pad=3))


def _variant(random: Random) -> Inputs:
    designation = f"M{random.choice((8, 10, 12, 14, 16, 20, 24, 30))}-{random.choice(('6g', '6h', '8g'))}"
    screw = read_screw(designation)
    pitch = float(screw.profile.pitch)
    wire = round(0.57735 * pitch, 3)
    measured = float(screw.profile.pitch_diameter) + 3 * wire - 0.866 * pitch - random.randint(10, 220) / 1000
    return {"designation": designation, "wire_mm": str(wire), "measured_mm": f"{measured:.3f}"}


THREAD_WIRES = Calculator(
    "thread-wires",
    t,
    [
        Field(optional=True).named("designation"),
        NumberField(above=0, most=50, optional=True, symbols=("w",)).named("wire_mm"),
        NumberField(above=0, most=1000, optional=True, symbols=("M",)).named("measured_mm"),
        FlagField(default="yes").named("rake"),
        NumberField(from_series=True, least=0.05, most=50, optional=True, group="own_thread", symbols=("P",)).named(
            "pitch_mm"
        ),
        ChoiceField(("60", "55", "30"), default="60", group="own_thread").named("angle_deg"),
        *(
            NumberField(from_series=True, above=0, most=1000, optional=True, group="own_thread").named(
                f"pitch_diameter_{end}_mm"
            )
            for end in ("max", "min")
        ),
    ],
    _explain,
    examples={
        "metric": {"designation": "M24x2-6g", "wire_mm": "1.157", "measured_mm": "24.32"},
        "trapezoidal": {"designation": "Tr40x7-7e", "wire_mm": "3.666"},
    },
    variant=_variant,
)
