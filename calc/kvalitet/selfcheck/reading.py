"""A student's number, by the shared reader. How many digits were typed is kept, since the verdict depends on it."""

import re
from decimal import Decimal

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.errors import InputError
from kvalitet.core.notation import FULL_WIDTH, signs_folded
from kvalitet.core.reading.quantities import AMBIGUOUS_COMMA, read_quantity, split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import find_unit, named_unit
from kvalitet.core.text import plain
from kvalitet.core.values import unit_text

_LEADING_SIGN = re.compile(r"^(?:IT|R[aа]|[Ø⌀∅]|±|\+/?-|≈|~|=) ?", re.IGNORECASE)
_SECONDS = re.compile(r"[\"″”]|''|сек|sec")
_NOT_IN_THOUSANDS = ("mm", "um", "deg", "")


def read_number(text: str, unit: str) -> Decimal | None:
    """The value in `unit`; None if it is not a number of that kind."""
    for lang in LANGUAGES if unit else ():  # a printed unit may hold a power of ten, which is no part of the number
        if "10" in (printed := plain(unit_text(unit), lang)):
            text = text.removesuffix(printed)
    text = _LEADING_SIGN.sub("", signs_folded(text.translate(FULL_WIDTH)))
    amount, wanted = split_amount(text), named_unit(unit)
    given = amount and (find_unit(amount.unit, unit) if amount.unit.strip(".") else wanted)
    if amount and given and given.dimension == wanted.dimension:
        ratio = given.convert(Decimal(1), wanted).normalize()
        return amount.value.scaleb(ratio.adjusted()) if ratio.as_tuple().digits == (1,) else amount.value * ratio
    try:
        value = read_quantity(text, unit, Reading())
    except InputError:
        return None
    # Degrees with minutes are as fine as two decimals, and with seconds as four.
    return round(value, 4 if _SECONDS.search(text) else 2) if value is not None and unit == "deg" else value


def readings(text: str, unit: str) -> list[Decimal]:
    """What the text may mean: `5,762` hours is a decimal to some students, and thousands to others."""
    value, amount = read_number(text, unit), split_amount(text)
    if value is None:
        return []
    if unit not in _NOT_IN_THOUSANDS and amount and AMBIGUOUS_COMMA.fullmatch(amount.digits):
        return [value, value.scaleb(3)]
    return [value]
