"""Reading `D-6×11×14`, `d-8×62H7/e8×72H12/a11×12D9/f8`, and the sizes z×d×D of any profile."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.fits import parse_pair

t = Catalogue("splines")

FIELD = "designation"
DIMENSIONS = ("d", "D", "b")
PARTS = ("hub", "shaft")

NUMBER = r"[0-9]{1,4}(?:[.,][0-9]{1,3})?"
_WORDS = "шлиц[а-я]*|соединение|втулка|прямобочн[а-я]+|эвольвентн[а-я]+|spline[sd]?|involute|joint|hub"
STANDARDS = {
    "straight": ("GOST 1139", "ISO 14", "CMEA 187", "CMEA 188", "DIN 5462", "DIN 5463", "DIN 5464"),
    "involute": ("GOST 6033", "DIN 5480", "ISO 4156"),
    "triangular": ("DIN 5481",),
}
ACCEPTS = Accepts(STANDARDS["straight"], _WORDS)
_SPELLINGS = (("Д", "D"), ("д", "d"), ("I[Ss]", "JS"), ("is", "js"), ("[⌀øØ∅]", ""))
_HEAD = re.compile(r"(?:([A-Za-z]) ?-? ?)?([0-9]{1,3})")
_SIZE = re.compile(rf"({NUMBER}) ?((?:[A-Za-z].*)?)")


class Designation(NamedTuple):
    """`classes` has those that were written, by part and dimension: `("hub", "D")`."""

    centring: str | None
    teeth: int
    d_mm: Decimal
    D_mm: Decimal
    b_mm: Decimal | None
    classes: dict[tuple[str, str], str]


def _number(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def read_spline(text: str, profile: str, reading: Reading | None = None) -> Line:
    """The designation on its own. A standard that it names must be one of this profile."""
    return read_designation(text, ACCEPTS._replace(standards=STANDARDS[profile]), reading)


def parse_sizes(line: Line) -> Designation:
    """Read z×d×D with whatever else is written. The centring letter's case tells D from d and is never guessed."""
    text = line.text
    for spelling, letter in _SPELLINGS:
        text = re.sub(spelling, letter, text)
    first, *rest = (piece.strip() for piece in re.split("[xX]", text))
    head = _HEAD.fullmatch(first)
    sizes = [match for piece in rest if (match := _SIZE.fullmatch(piece))]
    if not head or len(sizes) != len(rest) or len(sizes) not in (2, 3):
        raise line.refusal(t("error.designation", text=quoted(line.typed)))
    if head[1] and head[1] not in DIMENSIONS:
        likely = ["b" + line.raw[1:]] if head[1] == "B" else []
        raise line.refusal(t("error.centring", letter=line.raw[0]), *likely)
    classes = {
        (part, dimension): str(found)
        for dimension, size in zip(DIMENSIONS, sizes, strict=False)
        if size[2]
        for part, found in zip(PARTS, _pair(line, size[2]), strict=True)
        if found
    }
    minor, major, *width = (_number(size[1]) for size in sizes)
    if not 0 < minor < major:
        swapped = [f"{first}×{major}×{minor}"] if 0 < major < minor and not classes else []
        raise line.refusal(t("error.diameters", minor=minor, major=major), *swapped)
    return Designation(head[1], int(head[2]), minor, major, width[0] if width else None, classes)


def _pair(line: Line, text: str) -> tuple[object, object]:
    """The hub's class and the shaft's. A likely spelling of them is offered within the whole designation."""
    try:
        return parse_pair(text)
    except InputError as error:
        raise line.refusal(error.cause, *(line.respelt(text, each.spelling) for each in error.suggestions)) from None
