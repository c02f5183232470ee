"""What a list's abscissa says of its step and of its turn."""

from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.measurement.lists.numbers import Numbers

t = Catalogue("measurement")

_SLACK = Decimal("0.02")
_TURN = 360
_RADIAN = Decimal("57.29578")


def _is_near(value: Decimal, wanted: Decimal | int, slack: Decimal) -> bool:
    return abs(value - wanted) <= slack


def step_along(numbers: Numbers, typed_mm: Decimal | None, longest_mm: Decimal, reading: Reading) -> Decimal | None:
    """The step of an evenly spaced trace. A typed one must agree with the abscissa.

    An abscissa with no unit is in millimetres, unless that makes the trace longer than is likely.
    """
    abscissa = numbers.abscissa
    if not abscissa:
        return typed_mm
    if not abscissa.step:
        raise reading.refusal(t("list.uneven"))
    if (scale := abscissa.scale("mm")) is None:
        return typed_mm
    step = tidy(abscissa.step * scale)
    if typed_mm:
        # With no unit it may be in micrometres or metres, or may only count the points.
        likely = [step] if abscissa.unit else [step, step / 1000, step * 1000, *[typed_mm] * (step == 1)]
        if not any(_is_near(each, typed_mm, _SLACK * typed_mm) for each in likely):
            cause = t("list.other_step", typed=Num(typed_mm, "mm"), step=Num(step, "mm"))
            raise InputError("step_mm", cause, Suggestion(Num(step), {"step_mm": f"{step:f}"}))
        return typed_mm
    if abscissa.in_doubt or (not abscissa.unit and step * (len(numbers.values) - 1) > longest_mm):
        reading.warn(t("list.no_step"))
        return None
    reading.note(t("list.step", step=Num(step, "mm")))
    return step


def one_turn(numbers: Numbers, reading: Reading) -> list[float] | None:
    """The readings of one whole turn, less a last one that closes it; None if their angles make no such turn."""
    abscissa, values = numbers.abscissa, numbers.floats()
    scale = abscissa and abscissa.scale("deg")
    if not (abscissa and scale):
        return values
    for step in (abscissa.step * each for each in ((scale,) if abscissa.unit else (1, _RADIAN)) if abscissa.step):
        if _is_near(step * len(values), _TURN, step / 4):
            return values
        if _is_near(step * (len(values) - 1), _TURN, step / 4):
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
