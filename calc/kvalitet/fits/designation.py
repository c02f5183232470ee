"""Reading a size with its class or its fit: `50 H7`, `Ø50 H7(+0,025)/p6`, `40 L0/k6`, `50 ±IT14/2`."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError, blame
from kvalitet.core.notation import quoted
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.deviations import plus_minus, split_deviations
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.fits.classes import (
    FIELD,
    GRADES,
    HOLE_LETTERS,
    SHAFT_LETTERS,
    ToleranceClass,
    order_pair,
    parse_class,
    parse_pair,
)
from kvalitet.fits.mating import Fit
from kvalitet.fits.ost import refuse_ost
from kvalitet.fits.parts import Limits, limits
from kvalitet.fits.rings import RING_PATTERN, is_ring, parse_ring, refuse_ring_order, ring_limits

__all__ = ["FIELD", "GRADES", "HOLE_LETTERS", "SHAFT_LETTERS", "ToleranceClass", "parse_class", "parse_pair"]

t = Catalogue("fits")

ACCEPTS = Accepts(
    (
        *("GOST 25346", "GOST 25347", "GOST 25348", "GOST 2.307", "GOST 3325", "GOST 520", "GOST 30893"),
        *("ISO 286", "ISO 14405", "ISO 8015", "ISO 1829", "DIN 7154", "DIN 7155", "DIN 7157", "DIN 7160", "DIN 7161"),
        *("CMEA 144", "CMEA 145", "JIS B0401", "GB 1800", "ASME B4.2", "BS 4500"),
    ),
    words="размер|диаметр|соединение|size|diameter|bore|pin",
    on_drawing=True,
)

# For the home box, on folded text.
SIZE_PATTERN = r"Ø? ?[0-9]+(?:[.,][0-9]+)? ?(?:mm ?)?-? ?"
DEVIATIONS_PATTERN = r"(?: ?\([-+±0-9.,/ mk]+\))?"
CLASS_PATTERN = (
    f"(?:(?:{'|'.join((*SHAFT_LETTERS, *HOLE_LETTERS))}|Js|I[Ss]|is|[Дд]) ?(?:01|1[0-8]|[0-9])|{RING_PATTERN})"
    + DEVIATIONS_PATTERN
)
HALF_GRADE_PATTERN = r"(?:±|\+/?-) ?[IJ1]T ?([0-9]{1,2}) ?/ ?2"

_GROUPED = r"[0-9]{1,3}(?: [0-9]{3})+"
_SIZE = re.compile(rf"Ø? ?([+-]?(?:{_GROUPED}|[0-9]*)[.,]?[0-9]+|{_GROUPED}) ?(?:mm ?)?(?:- ?(?=[^\W\d]))?(.*)")
_SECOND_CLASS = re.compile(r" ?/ ?(?=[^\W\d])|(?<=[0-9)]) ?-? ?(?=[^\W\d]{1,2} ?[0-9])")
_CLASS_AND_REST = re.compile(r"([^\W\d]{1,3} ?[0-9]{1,3}|[Ll]N)(?: ?| (?=0.))((?<= )0.+|[-+±(\[].*)")
_HALF_GRADE = re.compile(HALF_GRADE_PATTERN)
_PLAIN = re.compile(
    r"([0-9]{1,4}(?:\.[0-9]{1,6})?) ?([A-HJ-KM-Z]{1,2}[0-9]{1,2})?(?:(?(2)/)([a-hj-km-z]{1,2}[0-9]{1,2}))?"
)
_ROLE_WORDS = {"hole": ("hole", "holes", "bore", "отверстие", "отв."), "shaft": ("shaft", "pin", "вал")}


class Designation(NamedTuple):
    """A size with the class of a hole, of a shaft or of both."""

    size_mm: Decimal
    hole: ToleranceClass | None
    shaft: ToleranceClass | None


class Parts(NamedTuple):
    """What a designation gives. `half_grade` is the grade of a size written as ±ITn/2, which is neither part."""

    size_mm: Decimal
    hole: Limits | None
    shaft: Limits | None
    half_grade: str = ""


def named_role(line: Line) -> str:
    """`hole` or `shaft` where a leading word says which."""
    return next((role for role, words in _ROLE_WORDS.items() if set(words) & set(line.words)), "")


def split_size(line: Line) -> tuple[Decimal, str]:
    """The nominal size, and the folded text after it."""
    match = _SIZE.fullmatch(line.text)
    if not match:
        raise line.refusal(t("error.no_size", text=quoted(line.typed)))
    return Decimal(match[1].replace(" ", "").replace(",", ".")), match[2]


def half_grade(text: str) -> str:
    """The grade of `±IT14/2`, or nothing. The text is folded."""
    match = _HALF_GRADE.fullmatch(plus_minus(text).upper())
    return match[1] if match else ""


def _class_pieces(line: Line, text: str) -> list[tuple[str, str]]:
    """Each class with the deviations that are written after it."""
    pieces = _SECOND_CLASS.split(text, maxsplit=1)
    refuse_ost(line, [re.split("[ (]?[-+±(]", piece)[0] for piece in pieces], text)
    matches = ((piece, _CLASS_AND_REST.fullmatch(piece)) for piece in pieces)
    return [(match[1], match[2]) if match else (piece, "") for piece, match in matches]


def _check_deviations(line: Line, part: Limits, piece: str) -> None:
    """Deviations written beside a class only repeat it, and must agree with it."""
    written = split_deviations(line.raw[line.text.rfind(piece) :][: len(piece)])
    if written is None:
        raise line.refusal(t("error.bracket_form", text=line.as_typed(piece), name=part.name))
    standard = (part.upper_um, part.lower_um)
    # GOST 25347-82 rounded js down to a whole micrometre.
    allowed = [standard, *([(int(standard[0]), int(standard[1]))] if standard[0] == -standard[1] else [])]
    typed = tuple(sorted(written.limits_mm(), reverse=True))
    if tuple(value * 1000 for value in typed) in allowed:
        return
    if written.is_bare and typed in allowed:
        line.reading.note(t("read.bracket_um", text=line.as_typed(piece)))
        return
    cause = t("error.bracket", text=line.as_typed(piece), callout=part.callout(""))
    raise line.refusal(cause, line.respelt(piece, "").replace(" /", "/").strip())


def _limits(size: Decimal, wanted: ToleranceClass) -> Limits:
    return ring_limits(size, wanted) if wanted.letter in "Ll" else limits(size, wanted)


def _read_pair(line: Line, size: Decimal, text: str, rings: bool) -> tuple[ToleranceClass | None, ...]:
    pieces = _class_pieces(line, text)
    classes = [(rings and parse_ring(name)) or parse_class(name, line) for name, _ in pieces]
    refuse_ring_order(classes, line)
    pair = order_pair(classes, [name for name, _ in pieces], line)
    for wanted, (_, deviations) in zip(classes, pieces, strict=True):
        if deviations:
            _check_deviations(line, _limits(size, wanted), deviations)
    if len(classes) == 1 and named_role(line) == ("shaft" if classes[0].is_hole else "hole"):
        line.reading.warn(t(f"warning.not_a_{named_role(line)}", name=str(classes[0])))
    return pair


def read_classes(line: Line, size: Decimal, text: str) -> tuple[Limits | None, Limits | None]:
    """The hole and the shaft that `text`, a piece of the line, names. Either may be a bearing's ring."""
    hole, shaft = (each and _limits(size, each) for each in _read_pair(line, size, text, rings=True))
    if any(part and is_ring(part) for part in (hole, shaft)):
        line.reading.note(t("read.ring"))
    return hole, shaft


