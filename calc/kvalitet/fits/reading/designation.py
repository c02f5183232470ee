"""Reading a size with its class or its fit: `50 H7`, `Ø50 H7(+0,025)/p6`, `40 L0/k6`, `50 ±IT14/2`, `32-0,025`."""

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
    HOLE_LETTERS,
    SHAFT_LETTERS,
    ToleranceClass,
    order_pair,
    parse_class,
)
from kvalitet.fits.identification import with_class
from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import Limits, limits
from kvalitet.fits.reading.ost import refuse_ost
from kvalitet.fits.reading.pairs import Side, split_pair
from kvalitet.fits.reading.toleranced import (
    Toleranced,
    Whose,
    named_role,
    read_toleranced,
    split_toleranced,
    stated_role,
)
from kvalitet.fits.rings import RING_PATTERN, is_ring, parse_ring, refuse_ring_order, ring_limits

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
SAMPLE_SIZE = "50 "  # for a class that is typed alone
HALF_GRADE_PATTERN = r"(?:±|\+/?-) ?[IJ1]T ?([0-9]{1,2}) ?/ ?2"

_GROUPED = r"[0-9]{1,3}(?: [0-9]{3})+"
_SIZE = re.compile(
    rf"Ø? ?([+-]?(?:{_GROUPED}(?![0-9])(?:[.,][0-9]+)?|[0-9]*[.,]?[0-9]+)) ?(?:mm ?)?(?:- ?(?=[^\W\d]))?(.*)"
)
_SECOND_CLASS = re.compile(r" ?/ ?(?=[^\W\d])|(?<=[0-9)]) ?-? ?(?=[^\W\d]{1,2} ?[0-9])")
_CLASS_AND_REST = re.compile(r"([^\W\d]{1,3} ?[0-9]{1,3}|[Ll]N)(?: ?| (?=0.))((?<= )0.+|[-+±(\[].*)")
_HALF_GRADE = re.compile(HALF_GRADE_PATTERN)
_PLAIN = re.compile(
    r"([0-9]{1,4}(?:\.[0-9]{1,6})?) ?([A-HJ-KM-Z]{1,2}[0-9]{1,2})?(?:(?(2)/)([a-hj-km-z]{1,2}[0-9]{1,2}))?"
)


class Parts(NamedTuple):
    """What a designation gives. A size that is neither part has a `half_grade`, as in ±ITn/2, or is `plain`."""

    size_mm: Decimal
    hole: Limits | None
    shaft: Limits | None
    half_grade: str = ""
    plain: Toleranced | None = None

    @property
    def named(self) -> list[Limits]:
        return [part for part in (self.hole, self.shaft) if part]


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


def _read_pair(line: Line, size: Decimal, text: str) -> tuple[ToleranceClass | None, ...]:
    pieces = _class_pieces(line, text)
    classes = [parse_ring(name) or parse_class(name, line) for name, _ in pieces]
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
    hole, shaft = (each and _limits(size, each) for each in _read_pair(line, size, text))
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


def _require_size(line: Line, size: Decimal, known_mm: Decimal | None, *spellings: str) -> None:
    if known_mm and size != known_mm:
        raise line.refusal(t("error.other_size", text=quoted(line.typed), size=Num(known_mm, "mm")), *spellings)


def _class_text(line: Line, size_mm: Decimal | None = None) -> tuple[Decimal, str]:
    size, rest = (size_mm, line.text) if size_mm and not _SIZE.fullmatch(line.text) else split_size(line)
    _require_size(line, size, size_mm, line.as_typed(rest))
    if not rest:
        raise line.refusal(t("error.no_class"))
    return size, rest


def _as_part(line: Line, size: Toleranced, role: str) -> Limits:
    part = with_class(size.part(role))
    line.reading.note(t(f"{role}.by_deviations", callout=part.callout()))
    return part


def _one_part(line: Line, size: Toleranced, role: str, usual: Whose | None) -> Parts:
    stated = stated_role(line)
    if stated and role and stated != role:
        raise line.refusal(t(f"error.named_{stated}", text=quoted(line.typed)))
    known = stated or role or size.basic_role
    role = known or (usual(size) if usual else "")
    if not role:
        return Parts(size.size_mm, None, None, plain=size)
    if not known:
        line.reading.warn(t(f"{role}.assumed"))
    part = _as_part(line, size, role)
    return Parts(size.size_mm, *((part, None) if part.is_hole else (None, part)))


