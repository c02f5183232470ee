"""A size with its deviations or its limits in place of a class: `6 +0.12/0`, `32-0,025`, `25.05/25.00`, `82 ±0.2`."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity
from kvalitet.core.notation import quoted, signs_folded
from kvalitet.core.numbers import round_to, tidy
from kvalitet.core.reading.designations import Line
from kvalitet.core.reading.deviations import MM, Written, split_deviations
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.units import Unit, find_unit, named_unit
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits.deviations import IT_GRADES, LARGEST_SIZE
from kvalitet.fits.parts import Limits, given_limits, spelt_deviations

t = Catalogue("fits")

ROLE_WORDS = {"hole": ("hole", "holes", "bore", "отверстие", "отв."), "shaft": ("shaft", "pin", "вал")}

_LARGEST_MM, _FINEST_MM = 100_000, Decimal("1e-7")
_NEAR = Decimal("0.1")
_ROUND_STEPS = tuple(map(Decimal, ("1", "0.5", "0.1", "0.01")))
_TOLERANCES_OFF_NOMINAL = 4
_NUMBER = r"[0-9]*[.,]?[0-9]+"
_UNIT = r"(?: ?(mm|мм|cm|см|inch|in|[\"″]))?"
_LIMITS = re.compile(rf"({_NUMBER}){_UNIT} ?(?:[-/…÷]|\.{{2,3}}) ?({_NUMBER}){_UNIT}", re.IGNORECASE)
_SIZED = re.compile(
    rf"([0-9]{{1,3}}(?: [0-9]{{3}})+(?= ?[-+±(])|{_NUMBER}){_UNIT}(?: |(?=[-+±(\[]))(.+)", re.IGNORECASE
)
_OF_A_HOLE = re.compile(r"отв|hole|thru|насквозь|сквозное|[↧⤓]", re.IGNORECASE)


class Toleranced(NamedTuple):
    """A size that is not yet known to be a hole or a shaft."""

    size_mm: Decimal
    upper_um: Decimal
    lower_um: Decimal

    @property
    def basic_role(self) -> str:
        """A tolerance runs into the metal: up from a hole's nominal size, and down from a shaft's."""
        return "hole" if self.lower_um == 0 else "shaft" if self.upper_um == 0 else ""

    def part(self, role: str) -> Limits:
        names = ("ES", "EI") if role == "hole" else ("es", "ei")
        upper, lower = (Quantity(name, value, "um", signed=True) for name, value in zip(names, self[1:], strict=True))
        return given_limits(self.size_mm, upper, lower, is_hole=role == "hole")


# Says whose a size is where its text does not: `hole`, `shaft` or nothing.
Whose = Callable[[Toleranced], str]


class Typed(NamedTuple):
    """The numbers of `text`. With no nominal size, `written` holds the two limits."""

    text: str
    size_mm: Decimal | None
    written: Written
    unit: Unit


def named_role(line: Line) -> str:
    """`hole` or `shaft` where a leading word says which."""
    return next((role for role, words in ROLE_WORDS.items() if set(words) & set(line.words)), "")


def stated_role(line: Line) -> str:
    """As `named_role`; a count of holes or a depth beside the size makes it a hole too."""
    return named_role(line) or ("hole" if _OF_A_HOLE.search(line.typed) else "")


def _are_near(size: Decimal, *others: Decimal) -> bool:
    return size > 0 and all(abs(other - size) <= _NEAR * size for other in others)


def _limit_pair(text: str) -> Written | None:
    """A dash parts two limits only where they are close: `0.5-0.3` is a size with a deviation."""
    match = _LIMITS.fullmatch(text)
    written = match and split_deviations(f"{match[1]}{match[2] or ''}/{match[3]}{match[4] or ''}")
    if written and "-" in text:
        return written if _are_near(*written.values) else None
    return written if written and min(written.values) > max(written.values) / 2 else None


def split_toleranced(text: str, size_mm: Decimal | None = None) -> Typed | None:
    """None unless the text is a size with deviations, or two limits. `size_mm` serves where it names no size."""
    plain = signs_folded(text)
    match = _SIZED.fullmatch(plain)
    amount = split_amount(match[1]) if match else None
    if pair := _limit_pair(plain):
        if size_mm is None or _are_near(size_mm, *pair.limits_mm()):
            return Typed(text, size_mm, pair, pair.unit or MM)
        if _are_near(*pair.limits_mm()) and max(pair.values) > _NEAR * size_mm:
            return Typed(text, None, pair, pair.unit or MM)
    if match and amount and amount.value and (written := _limit_pair(match[3]) or split_deviations(match[3])):
        inch = named_unit("in")
        in_inches = written.unit is not None and written.unit.name in ("in", "thou", "uin")
        unit = (match[2] and find_unit(match[2], "mm")) or (inch if in_inches else MM)
        return Typed(text, unit.convert(amount.value, MM), written, unit)
    written = split_deviations(plain) if size_mm else None
    return Typed(text, size_mm, written, MM) if written and not _is_lone_size(written) else None


def _is_lone_size(written: Written) -> bool:
    return len(written.values) == 1 and written.is_unsigned


def _nominal(upper: Decimal, lower: Decimal) -> Decimal:
    """The roundest size near two limits: 30 for 29.980/29.959. It decides the row of a table."""
    reach = _TOLERANCES_OFF_NOMINAL * (upper - lower)
    sizes = (round_to((upper + lower) / 2, step) for step in _ROUND_STEPS)
    return next((size for size in sizes if size and lower - reach <= size <= upper + reach), lower)


def _coarsest_mm(size_mm: Decimal) -> Decimal:
    return IT_GRADES.row("designation", size=min(size_mm, Decimal(LARGEST_SIZE))).number("IT18_um").scaleb(-3)


def _deviations(line: Line, typed: Typed, size: Decimal) -> tuple[Decimal, Decimal]:
    """The upper and the lower in millimetres. A spelling with two readings is refused, and each is offered."""
    written, zero, text = typed.written, Decimal(0), quoted(typed.text)
    first, second = written.limits_mm(typed.unit)

    def spellings(*pairs: tuple[Decimal, Decimal], unit: str = "") -> list[str]:
        spelt = (f"{tidy(size):f} {spelt_deviations(max(pair), min(pair))}{unit}" for pair in pairs)
        return [line.typed.replace(typed.text, each, 1) if typed.text in line.typed else each for each in spelt]

    if _is_lone_size(written) and first:
        raise line.refusal(t("error.unsigned", text=text), *spellings((first, zero), (zero, -first), (first, -first)))
    if len(written.values) == 2 and second > 0 and written.digits[1][0] != "+":
        readings = [(first, -second), *[(first, second)] * (first != second)]
        raise line.refusal(t("error.unsigned", text=text), *spellings(*readings))
    if written.is_bare and typed.unit == MM and abs(first - second) > _coarsest_mm(size):
        in_um = spellings((first.scaleb(-3), second.scaleb(-3)))
        raise line.refusal(t("error.size_in_um", text=text), *in_um, *spellings((first, second), unit=" mm"))
    return max(first, second), min(first, second)


def read_toleranced(line: Line, typed: Typed) -> Toleranced:
    """What a piece of the line means, or a refusal."""
    text, limits, size = quoted(typed.text), typed.written.limits_mm(typed.unit), typed.size_mm
    if any(abs(each) > _LARGEST_MM or 0 < abs(each) < _FINEST_MM for each in (size or Decimal(0), *limits)):
        raise line.refusal(t("error.deviation_range", text=text))
    if size is None or (len(typed.written.values) == 2 and typed.written.is_unsigned and _are_near(size, *limits)):
        size = size or _nominal(max(limits), min(limits))
        upper, lower = max(limits) - size, min(limits) - size
    else:
        upper, lower = _deviations(line, typed, size)
    if upper == lower:
        raise line.refusal(t("error.no_width", text=text))
    if size + lower <= 0:
        raise line.refusal(t("error.nothing_left", text=text, size=Num(size, "mm")))
    return Toleranced(tidy(size), tidy(upper * 1000), tidy(lower * 1000))
