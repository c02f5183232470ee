"""Choosing a plain bearing's fit by its film, its heat, its pressure and the clearance that suits its speed."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from kvalitet.core.formula import Quantity, constant, derive, greatest, least
from kvalitet.core.numbers import Number
from kvalitet.core.sources import OURS
from kvalitet.core.text import Catalogue
from kvalitet.fit_design.candidates import recommended
from kvalitet.fit_design.plain_bearing.model.bearing import OIL_EXPONENT, RATED_C
from kvalitet.fit_design.plain_bearing.model.film import OilFilm
from kvalitet.fit_design.plain_bearing.model.heat import BATH, CIRCULATING, Cooling, Heated, Trial
from kvalitet.fit_design.sources import PRACTICE, typed_or_usual
from kvalitet.fits import Fit

t = Catalogue("fit_design.plain_bearing")

HOTTEST = {BATH: Quantity("[t]", 90, "c", source=PRACTICE), CIRCULATING: Quantity("[t]", 100, "c", source=PRACTICE)}
USUAL_AMBIENT_C, USUAL_INLET_C = 20, 40
_WHITE_METAL_MPA = 5
_AREA_OVER_PROJECTED = 20
_CLEARANCE_FACTOR, _SPREAD = Decimal("0.8"), 3


@dataclass(frozen=True)
class Design:
    """`pressure` is the allowable one."""

    film: OilFilm
    heated: Heated
    pressure: Quantity

    @cached_property
    def clearance(self) -> Quantity:
        """The recommended one."""
        formula = _CLEARANCE_FACTOR * self.film.bearing.d * self.heated.speed ** Decimal("0.25")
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

        fits = recommended(self.film.bearing.d.value, tight=False)
        return sorted((fit for fit in fits if fit.min_clearance_um > 0), key=rank)

    def trials(self, fit: Fit, lubrication: str) -> list[Trial]:
        """At the minimum clearance, and at the maximum one once run in."""
        return [self.heated.trial(each, lubrication) for each in (fit.min_clearance_um, self.film.run_in(fit).value)]

    def worst(self, fit: Fit, lubrication: str) -> tuple[float, float]:
        """The thinner film in µm and the higher working temperature in °C of the two `trials`."""
        trials = self.trials(fit, lubrication)
        return min(each.film_um or 0 for each in trials), max(each.celsius for each in trials)

    def passing(self, lubrication: str) -> list[Fit]:
        if self.film.bearing.pressure > self.pressure:
            return []
        film, hottest = float(self.film.required), float(HOTTEST[lubrication])
        near = (fit for fit in self.ranked if self.narrowest <= fit.min_clearance and fit.max_clearance <= self.widest)

        def holds(trial: Trial) -> bool:
            return (trial.film_um or 0) >= film and trial.hottest_c <= hottest

        return [fit for fit in near if all(map(holds, self.trials(fit, lubrication)))]

    def choose(self, lubrications: Sequence[str]) -> tuple[str, list[Fit]]:
        """The first lubrication under which some fits pass, with those fits; else the last, with none."""
        for lubrication in lubrications:
            if fits := self.passing(lubrication):
                break
        return lubrication, fits

    def allowed(self, low: Quantity, high: Quantity) -> list[Quantity]:
        """The part of a range of clearance that suits the speed: its two ends, or none."""
        low = derive("[S_min]", greatest(low, self.narrowest), "um", digits=1)
        high = derive("[S_max]", least(high, self.widest), "um", digits=1)
        return [low, high] if low <= high else []


def heat_balance(
    film: OilFilm,
    *,
    oil_temperature_c: Number = RATED_C,
    oil_exponent: Number | None = None,
    ambient_c: Number | None = None,
    inlet_temperature_c: Number | None = None,
    cooling_area_m2: Number | None = None,
    allowable_pressure_mpa: Number | None = None,
) -> Design:
    """A plain bearing whose oil is warmed by its own friction, and the fits that keep its film and stay cool.

    The bearing's viscosity holds at `oil_temperature_c`. What is None takes its usual value. Clearances are in µm.

    Source: the heat balance after DIN 31652; the recommended clearance and the limits are unconfirmed practice.

    >>> from kvalitet.fit_design import Bearing, oil_film
    >>> bearing = Bearing(100, 100, 32909, 954.93, Quantity("μ", 0.02, "pa_s"))
    >>> design = heat_balance(oil_film(bearing, film_factor=1), cooling_area_m2=10)
    >>> round(float(design.clearance), 1), design.passing("bath")[0].name
    (119.6, 'H8/e8')
    """
    projected = film.bearing.d * film.bearing.l / constant(10) ** 6
    usual_area = derive("F", _AREA_OVER_PROJECTED * projected, "m2", source=PRACTICE)
    cooling = Cooling(
        Quantity("t_0", oil_temperature_c, "c"),
        typed_or_usual("m", oil_exponent, OIL_EXPONENT),
        Quantity(t("symbol.ambient"), USUAL_AMBIENT_C if ambient_c is None else ambient_c, "c"),
        Quantity(t("symbol.inlet"), USUAL_INLET_C if inlet_temperature_c is None else inlet_temperature_c, "c"),
        usual_area if cooling_area_m2 is None else Quantity("F", cooling_area_m2, "m2"),
    )
    pressure = typed_or_usual("[p]", allowable_pressure_mpa, _WHITE_METAL_MPA, "mpa")
    return Design(film, Heated(film.bearing, cooling), pressure)
