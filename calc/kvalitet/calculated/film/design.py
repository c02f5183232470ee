"""Choosing a plain bearing's fit by its film, its heat, its pressure and the clearance that suits its speed."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from kvalitet.calculated.candidates import recommended
from kvalitet.calculated.film.bearing import run_in
from kvalitet.calculated.film.heat import BATH, CIRCULATING, Heated, Trial
from kvalitet.calculated.sources import PRACTICE
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import OURS
from kvalitet.core.text import Catalogue
from kvalitet.fits import Fit

t = Catalogue("calculated")

HOTTEST = {BATH: Quantity("[t]", 90, "c", source=PRACTICE), CIRCULATING: Quantity("[t]", 100, "c", source=PRACTICE)}
_CLEARANCE_FACTOR, _SPREAD = Decimal("0.8"), 3


@dataclass(frozen=True)
class Design:
    """`film` is the least allowed, `wear` what running in adds to the clearance, and `pressure` the allowable one."""

    heated: Heated
    film: Quantity
    wear: Quantity
    pressure: Quantity

    @cached_property
    def clearance(self) -> Quantity:
        """The recommended one."""
        formula = _CLEARANCE_FACTOR * self.heated.bearing.d * self.heated.speed ** Decimal("0.25")
        return derive(t("symbol.recommended"), formula, "um", digits=1, source=PRACTICE)

    @cached_property
    def narrowest(self) -> Quantity:
        return derive(t("symbol.narrowest"), self.clearance / _SPREAD, "um", digits=1, source=OURS)

    @cached_property
    def widest(self) -> Quantity:
        return derive(t("symbol.widest"), _SPREAD * self.clearance, "um", digits=1, source=OURS)

    @cached_property
    def ranked(self) -> list[Fit]:
        """The recommended fits that have a clearance: those nearest to `clearance` first, then the widest tolerance."""
        usual = self.clearance.value

        def rank(fit: Fit) -> tuple[Decimal, Decimal]:
            return max(usual / fit.min_clearance_um, fit.max_clearance_um / usual), -fit.fit_tolerance_um

        fits = recommended(self.heated.bearing.size_mm, tight=False)
        return sorted((fit for fit in fits if fit.min_clearance_um > 0), key=rank)

    def trials(self, fit: Fit, lubrication: str) -> list[Trial]:
        """At the minimum clearance, and at the maximum one once run in."""
        return [self.heated.trial(each, lubrication) for each in (fit.min_clearance_um, run_in(fit, self.wear).value)]

    def passing(self, lubrication: str) -> list[Fit]:
        if self.heated.bearing.pressure.value > self.pressure.value:
            return []
        least, most, film, hottest = self.narrowest.value, self.widest.value, float(self.film), HOTTEST[lubrication]
        near = (fit for fit in self.ranked if least <= fit.min_clearance_um and fit.max_clearance_um <= most)

        def holds(trial: Trial) -> bool:
            return (trial.film_um or 0) >= film and trial.hottest_c <= float(hottest)

        return [fit for fit in near if all(map(holds, self.trials(fit, lubrication)))]

    def choose(self, lubrications: Sequence[str]) -> tuple[str, list[Fit]]:
        """The first lubrication under which some fits pass, with those fits; else the last, with none."""
        for lubrication in lubrications:
            if fits := self.passing(lubrication):
                break
        return lubrication, fits
