"""The limits by which parts are accepted, and the risk of sorting them wrongly."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits import Limits
from kvalitet.measurement.instrument.model.choice import permissible_error

t = Catalogue("measurement.instrument")

RISKS = Table("measurement/sorting-risks")
RULES = ("limits", "shifted", "guard-band", "guard-band-2017", "tenth")
ISO_RULES = ("guard-band", "guard-band-2017")
_SOURCES = {
    "guard-band": Source("ISO 14253-1:2013"),
    "guard-band-2017": Source("ISO 14253-1:2017", trust=Trust.UNCONFIRMED),
    "tenth": Source("GB/T 3177", trust=Trust.UNCONFIRMED),
}


class Acceptance(NamedTuple):
    """A `part` is accepted from `low` to `high`, a `guard` inside each limit. That leaves `production`."""

    part: Limits
    rule: str
    guard: Quantity
    high: Quantity
    low: Quantity
    production: Quantity

    def is_undecided(self, measured: Quantity) -> bool:
        """An ISO rule proves nothing of a size that lies within a guard band of a limit, on either side."""
        band = self.guard.in_mm()
        is_near = self.part.smallest - band <= measured <= self.part.largest + band
        return self.rule in ISO_RULES and is_near and not self.low <= measured <= self.high

    def is_astray(self, measured: Quantity) -> bool:
        """Whether a size lies so far off that it was more likely misread."""
        return abs(measured - self.part.smallest) > max(10 * self.part.tolerance.in_mm().value, Decimal("0.4"))


def acceptance_limits(part: Limits, rule: str = "limits", uncertainty_um: Number | None = None) -> Acceptance:
    """The sizes in mm between which a measured hole or shaft is accepted.

    `rule` moves them inwards by nothing (limits), half the permissible error (shifted), the expanded uncertainty
    `uncertainty_um` (guard-band), 0.825 of it (guard-band-2017) or a tenth of the tolerance (tenth).

    Source: GOST 8.051-81 and ISO 14253-1:2013. The rules of ISO 14253-1:2017 and GB/T 3177 are model-recalled.

    >>> from kvalitet.fits import limits
    >>> acceptance_limits(limits(45, "H8"), "shifted").high
    Quantity(Amax = 45.034 mm)
    """
    guard = _guard(part, rule, uncertainty_um)
    high = derive("A_max", part.largest - guard.in_mm(), "mm", pad=3)
    low = derive("A_min", part.smallest + guard.in_mm(), "mm", pad=3)
    return Acceptance(part, rule, guard, high, low, derive("T_p", part.tolerance - 2 * guard, "um"))


def _guard(part: Limits, rule: str, uncertainty_um: Number | None) -> Quantity:
    if rule == "limits":
        return Quantity("g", 0, "um")
    if rule == "shifted":
        return derive("g", permissible_error(part).error / 2, "um")
    if rule == "tenth":
        return derive("g", part.tolerance / 10, "um", source=_SOURCES[rule])
    if not uncertainty_um:
        raise InputError("uncertainty_um", t("error.no_uncertainty"))
    uncertainty = Quantity("U", uncertainty_um, "um")
    most_um = part.tolerance_um / Decimal(2 if rule == "guard-band" else "2.5")
    if uncertainty > most_um or (uncertainty == most_um and rule == "guard-band"):
        raise InputError("uncertainty_um", t("error.uncertain", most=Num(most_um, "um")))
    formula = uncertainty if rule == "guard-band" else Decimal("1.65") * uncertainty / 2
    return derive("g", formula, "um", source=_SOURCES[rule])


class SortingRisks(NamedTuple):
    """At worst, with no guard bands, if the measurement's scatter is `scatter_pct` of the tolerance."""

    scatter_pct: Decimal
    wrongly_accepted: Quantity
    wrongly_rejected: Quantity
    overrun: Quantity


def sorting_risks(tolerance: Quantity, grade: Decimal) -> SortingRisks:
    spans = ((row, row.text("grades").split("–")) for row in RISKS.rows if row.has("grades"))
    row = next(row for row, (first, last) in spans if int(first) <= grade <= int(last))

    def mean_of_laws(letter: str) -> Quantity:
        normal = row.quantity(f"{letter}_normal_pct", f"{letter}_1")
        return derive(letter, (normal + row.quantity(f"{letter}_uniform_pct", f"{letter}_2")) / 2, "pct")

    overrun = derive("c", row.quantity("c_over_tolerance", "k") * tolerance, "um")
    return SortingRisks(row.number("a_pct"), mean_of_laws("m"), mean_of_laws("n"), overrun)
