"""The working: the permissible error (GOST 8.051-81), the instrument, the acceptance limits and the verdict."""

from decimal import Decimal
from typing import Any

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import OURS, Source, Trust
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.core.verdict import claim
from kvalitet.core.working import Working
from kvalitet.fits import Limits, Toleranced, read_part
from kvalitet.measurement.instruments import figures

t = Catalogue("measurement")

ERRORS = Table("measurement/permissible-errors")
RISKS = Table("measurement/sorting-risks")
INSTRUMENTS = Table("measurement/instruments")
AUTO = "auto"
RULES = ("limits", "shifted", "guard-band", "guard-band-2017", "tenth")
_ISO_RULES = ("guard-band", "guard-band-2017")
_SOURCES = {
    "guard-band": Source("ISO 14253-1:2013"),
    "guard-band-2017": Source("ISO 14253-1:2017", trust=Trust.UNCONFIRMED),
    "tenth": Source("GB/T 3177", trust=Trust.UNCONFIRMED),
}
_LARGEST_MM = 500
_TIGHT = Decimal("0.7")


def explain_instrument(
    w: Working,
    measured_mm: Decimal | None,
    rule: str,
    uncertainty_um: Decimal | None,
    instrument_error_um: Decimal | None,
    error_share: Decimal,
    **size: Any,
) -> None:
    part = _read_part(w, **size)
    field = "designation" if size["designation"] else "upper_um"
    w.step(t("instrument.step.error"))
    w.cite_origins(part.upper, part.lower)
    tolerance = w.show(part.tolerance, t("instrument.label.tolerance"), "tolerance_um")
    rows = ERRORS.where(size=part.size_mm)
    within = [row for row in rows if row.number("tolerance_um") <= tolerance.value]
    if not within:
        raise InputError(field, t("instrument.error.too_fine", finest=Num(rows[0].number("tolerance_um"), "um")))
    row = within[-1]
    w.say(
        t(
            "instrument.say.row",
            interval=row.interval_text(),
            tolerance=row.number("tolerance_um"),
            grade=row.number("grade"),
        )
    )
    w.result("grade", row.number("grade"), t("instrument.label.grade"))
    error = w.show(row.quantity("error_um", "δ"), t("instrument.label.error"), "permissible_error_um", headline=True)
    w.show(derive("δ_r", Decimal("0.6") * error, "um"), t("instrument.label.random"), "random_limit_um")
    w.show(derive("δ_a", Decimal("0.3") * error, "um"), t("instrument.label.arbitration"), "arbitration_error_um")
    w.note(t("instrument.note.scope"))
    allowed = error if error_share == 1 else derive("[Δ]", error_share * error, "um", source=OURS)
    listed = _instruments(part)
    if instrument_error_um:
        doubt = "own_error" if instrument_error_um > error.value else ""
    else:
        is_known = (uncertainty_um and rule in _ISO_RULES) or any(own.value <= allowed.value for _, own in listed)
        doubt = "" if is_known else "no_instrument"
    _show_acceptance(w, part, _guard(w, rule, tolerance, error, uncertainty_um), rule, measured_mm, doubt)
    _show_instruments(w, listed, error, allowed, instrument_error_um)
    if rule == "limits":
        _show_risks(w, tolerance, row.number("grade"))


