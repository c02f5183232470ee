"""The lines above a list's numbers. They may hold its first reading, its unit or its step."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import quoted
from kvalitet.core.reading.quantities import Amount, split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.columns import closing_unit, heads_abscissa
from kvalitet.core.reading.table.numeric import Numeric, read_numeric
from kvalitet.core.reading.units import spelt_units
from kvalitet.core.text import Catalogue

t = Catalogue("measurement.lists")

_SETTING = re.compile(r"[#%/ ]*(\D+?[0-9]?) ?([=:\t; ]) ?([-+]?[0-9]+(?:[.,][0-9]+)?(?: ?[^\d\s.,]\S*)?)[;,]?")
_STEP = re.compile(r"(?:[xх] ?)?(?:шаг|step|spacing|(?:sampling )?(?:interval|pitch)|[dΔ∆][xх])(?![^\W_]).*", re.I)
_SIZE = re.compile(r"[dlbhØ⌀]|diameter|length|size|диаметр|длина|размер", re.IGNORECASE)
_DEVIATION = re.compile(r"[Δ∆δ]|[^\W\d]_?1")
_SAMPLE = 20
_OF_ALL = re.compile(r"[#%/ ]*(?:value |all )?(?:units?|values|dimensions|ед(?:\.|иниц)|все )", re.IGNORECASE)
_COUNT = re.compile(r"n|count|(?:number of )?points|(?:число|количество) .*", re.IGNORECASE)


class Stated(NamedTuple):
    """What titles say of the readings' unit, the abscissa's, and the step. A unit for all may be the abscissa's too."""

    unit: str
    abscissa_unit: str
    step: Amount | None
    for_all: bool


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
    for_all = units[False] not in ("mm", "мм") and any(map(_OF_ALL.match, titles))
    return Stated(units[False], units[True], step, for_all)


def _holds_reading(lines: Sequence[str], first: int, values: Sequence[Decimal], reading: Reading) -> bool:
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
    # `D = 40` is the part's size above deviations, and a reading above sizes.
    if _SIZE.fullmatch(setting[1].strip()):
        alike = not amount.unit and abs(amount.value - low) + (high - low) <= abs(low) / 10
    elif "=" in lines[first - 1] and _DEVIATION.match(setting[1]):
        alike = not amount.unit
    if alike:
        return True
    raise _in_doubt(lines, first - 1, setting[3], reading)


def _in_doubt(lines: Sequence[str], at: int, numbers: str, reading: Reading) -> InputError:
    def offer(name: str, *kept: str) -> Suggestion:
        return Suggestion(t(f"list.as_{name}"), {reading.field: "\n".join([*lines[:at], *kept, *lines[at + 1 :]])})

    cause = t("list.title_or_reading", text=quoted(lines[at]))
    return reading.refusal(cause, offer("title"), offer("reading", *re.split(r"\s+(?=[-+0-9])", numbers)))


def with_first_reading(table: Numeric, lines: Sequence[str], reading: Reading) -> Numeric:
    """The table again, if a line with words just above it holds a reading. One that may or may not is refused."""
    first, rows = len(lines) - len(table.rows), table.rows
    if table.headings or not table.titles:
        return table
    if first < len(table.titles):
        # Its first row has a label. Above a plain column, `Range: −5 5` is hardly a part of it.
        widths = [sum(isinstance(cell, Decimal) for cell in row) for row in rows[:_SAMPLE]]
        if len(widths) > 3 and widths[0] > 1 == max(widths[1:]) and "=" not in lines[first]:
            raise _in_doubt(lines, first, re.sub(r"^.*?[\s:;](?=[-+0-9])", "", lines[first]), reading)
        return table
    values = [cell for row in rows for cell in row if isinstance(cell, Decimal)]
    if len(rows) > 2 and len(values) == len(rows) * len(rows[0]) > len(rows):
        return table  # One more number would not fit its columns.
    first = len(table.titles)
    if not _holds_reading(lines, first, values, reading):
        return table
    title, value = re.split(r"(?<=[\s=:;])(?=[-+]?[0-9]\S*\s*$)", lines[first - 1], maxsplit=1)
    return read_numeric([*lines[: first - 1], title, value, *lines[first:]], first)