def _plain_parts(text: str) -> Parts | None:
    """`50 H7/p6` with nothing to interpret, as the rows of a long batch have it."""
    match = _PLAIN.fullmatch(text)
    if not match or not (match[2] or match[3]):
        return None
    size = Decimal(match[1])
    try:
        hole, shaft = (limits(size, name) if name else None for name in (match[2], match[3]))
    except InputError:
        return None
    return Parts(size, hole, shaft)


def _class_text(line: Line, size_mm: Decimal | None = None) -> tuple[Decimal, str]:
    size, rest = (size_mm, line.text) if size_mm and not _SIZE.fullmatch(line.text) else split_size(line)
    if size_mm and size != size_mm:
        raise line.refusal(t("error.other_size", text=quoted(line.typed), size=Num(size_mm, "mm")), line.as_typed(rest))
    if not rest:
        raise line.refusal(t("error.no_class"))
    if split_deviations(line.raw[-len(rest) :]):
        raise line.refusal(t("error.only_deviations", text=line.as_typed(rest)))
    return size, rest


def read_parts(text: str, reading: Reading | None = None, size_mm: Decimal | None = None) -> Parts:
    """Read a size with one class or a fit, however it was typed, and find the limits. A part may be a bearing ring.

    Where the size is known from elsewhere, the text may leave it out, and must agree with it otherwise.
    """
    if size_mm is None and (plain := _plain_parts(text)):
        return plain
    with blame(reading.field if reading else FIELD):
        line = read_designation(text, ACCEPTS, reading)
        size, rest = _class_text(line, size_mm)
        if grade := half_grade(rest):
            return Parts(size, None, None, grade)
        return Parts(size, *read_classes(line, size, rest))


def read_fit(text: str, reading: Reading, size_mm: Decimal | None = None) -> Fit:
    """`read_parts` where both parts are needed."""
    _, hole, shaft, _ = read_parts(text, reading, size_mm)
    if not hole or not shaft:
        raise reading.refusal(t("error.one_class"))
    return Fit(hole, shaft)


def only_part(parts: Parts, reading: Reading) -> Limits | None:
    """The one part that was named; None for ±ITn/2. A fit is refused, and each of its parts is offered."""
    if parts.hole and parts.shaft:
        each = (f"{parts.size_mm:f} {part.name}" for part in (parts.hole, parts.shaft))
        raise reading.refusal(t("error.two_classes"), *each)
    return parts.hole or parts.shaft


def read_part(text: str, reading: Reading) -> Limits:
    """`read_parts` where one hole or one shaft is needed."""
    parts = read_parts(text, reading)
    if part := only_part(parts, reading):
        return part
    spellings = (f"{parts.size_mm:f} {letters}{parts.half_grade}" for letters in ("JS", "js"))
    raise reading.refusal(t("error.half_grade", grade=parts.half_grade), *spellings)


def parse_designation(text: str, reading: Reading | None = None) -> Designation:
    """Read a size with one class or a fit of ISO 286, however it was typed."""
    line = read_designation(text, ACCEPTS, reading)
    size, rest = _class_text(line)
    if grade := half_grade(rest):
        spellings = (line.respelt(rest, f" {letters}{grade}").replace("  ", " ") for letters in ("JS", "js"))
        raise line.refusal(t("error.half_grade", grade=grade), *spellings)
    return Designation(size, *_read_pair(line, size, rest, rings=False))
