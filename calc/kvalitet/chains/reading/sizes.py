"""A size with its tolerance: `50 H7`, `Ø50 H7(+0,025)`, `21−0,14`, `16 ±IT12/2`, `50 +25/0 µm`, `25.05/25.00`."""

import re
from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from kvalitet.chains.links import Tolerance
from kvalitet.chains.reading.cells import TO_BE_FOUND, refusal
from kvalitet.core.errors import InputError
from kvalitet.core.notation import fold, quoted
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.designations import DIAMETER_SIGN
from kvalitet.core.reading.deviations import MM, Written, plus_minus, split_deviations
from kvalitet.core.reading.quantities import AMBIGUOUS_COMMA, both_readings, split_amount
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import Unit, find_unit, named_unit, unit_like
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits import LARGEST_SIZE, only_part, read_parts, standard_tolerance

t = Catalogue("chains")

LARGEST_MM = 100_000
MOST_DECIMALS = 6
_NEAR = Decimal("0.1")
_LEAST_MISTAKEN_MM = 10
_SMALLEST_WITH_IT18 = Decimal(2)
_UNITS_OF_DEVIATIONS = {"um": MM, "thou": named_unit("in"), "uin": named_unit("in")}

_DIGITS = r"[0-9.,]*[0-9](?:[eE][+-][0-9]{1,2})?"
_GROUPED = r"[0-9]{1,3}(?: [0-9]{3})+(?:[.,][0-9]+)?(?=$| ?(?:[±?(]|[^\W\d]|[+-][0-9.,]+ ?/)| 0 ?/)"
# `m6` is a class, and no metres.
_UNIT = r"(?: ?(mm|мм|cm|см|µm|μm|um|мкм|inch|in|[mм](?! ?[1-9]|0))(?![^\W\d])\.?| ?([\"″]))?"
_SIZE = re.compile(
    rf"([+-]?) ?((?:{DIAMETER_SIGN[1:]})?)({_GROUPED}|{_DIGITS})(?: ?(?:/|\.{{2,3}}|…) ?({_DIGITS}))?{_UNIT} ?(.*)",
    re.IGNORECASE,
)
_RANGE_DOTS = re.compile(r"(?<=[0-9])\.{2,3}(?=[0-9])")
_CLASS = re.compile(r"(?:[^\W\d]{1,2} ?[0-9]{1,2}(?![0-9])|± ?[IJ][TТ] ?[0-9]{1,2} ?/ ?2)(?: ?(?=[-+±(\[0])(.+))?")


class Pieces(NamedTuple):
    """A size as text. `sizes` is the nominal, or two limits; `rest` is all that follows them and their unit."""

    sign: str
    sizes: tuple[str, ...]
    unit: str
    rest: str
    head: str


def split_size(text: str) -> Pieces | None:
    """`head` is all that stands before the rest. None where the text does not begin with a size."""
    text = _RANGE_DOTS.sub("…", plus_minus(text))
    match = _SIZE.fullmatch(text) if len(text) < 200 else None
    if not match:
        return None
    sizes = tuple(filter(None, (match[3], match[4])))
    return Pieces(match[1], sizes, match[5] or match[6] or "", match[7], text[: match.start(7)].strip())


def looks_like_tolerance(text: str) -> bool:
    if match := _CLASS.fullmatch(text):
        return not match[1] or bool(split_deviations(match[1]))
    return text == TO_BE_FOUND or bool(split_deviations(text))


def checked(value: Decimal, text: str) -> Decimal:
    if abs(value) > LARGEST_MM or value != round(value, MOST_DECIMALS):
        raise refusal("number_range", text=quoted(text), most=LARGEST_MM, decimals=MOST_DECIMALS)
    return tidy(value)


def length_of(text: str) -> tuple[Decimal, Unit | None] | None:
    """A number with a unit of length or none."""
    amount = split_amount(text)
    unit = unit_like(amount.unit, "mm") if amount and amount.unit else None
    if not amount or (amount.unit and not unit):
        return None
    return amount.value, unit


def in_mm(value: Decimal, unit: Unit | None, text: str) -> Decimal:
    if unit and unit != MM and abs(value) <= 1000 * LARGEST_MM:
        value = round(unit.convert(value, MM), MOST_DECIMALS)
    return checked(value, text)


def refuse_comma_beside_point(numbers: Iterable[str], text: str) -> None:
    """Whoever writes a decimal point may part thousands with a comma."""
    numbers = list(numbers)
    doubtful = next((each for each in numbers if AMBIGUOUS_COMMA.fullmatch(each)), None)
    if doubtful and any("." in each for each in numbers):
        thousands, decimal = (each.replace(",", ".") for each in both_readings(doubtful))
        spellings = (text.replace(doubtful, each, 1) for each in (thousands, decimal) if text)
        raise refusal("comma", *spellings, text=quoted(doubtful), thousands=thousands, decimal=decimal)


def coarsest_mm(nominal: Decimal) -> Decimal:
    """IT18, the widest standard tolerance, for a size of any length."""
    return standard_tolerance(min(max(abs(nominal), _SMALLEST_WITH_IT18), Decimal(LARGEST_SIZE)), 18).value.scaleb(-3)


def are_limits(nominal: Decimal, values: Iterable[Decimal]) -> bool:
    return nominal > 0 and all(abs(value - nominal) <= _NEAR * nominal for value in values)


