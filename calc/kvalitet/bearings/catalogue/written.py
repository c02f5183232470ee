"""A bearing's name as dealers and drawings write it, taken apart: `SKF 6205-2RS/C3`, `7513 (32213 P6) 6 *SKF UA`."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.notation import fold, quoted, signs_folded, single_spaced
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, Joined

t = Catalogue("bearings")

_GOSTS = (
    "333 520 831 832 2893 3189 3325 3395 3478 4060 4252 4657 5377 5720 5721 6364 6874 7242 7634 7872 8328 8338 8419 "
    "8545 8882 8995 9592 9942 10058 18572 18854 18855 20821 23179 23526 24310 24696 24810 24850 26290 26676 27057 "
    "27365 28428 29241 29242 32932 52859"
)
_ISOS = "15 76 104 199 281 355 492 1206 5753 9628"
_DINS = "615 616 617 620 623 625 626 628 630 635 711 715 720 722 728 5412"
# These makers use ISO numbers only.
_ISO_MAKERS = "skf|fag|ina|nsk|ntn|snr|koyo|nachi|timken|zkl|zvl|kinex|nke|rhp"
_MAKERS = (
    rf"{_ISO_MAKERS}|fbj|craft|zwz|urb|flt|dkf|asahi|fyh|hrb|dpi|kbs|isb|cx|kg|gpz|mpz|vbf|гпз|мпз|спз|впз|харп|епк"
)
_WORDS = (
    r"[а-я]*подш(?:ипник[аи]?|\.)?|качения|узел|№|no\.|#|[а-я-]{3,}(?:ый|ий|ой)|bearings?|brg\.?|ball|roller|"
    r"deep[ -]groove|tapered|taper|cylindrical|spherical|angular|contact|thrust|self-aligning|insert|"
    rf"(?:single|double)[ -]row|{_MAKERS}"
)
ACCEPTS = Accepts(
    standards=[
        f"{body} {n}" for body, each in (("GOST", _GOSTS), ("ISO", _ISOS), ("DIN", _DINS)) for n in each.split()
    ],
    words=_WORDS,
    notes=(r",? [0-9]{1,4} ?(?:шт\.?|pcs\.?)$", r"(?<![^ ])(?:по )?ту ?[0-9][0-9. -]*$"),
)
# What `take_apart` reads for itself, the home box only has to drop.
ACCEPTS_AT_HOME = ACCEPTS._replace(notes=(r" ?\*[^0-9].*$| \*.*$", r"\([^()]*\)", *ACCEPTS.notes))

_SIZE = r"(?=[0-9.,]*[1-9])([0-9]{1,4}(?:[.,][0-9]{1,3})?)"
_SIZES = re.compile(rf"(?<![^ (,;]){_SIZE} ?[xх×*] ?{_SIZE} ?[xх×*] ?{_SIZE}(?: ?(?:мм|mm))?(?![^ ),;])", re.IGNORECASE)
_SYSTEM = re.compile(
    rf"\((ISO|ИСО|ГОСТ|GOST)\)|(?: по)? (ISO|ИСО|ГОСТ|GOST)$|^(ISO|ИСО) ?(?!(?:{_ISOS.replace(' ', '|')})(?![0-9]))",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"\(([^()]*)\)")
_TYPES = "UCFL|UC[PFT]?|NUP|N[UJFN]"
_WHOLE = re.compile(
    r"(?:(?:HR ?|4T ?- ?)(?=3[0-9]{2}[0-9/]{2})|(?P<prefix>[0-9A-Z]{1,5}(?<![NUJF])(?<!NUP)(?<!UC)(?<!UC[PT])(?<!UCFL))"
    r" ?- ?(?=[0-9]{2}|[0-9] ?/|N|UC))?"
    rf"(?:(?P<letters>{_TYPES}|N|B(?= ?7))[ -]?)?(?P<digits>[0-9]{{1,7}})"
    r"(?: ?/ ?(?!2 ?RS|2 ?R?Z)(?P<bore>[0-9]{1,4}(?:[.,][0-9])?))?(?![0-9])(?P<tail>.{0,60})"
)
_ABEC = re.compile("ABEC[ -]?([13579])")
_ABEC_CLASSES = {"1": "P0", "3": "P6", "5": "P5", "7": "P4", "9": "P2"}
_TYPE_AFTER = re.compile(r"^ ?(UCFL|UC[PFT]?|NUP|N[UJF])(?![A-Z])")
_CLASS_AFTER = re.compile(r"(?<![0-9])((?<= )[0-9]{2}|6X|[0-9]) ?-(?= [^0-9RZ]|$)| ([02456])$")
_BETWEEN_WORDS = re.compile(r"[ ./,;-]+")
_OTHER_LETTERS = re.compile(r"([A-ZА-Я]{1,5})[ -]?([0-9]{2,7}.*)")


class Written(NamedTuple):
    """In capitals, with Latin letters for their Cyrillic twins.

    `prefix` is a GOST class, wherever it stood; `letters` are an ISO type such as NU; `bore` followed a slash; `words`
    followed the number. `second` is a name in brackets, and `system` is `iso` or `gost` where the text says which.
    """

    line: Line
    prefix: str
    letters: str
    digits: str
    bore: str
    words: list[str]
    second: str = ""
    sizes: tuple[Decimal, ...] = ()
    system: str = ""

    @property
    def number(self) -> str:
        return self.letters + self.digits + (f"/{self.bore}" if self.bore else "")

    @property
    def by_an_iso_maker(self) -> bool:
        return any(word in _ISO_MAKERS.split("|") for word in self.line.words)


def is_maker(word: str) -> bool:
    """The word is in capitals, and folded."""
    return word in fold(_MAKERS.upper()).split("|")


def _sizes(match: re.Match[str] | None) -> tuple[Decimal, ...]:
    return tuple(Decimal(size.replace(",", ".")) for size in match.groups()) if match else ()


def sizes_alone(text: str) -> tuple[Decimal, ...]:
    """d, D and B, if the text is no more than `25x52x15`."""
    return _sizes(_SIZES.fullmatch(read_designation(text, ACCEPTS).raw)) if _SIZES.search(text) else ()


def _without(text: str, match: re.Match[str] | None) -> str:
    return single_spaced(f"{text[: match.start()]} {text[match.end() :]}") if match else text


def take_apart(text: str, reading: Reading) -> Written:
    rest = single_spaced(text)
    sizes = _SIZES.search(rest)
    rest, _, maker = _without(rest, sizes).partition("*")
    system = _SYSTEM.search(rest.strip())
    rest = _without(rest.strip(), system)
    bracketed = [each.strip() for each in _BRACKETS.findall(rest) if each.strip()]
    second = next((each for each in bracketed if re.search("[0-9]{2}", each)), "")
    # 6205 (2RS) and 180205 (С17) have a suffix in brackets.
    inside = [each for each in bracketed if re.fullmatch(r"2?[A-ZА-Я]{1,3}[0-9]{0,2}", each.upper())]
    line = read_designation(" ".join([_BRACKETS.sub(" ", rest), *inside]), ACCEPTS, reading)
    line = line._replace(typed=single_spaced(text))
    skipped = [each for each in (*bracketed, maker.strip()) if each and each != second and each not in inside]
    if skipped:
        reading.note(t("reading.skipped", words=Joined((t("reading.quote", text=quoted(s)) for s in skipped), ", ")))
    found = _number(line)._replace(second="" if second in inside else second, sizes=_sizes(sizes))
    return found._replace(system="iso" if system[0].upper().strip("( ПО")[0] in "IИ" else "gost") if system else found


def _number(line: Line) -> Written:
    capitals = _ABEC.sub(lambda found: _ABEC_CLASSES[found[1]], fold(signs_folded(line.raw).upper()))
    match = _WHOLE.fullmatch(re.sub(r"(?<![0-9])2[ -](?=RS|R?Z)", "2", capitals))
    if not match or (len(match["digits"]) < 2 and not match["bore"]):
        raise _malformed(line, capitals)
    prefix, letters, tail = match["prefix"] or "", match["letters"] or "", match["tail"]
    if not letters and (after := _TYPE_AFTER.match(tail)):
        letters, tail = after[1], tail[after.end() :]
    if not prefix and (after := _CLASS_AFTER.search(tail)):
        prefix, tail = after[1] or after[2], _without(tail, after)
    words = [word for word in _BETWEEN_WORDS.split(tail) if word]
    if (tail.strip() and not words) or any(word.isdigit() and len(word) > 1 for word in words):
        raise _malformed(line, capitals)
    digits = str(int(match["digits"]))
    return Written(line, prefix, letters, digits, (match["bore"] or "").replace(",", "."), words)


def _malformed(line: Line, capitals: str) -> ValueError:
    text = quoted(line.typed)
    if parted := re.fullmatch(r"([0-9]{1,4}) ([0-9]{2,6})(?![0-9])(.*)", capitals):
        joined = [parted[1] + parted[2] + parted[3]] * (len(parted[1] + parted[2]) <= 7)
        classed = [f"{parted[1]}-{parted[2]}{parted[3]}"] * (parted[1] in "02456")
        return line.refusal(t("error.two_numbers", text=text), *joined, *classed)
    if lettered := _OTHER_LETTERS.fullmatch(capitals):
        return line.refusal(t("error.letters", text=text, letters=quoted(line.raw[: lettered.end(1)])))
    return line.refusal(t("error.form", text=text))
