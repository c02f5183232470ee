"""Reading `Шпонка 3-10×8×56 ГОСТ 23360-78` and `Passfeder DIN 6885 - A 10×8×56`."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.notation import quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.keys.designation import FIELD, LETTERS, SECTION, WHOLE_KEY, read_form, read_key, read_size

t = Catalogue("keys.key")

_FORM_WORDS = r"(?<![a-zа-я])(?:form|typ|type|исполнение|исполн\.|исп\.?)(?= ?[0-9a-z])"
_WORDED_FORM = re.compile(rf"\(?{_FORM_WORDS} ?([0-9](?![0-9xх×*])|{LETTERS}(?![a-z]))\)?", re.IGNORECASE)


class Designation(NamedTuple):
    form: int
    b_mm: Decimal
    h_mm: Decimal
    length_mm: Decimal


def parse_designation(text: str, reading: Reading | None = None) -> Designation:
    """Read a parallel key's designation, however it was typed. One that names no form is of form 1.

    >>> parse_designation("Passfeder DIN 6885 - B 12 x 8 x 63").form
    2
    """
    line = read_key(text, "parallel", reading or Reading(FIELD))
    written, sizes = [], line.text
    if worded := _WORDED_FORM.search(line.raw):
        written = [line.text[slice(*worded.span(1))]]
        sizes = f"{sizes[: worded.start()]} {sizes[worded.end() :]}".strip(" ,-")
    match = WHOLE_KEY.fullmatch(sizes)
    if not match:
        spaced = re.fullmatch(r"([123]) ([0-9].*)", sizes)
        likely = [f"{spaced[1]}-{spaced[2]}"] if spaced and WHOLE_KEY.fullmatch(spaced[2]) else []
        key = "error.no_key_length" if SECTION.fullmatch(sizes) else "error.designation"
        raise line.refusal(t(key, text=quoted(line.typed)), *likely)
    form = read_form(line, [*written, *match.group(1, 2, 6)])
    return Designation(form, *map(read_size, match.group(3, 4, 5)))
