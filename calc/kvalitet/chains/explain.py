"""The working of the checking problem, whose steps the design problem shares."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.chains import figures
from kvalitet.chains.closing import (
    WORST_CASE,
    Closing,
    Method,
    close_chain,
    closing_nominal,
    not_above,
    probabilistic,
    reject_share,
    required_sizes,
    risk_of,
)
from kvalitet.chains.links import FIELD, Link, Required
from kvalitet.chains.notation import has_heading, parse_closing, parse_links, typed_links
from kvalitet.core.formula import Quantity
from kvalitet.core.numbers import tidy
from kvalitet.core.sources import course_work
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.fits import LARGEST_SIZE

t = Catalogue("chains")

COURSE = course_work(6)
MOST_LISTED = 12
_LONGEST_LINKED = 1500  # characters of links that an address can surely carry


def chosen_method(method: str, risk_pct: Decimal | None, distribution: str | None) -> Method:
    return probabilistic(risk_pct, distribution or "normal") if method == "probabilistic" else WORST_CASE


def read_links(w: Working, text: str) -> tuple[Link, ...]:
    links = parse_links(text, w.reading(FIELD))
    increasing = sum(link.increasing for link in links)
    counts = t("read.links", count=len(links), increasing=increasing, decreasing=len(links) - increasing)
    w.read_as(FIELD, join(counts, t("read.heading") if has_heading(text) else ""))
    return links


def read_closing(w: Working, text: str) -> Required:
    required = parse_closing(text, reading=w.reading("closing"))
    limits, nominal = required.text, required.nominal_mm
    w.read_as("closing", limits if nominal is None else join(required.about(nominal).callout(nominal), ": ", limits))
    return required


def _names(links: Sequence[Link]) -> Text:
    if not links:
        return t("say.none")
    names = Joined((link.label for link in links[:MOST_LISTED]), ", ")
    return names if len(links) <= MOST_LISTED else t("say.and_more", names=names, count=len(links) - MOST_LISTED)


def show_scheme(w: Working, links: Sequence[Link]) -> Quantity:
    """The two kinds of link, the figure of the chain and the closing link's nominal size."""
    w.step(t("step.scheme"), COURSE)
    increasing, decreasing = (_names([link for link in links if link.increasing == way]) for way in (True, False))
    sides = t("say.sides", increasing=increasing, decreasing=decreasing)
    w.say(sides)
    nominal = closing_nominal(links)
    w.figure("chain", t("figure.chain"), sides, lambda c: figures.chain(c, links, nominal.value), leading=True)
    if any(link.ratio != 1 for link in links):
        w.say(t("say.ratio"))
    w.show(nominal, t("label.nominal"), "nominal_mm")
    if nominal.value < 0:
        w.warn(t("warning.negative"))
    return nominal


def show_method(w: Working, method: Method) -> None:
    w.say(t(f"say.{method.name}"))
    if method.factor:
        w.show(method.factor, t("label.factor"), "risk_factor")
        w.show(risk_of(method.factor), t("label.risk"), "risk_pct")


def tabulate(w: Working, caption: Text, closing: Closing) -> None:
    """Each link's deviations, limits and share; columns that would say nothing are left out."""
    links, method = closing.links, closing.method
    has_ratio, has_class = any(link.ratio != 1 for link in links), any(link.tolerance.name for link in links)
    columns = ["link", "ratio" if has_ratio else "direction", "nominal", *(["class"] if has_class else [])]
    columns += ["upper", "lower", *(("middle", "lambda") if method.factor else ("max", "min")), "tolerance", "share"]

    def row(link: Link, share: float) -> list[Text]:
        zone = link.tolerance
        cells: list[Text] = [link.label, Num(link.signed_ratio, signed=True) if has_ratio else "−+"[link.increasing]]
        cells += [link.nominal_mm, zone.name or "—"] if has_class else [link.nominal_mm]
        cells += [Num(zone.upper_mm, signed=True, pad=3), Num(zone.lower_mm, signed=True, pad=3)]
        if method.factor:
            cells += [Num(zone.middle_mm, signed=True, pad=3), f"1/{method.divisor(link)}"]
        else:
            cells += [Num(link.max_mm, pad=3), Num(link.min_mm, pad=3)]
        return [*cells, Num(zone.width_mm, pad=3), Num(share, digits=1, pad=1)]

    w.table(caption, [t(f"heading.{name}") for name in columns], map(row, links, closing.shares_pct))
    w.cite(*dict.fromkeys(link.tolerance.source for link in links))
    if vanishing := [link for link in links if link.nominal_mm and link.min_mm < 0]:
        w.warn(t("warning.vanishing", names=_names(vanishing)))
        w.unchecked(t("unchecked.vanishing", names=_names(vanishing)), decisive=True)


def show_deviations(w: Working, closing: Closing) -> None:
    w.show(closing.tolerance, t("label.tolerance"))
    if closing.method.factor:
        w.show(closing.middle, t("label.middle"))
    w.show(closing.upper, t("label.upper"))
    w.show(closing.lower, t("label.lower"))
    if closing.method.factor:
        worst = close_chain(closing.links).tolerance
        if not_above(closing.tolerance.value, worst.value):
            w.say(t("say.worst_case_would", tolerance=worst))
        else:
            w.warn(t("warning.wider", tolerance=worst))


