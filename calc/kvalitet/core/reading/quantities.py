"""A number as people write it: after a symbol or a diameter sign, in groups of thousands, with a unit, as an angle."""

import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.notation import fold, quoted, signs_folded
from kvalitet.core.numbers import parse_number, tidy
from kvalitet.core.reading.designations import DIAMETER_SIGN
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import Unit, find_unit, named_unit, plain_primes, spelt_fractions
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num, unit_text

t = Catalogue("core")

# Values in these units run into thousands, where an English writer puts a comma and a German one a point.
_COUNTED_IN_THOUSANDS = ("n", "kgf", "lbf", "nm", "nmm", "rpm", "h", "w", "psi")
_SLOWEST_LIKELY_RPM = 10
_LONGEST = 80
# No solid expands so little in millionths, so such a coefficient is in 1/K.
_LEAST_PPM = Decimal("0.001")
_SHORTEST_CLOSING_SYMBOL = 3

AMBIGUOUS_COMMA = re.compile(r"[+-]? ?[1-9][0-9]{0,2},[0-9]{3}")
_AMBIGUOUS = re.compile(r"[+-]? ?[1-9][0-9]{0,2}[,.][0-9]{3}")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:([,.])[0-9]{3})(?:(?:\1[0-9]{3})+|(?:\1[0-9]{3})*(?!\1)[,.][0-9]+)")
_NUMBER_AND_REST = re.compile(r"([+-]? ?[0-9.,]*[0-9](?:(?: [0-9]{3})+(?:[.,][0-9]+)?)?(?:[eE][+-]?[0-9]+)?) ?(.*)")
_POWER_OF_TEN = re.compile(r"[·⋅x×*х] ?10(?:(?:\^ ?|(?=-))([+-]?[0-9]{1,2})|(⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]{1,2})) ?(.*)")
_SUPERSCRIPTS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_FRACTION = re.compile(r"(?:([0-9]{1,3})[ -])?([0-9]{1,3})/([1-9][0-9]{0,2}) ?(.*)")
_PART = r"([0-9]{1,4}(?:[.,][0-9]+)?)"
_ANGLE = re.compile(
    rf"([+-]?) ?(?:{_PART} ?(?:°|deg|град\.?) ?)?(?:{_PART} ?(?:'|min|мин\.?) ?)?(?:{_PART} ?(?:\"|sec|сек\.?))?"
)
_DIAMETER = re.compile(DIAMETER_SIGN, re.IGNORECASE)


class Amount(NamedTuple):
    """A number as it was typed, before any check or conversion; `unit` is whatever followed it."""

    value: Decimal
    digits: str
    unit: str
    grouped: bool = False


def split_amount(text: str) -> Amount | None:
    """Part `2,5 кН` or `1,250,000` into the number and what follows it; None if it does not begin with a number."""
    match = _NUMBER_AND_REST.fullmatch(signs_folded(text)) if len(text) <= _LONGEST else None
    if not match:
        return None
    digits, rest = match.groups()
    grouped = _GROUPED.fullmatch(digits)
    value = parse_number(digits.replace(grouped[1], "") if grouped else digits)
    if value is not None and (power := _POWER_OF_TEN.fullmatch(rest)):
        value, digits, rest = value.scaleb(int(power[1] or power[2].translate(_SUPERSCRIPTS))), "", power[3]
    return None if value is None else Amount(value, digits, rest, bool(grouped))


def read_quantity(text: str, unit: str, reading: Reading, symbols: Sequence[str] = ()) -> Decimal | None:
    """The value of `text` in the unit named `unit`; None where it is no number. One of `symbols` may stand before it.

    >>> read_quantity("3,51 кН", "n", Reading())
    Decimal('3510')
    """
    value = _read(text, unit, reading, symbols)
    if unit == "ppm_k" and value and abs(value) < _LEAST_PPM:
        return _converted(text, value, named_unit("per_k"), named_unit(unit), reading)
    return value


def _read(text: str, unit: str, reading: Reading, symbols: Sequence[str]) -> Decimal | None:
    if (bare := parse_number(text)) is not None and "," not in text and not in_doubt(text, unit):
        return bare
    if len(text) > _LONGEST:
        return None
    rest = _without_symbol(signs_folded(text), unit, symbols)
    wanted = named_unit(unit)
    if wanted.dimension == "angle" and (seconds := _compound_angle(rest, text, reading)) is not None:
        return _converted(text, seconds, named_unit("sec"), wanted, reading)
    if wanted.dimension == "length" and (inches := _inch_fraction(rest, unit)) is not None:
        return _converted(text, inches, named_unit("in"), wanted, reading)
    if not unit and (mixed := _FRACTION.fullmatch(spelt_fractions(rest))) and mixed[1] and not mixed[4]:
        return _converted(text, _value_of(mixed), wanted, wanted, reading, tell=True)
    amount = split_amount(rest)
    if amount is None:
        return bare
    if not unit and amount.unit == "%":
        return _converted(text, amount.value.scaleb(-2), wanted, wanted, reading, tell=True)
    given = find_unit(amount.unit, unit) if amount.unit.strip(".") else wanted
    if given is None:
        return bare
    if given.dimension != wanted.dimension:
        key = "reading.other_unit" if unit else "reading.no_unit"
        raise reading.refusal(t(key, text=quoted(text), typed=quoted(amount.unit), unit=unit_text(unit)))
    if in_doubt(amount.digits, given.name):
        _weigh_separator(amount, given, text, reading)
    return _converted(text, amount.value, given, wanted, reading, tell=amount.grouped)


