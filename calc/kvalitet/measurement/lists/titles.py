"""The lines above a list's numbers. They may hold its first reading, its unit or its step."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import Suggestion
from kvalitet.core.notation import quoted
from kvalitet.core.reading.quantities import Amount, split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.columns import closing_unit, heads_abscissa
from kvalitet.core.reading.units import spelt_units
from kvalitet.core.text import Catalogue

t = Catalogue("measurement")

_SETTING = re.compile(r"[#%/ ]*(\D+?[0-9]?) ?([=:\t; ]) ?([-+]?[0-9]+(?:[.,][0-9]+)?(?: ?[^\d\s.,]\S*)?)[;,]?")
_STEP = re.compile(r"(?:[xх] ?)?(?:шаг|step|spacing|(?:sampling )?(?:interval|pitch)|[dΔ∆][xх])(?![^\W_]).*", re.I)
_COUNT = re.compile(r"n|count|(?:number of )?points|(?:число|количество) .*", re.IGNORECASE)


class Stated(NamedTuple):
    """What titles say of the readings' unit, the abscissa's, and the step."""

    unit: str
    abscissa_unit: str
    step: Amount | None


def read_titles(titles: Sequence[str], has_abscissa: bool) -> Stated:
    """A later line prevails. One that gives a setting, such as `Cutoff: 0.8 mm`, gives no unit to the list."""
    units, step = {False: "", True: ""}, None
    for title in (" ".join(title.split()).lstrip("#%/ ") for title in titles):
        setting = _SETTING.fullmatch(title)
        if setting and _STEP.fullmatch(setting[1]) and (amount := split_amount(setting[3])):
            step = amount._replace(unit=amount.unit or closing_unit(setting[1]))
        elif not setting and not re.search(r"[0-9] ?\S+$", title) and (unit := closing_unit(title)):
            of_abscissa = has_abscissa and heads_abscissa(title) and len(re.findall(r"[,(\[:]", title)) < 2
            units[of_abscissa] = unit if spelt_units(unit) or not units[of_abscissa] else units[of_abscissa]
    return Stated(units[False], units[True], step)


def holds_reading(lines: Sequence[str], first: int, values: Sequence[Decimal], reading: Reading) -> bool:
    """Whether the title just above the `values` ends in the first of them: `Δ = −9`, but not `Вал 1` or `n = 20`."""
    *earlier, setting = (_SETTING.fullmatch(line.strip()) for line in lines[:first])
    amount = setting and split_amount(setting[3])
    if not (setting and amount and values) or _STEP.fullmatch(setting[1]):
        return False
    names = {re.sub(r"[\d\W]", "", each[1]) for each in (*earlier, setting) if each and each[2] != " "}
    if len(names) > 1 or (_COUNT.fullmatch(setting[1]) and amount.value == len(values)):
        return False
    if setting[2] == " " and amount.digits.isdigit() and not amount.unit and "=" not in lines[first - 1]:
        return False
    low, high = min(values), max(values)
    alike = not amount.unit and low - 2 * (high - low) <= amount.value <= high + 2 * (high - low)
    if alike or ("=" in lines[first - 1] and not amount.unit):
        return True
    without = Suggestion(t("list.as_title"), {reading.field: "\n".join([*lines[: first - 1], *lines[first:]])})
    within = Suggestion(
        t("list.as_reading"), {reading.field: "\n".join([*lines[: first - 1], setting[3], *lines[first:]])}
    )
    raise reading.refusal(t("list.title_or_reading", text=quoted(lines[first - 1])), without, within)
