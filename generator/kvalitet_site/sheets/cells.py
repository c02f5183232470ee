"""A cell as an input: what spreadsheets do to typed text is undone, or reported."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.fields import Field, NumberField
from kvalitet.core.notation import FULL_WIDTH, quoted
from kvalitet.core.reading.quantities import beyond_doubt, split_amount
from kvalitet.core.reading.units import find_unit, named_unit
from kvalitet.core.text import Text
from kvalitet_site.sheets.grid import StoredNumber, UnsavedFormula
from kvalitet_site.support.wording import s

_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек)[a-zа-я]*"
)
_TIME = r"\d{1,2}:\d\d(?::\d\d)?(?: [AP]M)?"
_DATE = re.compile(
    rf"(?:\d{{4}}([-/.])\d\d?\1\d\d?|\d\d?([./])\d\d?\2(?:\d\d){{1,2}}|\d\d?-\d\d?-\d{{4}}"
    rf"|\d\d?[-. /]{_MONTH}\.?(?:[-. /]\d{{2,4}})?|{_MONTH}[-. /]+\d{{1,4}})(?:[ T]{_TIME})?|{_TIME}",
    re.IGNORECASE,
)
_SPREADSHEET_ERROR = re.compile(r"#(?:[A-ZА-Я/0]+[!?]|N/A|Н/Д|##+)|Err:\d+")
_FRACTION = re.compile(r"[-+−]?(?:\d*|\d{1,3}(?:[ \xa0]\d{3})+|\d{1,3}(?:([.,])\d{3})+(?!\1))(?P<sign>[.,])\d+")
_MAYBE_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}")
# Programs write the bearing 6205 so in a column of numbers.
_WHOLE_WITH_POINT = re.compile(r"[0-9]{3,}[.,]0")
_THREE_DECIMALS = re.compile(r"[.,]\d{3}(?!\d)")


class Signs(NamedTuple):
    """The signs that a file may use for decimals, and whether its own numbers show that it uses the point alone."""

    likely: set[str]
    point: bool


def decimal_signs(numbers: Iterable[str], delimiter: str) -> Signs:
    """Judged by those of a file's numbers that leave no doubt."""
    typed = (text.strip() for text in numbers if not isinstance(text, StoredNumber))
    sure = (text for text in typed if not _MAYBE_THOUSANDS.fullmatch(text))
    signs = {found["sign"] for text in sure if (found := _FRACTION.fullmatch(text))}
    return Signs(signs or ({"."} if delimiter == "," else {".", ","}), signs == {"."})


def input_error(field: Field, cause: Text) -> InputError:
    error = InputError(field.name, cause)
    error.label = field.label or field.name
    return error


def row_error(cause: Text) -> InputError:
    error = InputError("row", cause)
    error.label = s("batch.cell.whole_row")
    return error


def unwrapped(cell: str) -> str:
    """A cell without the marks that keep a spreadsheet from converting text."""
    text = unicodedata.normalize("NFC", cell).strip().removeprefix("'")
    return text[2:-1] if text.startswith('="') and text.endswith('"') else text


def damage(cell: str, text: str) -> Text | None:
    """What a spreadsheet did to a cell, whose `unwrapped` text is `text`, so that it no longer says what was typed."""
    if isinstance(cell, UnsavedFormula):
        return s("batch.cell.unsaved_formula")
    if _DATE.fullmatch(text):
        return s("batch.cell.date", text=quoted(text))
    return s("batch.cell.error", text=quoted(text)) if _SPREADSHEET_ERROR.fullmatch(text) else None


def read_cell(field: Field, cell: str, signs: Signs, unit: str = "") -> str:
    """The cell as it would be typed in the form. `signs` are the file's decimal signs, and `unit` is the column's."""
    text = unwrapped(cell)
    if (cause := damage(cell, text)) and not field.is_own_notation(text):
        raise input_error(field, cause)
    if "\n" in text and field.kind not in ("rows", "list"):
        raise input_error(field, s("batch.cell.lines", text=quoted(text)))
    if field.kind == "text" and _WHOLE_WITH_POINT.fullmatch(text):
        return text[:-2]
    if not (text and isinstance(field, NumberField)):
        return field.in_unit(text, unit) if text and unit else text
    text = text.translate(FULL_WIDTH)
    if "," not in text and (signs.point or isinstance(cell, StoredNumber)):
        given = find_unit(unit, field.unit) if unit else None
        text = beyond_doubt(text, given.name if given else field.unit)
    if unit:
        text = field.in_unit(text, unit)
    if not (text.isdigit() or isinstance(cell, StoredNumber)):
        _refuse_thousands(field, text, signs.likely)
    amount = None if text.isdigit() else split_amount(text)
    if amount and amount.digits and amount.unit and find_unit(amount.unit, field.unit) == named_unit(field.unit):
        text = amount.digits
    return text.replace(next(sign for sign in text if sign in ".,"), "") if amount and amount.grouped else text


def _refuse_thousands(field: NumberField, text: str, signs: set[str]) -> None:
    """`1.250` is in doubt where the file's other numbers have decimal commas and 1250 would do; `1,250` likewise."""
    amount = split_amount(text) if _THREE_DECIMALS.search(text) else None
    if not (amount and (doubtful := _MAYBE_THOUSANDS.fullmatch(amount.digits))) or doubtful[1] in signs:
        return
    whole = amount.digits.replace(doubtful[1], "")
    try:
        field.read(f"{whole} {amount.unit}")
    except InputError:
        return
    raise input_error(field, s("batch.cell.thousands", text=amount.digits, whole=whole, fraction=amount.digits + "0"))
