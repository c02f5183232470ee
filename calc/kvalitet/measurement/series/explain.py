"""The working of repeated measurements. Values are in the readings' unit, which is only a label."""

from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Quantity, abbreviated, derive, sqrt, total
from kvalitet.core.notation import fold, quoted
from kvalitet.core.numbers import round_to, tidy
from kvalitet.core.reading.units import find_unit, spelt_units
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Joined, Symbol, Text, join
from kvalitet.core.values import Num, unit_text
from kvalitet.core.working import Working
from kvalitet.measurement.lists import Numbers, tabulate
from kvalitet.measurement.series import figures
from kvalitet.measurement.series.statistics import QUANTILES, TAILS, TESTED, Pass, Sample, last_place, normality, sift

t = Catalogue("measurement")

_STANDARD = Source(t("series.source"))
_FEWEST_FOR_HISTOGRAM = 20


def explain_series(
    w: Working,
    readings: Numbers,
    correction: Numbers | None,
    systematic: Numbers | None,
    confidence: str,
    significance_pct: str,
    digits: str,
    unit: str | None,
) -> None:
    lists = {"readings": readings, "correction": correction, "systematic": systematic}
    own, label = _in_one_unit(w, lists, unit or "")
    if any(bound <= 0 for bound in own["systematic"]):
        raise InputError("systematic", t("series.error.systematic"))
    for name in ("correction", "systematic"):
        w.read_as(name, Joined(own[name], "; ") if own[name] else "")
    values = [value + sum(own["correction"]) for value in own["readings"]]
    places = min(12, max(0, *(-int(value.as_tuple().exponent) for value in values)) + 2)
    w.step(t("series.step.readings"), _STANDARD)
    tabulate(w, t("given.readings"), own["readings"])
    w.say(t("series.say.corrected" if own["correction"] else "series.say.unit", unit=label))
    sample, passes = sift(values, significance_pct)
    if not sample.squares and not own["systematic"]:
        raise InputError("systematic", t("series.error.no_scatter"))
    _show_sifting(w, sample, passes, len(values), places)
    mean, spread = _show_scatter(w, sample, places)
    _show_normality(w, sample)
    bound = _show_bound(w, sample, spread, own["systematic"], confidence, places + 1)
    outliers = list((Counter(values) - Counter(sample.values)).elements())
    dropped = [Num(value - sum(own["correction"]), pad=places - 2) for value in outliers]
    said = _conclude(w, mean.value, bound.value, digits == "two", label, confidence, dropped)
    w.figure(
        "readings",
        t("series.figure.readings"),
        said,
        lambda c: figures.readings(c, values, sample, bound.value, label),
        leading=True,
    )
    if len(sample.values) >= _FEWEST_FOR_HISTOGRAM and sample.squares:
        w.figure("histogram", t("series.figure.histogram"), said, lambda c: figures.histogram(c, sample, label))


def _in_one_unit(
    w: Working, lists: Mapping[str, Numbers | None], stated: str
) -> tuple[dict[str, Sequence[Decimal]], Text]:
    """Each list's values in the unit, and its label. A unit that is unknown or ambiguous is printed as it was typed."""
    written = {name: each.spelt for name, each in lists.items() if each and each.spelt}
    spelt = stated or written.get("readings", "mm")
    known = find_unit(spelt, "mm")
    for name, word in written.items():
        if not stated and not spelt_units(word) and not (lists[name] or Numbers(())).headed:
            raise InputError(name, t("series.error.word", text=quoted(word)), Suggestion(word, {"unit": word}))
        if not known and fold(word).lower() != fold(spelt).lower().rstrip("."):
            raise InputError(name, t("series.error.unit"))
    own = {
        name: each.converted(known, w.reading(name), spans=name != "readings").values if each else ()
        for name, each in lists.items()
    }
    is_clear = known and len({each.dimension for each in spelt_units(spelt)}) == 1
    return {**own}, unit_text(known.name) if known and is_clear else spelt


def _show_sifting(w: Working, kept: Sample, passes: Sequence[Pass], count: int, places: int) -> None:
    w.step(t("series.step.grubbs"))
    w.say(t("series.say.grubbs" if passes else "series.say.all_equal"))
    if passes:
        first = passes[0]
        w.cite(first.critical.source)
        w.result("grubbs_high", Quantity("G_1", first.high, digits=3), t("series.label.high"))
        w.result("grubbs_low", Quantity("G_2", first.low, digits=3), t("series.label.low"))
        w.result("grubbs_critical", first.critical, t("series.label.critical"))
        stuck = bool(passes[-1].suspects) and passes[-1].sample is kept
        rows: list[list[Text]] = [
            [
                len(each.sample.values),
                *(Num(value, digits=places) for value in (each.sample.mean, each.sample.deviation)),
                *(Num(value, digits=3, pad=3) for value in (each.high, each.low, each.critical.value)),
                Joined(each.suspects, "; ") if each.suspects and each.sample is not kept else "—",
            ]
            for each in passes
        ]
        w.table(t("series.table"), [*map(Symbol, ("n", "x_m", "S", "G_1", "G_2", "G_T")), t("series.dropped")], rows)
        if stuck:
            w.warn(t("series.warning.too_few"))
        if not kept.squares:
            w.warn(t("series.warning.equal"))
    w.result("rejected_count", count - len(kept.values), t("series.label.rejected"))
    w.result("count", len(kept.values), t("series.label.count"))


