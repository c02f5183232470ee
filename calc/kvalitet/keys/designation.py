"""What a whole key's designation and a bare section have in common: the standards, the sizes and the form."""

import re
from collections.abc import Iterable
from decimal import Decimal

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
ACCEPTS = Accepts(_STANDARDS["parallel"], _WORDS["parallel"], notes=_NOTES)
_ANY_KEY = Accepts([name for names in _STANDARDS.values() for name in names], "|".join(_WORDS.values()), notes=_NOTES)

_NUMBER = r"([0-9]{1,4}(?:[.,][0-9]{1,3})?)(?: ?(?:mm|мм|MM))?"
_TIMES = r" ?[xX] ?"
LETTERS = "[A-Za-z]{1,2}"
WHOLE_KEY = re.compile(
    rf"(?:([0-9]) ?- ?|({LETTERS}) ?-? ?)?{_NUMBER}{_TIMES}{_NUMBER}{_TIMES}{_NUMBER}(?: ?[-,]? ?({LETTERS}))?"
)
SECTION = re.compile(rf"{_NUMBER}{_TIMES}{_NUMBER}")


def read_size(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))


def _other_kind(line: Line, kind: str) -> str:
    """The kind of key that a named standard or a leading word means, if that is not `kind`."""
    named = (
        other
        for other in _STANDARDS
        if line.names(*_STANDARDS[other]) or any(re.fullmatch(_WORDS[other], word) for word in line.words)
    )
    return next((other for other in named if other != kind), "")


def read_key(text: str, kind: str, reading: Reading) -> Line:
    """The designation on its own. A standard that it names must be that of the `kind` of key."""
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


def read_form(line: Line, written: Iterable[str | None]) -> int:
    """The one form that the digits and DIN letters mean, wherever they were written."""
    forms = set()
    for each in filter(None, written):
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
