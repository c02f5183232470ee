"""A cell as an input: what spreadsheets do to typed text is undone, or reported."""

import re
import unicodedata
from collections.abc import Iterable

from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.errors import InputError
from kvalitet.core.fields import Field, NumberField, RowsField
from kvalitet.core.notation import quoted
from kvalitet.core.text import Text, plain
from kvalitet.core.values import unit_text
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
_FULL_WIDTH = str.maketrans("０１２３４５６７８９．，＋－", "0123456789.,+-")
_ONE_SEPARATOR = re.compile(r"[-+−]?\d*([.,])\d+")
_MAYBE_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}")
_SURELY_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(?:(?:\1\d{3})+|(?:\1\d{3})*(?!\1)[.,]\d+)")


def decimal_signs(numbers: Iterable[str], delimiter: str) -> set[str]:
    """The signs that a file uses for decimals, judged by those of its numbers that leave no doubt."""
    typed = (text.strip() for text in numbers if not isinstance(text, StoredNumber))
    signs = {found[1] for text in typed if (found := _ONE_SEPARATOR.fullmatch(text)) and not _in_doubt(text)}
    return signs or ({"."} if delimiter == "," else {".", ","})


def _in_doubt(text: str) -> bool:
    return bool(_MAYBE_THOUSANDS.fullmatch(text))


def input_error(field: Field, cause: Text) -> InputError:
    error = InputError(field.name, cause)
    error.label = field.label
    return error


def read_cell(field: Field, cell: str, signs: set[str]) -> str:
    """The cell as it would be typed in the form. `signs` are the file's decimal signs."""
    if isinstance(cell, UnsavedFormula):
        raise input_error(field, s("batch.cell.unsaved_formula"))
    text = unicodedata.normalize("NFC", cell).strip().removeprefix("'")
    if text.startswith('="') and text.endswith('"'):  # How exports keep Excel from converting text.
        text = text[2:-1]
    if _DATE.fullmatch(text):
        raise input_error(field, s("batch.cell.date", text=quoted(text)))
    if _SPREADSHEET_ERROR.fullmatch(text):
        raise input_error(field, s("batch.cell.error", text=quoted(text)))
    if "\n" in text and not isinstance(field, RowsField):
        raise input_error(field, s("batch.cell.lines", text=quoted(text)))
    if not isinstance(field, NumberField):
        return text
    text = text.translate(_FULL_WIDTH)
    if text and not text[-1].isdigit():
        text = _without_unit(field, text)
    return text if isinstance(cell, StoredNumber) else _without_thousands(field, text, signs)


def _unit_spellings(field: Field) -> list[str]:
    written = [plain(unit_text(field.unit), lang) for lang in LANGUAGES]
    return [*written, *(unit.replace("\u00b5", "\u03bc") for unit in written), field.unit]


def is_unit(field: Field, cell: str) -> bool:
    return bool(field.unit) and cell.strip(" ()[]") in _unit_spellings(field)


def _without_unit(field: Field, text: str) -> str:
    for unit in _unit_spellings(field):
        text = text.removesuffix(unit).rstrip() or text
    return text


def _without_thousands(field: NumberField, text: str, signs: set[str]) -> str:
    if grouped := _SURELY_THOUSANDS.fullmatch(text):
        return text.replace(grouped[1], "")
    doubtful = _MAYBE_THOUSANDS.fullmatch(text)
    if doubtful and doubtful[1] not in signs:
        whole = text.replace(doubtful[1], "")
        if field.least <= int(whole.replace("−", "-")) <= field.most:
            raise input_error(field, s("batch.cell.thousands", text=text, whole=whole, fraction=text + "0"))
    return text
