"""Reading `Шпонка 3-10×8×56 ГОСТ 23360-78`, `Passfeder DIN 6885 - A 10×8×56` and a bare section, `10×8`."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import Suggestion
from kvalitet.core.notation import quoted
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, join

t = Catalogue("keys")

FIELD = "designation"
FORMS = (1, 2, 3)
DIN = "DIN 6885"
DIN_FORMS = {"A": 1, "B": 2, "AB": 3}

_STANDARDS = {
    "parallel": ("GOST 23360", "GOST 8789", "CMEA 189", "ISO 773", DIN),
    "woodruff": ("GOST 24071", "GOST 8795", "ISO 3912", "DIN 6888"),
    "taper": ("GOST 24068", "GOST 8791", "ISO 774", "DIN 6886", "DIN 6887"),
}
_WORDS = {
    "parallel": "призматическая|passfeder|paßfeder|parallel|feather",
    "woodruff": "сегментная|scheibenfeder|woodruff",
    "taper": "клиновая|keil|taper",
}
_NOTES = (
    r"(?<= )(?:сталь ?[0-9]{2}[а-я]{0,3}|ст\.? ?[0-9]{1,2}|c45[+a-z]{0,2}|st ?[0-9]{2}(?:-1k)?)(?![^ ])",
    "ISO/R ?773",
)
_FORM_WORDS = r"(?<![a-zа-я])(?:form|typ|type|исполнение|исполн\.|исп\.?)(?= ?[0-9a-z])"
ACCEPTS = Accepts(_STANDARDS["parallel"], _WORDS["parallel"], notes=_NOTES)
_ANY_KEY = Accepts([name for names in _STANDARDS.values() for name in names], "|".join(_WORDS.values()), notes=_NOTES)

_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]{1,3})?)(?: ?(?:mm|мм|MM))?"
_TIMES = r" ?[xX] ?"
_LETTERS = "[A-Za-z]{1,2}"
_KEY = re.compile(
    rf"(?:([0-9]) ?- ?|({_LETTERS}) ?-? ?)?{_NUMBER}{_TIMES}{_NUMBER}{_TIMES}{_NUMBER}(?: ?[-,]? ?({_LETTERS}))?"
)
_WORDED_FORM = re.compile(rf"\(?{_FORM_WORDS} ?([0-9](?![0-9xх×*])|{_LETTERS}(?![a-z]))\)?", re.IGNORECASE)
_SECTION = re.compile(rf"{_NUMBER}{_TIMES}{_NUMBER}")


class Designation(NamedTuple):
    form: int
    b_mm: Decimal
    h_mm: Decimal
    length_mm: Decimal


def _number(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def _other_kind(line: Line, kind: str) -> str:
    """The kind of key that a named standard or a leading word means, if that is not `kind`."""
    named = (
        other
        for other in _STANDARDS
        if line.names(*_STANDARDS[other]) or any(re.fullmatch(_WORDS[other], word) for word in line.words)
    )
    return next((other for other in named if other != kind), "")


def _read(text: str, kind: str, reading: Reading) -> Line:
    line = read_designation(text, _ANY_KEY, reading)
    if other := _other_kind(line, kind):
        cause = t("error.other_kind", text=quoted(line.typed), kind=t(f"option.kind.{other}"))
        if reading.field == FIELD:
            raise line.refusal(join(cause, " ", t("error.parallel_only")))
        chosen = t("error.chosen_kind", kind=t(f"option.kind.{kind}"))
        raise line.refusal(join(cause, " ", chosen), Suggestion(other, {"kind": other}))
    if part := next((each.part for each in line.standards if each.name == DIN and each.part not in ("", "1")), ""):
        raise line.refusal(t("error.din_part", part=part))
    if any(each.body in ("DIN", "ISO") for each in line.standards):
        reading.note(t("read.by_gost", standard=t(f"standard.{kind}")))
    return line


def _form(line: Line, written: list[str]) -> int:
    forms = set()
    for each in written:
        form = int(each) if each.isdigit() else DIN_FORMS.get(each.upper())
        if form not in FORMS:
            key = "error.form" if each.isdigit() else "error.din_form"
            raise line.refusal(t(key, form=line.as_typed(each)))
        if not each.isdigit():
            line.reading.note(t("read.din_form", letters=each.upper(), form=form))
        forms.add(form)
    if len(forms) > 1:
        raise line.refusal(t("error.two_forms", text=quoted(line.typed)))
    return forms.pop() if forms else 1


def parse_designation(text: str, reading: Reading | None = None) -> Designation:
    """Read a parallel key's designation, however it was typed. One that names no form is of form 1.

    >>> parse_designation("Passfeder DIN 6885 - B 12 x 8 x 63").form
    2
    """
    line = _read(text, "parallel", reading or Reading(FIELD))
    written, sizes = [], line.text
    if worded := _WORDED_FORM.search(line.raw):
        written = [line.text[slice(*worded.span(1))]]
        sizes = f"{sizes[: worded.start()]} {sizes[worded.end() :]}".strip(" ,-")
    match = _KEY.fullmatch(sizes)
    if not match:
        spaced = re.fullmatch(r"([123]) ([0-9].*)", sizes)
        likely = [f"{spaced[1]}-{spaced[2]}"] if spaced and _KEY.fullmatch(spaced[2]) else []
        key = "error.no_key_length" if _SECTION.fullmatch(sizes) else "error.designation"
        raise line.refusal(t(key, text=quoted(line.typed)), *likely)
    written += filter(None, match.group(1, 2, 6))
    return Designation(_form(line, written), *map(_number, match.group(3, 4, 5)))


def parse_section(text: str, kind: str = "parallel", reading: Reading | None = None) -> tuple[Decimal, Decimal]:
    """Read a width and a height. A standard that is named must be that of the `kind` of key."""
    line = _read(text, kind, reading or Reading("section"))
    if match := _SECTION.fullmatch(line.text):
        return _number(match[1]), _number(match[2])
    if (key := _KEY.fullmatch(line.text)) and kind != "woodruff":
        inputs = {"section": f"{key[3]}×{key[4]}", "length_mm": key[5]}
        if kind == "parallel":
            inputs["form"] = str(_form(line, list(filter(None, key.group(1, 2, 6)))))
        raise line.refusal(t("error.whole_key", text=quoted(line.typed)), Suggestion(inputs["section"], inputs))
    raise line.refusal(t("error.section", text=quoted(line.typed)))