def _read_part(
    w: Working,
    designation: str | None,
    size_mm: Decimal | None,
    upper_um: Decimal | None,
    lower_um: Decimal | None,
    surface: str,
) -> Limits:
    if designation:
        if upper_um is not None or lower_um is not None:
            raise InputError("lower_um" if upper_um is None else "upper_um", t("instrument.error.both"))
        role = "" if surface == AUTO else surface
        part = read_part(designation, w.reading("designation"), size_mm, role=role, usual=lambda _: "shaft")
        if part.size_mm > _LARGEST_MM:
            raise InputError("designation", t("instrument.error.too_large", most=_LARGEST_MM))
        if surface == "hole" and not part.is_hole:
            w.reading("surface").warn(t("instrument.read.by_letter"))
        w.read_as("designation", part.callout())
        w.read_as("surface", "")
        return part
    if size_mm is None or upper_um is None or lower_um is None:
        missing = [
            name
            for name, value in (("size_mm", size_mm), ("upper_um", upper_um), ("lower_um", lower_um))
            if value is None
        ]
        raise InputError("designation" if len(missing) == 3 else missing[0], t("instrument.error.neither"))
    if upper_um <= lower_um:
        raise InputError("upper_um", t("instrument.error.order"))
    if -lower_um >= 1000 * size_mm:
        raise InputError("lower_um", t("instrument.error.vanishes"))
    role = "shaft" if surface == AUTO else surface
    w.read_as("surface", t(f"option.surface.{role}"))
    return Toleranced(size_mm, upper_um, lower_um).part(role)


def _guard(w: Working, rule: str, tolerance: Quantity, error: Quantity, uncertainty_um: Decimal | None) -> Quantity:
    if rule not in _ISO_RULES:
        if uncertainty_um:
            w.reading("uncertainty_um").warn(t("instrument.read.unused_uncertainty"))
        formula = error / 2 if rule == "shifted" else tolerance / 10
        return Quantity("g", 0, "um") if rule == "limits" else derive("g", formula, "um", source=_SOURCES.get(rule))
    if not uncertainty_um:
        raise InputError("uncertainty_um", t("instrument.error.no_uncertainty"))
    uncertainty, least_ratio = Quantity("U", uncertainty_um, "um"), Decimal(2 if rule == "guard-band" else "2.5")
    if tolerance.value < least_ratio * uncertainty_um or tolerance.value == 2 * uncertainty_um:
        raise InputError(
            "uncertainty_um", t("instrument.error.uncertain", most=Num(tolerance.value / least_ratio, "um"))
        )
    return derive(
        "g", uncertainty if rule == "guard-band" else Decimal("1.65") * uncertainty / 2, "um", source=_SOURCES[rule]
    )


def _show_acceptance(
    w: Working, part: Limits, guard: Quantity, rule: str, measured_mm: Decimal | None, doubt: str
) -> None:
    """`doubt` names what is wrong with the measurement, if it is too rough to judge a part by."""
    w.step(t("instrument.step.acceptance"))
    w.say(t(f"instrument.say.rule.{rule}"))
    w.show(guard, t("instrument.label.guard"), "guard_um")
    high = w.show(
        derive("A_max", part.largest - guard.in_mm(), "mm", pad=3),
        t("instrument.label.accept_max"),
        "accept_max_mm",
        headline=True,
    )
    low = w.show(
        derive("A_min", part.smallest + guard.in_mm(), "mm", pad=3),
        t("instrument.label.accept_min"),
        "accept_min_mm",
        headline=True,
    )
    w.show(derive("T_p", part.tolerance - 2 * guard, "um"), t("instrument.label.production"), "production_tolerance_um")
    said = t("instrument.conclusion.limits", low=low.cell, high=high)
    if measured_mm is not None:
        margin = guard.value / 1000
        near = rule in _ISO_RULES and part.min_mm - margin <= measured_mm <= part.max_mm + margin
        measured = Quantity("D_a" if part.is_hole else "d_a", measured_mm, "mm", pad=3)
        _judge(
            w,
            measured,
            low,
            high,
            doubt or ("undecided" if near and not low.value <= measured_mm <= high.value else ""),
        )
        if abs(measured_mm - part.min_mm) > max(10 * (part.max_mm - part.min_mm), Decimal("0.4")):
            w.reading("measured_mm").warn(t("instrument.read.astray"))
    w.conclude(said)
    w.figure(
        "zone",
        t("instrument.figure.zone"),
        said,
        lambda c: figures.acceptance(c, part, guard, measured_mm),
        leading=True,
    )


