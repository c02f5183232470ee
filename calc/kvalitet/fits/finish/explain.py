"""The lines of a working that give a surface its roughness and its finishing process."""

import math
from decimal import Decimal
from functools import cache

from kvalitet.core.formula import Quantity
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.working import Working
from kvalitet.fits.finish.model import holds_grade, processes, roughness

t = Catalogue("fits.finish")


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
        w.say(
            t("say.process", label=process_label, name=process_name(best), grades=grade_range(best), ra=ra_range(best))
        )
        if not holds_grade(best, grade or 0):
            w.say(t("say.finer_process", grade=grade or 0))
        w.cite(best.source())
    slug = f"{best.text('process')}/{best.text('stage')}"
    w.result(f"{prefix}process", slug, process_label, shown=process_name(best), headline=headline, asked=False)
    return ra


@cache
def process_name(row: Row) -> Text:
    """«чистовое растачивание»: the stage agrees with the process."""
    process, stage = row.text("process"), row.text("stage")
    own = f"process.{process}.{stage}"
    if own in t:
        return t(own)
    return t(f"stage.{stage}", process=t(f"process.{process}")) if f"stage.{stage}" in t else t(f"process.{process}")


def grade_range(row: Row) -> Text:
    if not row.has("it_finest"):
        return t("say.and_finer", grade=row.number("it_coarsest"))
    return "–".join(dict.fromkeys(f"IT{row.text(column)}" for column in ("it_finest", "it_coarsest")))


def ra_range(row: Row) -> Text:
    return Joined(dict.fromkeys((row.number("Ra_min_um"), row.number("Ra_max_um"))), "–")
