"""What a list's abscissa says of its step."""

from decimal import Decimal

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.measurement.lists.numbers import Numbers

t = Catalogue("measurement.lists")

_SLACK = Decimal("0.02")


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
        if not any(abs(each - typed_mm) <= _SLACK * typed_mm for each in likely):
            cause = t("list.other_step", typed=Num(typed_mm, "mm"), step=Num(step, "mm"))
            raise InputError("step_mm", cause, Suggestion(Num(step), {"step_mm": f"{step:f}"}))
        return typed_mm
    if abscissa.in_doubt or (not abscissa.unit and step * (len(numbers.values) - 1) > longest_mm):
        reading.warn(t("list.no_step"))
        return None
    reading.note(t("list.step", step=Num(step, "mm")))
    return step
