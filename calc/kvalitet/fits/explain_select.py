"""The steps that choose a fit."""

from decimal import Decimal

from kvalitet.core.errors import InputError, blame
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.solution import Link
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.fits import explain, figures
from kvalitet.fits.deviations import IT_GRADES
from kvalitet.fits.selection import Candidate, preference, preference_source, select_fit

t = Catalogue("fits")


def explain_select(
    w: Working, size_mm: Decimal, min_clearance_um: Decimal, max_clearance_um: Decimal, system: str
) -> None:
    if max_clearance_um <= min_clearance_um:
        raise InputError("max_clearance_um", t("error.range_order", least=min_clearance_um, most=max_clearance_um))
    if max(abs(min_clearance_um), abs(max_clearance_um)) < 1:
        meant = {"least": min_clearance_um * 1000, "most": max_clearance_um * 1000}
        w.reading("max_clearance_um").warn(t("warning.range_in_mm", **meant))
    with blame("size_mm"):
        inside, misses = select_fit(size_mm, min_clearance_um, max_clearance_um, system)
    if not inside and not misses:
        raise InputError("size_mm", t("error.no_fits_at_size"))

    w.step(t("step.required"))
    least, most = Quantity("[S_min]", min_clearance_um, "um"), Quantity("[S_max]", max_clearance_um, "um")
    w.show(derive("[T]", most - least, "um"), t("label.allowed_span"))
    w.say(t("say.candidates"))

    w.step(t("step.ranking" if inside else "step.misses"), IT_GRADES.source)
    w.cite(*(preference_source(row) for each in inside or misses if (row := preference(each.fit))))
    last = "preferred" if inside else "miss"
    header = [t(f"column.{name}") for name in ("fit", "limits", "span", last)]
    w.table(t("table.inside" if inside else "table.misses"), header, map(_row, inside or misses))
    w.result("best_fit", inside[0].fit.name if inside else None, t("label.best_fit"), headline=bool(inside))
    w.result("fits", tuple(each.fit.name for each in inside), t("label.fits"))
    w.result("nearest_misses", tuple(each.fit.name for each in misses), t("label.misses"))
    first = (inside or misses)[0]
    miss = t("fault.nearest", fit=first.fit.name, miss=Num(first.miss_um, "um"))
    w.require(not first.miss_um, miss, finding=_limits(first))
    if not w.judge(claim(t, "selected", fit=explain.fit_callout(first.fit))):
        return

    best = inside[0].fit
    w.step(t("step.chosen", fit=explain.fit_callout(best)), explain.ISO_286)
    explain.show_clearances(w, best)
    w.result("max_clearance_um", best.max_clearance, t("label.signed_max_clearance"))
    w.result("min_clearance_um", best.min_clearance, t("label.signed_min_clearance"))
    summary = t("conclusion.best", fit=explain.fit_callout(best), limits=_limits(inside[0]))
    w.figure(
        "zones",
        t("figure.fit_zones", fit=explain.fit_callout(best)),
        summary,
        lambda c: figures.fit_zones(c, best),
        leading=True,
    )
    w.link(t("link.fit"), "fit", designation=f"{size_mm:f} {best.name}")


def _limits(candidate: Candidate) -> Text:
    return Joined((quantity.equation for quantity in candidate.fit.extremes.values()), ", ")


def _row(candidate: Candidate) -> list[Text | Link]:
    fit = candidate.fit
    link = Link(fit.name, "fit", {"designation": f"{fit.hole.size_mm:f} {fit.name}"})
    last = candidate.miss_um or (t("column.is_preferred") if candidate.preferred else "—")
    return [link, _limits(candidate), fit.span.cell, last]