def _show_scatter(w: Working, sample: Sample, places: int) -> tuple[Quantity, Quantity]:
    w.step(t("series.step.scatter"))
    n, whole = Quantity("n", len(sample.values)), Quantity("Σx_i", sum(sample.values))
    squares = Quantity("Σv_i²", sample.squares, digits=2 * places)
    mean = w.show(derive("x_m", whole / n, digits=places), t("series.label.mean"), "mean")
    w.say(t("series.say.residuals"))
    deviation = w.show(
        derive("S", sqrt(squares / (n - 1)), digits=places + 1), t("series.label.deviation"), "deviation"
    )
    return mean, w.show(
        derive("S_m", deviation / sqrt(n), digits=places + 1), t("series.label.mean_deviation"), "mean_deviation"
    )


def _show_normality(w: Working, sample: Sample) -> None:
    w.step(t("series.step.normality"))
    count, verdict = len(sample.values), "not-checked"
    if count in TESTED and sample.squares:
        found = normality(sample)
        verdict = "accepted" if found.holds else "rejected"
        w.cite(QUANTILES.source, TAILS.source)
        w.show(Quantity("d", found.ratio, digits=4), t("series.label.ratio"), "normality_d")
        bounds = {"lower": Num(found.lower, digits=4), "upper": Num(found.upper, digits=4)}
        w.say(
            t(
                "series.say.normality",
                far=found.far,
                z=found.tails.number("z"),
                allowed=found.tails.number("allowed"),
                **bounds,
            )
        )
        (w.say if found.holds else w.warn)(t(f"series.say.{verdict}"))
    else:
        w.say(t("series.say.many" if count > TESTED[-1] else "series.say.few"))
    w.result("normality", verdict, t("series.label.normality"), shown=t(f"normality.{verdict}"))


def _show_bound(
    w: Working, sample: Sample, spread: Quantity, bounds: Sequence[Decimal], confidence: str, places: int
) -> Quantity:
    w.step(t("series.step.bound"))
    factor = w.show(sample.factors.quantity(f"t_{confidence[2:]}", "t"), t("series.label.student"), "student_t")
    random = w.show(derive("ε", factor * spread, digits=places), t("series.label.random"), "random_bound")
    if not bounds:
        w.say(t("series.say.no_systematic"))
        w.result("systematic_bound", 0, t("series.label.systematic"))
        w.result("error_bound", random, t("series.label.bound"))
        return random
    parts = [Quantity(f"Θ_{number}", bound) for number, bound in enumerate(bounds, 1)]
    places = min(14, max(places, 2 - min(bounds).adjusted()))
    if len(parts) < 3:
        theta = derive("Θ", total(parts) if parts[1:] else parts[0], digits=places)
        own = derive("S_Θ", theta / sqrt(3), digits=places)
    else:
        k = Quantity("k", Decimal("1.1" if confidence == "0.95" else "1.4"))
        w.say(t("series.say.k"))
        theta = derive("Θ", k * sqrt(abbreviated("ΣΘ_i²", total(part**2 for part in parts))), digits=places)
        own = derive("S_Θ", theta / (k * sqrt(3)), digits=places)
    w.show(theta, t("series.label.systematic"), "systematic_bound")
    w.show(own, t("series.label.systematic_deviation"))
    whole = w.show(derive("S_Σ", sqrt(own**2 + spread**2), digits=places), t("series.label.whole"))
    weight = w.show(derive("K", (random + theta) / (spread + own), digits=3), t("series.label.weight"))
    if spread.value:
        w.note(t("series.note.older", ratio=Num(theta.value / spread.value, digits=1)))
    return w.show(derive("Δ", weight * whole, digits=places), t("series.label.bound"), "error_bound")


def _conclude(
    w: Working, mean: Decimal, bound: Decimal, two_digits: bool, unit: Text, confidence: str, dropped: Sequence[Text]
) -> Text:
    w.step(t("series.step.result"))
    w.say(t("series.say.two_digits" if two_digits else "series.say.rounding"))
    place = last_place(bound, two_digits)
    shown = [Quantity("", round_to(tidy(value), place), pad=max(0, -place.adjusted())) for value in (mean, bound)]
    for name, value in zip(("rounded_mean", "rounded_bound"), shown, strict=True):
        w.result(name, value, t(f"series.label.{name}"), headline=True)
    said: Text = t("series.conclusion", mean=shown[0], bound=shown[1], unit=unit, confidence=Decimal(confidence))
    w.say(said)
    if dropped:
        key = "one" if len(dropped) == 1 else "several"
        said = join(said, " ", t(f"series.without.{key}", values=Joined(dropped, "; "), unit=unit))
    w.conclude(said)
    return said
