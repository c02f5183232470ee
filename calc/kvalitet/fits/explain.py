"""The steps that find a part's limits and a fit's character. Other topics reuse them."""

from decimal import Decimal
from functools import cache

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.values import Deviations, Num
from kvalitet.core.working import Working
from kvalitet.fits import figures, sketches
from kvalitet.fits.classes import FIELD
from kvalitet.fits.deviations import SPECIAL_RULES, size_row
from kvalitet.fits.finish.explain import show_finish
from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import Limits, limits
from kvalitet.fits.rings import is_ring
from kvalitet.fits.selection import preference, preference_source
from kvalitet.fits.toleranced import Toleranced

t = Catalogue("fits")

ISO_286 = Source(t("source.iso286"))
FORM_TOLERANCE_PCT = 60


def titled(part: Limits) -> Text:
    """`Hole H7`."""
    return join(t(f"{part.role}.name"), f" {part.name}" if part.name else "")


def fit_callout(fit: Fit, prefix: Text = "Ø") -> Text:
    """`Ø50 H7/p6`."""
    return join(prefix, fit.hole.size_mm, "\u00a0", fit.tag)


def show_deviations(w: Working, part: Limits) -> None:
    """How the standard gives the part's two limit deviations."""
    found, role = part.zone.lookup, part.role
    if not w.written:
        return
    if found is None:
        if is_ring(part):
            w.say(t(f"{role}.ring", accuracy=part.name[1:]))
        w.show(part.upper, t(f"{role}.upper"))
        w.show(part.lower, t(f"{role}.lower"))
        return
    interval = size_row(part.size_mm).interval()
    w.say(t("say.interval", size=part.size, interval=interval.text()))
    w.show(found.tolerance, t("label.standard_tolerance"))
    if found.terms:
        tabulated, delta = found.terms
        w.show(tabulated, t("label.tabulated"))
        w.show(delta, t("label.delta", grade=part.grade or 0, finer=(part.grade or 0) - 1))
    if found.rule:
        w.say(t(f"say.rule.{found.rule.text('rule')}"))
    for limit, deviation in sorted(
        (("upper", found.upper), ("lower", found.lower)), key=lambda pair: pair[1] is not found.fundamental
    ):
        label: Text = t(f"{role}.{limit}")
        if deviation is found.fundamental:
            where = t("label.in_interval", interval=found.interval.text()) if found.interval != interval else ""
            label = t("label.fundamental", label=label, where=where)
        w.show(deviation, label)
    note_former_rounding(w, part)


