"""Heights and their step as they were taken: true ones, or millimetres on a magnified chart."""

from decimal import Decimal

from kvalitet.core.reading.units import named_unit
from kvalitet.core.text import Catalogue
from kvalitet.core.values import unit_text
from kvalitet.core.working import Working
from kvalitet.measurement.lists import Numbers, least_spread, refuse_millimetres, step_along, tabulate
from kvalitet.measurement.roughness_profile.calculator import RoughnessProfileInputs

t = Catalogue("measurement.roughness_profile")

_LONGEST_MM = 150  # Five of the longest sampling lengths, with a run-up.


def check_unit(given: RoughnessProfileInputs, **lists: Numbers) -> None:
    if not given.vertical_gain:
        finest_um = min(filter(None, (given.ra_limit_um, given.rz_limit_um)), default=Decimal(0))
        refuse_millimetres(lists, least_spread(finest_um / 20))


def chart_step(w: Working, given: RoughnessProfileInputs, ordinates: Numbers) -> Decimal | None:
    return step_along(ordinates, given.step_mm, _LONGEST_MM * given.horizontal_gain, w.reading("ordinates"))


def true_heights(w: Working, name: str, typed: Numbers, gain: Decimal | None) -> list[float]:
    """In µm. The working lists them as they were taken."""
    unit, scale = ("mm", 1000 / float(gain)) if gain else ("um", 1)
    typed = typed.converted(named_unit(unit), w.reading(name))
    tabulate(w, t(f"given.{name}", unit=unit_text(unit)), typed.values)
    return [value * scale for value in typed.floats()]