def _judge(w: Working, measured: Quantity, low: Quantity, high: Quantity, doubt: str) -> None:
    if doubt:
        w.unchecked(t(f"unchecked.{doubt}", size=measured), decisive=True)
    else:
        w.check(t("instrument.label.accept_min"), measured, "≥", low, t("fault.below"))
        w.check(t("instrument.label.accept_max"), measured, "≤", high, t("fault.above"))
    verdict = {True: "accept", False: "reject", None: "undecided"}[w.judge(claim(t, "part"))]
    if doubt in ("", "undecided"):
        w.result("verdict", verdict, t("instrument.label.verdict"), shown=t(f"verdict.{verdict}"), headline=True)


def _instruments(part: Limits) -> list[tuple[Row, Quantity]]:
    """Each instrument for this size with its own error, the simplest first."""
    rows = {row.text("instrument"): row for row in reversed(INSTRUMENTS.where(surface=part.role, size=part.size_mm))}
    return [(row, row.quantity("error_um", "Δ")) for row in sorted(rows.values(), key=lambda row: row.number("rank"))]


def _show_instruments(
    w: Working, listed: list[tuple[Row, Quantity]], error: Quantity, allowed: Quantity, own_um: Decimal | None
) -> None:
    """A listed instrument may take only the `allowed` share of the error; a typed error is the whole measurement's."""
    w.step(t("instrument.step.choice"))
    if allowed is not error:
        w.say(t("instrument.say.share"))
        w.show(allowed, t("instrument.label.share"))
    if listed:
        w.cite(*(own.source for _, own in listed))
        header = [t(f"instrument.column.{name}") for name in ("name", "error", "fits")]
        cells = (
            [row.label("instrument"), own.cell, t("yes" if own.value <= allowed.value else "no")] for row, own in listed
        )
        w.table(t("instrument.table"), header, cells)
        bars = [(row.label("instrument"), own) for row, own in listed]
        w.figure(
            "errors", t("instrument.figure.errors"), t("instrument.table"), lambda c: figures.errors(c, bars, allowed)
        )
    label = t("instrument.label.instrument")
    if chosen := next(((row, own) for row, own in listed if own.value <= allowed.value), None):
        row, own = chosen
        w.result("instrument", row.text("instrument"), label, shown=row.label("instrument"), asked=False)
        w.show(own, t("instrument.label.table_error"), "instrument_table_error_um")
        w.conclude(t("instrument.conclusion.chosen", name=row.label("instrument"), own=own, error=allowed))
        if own.value > _TIGHT * error.value:
            w.warn(t("instrument.warning.tight"))
    else:
        w.result("instrument", "none", label, shown=t("instrument.none"), asked=False)
        w.conclude(t("instrument.conclusion.none", error=allowed))
    if own_um:
        fits = w.compare(t("instrument.label.typed"), Quantity("Δ", own_um, "um"), "≤", error)
        w.result("instrument_fits", fits, t("instrument.label.own"))
        w.conclude(t("instrument.conclusion.own_fits" if fits else "instrument.conclusion.own_fails"))


def _show_risks(w: Working, tolerance: Quantity, grade: Decimal) -> None:
    spans = ((row, row.text("grades").split("–")) for row in RISKS.rows if row.has("grades"))
    row = next(row for row, (first, last) in spans if int(first) <= grade <= int(last))
    w.step(t("instrument.step.risks"))
    w.say(t("instrument.say.risks", share=Num(row.number("a_pct"), "pct")))
    for letter, name in (("m", "wrongly_accepted"), ("n", "wrongly_rejected")):
        normal, uniform = (
            row.quantity(f"{letter}_{law}_pct", f"{letter}_{n}") for n, law in enumerate(("normal", "uniform"), 1)
        )
        w.show(derive(letter, (normal + uniform) / 2, "pct"), t(f"instrument.label.{name}"), f"{name}_pct")
    w.show(
        derive("c", row.quantity("c_over_tolerance", "k") * tolerance, "um"),
        t("instrument.label.overrun"),
        "overrun_um",
    )