def _of_class(nominal: Decimal, text: str, head: str, reading: Reading) -> Tolerance:
    try:
        parts = read_parts(f"{nominal:f} {text}", reading)
        part = only_part(parts, reading)
    except InputError as error:
        spellings = (head + each.spelling.removeprefix(f"{nominal:f}") for each in error.suggestions)
        raise InputError(error.field, error.cause, *spellings) from None
    if part is None:
        standard = standard_tolerance(nominal, parts.half_grade)
        half = tidy(standard.value.scaleb(-3) / 2)
        return Tolerance(half, -half, f"±IT{parts.half_grade}/2", standard.source)
    return Tolerance.of_part(part)


def _in_order(written: Written, first: Decimal, second: Decimal, pieces: Pieces, reading: Reading) -> Tolerance:
    """A lower deviation with no sign may be meant as a magnitude."""

    def spelt(*tolerances: Tolerance) -> list[str]:
        return [f"{pieces.head} {each.typed}{' mm' if pieces.unit else ''}" for each in tolerances]

    text = quoted(pieces.rest)
    if len(written.values) == 1 and first != second and written.is_unsigned:
        value = first - second
        sides = Tolerance(value, Decimal(0)), Tolerance(Decimal(0), -value), Tolerance(value, -value)
        raise refusal("unsigned", *spelt(*sides), text=text)
    if len(written.values) == 2 and second > 0 and written.digits[1][0] != "+":
        as_magnitude, as_signed = Tolerance(first, -second), Tolerance(max(first, second), min(first, second))
        if first <= second:
            readings = [as_magnitude] * (first >= -second) + [as_signed]
            raise refusal("unsigned_pair", *spelt(*readings), text=text)
        reading.warn(t("read.unsigned_pair", text=text, taken=as_signed.typed, other=as_magnitude.typed))
    if first < second:
        raise refusal("order", *spelt(Tolerance(second, first)), upper=first, lower=second)
    if first == second != 0:
        reading.warn(t("read.no_width", text=text))
    return Tolerance(first, second)


def _weigh(tolerance: Tolerance, nominal: Decimal, written: Written, pieces: Pieces, reading: Reading) -> None:
    """Micrometres are often typed where millimetres are meant."""
    if tolerance.width_mm <= (coarsest := coarsest_mm(nominal)):
        return
    if written.is_bare and not pieces.unit and tolerance.width_mm >= _LEAST_MISTAKEN_MM:
        finer = Tolerance(tolerance.upper_mm.scaleb(-3), tolerance.lower_mm.scaleb(-3))
        spellings = (f"{pieces.head} {each.typed}" for each in (finer, tolerance))
        raise refusal("micrometres", *spellings, text=quoted(pieces.rest), tolerance=Num(tolerance.width_mm, "mm"))
    if nominal:
        reading.warn(t("read.coarse", tolerance=Num(tolerance.width_mm, "mm"), coarsest=Num(coarsest, "mm")))


def _of_deviations(nominal: Decimal, written: Written, unit: Unit, pieces: Pieces, reading: Reading) -> Tolerance:
    values = written.values if len(written.values) == 2 else sorted((*written.values, Decimal(0)), reverse=True)
    first, second = (in_mm(value, written.unit or unit, pieces.rest) for value in values)
    if len(written.values) == 2 and written.is_unsigned and are_limits(nominal, (first, second)):
        tolerance = Tolerance(max(first, second) - nominal, min(first, second) - nominal)
        reading.note(t("read.as_limits", text=quoted(pieces.rest), callout=tolerance.callout(nominal)))
        return tolerance
    tolerance = _in_order(written, first, second, pieces, reading)
    _weigh(tolerance, nominal, written, pieces, reading)
    return tolerance


def read_size(pieces: Pieces, reading: Reading) -> tuple[Decimal, Tolerance | None]:
    """The nominal's magnitude in mm, and its tolerance if it has one. A refusal offers whole new spellings.

    A unit on either the size or its deviations holds for both, unless it is too fine for a size.
    """
    text = f"{pieces.head} {pieces.rest}".strip()
    lengths = [length[0] for each in pieces.sizes if (length := length_of(each))]
    if len(lengths) < len(pieces.sizes):
        raise refusal("nominal", text=quoted(pieces.head))
    written = split_deviations(pieces.rest)
    refuse_comma_beside_point((*pieces.sizes, *(written.digits if written else ())), text)
    trailing = (written and written.unit) or MM
    unit = find_unit(pieces.unit, "mm") or _UNITS_OF_DEVIATIONS.get(trailing.name, trailing)
    sizes = [in_mm(value, unit, pieces.head) for value in lengths]
    nominal, tolerance = tidy(sum(sizes) / len(sizes)), None
    if len(sizes) == 2:
        if pieces.rest not in ("", TO_BE_FOUND) or min(sizes) < max(sizes) / 2 - 1:
            raise refusal("limit_pair", text=quoted(text))
        tolerance = Tolerance(max(sizes) - nominal, min(sizes) - nominal)
        reading.note(t("read.as_limits", text=quoted(text), callout=tolerance.callout(nominal)))
    elif written:
        tolerance = _of_deviations(nominal, written, unit, pieces, reading)
    elif pieces.rest[:1].isalpha() or _CLASS.fullmatch(fold(pieces.rest)):
        tolerance = _of_class(nominal, pieces.rest, pieces.head, reading)
    elif pieces.rest not in ("", TO_BE_FOUND):
        raise refusal("tolerance", text=quoted(pieces.rest))
    if len(sizes) == 1 and (unit != MM or trailing != MM):
        reading.note(
            t("read.converted", text=quoted(text), callout=tolerance.callout(nominal) if tolerance else nominal)
        )
    return nominal, tolerance
