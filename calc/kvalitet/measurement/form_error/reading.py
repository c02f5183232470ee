"""Where the readings were taken, along a line or round a turn, and whether their unit is plausible."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.core.working import Working
from kvalitet.measurement.form_error.calculator import FormErrorInputs
from kvalitet.measurement.lists import Numbers, least_spread, refuse_millimetres, step_along

t = Catalogue("measurement.form_error")

_LONGEST_MM = Decimal(100_000)
_TURN = 360
_RADIAN = Decimal("57.29578")
# Readings that differ by less are more likely millimetres, unless a fine degree is to be checked.
_LEAST_SPREAD_UM = Decimal("0.5")


def check_unit(readings: Numbers, tolerance_um: Decimal | None) -> None:
    refuse_millimetres({"readings_um": readings}, least_spread(tolerance_um / 10) if tolerance_um else _LEAST_SPREAD_UM)


def spacing(w: Working, given: FormErrorInputs) -> tuple[Decimal | None, Sequence[Decimal]]:
    """The step or the positions, which a table of readings may give itself."""
    readings, step_mm, positions = (
        given.readings_um,
        given.step_mm,
        given.positions_mm.values if given.positions_mm else (),
    )
    if given.level_readings:
        return step_along(given.level_readings, step_mm, _LONGEST_MM, w.reading("level_readings")), positions
    if not (readings and (abscissa := readings.abscissa) and (scale := abscissa.scale("mm"))):
        return step_mm, positions
    own = tuple(place * scale for place in abscissa.values)
    if positions and positions != own:
        raise InputError("positions_mm", t("list.two_positions"))
    if abscissa.step and not positions:
        return step_along(readings, step_mm, _LONGEST_MM, w.reading("readings_um")), ()
    return step_mm, own


def places(step_mm: Decimal | None, positions: Sequence[Decimal], count: int) -> Sequence[Decimal]:
    if bool(step_mm) == bool(positions):
        raise InputError("positions_mm" if step_mm else "step_mm", t("error.spacing"))
    return [n * step_mm for n in range(count)] if step_mm else positions


def one_turn(numbers: Numbers, reading: Reading) -> list[float] | None:
    """The readings of one whole turn, less a last one that closes it; None if their angles make no such turn."""
    abscissa, values = numbers.abscissa, numbers.floats()
    scale = abscissa and abscissa.scale("deg")
    if not (abscissa and scale):
        return values
    for step in (abscissa.step * each for each in ((scale,) if abscissa.unit else (1, _RADIAN)) if abscissa.step):
        if abs(step * len(values) - _TURN) <= step / 4:
            return values
        if abs(step * (len(values) - 1) - _TURN) <= step / 4:
            reading.note(t("list.closing_point"))
            return values[:-1]
    return None


def not_one_turn(numbers: Numbers, reading: Reading) -> InputError:
    assert numbers.abscissa
    if not (step := numbers.abscissa.step):
        return reading.refusal(t("list.uneven"))
    turn = Num(step * len(numbers.values) * (numbers.abscissa.scale("deg") or 1), "deg")
    alone = "\n".join([f"({numbers.unit.name if numbers.unit else 'um'})", *(f"{each:f}" for each in numbers.values)])
    return reading.refusal(t("list.part_turn", turn=turn), Suggestion(t("list.as_turn"), {reading.field: alone}))


def is_part_turn(numbers: Numbers) -> bool:
    """Whether the angles leave more than a quarter of the turn unmeasured."""
    abscissa = numbers.abscissa
    scale = abscissa and abscissa.scale("deg")
    if not (abscissa and scale):
        return False
    return abs(abscissa.values[-1] - abscissa.values[0]) * scale < _TURN * 3 / 4