def _side_of_fit(line: Line, side: Side, role: str, size_mm: Decimal | None) -> Limits:
    if side.deviations:
        part = _as_part(line, read_toleranced(line, side.deviations._replace(size_mm=side.size_mm or size_mm)), role)
    else:
        (part,) = filter(None, read_classes(side.line, side.size_mm or Decimal(0), side.class_text))
    if part.role != role:
        raise line.refusal(t("error.order"))
    _require_size(line, part.size_mm, size_mm)
    return part


def _given_parts(line: Line, size_mm: Decimal | None, role: str, usual: Whose | None) -> Parts | None:
    """None unless deviations or limits stand in the line for a class."""
    if typed := split_toleranced(line.raw, size_mm):
        size = read_toleranced(line, typed)
        _require_size(line, size.size_mm, size_mm)
        return _one_part(line, size, role, usual)
    if sides := split_pair(line, size_mm):
        size_mm = size_mm or sides[0].size_mm or sides[1].size_mm
        hole = _side_of_fit(line, sides[0], "hole", size_mm)
        return Parts(hole.size_mm, hole, _side_of_fit(line, sides[1], "shaft", hole.size_mm))
    return None


def read_parts(
    text: str,
    reading: Reading | None = None,
    size_mm: Decimal | None = None,
    *,
    role: str = "",
    usual: Whose | None = None,
) -> Parts:
    """Read a size with one class or a fit, however it was typed, and find the limits. A part may be a bearing ring.

    Where the size is known from elsewhere, the text may leave it out, and must agree with it otherwise. Deviations or
    limits may stand for a class. One such part is what a word or `role` says it is; failing that, what its deviation
    of zero says; failing that, what is `usual`.
    """
    if size_mm is None and (plain := _plain_parts(text)):
        return plain
    with blame(reading.field if reading else FIELD):
        line = read_designation(text, ACCEPTS, reading)
        if given := _given_parts(line, size_mm, role, usual):
            return given
        size, rest = _class_text(line, size_mm)
        if grade := half_grade(rest):
            return Parts(size, None, None, grade)
        return Parts(size, *read_classes(line, size, rest))


def read_fit(text: str, reading: Reading, size_mm: Decimal | None = None) -> Fit:
    """`read_parts` where both parts are needed."""
    parts = read_parts(text, reading, size_mm)
    if not parts.hole or not parts.shaft:
        raise reading.refusal(t("error.one_class"))
    return Fit(parts.hole, parts.shaft)


def only_part(parts: Parts, reading: Reading) -> Limits | None:
    """The one part that was named; None for a size that is neither. A fit is refused, and each part is offered."""
    if parts.hole and parts.shaft:
        raise reading.refusal(t("error.two_classes"), *map(spelt_part, parts.named))
    return parts.hole or parts.shaft


def spelt_part(part: Limits) -> str:
    """A part as it reads back, with the word for it where nothing else would tell."""
    is_told = part.name or (part.lower_um if part.is_hole else part.upper_um) == 0
    return f"{'' if is_told else f'{part.role} '}{part.size_mm:f} {part.spelt}"


def require_role(parts: Parts, text: str, reading: Reading) -> None:
    """Refuse a size that is neither a hole nor a shaft, and offer it as each."""
    if parts.plain:
        words = ("отверстие", "вал") if re.search("[а-я]|[0-9],[0-9]", text) else ("hole", "shaft")
        raise reading.refusal(t("error.whose", text=quoted(text)), *(f"{word} {text}" for word in words))
    if parts.half_grade:
        spellings = (f"{parts.size_mm:f} {letters}{parts.half_grade}" for letters in ("JS", "js"))
        raise reading.refusal(t("error.half_grade", grade=parts.half_grade), *spellings)


def read_part(
    text: str, reading: Reading, size_mm: Decimal | None = None, *, role: str = "", usual: Whose | None = None
) -> Limits:
    """`read_parts` where one hole or one shaft is needed."""
    parts = read_parts(text, reading, size_mm, role=role, usual=usual)
    require_role(parts, text, reading)
    return only_part(parts, reading) or parts.named[0]
