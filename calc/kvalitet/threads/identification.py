"""The standard threads nearest to a measured diameter and pitch."""

import math
from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from heapq import nsmallest
from itertools import chain

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import INCH_MM
from kvalitet.core.solution import Link
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.plot import Plot
from kvalitet.threads.families import FAMILIES
from kvalitet.threads.families.screw import Listed, Rarity

t = Catalogue("threads")

_LISTED = 6
_ANGLES = {"trapezoidal": 30, "pipe-parallel": 55, "pipe-taper": 55}
# What a calliper and a pitch gauge may err by: millimetres, and a share of the pitch.
_CALLIPER_MM, _PITCH_SHARE = 0.08, 0.015
_UNDERSIZE = 0.2  # a sound bolt may lie this many pitches under its nominal size
_POOR, _RIVAL = 3.0, 1.0
# A special thread is named only where no standard one fits.
_HANDICAPS = {Rarity.COMMON: 0, Rarity.UNCOMMON: 0.4, Rarity.RARE: 1.1, Rarity.SPECIAL: _POOR + 0.01}


@cache
def _sizes() -> list[Listed]:
    return [size for family in FAMILIES for size in family.sizes()]


def misfit(size: Listed, diameter_mm: float, pitch_mm: float) -> float:
    """In errors of measuring. Within the sizes that a sound thread may have, the nearer to their middle is better."""
    low = (size.least_mm or size.major_mm) - min(_UNDERSIZE * size.pitch_mm, 0.6)
    outside = max(low - diameter_mm, diameter_mm - size.major_mm, 0) / _CALLIPER_MM
    off_middle = min(abs(2 * diameter_mm - low - size.major_mm) / (size.major_mm - low), 1)
    return (
        math.hypot(outside, (pitch_mm / size.pitch_mm - 1) / _PITCH_SHARE)
        + 0.1 * off_middle
        + 0.1 * bool(size.least_mm)
    )


def _ranked(diameter_mm: float, pitch_mm: float) -> list[tuple[float, Listed]]:
    """The nearest threads with their scores. A rarer thread must fit better than a common one to come before it."""
    sizes = chain(_sizes(), *(family.others(diameter_mm, pitch_mm) for family in FAMILIES))
    scored = ((misfit(size, diameter_mm, pitch_mm), size) for size in sizes)
    kept = (
        (off + _HANDICAPS[size.rarity], size) for off, size in scored if size.rarity < Rarity.SPECIAL or off < _RIVAL
    )
    return nsmallest(_LISTED, kept, key=lambda pair: pair[0])


def explain_identification(w: Working, diameter_mm: Decimal, pitch_mm: Decimal | None, tpi: Decimal | None) -> None:
    if bool(pitch_mm) == bool(tpi):
        raise InputError("tpi" if tpi else "pitch_mm", t("identify.error.one"))
    w.step(t("identify.step"))
    if tpi:
        pitch = w.show(derive("P", INCH_MM / Quantity("n", tpi), "mm", digits=3), t("label.pitch")).value
    else:
        pitch = pitch_mm or Decimal(0)
        w.show(derive("n", INCH_MM / Quantity("P", pitch, "mm"), digits=2), t("family.label.tpi"))
    diameter = float(diameter_mm)
    ranked = _ranked(diameter, float(pitch))
    score, best = ranked[0]
    w.say(t("identify.say.ranking"))
    header = [t(f"identify.column.{name}") for name in ("thread", "diameter", "pitch", "angle", "differs")]
    w.table(t("identify.table"), header, (_row(size, best) for _, size in ranked))
    w.result("nearest_thread", best.name, t("identify.label.nearest"), headline=True)
    w.result("family", best.family, t("family.label.family"), shown=t(f"families.{best.family}"))
    w.result("major_mm", Quantity("d", best.major_mm, "mm", digits=3), t("label.major"))
    w.result("pitch_mm", Quantity("P", best.pitch_mm, "mm", digits=3), t("label.pitch"))
    outcome = "special" if best.rarity == Rarity.SPECIAL else "poor" if score > _POOR else "best"
    said = t(f"identify.conclusion.{outcome}", name=best.name)
    w.conclude(said)
    if best.rarity and outcome == "best":
        w.note(t("identify.note.uncommon"))
    if score > _POOR:
        w.fail(t("fault.unmatched"), t("identify.warning.poor"))
    elif rivals := [
        join(size.name, " (", _difference(size, best), ")") for other, size in ranked[1:] if other < score + _RIVAL
    ]:
        w.warn(t("identify.warning.rivals", rivals=Joined(rivals, "; ")))
    w.figure(
        "sizes", t("identify.figure"), said, lambda c: _draw(c, [size for _, size in ranked], diameter), leading=True
    )


def _difference(size: Listed, best: Listed) -> Text:
    """What best tells a thread from the nearest one."""
    if bool(size.least_mm) != bool(best.least_mm):
        return t("identify.differs.taper" if size.least_mm else "identify.differs.parallel")
    if abs(size.pitch_mm / best.pitch_mm - 1) > _PITCH_SHARE / 3:
        return t(
            "identify.differs.pitch",
            length=Num(10 * size.pitch_mm, digits=2),
            other=Num(10 * best.pitch_mm, "mm", digits=2),
        )
    if (angle := _ANGLES.get(size.family, 60)) != _ANGLES.get(best.family, 60):
        return t("identify.differs.angle", angle=angle)
    if {size.family, best.family} == {"npt", "inch-taper"}:
        return t("identify.differs.twin")
    return t("identify.differs.diameter", by=Num(size.major_mm - best.major_mm, "mm", digits=2, signed=True))


def _row(size: Listed, best: Listed) -> list[Text | Link]:
    major = Num(size.major_mm, digits=2)
    diameter = join(Num(size.least_mm, digits=2), "…", major) if size.least_mm else major
    link = Link(size.name, "thread", {"designation": size.name})
    return [
        link,
        diameter,
        Num(size.pitch_mm, digits=3),
        f"{_ANGLES.get(size.family, 60)}°",
        "—" if size is best else _difference(size, best),
    ]


def _draw(c: Canvas, sizes: Sequence[Listed], measured_mm: float) -> None:
    """The diameters that each thread may have, against the one measured."""
    spans = [((size.least_mm or size.major_mm) - min(_UNDERSIZE * size.pitch_mm, 0.6), size.major_mm) for size in sizes]
    ends = [measured_mm, *(end for span in spans for end in span)]
    plot = Plot(c, (min(ends) - 0.1, max(ends) + 0.1), (0, 1), (230, 24 * len(sizes) + 6))
    for place, (size, (low, high)) in enumerate(zip(sizes, spans, strict=True)):
        top = 24 * place + 6 - plot.height
        c.rect(plot.at(low, 0)[0], top, plot.at(high, 0)[0], top + 13, "thin", "hole" if place else "extra")
        c.text((-8, top + 12), size.name, "end")
    x = plot.at(measured_mm, 0)[0]
    c.line((x, 0), (x, -plot.height - 4), pen="accent")
    plot.x_axis(t("identify.axis"))