def _without_symbol(text: str, unit: str, symbols: Sequence[str]) -> str:
    """`d = 35`, `Rz 10`, `13 TPI` and `±4` lose the field's own symbol or sign, and a size its diameter sign."""
    own = {fold(each).replace("_", "").lower() for each in symbols}

    def is_own(symbol: str) -> bool:
        return fold(symbol).replace("_", "").replace("+/-", "±").replace("+-", "±").strip(" .").lower() in own

    for before in (r"([^=0-9]+[0-9]?) ?= ?(.+)", r"([^\W\d]{2,}|[^\W\d](?= )) ?(.+)", r"(\+/?-|\D) ?(.+)"):
        named = re.fullmatch(before, text)
        if named and is_own(named[1]) and not re.match(r"[^\W\d_xх]\d", text):
            text = named[2]
    closing = re.fullmatch(r"(.*[0-9¼½¾]) ?(\D+)", text)
    if closing and is_own(closing[2]) and not find_unit(closing[2], unit):
        word = fold(closing[2])
        text = closing[1] if len(word) >= _SHORTEST_CLOSING_SYMBOL or word == "x" else text
    return _DIAMETER.sub("", text, count=1) if unit == "mm" else text


def _compound_angle(rest: str, text: str, reading: Reading) -> Decimal | None:
    """`19°31′42″` in seconds of arc; None unless it has at least two of the three."""
    match = _ANGLE.fullmatch(plain_primes(rest))
    typed = [part for part in match.groups()[1:] if part] if match else []
    if not match or len(typed) < 2:
        return None
    degrees, minutes, seconds = (Decimal((part or "0").replace(",", ".")) for part in match.groups()[1:])
    if seconds >= 60 or (match[2] and minutes >= 60) or not all(part.isdigit() for part in typed[:-1]):
        raise reading.refusal(t("reading.angle", text=quoted(text)))
    return (degrees * 3600 + minutes * 60 + seconds) * (-1 if match[1] == "-" else 1)


def _inch_fraction(rest: str, unit: str) -> Decimal | None:
    """`1 1/4"` in inches."""
    match = _FRACTION.fullmatch(rest)
    if not match or (find_unit(match[4], unit) if match[4] else named_unit(unit)) != named_unit("in"):
        return None
    return _value_of(match)


def _value_of(fraction: re.Match[str]) -> Decimal:
    return int(fraction[1] or 0) + Decimal(fraction[2]) / int(fraction[3])


def in_doubt(digits: str, unit: str) -> bool:
    """Whether the comma or point of a number in this unit may part thousands."""
    return unit in _COUNTED_IN_THOUSANDS and bool(_AMBIGUOUS.fullmatch(digits.strip()))


def _as_decimal(digits: str) -> str:
    """A number in doubt, spelt so that it can only be a decimal: `1,45` for `1,450`, and `1,1250` for `1,125`."""
    return digits.rstrip("0").rstrip(",.") if digits.endswith("0") else digits + "0"


def beyond_doubt(digits: str, unit: str) -> str:
    """A decimal that a program wrote, as it must be typed in a field of this unit."""
    return _as_decimal(digits) if in_doubt(digits, unit) else digits


def both_readings(digits: str) -> tuple[str, str]:
    """`1,450` as thousands and as a decimal, each spelt so that it cannot be taken for the other."""
    return re.sub("[,.]", "", digits), _as_decimal(digits)


def _weigh_separator(amount: Amount, unit: Unit, text: str, reading: Reading) -> None:
    """Nobody writes a load to three decimals that end in a zero, or a speed of a few turns a minute to three."""
    thousands, decimal = (f"{each} {amount.unit}".strip() for each in both_readings(amount.digits))
    sign = "comma" if "," in amount.digits else "point"
    if amount.digits.endswith("0") or (unit.name == "rpm" and amount.value < _SLOWEST_LIKELY_RPM):
        cause = t(f"reading.{sign}", text=quoted(text), thousands=amount.value * 1000, decimal=amount.value)
        raise reading.refusal(cause, thousands, decimal)
    # A torque that was worked out often has three decimals, and seldom runs into thousands.
    if sign == "comma" or unit.name != "nm":
        reading.warn(t(f"reading.{sign}_decimal", text=quoted(text), thousands=thousands))


def _converted(text: str, value: Decimal, given: Unit, wanted: Unit, reading: Reading, tell: bool = False) -> Decimal:
    if tell or given.size != wanted.size or (given != wanted and given.dimension == "temperature"):
        value = tidy(given.convert(value, wanted))
        reading.note(t("reading.converted", text=quoted(text), value=Num(value, wanted.name)))
    return value
