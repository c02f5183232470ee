"""The cells of a table of numbers: numbers with their units, and words."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise

from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.units import find_unit, spelt_units

# A number, or text that is none; a blank cell is empty text.
Cell = Decimal | str

_PLAIN = re.compile(r"[-+]?(?:[0-9]{1,15}(?:[.,][0-9]{1,20})?|\.[0-9]{1,20})(?:[eE][-+]?[0-9]{1,3})?")
_NAME = re.compile(r"(?<![^\s;])[^\s;=0-9.+-][^\s;=]* ?= ?")
_SPACED_SIGN = re.compile(r"(?<![^ =])([-+±]) (?=[0-9])")
_POWER = re.compile(r" ?([·⋅×*]) ?(?=10)")
_DATE_OR_TIME = re.compile(r"[0-9]+([./-])[0-9]+\1[0-9]|[0-9]+:[0-9]")
_MISSING = re.compile(r"\w?\d*[.,]\d+|[lIOОoо]\d+|(?i:nan|inf(?:inity)?|#?n/a|#?н/д|null|none|err|#\S+[!?])")
_WORD = re.compile(r"[^\W\d]|[№#(\[%/°]")
_LABEL = re.compile(r"[^\W\d][^=:\d]*[0-9]+(?=:(?![0-9]))")
_LONGEST_LABEL = 200


class Measured(Decimal):
    """A number with the word that followed it."""

    unit = ""


def is_missing(text: str) -> bool:
    """Whether a cell that is no number stands for one: a slip such as `l0.5` or `O25`, or `NaN` from a program."""
    return bool(_MISSING.fullmatch(text))


def is_word(text: str) -> bool:
    """Whether a cell is a heading, a label or a time, and no slip in a number."""
    return bool(_WORD.match(text) or _DATE_OR_TIME.match(text)) and not is_missing(text)


def _number(word: str) -> Decimal | None:
    if _PLAIN.fullmatch(word):
        return Decimal(word.replace(",", "."))
    amount = split_amount(word)
    if (
        not amount
        or amount.grouped
        or not (spelt_units(amount.unit) or re.fullmatch(r"(?![oOоО]$)[^\d:,/-]\D*|", amount.unit))
    ):
        return None
    return _measured(amount.value, amount.unit) if amount.unit else amount.value


def _measured(value: Decimal, unit: str) -> Measured:
    found = Measured(value)
    found.unit = unit
    return found


def _words(cell: str) -> list[str]:
    """Less their names and closing punctuation. `1, 5` may be a decimal, unless commas part the whole list."""
    words = without_names(_POWER.sub(r"\1", _SPACED_SIGN.sub(r"\1", cell))).replace("+/-", "±").strip('" ').split()
    listed = all(word.endswith(",") or is_word(after) for word, after in pairwise(words)) or ". " in cell
    return [
        word if not listed and re.fullmatch(r"[-+]?[0-9]+,", word) and place < len(words) else word.rstrip(".,") or word
        for place, word in enumerate((re.sub(r"^([0-9]+)[):]$", r"\1", word) for word in words), 1)
    ]


def without_names(text: str) -> str:
    """`x1 = 42.11` is its value."""
    return _NAME.sub("", text) if "=" in text else text


def _add_words(row: list[Cell], text: str) -> None:
    """A word after a number is its unit; in a cell of its own, only a known one is. Other words run together."""
    start, label = len(row), _LABEL.match(text)
    row += [label[0]] if label else []
    for word in _words(text[label.end() + 1 :] if label else text) or [""] * (not label):
        last = row[-1] if row else ""
        if (number := _number(word)) is not None:
            row.append(number)
        elif type(last) is Decimal and is_word(word) and (len(row) > start or find_unit(word)):
            row[-1] = _measured(last, word)
        elif (
            isinstance(last, str)
            and len(row) > start
            and len(last) < _LONGEST_LABEL
            and is_word(last)
            and is_word(word)
        ):
            row[-1] = f"{last}{', ' if f', {word}' in text[:_LONGEST_LABEL] else ' '}{word}"
        else:
            row.append(word)


def read_cells(texts: Sequence[str]) -> list[Cell]:
    """A row. Spaces may part several numbers within one of its delimited `texts`."""
    row: list[Cell] = []
    for text in texts:
        if _PLAIN.fullmatch(text):
            row.append(Decimal(text.replace(",", ".")))
        elif text and all(map(_PLAIN.fullmatch, words := text.split())):
            row += map(Decimal, text.replace(",", ".").split())
        elif text and len(words) == 2 and _PLAIN.fullmatch(words[0]) and words[1].isalpha():
            row.append(_measured(Decimal(words[0].replace(",", ".")), words[1]))
        elif (
            len(texts) > 1
            and is_word(text)
            and re.fullmatch(r"[^=\d]+[0-9]*:?", text)
            and not (row and find_unit(text))
        ):
            row.append(text)
        else:
            _add_words(row, text)
    return row
