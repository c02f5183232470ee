"""The working of the three look-ups, and the roughness step that other topics reuse."""

import math
from decimal import Decimal
from functools import cache

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.working import Working
from kvalitet.surfaces import figures
from kvalitet.surfaces.finish import KEYWAY_ROUGHNESS, PROCESSES, ROUGHNESS, holds_grade, processes, roughness
from kvalitet.surfaces.form import form_tolerance
from kvalitet.surfaces.general import general_tolerance

t = Catalogue("surfaces")


def explain_general(w: Working, kind: str, size_mm: Decimal, tolerance_class: str) -> None:
    deviation, row, largest, smallest = general_tolerance(size_mm, tolerance_class, kind)
    w.step(t("step.general"))
    w.say(t("say.interval", size=size_mm, interval=row.interval_text()))
    w.show(deviation, t("label.deviation"))
    w.result(f"deviation_{deviation.unit}", deviation, t("label.deviation"), shown=join("±", deviation), headline=True)
    if largest and smallest:
        w.show(largest, t("label.largest"), "max_mm", headline=True)
        w.show(smallest, t("label.smallest"), "min_mm", headline=True)
        if smallest.value <= 0:
            w.fail(t("fault.swallowed"), t("warning.swallowed"))
    w.say(t("say.general_note", name=tolerance_class))
    callout = join("±", deviation) if kind == "angle" else join(size_mm, " ± ", deviation)
    caption = t("figure.general")
    w.figure(
        "size",
        caption,
        join(caption, ": ", callout),
        lambda c: figures.general_sketch(c, kind, size_mm, deviation),
        leading=True,
    )
    w.conclude(t("conclusion.general", name=tolerance_class, callout=callout))


def explain_form(w: Working, kind: str, size_mm: Decimal, degree: int, expression: str | None) -> None:
    radial = expression == "radial"
    tolerance, row = form_tolerance(kind, size_mm, degree, radial=radial)
    w.step(t("step.form"))
    w.say(t("say.interval", size=size_mm, interval=row.interval_text()))
    w.show(tolerance, t("label.form"), "tolerance_um", headline=True)
    w.show(tolerance.scaled(-3, "mm"), t("label.form_mm"), "tolerance_mm", headline=True)
    summary = t("conclusion.form", kind=t(f"option.kind.{kind}"), degree=degree, tolerance=tolerance)
    w.figure(
        "frame", t("figure.form"), summary, lambda c: figures.form_sketch(c, kind, tolerance, radial), leading=True
    )
    w.conclude(summary)


def explain_roughness(w: Working, size_mm: Decimal, grade: int, form_tolerance_pct: str, surface: str) -> None:
    share = int(form_tolerance_pct)
    w.step(t("step.roughness"))
    ra = show_finish(w, size_mm, grade, share, surface, headline=True)
    if ra is None:
        shares = dict.fromkeys(row.number("form_tolerance_pct") for row in ROUGHNESS.where(it_grade=grade))
        raise InputError("form_tolerance_pct", t("error.no_share", grade=grade, shares=Joined(shares, ", ")))
    if row := KEYWAY_ROUGHNESS.find(it_grade=grade, size=size_mm):
        show_ra(w, row.quantity("Ra_max_um", "Ra"), t("label.keyway"))
    summary = t("conclusion.roughness", grade=grade, ra=ra.cell)
    w.figure("mark", t("figure.roughness"), summary, lambda c: figures.roughness_sketch(c, ra), leading=True)
    w.conclude(summary)
    if found := processes(surface, grade, ra.value, size_mm):
        w.step(t("step.processes"), PROCESSES.source)
        header = [t("column.process"), t("column.grades"), t("column.ra")]
        w.table(t("table.processes"), header, ([_name(row), _grades(row), _ra_range(row)] for row in found))


def show_ra(w: Working, ra: Quantity, label: Text) -> None:
    """`Ra 1.6`, as GOST 2.309 writes it: with no equals sign and no unit."""
    if w.written:
        w.say(t("say.ra", label=label, ra=ra.cell))
        w.cite(ra.source)


def show_finish(
    w: Working,
    size_mm: Decimal,
    grade: int | None,
    share: int,
    surface: str,
    prefix: str = "",
    *,
    headline: bool = False,
) -> Quantity | None:
    """Show a surface's Ra and finishing process, and record them as `ra_um` and `process` after `prefix`."""
    ra = None if grade is None else roughness(size_mm, grade, share)
    ra_label, process_label = t(f"{surface}.roughness"), t(f"{surface}.process")
    found = processes(surface, grade, ra.value, math.ceil(size_mm)) if ra and grade else ()
    if ra:
        show_ra(w, ra, ra_label)
    else:
        w.say(t("say.no_roughness", label=ra_label))
    w.result(f"{prefix}ra_um", ra, ra_label, headline=headline)
    if not found:
        if ra:
            w.say(t("say.no_process", label=process_label))
        w.result(f"{prefix}process", None, process_label)
        return ra
    best = found[0]
    if w.written:
        w.say(t("say.process", label=process_label, name=_name(best), grades=_grades(best), ra=_ra_range(best)))
        if not holds_grade(best, grade or 0):
            w.say(t("say.finer_process", grade=grade or 0))
        w.cite(best.source())
    slug = f"{best.text('process')}/{best.text('stage')}"
    w.result(f"{prefix}process", slug, process_label, shown=_name(best), headline=headline)
    return ra


@cache
def _name(row: Row) -> Text:
    """«чистовое растачивание»: the stage agrees with the process."""
    process, stage = row.text("process"), row.text("stage")
    own = f"process.{process}.{stage}"
    if own in t:
        return t(own)
    return t(f"stage.{stage}", process=t(f"process.{process}")) if f"stage.{stage}" in t else t(f"process.{process}")


def _grades(row: Row) -> Text:
    if not row.has("it_finest"):
        return t("say.and_finer", grade=row.number("it_coarsest"))
    return "–".join(dict.fromkeys(f"IT{row.text(column)}" for column in ("it_finest", "it_coarsest")))


def _ra_range(row: Row) -> Text:
    return Joined(dict.fromkeys((row.number("Ra_min_um"), row.number("Ra_max_um"))), "–")
