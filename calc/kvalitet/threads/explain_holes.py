"""The working of the holes for a thread: the drill, the hole before tapping, the clearance hole and its counterbore."""

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Text, join
from kvalitet.core.working import Working
from kvalitet.fits import limits
from kvalitet.threads import figures_holes
from kvalitet.threads.families import read_screw
from kvalitet.threads.families.screw import Screw
from kvalitet.threads.holes import CLEARANCE_HOLES
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads")

DRILLS, INCH_DRILLS = Table("threads/tap-drills"), Table("threads/tap-drills-inch")
TAP_HOLES, COUNTERBORES = Table("threads/tap-holes"), Table("threads/counterbores")
SERIES = {"fine": "H12", "medium": "H13", "coarse": "H14"}
_CLASSES = Source(t("holes.source.clearance"), t("holes.source.classes"), Trust.UNCONFIRMED)


def explain_holes(w: Working, designation: str, series: str) -> None:
    screw = read_screw(designation, w.reading("designation"))
    if screw.family == "trapezoidal" or screw.starts > 1:
        raise InputError("designation", t("holes.error.not_tapped"))
    if screw.size[0] == "R":
        raise InputError(
            "designation", t("holes.error.external"), *(f"{kind} {screw.size[1]}" for kind in ("Rc", "Rp"))
        )
    if screw.part("bolt") and not screw.part("nut"):
        w.reading("designation").note(t("holes.read.bolt"))
        screw = read_screw(screw.bare)
    nut = screw.part("nut")
    w.read_as("designation", join(screw.bare, "-", str(nut.thread_class)) if nut and not screw.cone else screw.bare)
    w.step(t("holes.step.drill"))
    drill = _show_drill(w, screw, nut)
    clearance = bore = None
    if screw.metric and nut:
        _show_tap_hole(w, screw, nut)
        clearance = _show_clearance(w, screw, series)
        bore = _show_counterbore(w, screw)
    else:
        w.read_as("series", "")
    said = t("holes.figure")
    w.figure("holes", said, said, lambda c: figures_holes.holes(c, screw.bare, drill, clearance, bore), leading=True)


def _show_drill(w: Working, screw: Screw, nut: ThreadPart | None) -> Quantity | None:
    drill = None
    if screw.metric and (row := DRILLS.find(pitch_mm=screw.profile.pitch.value)):
        drill = derive("d_0", screw.profile.major - row.quantity("under_d_mm", "Δ"), "mm")
    elif row := INCH_DRILLS.find(family=screw.size[0], name=screw.size[1]):
        drill = row.quantity("drill_mm", "d_0")
    low, high = (nut.crest.smallest, nut.crest.largest) if nut else (None, None)
    if drill:
        w.show(drill, t("holes.label.drill"), "tap_drill_mm", headline=True)
        w.say(t("holes.say.straight" if screw.cone and not nut else "holes.say.cutting"))
        w.conclude(t("holes.conclusion.drill", name=screw.bare, drill=drill))
    elif not (low and high):
        raise InputError("designation", t("holes.error.nothing"))
    if low and high:
        for end, limit in (("min", low), ("max", high)):
            w.show(limit, t(f"label.{end}", diameter=t("diameter.nut_minor")), f"nut_minor_{end}_mm")
        if not drill:
            w.conclude(t("holes.conclusion.no_drill", low=low.cell, high=high))
        elif not low.value <= drill.value <= high.value:
            w.fail(t("fault.drill"), t("holes.warning.outside", drill=drill, low=low.cell, high=high))
    return drill


def _show_tap_hole(w: Working, screw: Screw, nut: ThreadPart) -> None:
    w.step(t("holes.step.tap_hole"))
    row, named = TAP_HOLES.find(pitch_mm=screw.profile.pitch.value), nut.thread_class
    columns = f"under_d_{named.letter}_mm", f"upper_{named.crest_grade}_mm"
    if not (row and all(column in TAP_HOLES.columns and row.has(column) for column in columns)):
        w.say(t("holes.say.no_tap_hole"))
        return
    low = w.show(
        derive("D_0min", screw.profile.major - row.quantity(columns[0], "Δ"), "mm"),
        t("holes.label.hole_min"),
        "tap_hole_min_mm",
    )
    w.show(derive("D_0max", low + row.quantity(columns[1], "T"), "mm"), t("holes.label.hole_max"), "tap_hole_max_mm")
    w.say(t("holes.say.raised"))


def _show_clearance(w: Working, screw: Screw, series: str) -> Quantity | None:
    d = screw.profile.major
    w.step(t("holes.step.clearance"))
    if not (row := CLEARANCE_HOLES.find(d_mm=d.value)):
        w.say(t("holes.say.no_clearance"))
        return None
    w.cite(_CLASSES)
    rows: list[list[Text]] = []
    for name, grade in SERIES.items():
        size = row.number(f"{name}_mm")
        whole = row.quantity(f"old_{name}_mm", "").cell if name != "fine" and row.has(f"old_{name}_mm") else "—"
        rows.append(
            [t(f"option.series.{name}"), limits(size, grade).callout(), whole, size - d.value, (size - d.value) / 2]
        )
    w.table(
        t("holes.table"), [t(f"holes.column.{name}") for name in ("series", "hole", "whole", "bolt", "screw")], rows
    )
    hole = w.show(row.quantity(f"{series}_mm", "d_h"), t("holes.label.clearance"), "clearance_hole_mm", headline=True)
    w.conclude(t("holes.conclusion.clearance", hole=hole))
    w.link(t("holes.link.position"), "position", fastener_mm=f"{d.value:f}", hole_mm=f"{hole.value:f}")
    return hole


def _show_counterbore(w: Working, screw: Screw) -> tuple[Quantity, Quantity] | None:
    w.step(t("holes.step.counterbore"))
    if not (row := COUNTERBORES.find(d_mm=screw.profile.major.value)):
        w.say(t("holes.say.no_counterbore"))
        return None
    w.say(t("holes.say.head", head=row.number("head_mm"), height=screw.profile.major))
    diameter = w.show(row.quantity("diameter_mm", "D_c"), t("holes.label.counterbore"), "counterbore_mm")
    depth = w.show(row.quantity("depth_mm", "t"), t("holes.label.depth"), "counterbore_depth_mm")
    if row.has("gb_depth_mm"):
        w.say(t("holes.say.deeper", diameter=row.number("gb_diameter_mm"), depth=row.number("gb_depth_mm")))
    return diameter, depth
