"""A taper as drawings and tool lists write it."""

import re
from decimal import Decimal
from typing import Annotated

from kvalitet.cones.taper import TOOL_TAPERS, Taper
from kvalitet.core.fields import Field, NumberField
from kvalitet.core.notation import fold, quoted
from kvalitet.core.numbers import parse_number
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import plain_primes, spelt_fractions
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue

t = Catalogue("cones")

_STANDARDS = ("GOST 8593", "GOST 25557", "GOST 15945", "ISO 1119", "ISO 296", "ISO 297", "DIN 228", "DIN 254")
ACCEPTS = Accepts(_STANDARDS, "конусность|конус|taper|cone", notes=(r"[◁▷◅▻⊲⊳⌲<>]|^[cсkк] ?=",))
_NUMBER = "[0-9]+(?:[.,][0-9]+)?"
RATIO = f"({_NUMBER}) ?: ?({_NUMBER})"
_MORSE_WORDS = fold("Морзе|морзе|МОРЗЕ|км") + "|KM|M[TK]|mt|[Mm]orse(?: taper)?"
MORSE = f"(?:{_MORSE_WORDS})[ -]?(?:(?:№|No\\.?|#) ?)?([0-9])"
STEEP = "(?:BT|SK|CAT|ISO|7:24 (?:№|No\\.?)) ?([3-6][05])"
_MOST_DIGITS = 12
_AMOUNT = "((?:[0-9]{1,2} )?[0-9]{1,2}/[1-9][0-9]?|[0-9]{0,4}[.,]?[0-9]{1,8})"
_INCH, _PER = '(?:in(?:ch(?:es)?)?\\.?|"|дюйм(?:а|ов)?)', " ?(?:/|per|на) ?"
# The units of a taper, each with the length over which the diameter changes by one.
_RATES = {
    f'{_INCH}?{_PER}(?:ft\\.?|foot|фут)|"? ?(?:tpf|ipf)': 12,
    f'{_INCH}?{_PER}{_INCH}|"? ?tpi|(?:mm|мм){_PER}(?:mm|мм)': 1,
    f"(?:mm|мм){_PER}(?:m|м|metre|meter|метр)|‰": 1000,
    f"(?:mm|мм){_PER}100 ?(?:mm|мм)|per ?cent|процент(?:а|ов)?": 100,
}


Angle = Annotated[Decimal | None, NumberField(above=0, most=180, optional=True, symbols=("α",))]


class TaperField(Field):
    """In a spreadsheet its `1:10` is not a time of day."""

    def is_own_notation(self, text: str) -> bool:
        return bool(re.fullmatch(r"[1-9]\d?:\d\d", text))


def tool_key(folded: str) -> str:
    if found := re.fullmatch(MORSE, folded):
        return f"morse-{found[1]}"
    return f"steep-{found[1]}" if (found := re.fullmatch(STEEP, folded)) else ""


def _rate(text: str) -> tuple[Decimal, Decimal] | None:
    """The rise and the run of `0.5994 in/ft`, `3/4 TPF`, `50 mm/m` or `5 per cent`."""
    text = spelt_fractions(plain_primes(text).lower())
    for pattern, run in _RATES.items():
        if found := re.fullmatch(f"{_AMOUNT} ?(?:{pattern})|(?:{pattern})(?: ?= ?| )?{_AMOUNT}", text):
            parts = (part.replace(",", ".").partition("/") for part in (found[1] or found[2]).split())
            rise = sum((Decimal(top) / int(bottom or 1) for top, _, bottom in parts), Decimal(0))
            return (rise, Decimal(run)) if rise else None
    return None


def read_taper(text: str, reading: Reading) -> tuple[Taper, Row | None]:
    """`1:10`, `1/10`, `10 %`, `0.1`, `0.6 in/ft`, or a tool taper's name, which also gives its row."""
    if row := TOOL_TAPERS.find(tool=tool_key(fold(text))):
        return Taper.of_tool(row), row
    line = read_designation(text, ACCEPTS, reading)
    if row := TOOL_TAPERS.find(tool=tool_key(line.text)):
        return Taper.of_tool(row), row
    if rate := _rate(line.raw):
        return Taper.of_ratio(*rate).checked(reading.field), None
    found = re.fullmatch(f"({_NUMBER})(?: ?(?:[:/∶]|in) ?({_NUMBER})| ?(%))?", line.text)
    if not found or max(len(part or "") for part in found.groups()) > _MOST_DIGITS:
        raise line.refusal(t("error.taper", text=quoted(text)))
    rise, run = (parse_number(part) for part in (found[1], found[2] or ("100" if found[3] else "1")))
    if not rise or not run:
        raise line.refusal(t("error.taper", text=quoted(text)))
    if not (found[2] or found[3]):
        if rise >= 1:
            raise line.refusal(t("error.bare_taper", text=quoted(text)), f"1:{found[1]}", f"{found[1]}:1")
        reading.note(t("read.decimal"))
    return Taper.of_ratio(rise, Decimal(run)).checked(reading.field), None
