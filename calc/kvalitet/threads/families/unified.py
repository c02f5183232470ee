"""Unified inch threads (ASME B1.1): their designations and series."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache

from kvalitet.core.notation import quoted
from kvalitet.core.numbers import INCH_MM, tidy
from kvalitet.core.reading.designations import Line
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.threads.families.inch_sizes import INCH_SIZE, LEFT, SIZE, inch_line
from kvalitet.threads.families.screw import Listed, Rarity, Screw, accepts
from kvalitet.threads.families.unified_limits import PITCH_FACTORS, InchSizes, bolt, inch_sizes, nut, part_in_mm
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads")

SERIES = Table("threads/unified-series")
ACCEPTS = accepts("ASME B1.1", "ISO 263", "ISO 725", "ISO 5864", "BS 1580", "ASME B18")
_NAMED = ("UNC", "UNF", "UNEF")
_CONSTANT_TPI = (4, 6, 8, 12, 16, 20, 28, 32)
# The pitches that special threads most often have. They only rank the threads that a measurement may mean.
_USUAL_SPECIAL_TPI = (10, 14, 18, 24, 27, 36, 40, 48, 56)
_NUMBER = "(?:#|№|N[Oo]\\.?) ?"
_TAIL = "(?:[- ]{0,3}[1-3][AB](?:/[1-3][AB])?)?"
MARK = "(?i:UN(?:[CFSRJM]|EF)*(?![a-z]))|[#№] ?[0-9]|No\\.? ?[0-9]|^(?:[^0-9]* )?[.,]?[0-9¼½¾⅛⅜⅝⅞][^-x]*[-x] ?[0-9]"
PATTERN = (
    f"(?:(?:{_NUMBER})?{INCH_SIZE}|[0-9]?\\.[0-9]{{2,4}})"
    f"(?: ?[-x] ?[0-9]{{1,2}}(?:\\.5)?)?[- ]?UN(?:C|F|EF|S)?{_TAIL}{LEFT}?"
    f'|(?:{_NUMBER}[0-9]{{1,2}}|(?:[0-9] )?[0-9]{{1,2}}/[0-9]{{1,2}}"?) ?- ?[0-9]{{1,2}}{_TAIL}'
)
_SERIES = "UNR?(?:C|F|EF|S)?"
_DESIGNATION = re.compile(
    rf"(?:(?P<leading>{_SERIES}) ?)?"
    rf"(?:{_NUMBER}(?P<number>[0-9]{{1,2}})|(?P<decimal>[0-9]?[.,][0-9]{{1,4}})|(?P<size>{SIZE}))"
    rf"(?:(?P<sign>[-X])(?P<tpi>[0-9]{{1,3}}(?:[.,]5| 1/2)?)(?![0-9AB])(?: ?TPI)?)?(?:[- ]?(?P<series>{_SERIES}))?"
    rf"(?:[- ]?(?P<first>[0-9][A-Z])(?:/(?P<second>[0-9][A-Z]))?)?(?P<left>{LEFT})?"
)
_HALVES_BELOW_TPI, _NEAR_MM = 12, 1.2


@dataclass(frozen=True)
class UnifiedThread(Screw):
    """`inch_parts` are the `parts` as they were worked. A bolt's deviation there is its allowance."""

    inches: InchSizes
    inch_parts: Sequence[ThreadPart]


def _diameter(found: re.Match[str], tpi: Decimal | None) -> tuple[str, Decimal]:
    """The size's name and its inches. A bare whole number is a size number only where the table has that pair."""
    number, size = found["number"], found["size"] or ""
    row = SERIES.find(name=f"#{size}")
    if row and (tpi in [row[f"{name}_tpi"] for name in _NAMED] if tpi else int(size) > 4 or size == "0"):
        number = size
    if number:
        return f"#{int(number)}", Decimal("0.06") + Decimal("0.013") * int(number)
    if found["decimal"]:
        inches = Decimal(found["decimal"].replace(",", "."))
        near = next((row for row in SERIES.rows if abs(row.number("d_in") - inches) <= Decimal("0.0005")), None)
        return (near.text("name"), near.number("d_in")) if near else (f"{inches:f}", inches)
    parts = (
        Decimal(top) / (int(bottom or 1) or Decimal("Infinity"))
        for top, _, bottom in (part.partition("/") for part in size.split())
    )
    return size, tidy(sum(parts, Decimal(0)))


def _pitch(line: Line, name: str, row: Row | None, tpi: Decimal | None, series: str) -> tuple[Decimal, str]:
    listed = {each: row.number(f"{each}_tpi") for each in _NAMED if row and row.has(f"{each}_tpi")}
    if series in listed and tpi in (None, listed[series]):
        return listed[series], series
    if series in _NAMED or not tpi:
        cause = (
            t("family.error.tpi", size=f"{name} {series}", tpi=listed[series])
            if series in listed
            else t("unified.error.series", size=name, series=series or "UN")
        )
        raise line.refusal(cause, *(f"{name}-{count:f} {each}" for each, count in listed.items()))
    usual = next(
        (each for each, count in listed.items() if count == tpi),
        "UN" if tpi in _CONSTANT_TPI else "UNS",
    )
    return tpi, usual if usual in _NAMED else series or usual