def note_former_rounding(w: Working, part: Limits) -> None:
    """Say so where GOST 25347-82, which many printed tables follow, gave js or JS other deviations."""
    rule = SPECIAL_RULES.find(rule="js-1982", size=part.size_mm)
    if rule and part.name.lower().startswith("js") and 7 <= (part.grade or 0) <= 11 and part.tolerance_um % 2:
        w.note(t("note.js_1982", name=part.name, former=Num(part.tolerance_um // 2, "um")))


def show_limit_sizes(w: Working, part: Limits) -> None:
    if not w.written:
        return
    w.show(part.largest, t(f"{part.role}.largest"))
    w.show(part.smallest, t(f"{part.role}.smallest"))
    w.show(part.tolerance, t(f"{part.role}.tolerance"))


def record_limits(w: Working, part: Limits, prefix: str, *, headline: bool = False) -> None:
    """Record `upper_um`, `lower_um`, `tolerance_um`, `max_mm` and `min_mm` under a prefix such as `hole_`."""
    quantities = part.upper, part.lower, part.tolerance, part.largest, part.smallest
    for (name, label), quantity in zip(_limit_results(part.role, prefix), quantities, strict=True):
        w.result(name, quantity, label, headline=headline)


@cache
def _limit_results(role: str, prefix: str) -> list[tuple[str, Text]]:
    names = "upper_um", "lower_um", "tolerance_um", "max_mm", "min_mm"
    labels = "upper", "lower", "tolerance", "largest", "smallest"
    return [(prefix + name, t(f"{role}.{label}")) for name, label in zip(names, labels, strict=True)]


def show_clearances(w: Working, fit: Fit) -> None:
    """The fit's kind and its two limits as positive numbers."""
    if not w.written:
        return
    w.say(t(f"say.{fit.kind}"))
    for name, quantity in fit.extremes.items():
        w.show(quantity, t(f"label.{name}"))


def explain_fit(w: Working, fit: Fit) -> None:
    """Everything that follows from the two parts' limits: character, scatter, diagram, finish and sketches."""
    # These steps use only the four deviations, so a batch works them once for all the sizes that share them.
    ends = fit.hole.upper, fit.hole.lower, fit.shaft.upper, fit.shaft.lower
    w.shared((fit.system, *[(end.value, end.doubtful) for end in ends]), fit, _character, _scatter)
    callout = fit_callout(fit)
    hole, shaft = fit.hole.callout(), fit.shaft.callout()
    w.conclude(t("conclusion.fit", fit=callout, kind=t(f"kind.{fit.kind}"), system=t(f"system.{fit.system}")))
    w.conclude(t("conclusion.parts", hole=hole, shaft=shaft))
    w.step(t("step.diagram"))
    limits_in_words = Joined((quantity.equation for quantity in fit.extremes.values()), ", ")
    description = t("figure.fit_zones_alt", hole=hole, shaft=shaft, limits=limits_in_words)
    caption = t("figure.fit_zones", fit=callout)
    w.figure("zones", caption, description, lambda c: figures.fit_zones(c, fit), leading=True)
    explain_making(w, fit.hole, fit.shaft)


def explain_making(w: Working, *parts: Limits) -> None:
    """Roughness, a finishing process and a sketch for each part. A bearing's ring is bought, and gets none."""
    made = [part for part in parts if not is_ring(part)]
    w.step(t("step.finish"))
    w.say(t("say.finish", share=FORM_TOLERANCE_PCT))
    roughness = [
        show_finish(w, part.size_mm, part.grade, FORM_TOLERANCE_PCT, part.role, prefix=f"{part.role}_") for part in made
    ]
    w.step(t("step.sketches"))
    w.say(t("say.sketches"))
    if len(made) == 1:
        caption = t(f"{made[0].role}.sketch")
        w.figure(made[0].role, caption, join(caption, ": ", made[0].callout()), sketches.part(made[0], roughness[0]))
        return
    description = t("conclusion.parts", hole=made[0].callout(), shaft=made[1].callout())
    w.figure("assembly", t("figure.sketches"), description, lambda c: sketches.joint(c, Fit(*made), roughness))


def explain_half_grade(w: Working, size_mm: Decimal, grade: str) -> None:
    """A size written as ±ITn/2 is neither a hole nor a shaft."""
    part = limits(size_mm, f"js{grade}")
    assert part.zone.lookup is not None
    name, size = f"±IT{grade}/2", Quantity("L", size_mm, "mm")
    w.read_as(FIELD, t("read.half_grade", size=size, name=name))
    w.step(t("step.half_grade"), ISO_286)
    w.say(t("say.interval", size=size, interval=size_row(size_mm).interval().text()))
    tolerance = w.show(part.zone.lookup.tolerance, t("label.standard_tolerance"), "tolerance_um", headline=True)
    upper = w.show(derive("Es", tolerance / 2, "um", signed=True), t("size.upper"), "upper_um", headline=True)
    lower = w.show(derive("Ei", -(tolerance / 2), "um", signed=True), t("size.lower"), "lower_um", headline=True)
    _show_size(w, part, upper, lower, name)


def explain_plain_size(w: Working, given: Toleranced) -> None:
    """Nor is a size whose deviations do not tell which it is."""
    part = given.part("shaft")
    w.read_as(FIELD, part.callout(""))
    w.step(t("step.half_grade"))
    upper = w.show(part.upper.renamed("Es"), t("size.upper"), "upper_um", headline=True)
    lower = w.show(part.lower.renamed("Ei"), t("size.lower"), "lower_um", headline=True)
    w.show(derive("T", upper - lower, "um"), t("size.tolerance"), "tolerance_um", headline=True)
    _show_size(w, part, upper, lower, t("size.name"))


def _show_size(w: Working, part: Limits, upper: Quantity, lower: Quantity, name: Text) -> None:
    size = Quantity("L", part.size_mm, "mm")
    w.show(derive("L_max", size + upper.in_mm(), "mm", pad=3), t("size.largest"), "max_mm", headline=True)
    w.show(derive("L_min", size + lower.in_mm(), "mm", pad=3), t("size.smallest"), "min_mm", headline=True)
    callout = join(part.size_mm, Deviations(upper.in_mm().value, lower.in_mm().value))
    description = t("figure.zone_alt", upper=upper.equation, lower=lower.equation)
    caption = t("figure.zone", callout=callout)
    w.figure("zone", caption, description, lambda c: figures.half_grade_zone(c, part, name), leading=True)
    w.conclude(t("conclusion.part", role=t("size.name"), callout=callout))


def _character(w: Working, fit: Fit) -> None:
    w.step(t("step.character"), ISO_286)
    show_clearances(w, fit)
    w.result("kind", fit.kind, t("label.kind"), shown=t(f"kind.{fit.kind}"))
    for name, quantity in fit.extremes.items():
        w.result(f"{name}_um", quantity, t(f"label.{name}"), headline=True)
    for name, quantity in (("max_clearance", fit.max_clearance), ("min_clearance", fit.min_clearance)):
        if name not in fit.extremes:
            w.result(f"{name}_um", quantity, t(f"label.signed_{name}"), asked=False)
    w.show(fit.mean, t("label.mean_clearance" if fit.mean_is_clearance else "label.mean_interference"))
    w.result("mean_clearance_um", fit.mean_clearance_um, t("label.signed_mean"), shown=Num(fit.mean_clearance_um, "um"))
    w.show(fit.span, t("label.span"), "fit_tolerance_um", headline=True)
    if w.written:
        w.show(fit.span_from_parts, t("label.span_check"))
    both = fit.system == "hole-basis" and fit.shaft.upper_um == 0
    w.say(t(f"say.system.{'ring' if is_ring(fit.hole) or is_ring(fit.shaft) else 'both' if both else fit.system}"))
    w.result("system", fit.system, t("label.system"), shown=t(f"system.{fit.system}"))
    if w.written and (row := preference(fit)):
        w.say(t("say.preferred", use=t(f"use.{row.text('use')}")))
        w.cite(preference_source(row))


def _scatter(w: Working, fit: Fit) -> None:
    scatter, what = fit.scatter, "clearance" if fit.mean_is_clearance else "interference"
    w.step(t("step.scatter"), optional=True)
    w.say(t("say.scatter"))
    w.show(scatter.sigma, t("label.sigma"), "sigma_um")
    w.show(scatter.probable_max, t(f"label.probable_max_{what}"))
    w.show(scatter.probable_min, t(f"label.probable_min_{what}"))
    if scatter.probable_min.value < 0:
        w.say(t(f"say.negative_{what}"))
    high, low = scatter.probable_max.value, scatter.probable_min.value
    for name, value in zip(("max", "min"), (high, low) if fit.mean_is_clearance else (-low, -high), strict=True):
        label = t(f"label.signed_probable_{name}")
        w.result(f"probable_{name}_clearance_um", value, label, shown=Num(value, "um", digits=1))
    label = t("label.probability_N")
    if fit.kind != "transition":
        certain = fit.interference_probability_pct
        w.result("interference_probability_pct", certain, label, shown=Num(certain, "pct"))
        return
    w.show(scatter.z, t("label.z"))
    shares = [(scatter.interference_probability, label), (scatter.clearance_probability, t("label.probability_S"))]
    for share in reversed(shares) if fit.mean_is_clearance else shares:
        w.show(*share)
    w.result("interference_probability_pct", scatter.interference_probability, label, headline=True)
    description = t("figure.scatter_alt", n=scatter.interference_probability, s=scatter.clearance_probability)
    w.figure("scatter", t("figure.scatter"), description, lambda c: figures.scatter_curve(c, fit))