def check_limits(w: Working, closing: Closing, required: Required) -> None:
    smallest, largest = required_sizes(required)
    # Rounded, so that the last digit of a root cannot fail a chain that closes exactly.
    low, high = (
        Quantity(size.name, round(size.value, 11), "mm", digits=size.digits, pad=3)
        for size in (closing.smallest, closing.largest)
    )
    if smallest.value.is_finite():
        w.check(t("label.smallest"), low, "≥", smallest, t("fault.small"))
    if largest.value.is_finite():
        w.check(t("label.largest"), high, "≤", largest, t("fault.large"))


def show_shares(w: Working, closing: Closing) -> None:
    if not closing.tolerance.value:
        return
    w.step(t("step.shares"), optional=True)
    share, link = max(zip(closing.shares_pct, closing.links, strict=True), key=lambda pair: pair[0])
    greatest = t(f"say.share.{closing.method.name}", name=link.label, share=Num(share, "pct", digits=1))
    w.say(greatest)
    w.figure("shares", t(f"figure.shares.{closing.method.name}"), greatest, lambda c: figures.shares(c, closing))


def link_to(w: Working, calculator: str, links: Sequence[Link], required: Required, **inputs: str) -> None:
    """Lead to the other problem, unless the chain is too long for an address."""
    if len(links) > _LONGEST_LINKED // 10 or len(text := typed_links(links)) > _LONGEST_LINKED:
        return
    nominal = closing_nominal(links).value
    closing = f"{tidy(nominal):f} {required.about(nominal).typed}"
    w.link(t(f"link.{calculator}"), calculator, links=text, closing=closing, **inputs)


def method_inputs(method: str, risk_pct: Decimal | None, distribution: str | None) -> dict[str, str]:
    inputs = {"method": method, "risk_pct": f"{risk_pct:f}" if risk_pct else "", "distribution": distribution or ""}
    return {name: value for name, value in inputs.items() if value}


def _show_rejects(w: Working, closing: Closing, required: Required) -> Quantity:
    label = t("label.rejects")
    safe = close_chain(closing.links).keeps(required)
    rejects = None if safe else reject_share(closing, required)
    if rejects is None:
        w.say(t("say.no_rejects" if safe else "say.all_rejects"))
        return w.show(Quantity("P_Σ", 0 if safe else 100, "pct"), label, "reject_pct", headline=True)
    w.say(t("say.rejects"))
    w.show(rejects.mean, t("label.mean"))
    w.show(rejects.sigma, t("label.sigma"), "sigma_mm")
    for share, side in ((rejects.below, "below"), (rejects.above, "above")):
        if share:
            w.show(share, t(f"label.{side}"))
    return w.show(rejects.share, label, "reject_pct", headline=True)


def _compare(w: Working, closing: Closing, required: Required) -> None:
    w.step(t("step.compare"))
    check_limits(w, closing, required)
    figures.add_zones(w, required, {"found": closing})
    rejects = _show_rejects(w, closing, required)
    w.judge(claim(t, "keeps", limits=required.text))
    w.conclude(t("conclusion.rejects", rejects=rejects))


def _show_limits(w: Working, closing: Closing) -> None:
    w.step(t("step.limits"))
    w.show(closing.largest, t("label.largest"), "max_mm", headline=True)
    w.show(closing.smallest, t("label.smallest"), "min_mm", headline=True)
    if not closing.method.factor:
        w.say(t("say.check"))
        for size in closing.from_limit_sizes:
            w.show(size)


def explain_chain(
    w: Working, links: str, closing: str | None, method: str, risk_pct: Decimal | None, distribution: str | None
) -> None:
    found = close_chain(read_links(w, links), chosen_method(method, risk_pct, distribution))
    required = read_closing(w, closing) if closing else None
    nominal = show_scheme(w, found.links).value
    w.step(t("step.links"))
    tabulate(w, t("table.links"), found)
    w.step(t("step.closing"))
    show_method(w, found.method)
    show_deviations(w, found)
    w.result("upper_mm", found.upper, t("label.upper"), headline=True)
    w.result("lower_mm", found.lower, t("label.lower"), headline=True)
    w.result("tolerance_mm", found.tolerance, t("label.tolerance"), headline=True)
    w.result("middle_mm", found.middle, t("label.middle"))
    _show_limits(w, found)
    callout = found.deviations.callout(nominal)
    w.conclude(t(f"conclusion.{method}", callout=callout, smallest=found.smallest.bare, largest=found.largest))
    if required:
        _compare(w, found, required)
    show_shares(w, found)
    if found.deviations.width_mm and all(0 < link.nominal_mm <= LARGEST_SIZE for link in found.links):
        own = Required(nominal + found.deviations.lower_mm, nominal + found.deviations.upper_mm)
        bare = [link._replace(given=None) for link in found.links]
        wanted = own if not required or required.is_one_sided else required
        link_to(w, "chain-design", bare, wanted, **method_inputs(method, risk_pct, distribution))