def _is_in_range(inches: Decimal, tpi: Decimal) -> bool:
    return Decimal("0.06") <= inches <= 6 and 4 <= tpi <= 80 and inches * tpi > Decimal("1.0826")


def read(text: str, reading: Reading) -> Screw:
    line, tidied = inch_line(re.sub(r"(?<=/[0-9])(-[0-9]{1,2}) ?(?:½|1/2)", r"\1.5", text), ACCEPTS, reading)
    if other := re.search("UN[JM][A-Z]*", tidied.upper()):
        raise line.refusal(t("family.error.other", name=other[0]))
    found = _DESIGNATION.fullmatch(tidied.upper())
    if not found:
        raise line.refusal(
            t("family.error.unreadable", text=quoted(line.typed), example="1/4-20 UNC-2A, #10-32 UNF, M10-6g")
        )
    typed = Decimal(found["tpi"].replace(" 1/2", ".5").replace(",", ".")) if found["tpi"] else None
    series = (found["series"] or found["leading"] or "").replace("R", "")
    size, inches = _diameter(found, typed)
    row = SERIES.find(name=size)
    if found["sign"] == "X" and typed and not series and row and row.has("UNC_tpi") and typed < row.number("UNC_tpi"):
        special = [f"{size}-{typed:f} UNS"] * _is_in_range(inches, typed)
        raise line.refusal(t("unified.error.length", number=typed), f"{size} UNC", *special)
    tpi, series = _pitch(line, size, row, typed, series)
    if not _is_in_range(inches, tpi):
        raise line.refusal(t("unified.error.range"))
    classes = sorted(filter(None, (found["first"], found["second"])), key=lambda name: name[1])
    if not set(classes) <= set(PITCH_FACTORS) or len({name[1] for name in classes}) < len(classes):
        raise line.refusal(t("unified.error.class"))
    if not classes:
        classes = ["2A", "2B"]
        reading.note(t("family.read.assumed", classes="2B/2A"))
    if any(name[0] == "1" for name in classes) and (inches < Decimal("0.25") or series not in _NAMED[:2]):
        reading.warn(t("unified.read.class_1"))
    if series not in _NAMED and not (found["series"] or found["leading"]):
        reading.warn(t("unified.read.special", series=series))
    basic = inch_sizes(inches, tpi, series)
    profile = basic.in_mm()
    inch_parts = [bolt(basic, name) if name[1] == "A" else nut(basic, name) for name in classes]
    parts = [part_in_mm(part, profile) for part in inch_parts]
    bare, left = f"{size}-{tpi:f} {series}", bool(found["left"])
    name = f"{bare}-{'/'.join(reversed(classes))}{'-LH' * left}"
    return UnifiedThread("unified", name, bare, profile, parts, basic, inch_parts, size=(series, size), left_hand=left)


def sizes() -> Iterator[Listed]:
    for row in SERIES.rows:
        for series in _NAMED:
            if row.has(column := f"{series}_tpi"):
                name = f"{row.text('name')}-{row.number(column):f} {series}"
                yield Listed("unified", name, float(row.number("d_in") * INCH_MM), float(INCH_MM / row.number(column)))


@cache
def _diameters() -> dict[str, Decimal]:
    """The table's sizes, and from a quarter of an inch every sixteenth."""
    found = {row.text("name"): row.number("d_in") for row in SERIES.rows}
    for sixteenths in range(4, 97):
        whole, rest = divmod(sixteenths, 16)
        name = " ".join(str(part) for part in (whole, Fraction(rest, 16)) if part)
        found.setdefault(name, Decimal(sixteenths) / 16)
    return found


def _rarity(inches: Decimal, tpi: Decimal, coarsest: Decimal) -> Rarity:
    """The constant-pitch series go by eighths above two inches, and are no coarser than a size's UNC."""
    if tpi < coarsest or (inches > 2 and inches * 8 % 1):
        return Rarity.SPECIAL
    if tpi in _CONSTANT_TPI:
        return Rarity.UNCOMMON
    return Rarity.RARE if tpi in _USUAL_SPECIAL_TPI else Rarity.SPECIAL


@cache
def _coarsest(inches: Decimal) -> Decimal:
    """The UNC of the size, or of the next larger one that has any."""
    coarse = [row for row in SERIES.rows if row.has("UNC_tpi")]
    return next((row for row in coarse if row.number("d_in") >= inches), coarse[-1]).number("UNC_tpi")


def others(diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
    counted = float(INCH_MM) / pitch_mm
    usual = min((*_CONSTANT_TPI, *_USUAL_SPECIAL_TPI), key=lambda tpi: abs(tpi - counted))
    nearest = Decimal(round(2 * counted)) / 2 if counted < _HALVES_BELOW_TPI else Decimal(round(counted))
    for name, inches in _diameters().items():
        if abs((major_mm := float(inches * INCH_MM)) - diameter_mm) > _NEAR_MM:
            continue
        row = SERIES.find(name=name)
        for tpi in dict.fromkeys((Decimal(usual), nearest)):
            if _is_in_range(inches, tpi) and not (row and tpi in [row[f"{each}_tpi"] for each in _NAMED]):
                series, rarity = "UN" if tpi in _CONSTANT_TPI else "UNS", _rarity(inches, tpi, _coarsest(inches))
                yield Listed("unified", f"{name}-{tpi:f} {series}", major_mm, float(INCH_MM / tpi), rarity=rarity)
