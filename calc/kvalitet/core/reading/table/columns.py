"""What a column holds, by its heading and its cells: units, running numbers, an abscissa, or data."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import islice, pairwise
from typing import Literal

from kvalitet.core.numbers import parse_number
from kvalitet.core.reading.table.layout import bare_unit
from kvalitet.core.reading.units import find_unit, spelt_units

Order = Literal["running", "even", "rising", ""]

_UNITS = re.compile(r"units?(?: of measure(?:ment)?)?|uom|ед(?:\.|иниц[аы])?(?: ?изм(?:\.|ерения)?)?|размерность", re.I)
_COUNTER = re.compile(
    r"(?:[№#]|(?:n|(?-i:i)|no|nr|num|id|index|idx|number|point|sample|part|section|номер|точка|опыт|замер|сечение|п/п)"
    r"(?![^\W_])).*",
    re.IGNORECASE,
)
_ABSCISSA = re.compile(
    r"(?:[xхlts]|[φθα]|phi|theta|angle|pos|position|distance|length|time|station"
    r"|угол|положение|координата|расстояние|длина|время)(?![^\W_]).*",
    re.IGNORECASE,
)
_CLOSING_WORD = re.compile(r"(?:^|(, ?|[(\[_]|: ?)|[ /])([^ ,:(\[_]+?)[)\]]?[:.]?$")
_UNIT_OF_ALL = re.compile(r"(?:\b(?:in|в) |[,(\[:=] ?)([^\s\d,:(\[]+?)[)\]]?$", re.IGNORECASE)
_LONGEST_UNIT = 9
# A step may be out by this share of itself. So many values are even within their rounding, however coarse that is.
_UNEVENNESS, _MANY = Decimal("0.02"), 10


def heads_counter(heading: str) -> bool:
    return bool(_COUNTER.fullmatch(heading))


def heads_abscissa(heading: str) -> bool:
    return bool(_ABSCISSA.fullmatch(heading))


def closing_unit(heading: str) -> str:
    """The unit that ends a heading, as it is spelt: `z (nm)`, `time_s`, `Height in mm`.

    After a comma or in brackets it need not be a known one: `R, Ом`.
    """
    found = _CLOSING_WORD.search(heading.strip())
    if not found:
        return ""
    mark, word = found.groups()
    if "/" in word and not spelt_units(word):
        mark, word = None, word.rpartition("/")[2]
    if spelt_units(word):
        return word if mark or len(word) > 1 or not word.isalpha() else ""
    is_like_unit = mark and mark[0] in ",([" and len(word) <= _LONGEST_UNIT and not re.search(r"\d|^[IVX]+$", word)
    return word if is_like_unit else ""


def title_unit(titles: Iterable[str], like: str = "") -> str:
    """The unit that a line above the headings gives to the table: `All dimensions in inches`, `Нагрузки в кН`."""
    found = (_UNIT_OF_ALL.search(title.strip(" \t;,.")) for title in titles)
    return next((each[1] for each in found if each and find_unit(each[1], like) and each[1] not in "CС"), "")


def holds_units(heading: str, cells: Iterable[str]) -> bool:
    """Whether a column gives each row's unit. With no such heading, single letters are more likely marks."""
    filled = list(islice(filter(None, map(bare_unit, cells)), 1000))
    if _UNITS.fullmatch(heading.strip(" :")):
        return bool(filled)
    return bool(filled) and all(map(find_unit, filled)) and (not heading or max(map(len, filled)) > 1)


def even_step(values: Sequence[Decimal]) -> Decimal | None:
    """The step of evenly spaced values, to within their rounding."""
    count = len(values)
    if count < 2 or not (step := (values[-1] - values[0]) / (count - 1)):
        return None
    slack = abs(step) * _UNEVENNESS
    if count >= _MANY:
        rounding = Decimal(1).scaleb(min(int(value.as_tuple().exponent) for value in values[:_MANY]))
        slack = max(slack, rounding) if rounding * _MANY * 2 < abs(values[-1] - values[0]) else slack
    first, size, most = float(values[0]), float(step), float(slack)
    return step if all(abs(float(value) - first - n * size) <= most for n, value in enumerate(values)) else None


def is_whole(value: Decimal) -> bool:
    """Whether it was written with no decimals."""
    return value.same_quantum(1)


def order_of(values: Sequence[Decimal]) -> Order:
    """Running numbers may begin anywhere and have gaps. Evenly stepped values may fall."""
    rising = len(values) > 1 and all(a < b for a, b in pairwise(values))
    if (
        rising
        and values[0] >= 0
        and all(map(is_whole, values))
        and 2 * sum(b - a == 1 for a, b in pairwise(values)) >= len(values)
    ):
        return "running"
    return "even" if even_step(values) else "rising" if rising else ""


def could_count(cells: Iterable[str]) -> bool:
    """Whether a column that nothing names could change an answer: it holds numbers, and they are not running ones."""
    filled = list(filter(None, (cell.strip(" -–—") and cell for cell in cells)))
    numbers = [number for cell in filled if (number := parse_number(cell)) is not None]
    if not numbers or 2 * len(numbers) < len(filled):
        return False
    return not (
        len(numbers) == len(filled) and order_of(numbers) == "running" and (len(numbers) > 2 or numbers[0] == 1)
    )
