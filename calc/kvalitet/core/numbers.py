"""Exact numbers: reading them as typed, rounding them and writing them in a language."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache

from kvalitet.core.notation import fold

Number = Decimal | int | float

INCH_MM = Decimal("25.4")
MINUS = "−"
_TYPED = re.compile(r"[+-]? ?(?:(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,2})?")
_LONGEST_TYPED = 40
_WIDE = Context(prec=400, rounding=ROUND_HALF_UP)
_RESULT = Context(prec=12, rounding=ROUND_HALF_UP)
_EXACT_DIGITS = 9
_INEXACT_DIGITS = 4


def exact(value: Number) -> Decimal:
    """The decimal that a number was written as: 0.1 is 1/10, and a float's last two, noisy, digits are dropped."""
    if isinstance(value, Decimal):
        return value
    return Decimal(f"{value:.15g}") if isinstance(value, float) else Decimal(value)


def parse_number(text: str) -> Decimal | None:
    """Read `50`, `50,5`, `−0.02`, `+25` or `10 000`; None for anything else, NaN and infinity included."""
    text = fold(text) if len(text) <= _LONGEST_TYPED else ""
    return Decimal(text.replace(" ", "").replace(",", ".")) if _TYPED.fullmatch(text) else None


def round_to(value: Number, step: Number, rounding: str = ROUND_HALF_UP) -> Decimal:
    """The nearest multiple of `step`; halves go away from zero."""
    return (exact(value) / exact(step)).to_integral_value(rounding) * exact(step)


def tidy(value: Number) -> Decimal:
    """A number as results hold it: at most 12 significant digits, no trailing zeros, no exponent, no −0."""
    if type(value) is Decimal and value:
        text = str(value)
        if len(text) <= 12 and "E" not in text and not (text[-1] == "0" and "." in text):
            return value
    return Decimal(f"{_RESULT.normalize(exact(value)):f}") if value else Decimal(0)


@lru_cache(maxsize=2048)
def format_number(value: Number, lang: str, *, signed: bool = False, digits: int | None = None, pad: int = 0) -> str:
    """Write a number with the language's decimal sign, a true minus and a bare 0.

    `digits` rounds to that many decimals. Without it a short decimal is written in full and an endless one to
    four significant digits. `pad` adds zeros up to that many decimals and never rounds.
    """
    number = exact(value)
    text = f"{number.copy_abs():f}"
    if digits is None and len(text.replace(".", "").strip("0")) > _EXACT_DIGITS:
        digits = max(0, pad, _INEXACT_DIGITS - 1 - number.adjusted())
    if digits is not None:
        text = f"{_WIDE.quantize(number.copy_abs(), Decimal(1).scaleb(-digits)):f}"
    whole, _, decimals = text.partition(".")
    decimals = decimals.rstrip("0")
    if whole == "0" and not decimals:
        return "0"
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", "\u00a0")
    if decimals := decimals.ljust(pad, "0"):
        whole += ("," if lang == "ru" else ".") + decimals
    return (MINUS if number < 0 else "+" if signed else "") + whole
