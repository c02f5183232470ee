"""What stands around a thread's designation: a drawing's notes, named standards and the rest of a fastener's name."""

import re
from decimal import Decimal

from kvalitet.core.notation import signs_folded
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.standards import Standard, find_standard
from kvalitet.core.text import Catalogue
from kvalitet.threads.pitches import PITCHES, exceeds_pitches, is_pitch

t = Catalogue("threads")

METRIC_STANDARDS = ("GOST 16093", "GOST 8724", "GOST 24705", "GOST 9150", "ISO 965", "ISO 261", "ISO 724", "DIN 13")
# Accepted too, but not worth naming in a refusal.
_OTHER_EDITIONS = (
    *("ISO 68", "ISO 262", "ISO 1502", "GOST 24706", "GOST 24997", "ASME B1.13M", "BS 3643", "JIS B0205", "JIS B0209"),
    *("GB 193", "GB 196", "GB 197", "CMEA 180", "CMEA 181", "CMEA 182", "CMEA 640"),
)
# The common product standards of bolts, screws, studs and nuts. After the product's name any other will do.
_PRODUCTS = {
    "GOST": "1476 1477 1478 1481 1482 1491 1759 2524 2526 3032 3033 5915 5916 5918 5919 5927 5929 7795 7796 7798 7801 "
    "7802 7805 7808 7811 7817 10602 11738 11871 15521 15523 15589 17473 17474 17475 22032 22034 22036 22038 22040",
    "ISO": "898 1207 1580 2009 2010 3506 4014 4016 4017 4018 4026 4027 4028 4029 4032 4033 4034 4035 4161 4762 7040 "
    "7042 7045 7046 7047 7048 7380 8673 8674 8675 8676 8765 10511 10642 14579 14580 14583",
    "DIN": "84 85 315 439 444 551 555 558 580 582 601 603 912 913 914 915 916 931 933 934 935 936 938 939 960 961 963 "
    "964 965 966 975 976 980 982 985 1587 6330 6334 6912 6921 6923 7984 7985 7991",
}
FASTENER_WORDS = {"bolt": "болт|bolt", "screw": "винт|screw", "stud": "шпилька|stud", "nut": "гайка|nut"}
_FASTENER = "|".join(FASTENER_WORDS.values())
_DESCRIBING = (
    "hex(?:agon)?|socket|head|cap|set|machine|metric|internal|external|tapped|tap|метрическая|внутренняя|наружная"
)
_IN_ENGLISH = "(?:(?:hex|socket|head|cap|set|machine) )*(?:bolt|screw|stud)"
_N = r"[0-9]*[.,]?[0-9]+"
_STRENGTH = r"(?:3[.,]6|4[.,][68]|5[.,][68]|6[.,]8|[89][.,]8|1[02][.,]9)"
_INCHES = rf"(?:(?:[1-9][- ])?[0-9]{{1,2}}/[0-9]{{1,2}}|[0-9]? ?[¼½¾⅛⅜⅝⅞]|{_N})(?: ?(?:[″”\x22]|''|in\.?|mm|мм))?"
# How a thread of any family begins. The 8 of 1×8 UNC and the 32 of 10×32-2A are pitches, and begin none.
_LETTERED = r"(?:[MМGKК#№]|R[cp]?|P[FT]|[TТ][rр]|No\.?|Труб\.?|NPT|BSP[PT]?|UN(?:C|E?F)) ?[0-9¼½¾⅛⅜⅝⅞]"
_WITH_PITCH = r"[0-9] ?- ?[0-9]{1,2}(?![0-9/]| ?[AB])"
_INCH_SIZE = rf"0?[.,][0-9]|[0-9]{{1,2}}/[0-9]|[¼½¾⅛⅜⅝⅞]|[1-3](?![0-9])|[0-9]?{_WITH_PITCH}"
_THREAD_FOLLOWS = rf"(?=[ ,;↧].*(?:(?<![a-zа-я]){_LETTERED}|{_WITH_PITCH}|[0-9\x22] ?(?:NPT|BSP|UN)))"
# The length that follows a whole designation, as in 1/4-20 × 3/4. A metric fastener's is read with its name.
LENGTH = rf"(?: ?[xх×*] ?|[ ,]+L ?= ?){_INCHES}(?: ?(?:lg|long)\.?)?"

ACCEPTS = Accepts(
    METRIC_STANDARDS,
    words=f"{_FASTENER}|{_DESCRIBING}",
    on_drawing=True,
    notes=(
        rf"^[0-9]{{1,3}} ?(?:[xх×*] ?(?=[⌀øØ∅]|%%c|drill|tap|{_LETTERED}|{_INCH_SIZE})|- ?(?={_LETTERED}))",
        r" [0-9]{1,3}[xх×]$",
        r"^\([0-9]{1,3} ?[xх×]?\) ",
        rf"(?:[⌀øØ∅]|%%c) ?(?:[0-9]*[.,][0-9]+|[0-9]+(?![0-9.,]| [0-9]+/))(?: drill)?{_THREAD_FOLLOWS}",
        rf"^(?:#? ?{_INCHES}(?: ?\({_N}\))? drill|{_N}(?= ?(?:thru|↧))){_THREAD_FOLLOWS}",
        r"(?<![a-z])(?:drill(?: thru)? ?(?:[&+,/]|and) ?tap|d ?& ?t)(?: for)?(?![a-z])",
        rf"(?: ?[xх×] ?| ){_INCHES} (?:(?:min\.? )?full (?:thread|thd)(?: depth)?(?: min\.?)?|deep|dp)(?![a-z])",
        rf"(?:[↧⤓▽]|(?<![a-z])depth) ?{_INCHES}",
        r"-? ?(?<![a-zа-я])(?:rh|правая|coarse|tapped hole|tap(?: for)?)(?![a-zа-я])",
        rf"[ ,]+(?:grade [258]|[0-9]{{1,3}} ?pl\.?|\(?(?:fe)?male\)?|thd|thread|shcs|hhcs|{_IN_ENGLISH})$",
        r"\(S ?[0-9]{1,3}\)",
        rf"(?:кл(?:асс|\.) ?пр(?:очности|\.)|(?:property )?class|grade) ?{_STRENGTH}|[- ]+[AА][1-5](?:-[4-8]0)?$",
    ),
)

LEFT_IN_WORDS = re.compile(r"(?<![а-я])лев(?:ая|\.)?(?![а-я])|left[- ]hand(?:ed)?", re.IGNORECASE)
_VERSION = re.compile(r"(?:[ABC]\.? ?)?(?:[1-4] ?)?(?=[Mm] ?[0-9])")
_DIAMETER = re.compile(r"[Mm] ?([0-9]{1,4})([.,][0-9]{1,3})?")
_TIMES = re.compile(rf" ?[xX] ?({_N})")
_DOTTED_TAIL = re.compile(r"(?: ?\. ?[0-9A-Za-zА-Яа-я]+)+$")
_LENGTH = re.compile(r" ?[xX] ?([0-9]{1,4})(?:,[0-9])?(?![0-9(])")
_PROPERTY_CLASS = re.compile(rf"(?: ?[-,] ?| )({_STRENGTH})$")
_CLASS = re.compile(r"[0-9] ?[d-hE-H]")


def read_callout(text: str, reading: Reading | None = None) -> Line:
    """The designation on its own. A fastener's standard is accepted, and `is_fastener` then holds of the line."""
    text = LEFT_IN_WORDS.sub("LH", text)
    named, rest = [], signs_folded(text)
    is_product = bool(re.search(_FASTENER, text, re.IGNORECASE))
    while found := find_standard(rest):
        standard, (_, end) = found
        if standard.is_one_of(_OTHER_EDITIONS) or _is_product(standard) or (is_product and not standard.subject):
            named.append(standard.name)
        rest = rest[end:]
    return read_designation(text, ACCEPTS._replace(standards=(*ACCEPTS.standards, *named)), reading)


def _is_product(standard: Standard) -> bool:
    return standard.number.partition(".")[0] in _PRODUCTS.get(standard.body, "").split()


def fastener_named(line: Line) -> str | None:
    """`bolt`, `screw`, `stud` or `nut`, where one of them leads the designation."""
    return next((kind for kind, words in FASTENER_WORDS.items() if set(words.split("|")) & set(line.words)), None)


def is_fastener(line: Line) -> bool:
    return bool(fastener_named(line)) or any(map(_is_product, line.standards))


def without_product(line: Line) -> str:
    """A metric thread without the version, length, property class and coating of the fastener that has it."""
    text, product = line.text.rstrip(" -"), is_fastener(line)
    if product and (version := _VERSION.match(text)):
        text = text[version.end() :]
    size = _DIAMETER.match(text)
    if not size:
        return text
    end, diameter = size.end(), _decimal(size[1] + (size[2] or ""))
    if product and size[2] and size[2][0] == "." and not PITCHES.find(d_mm=diameter):
        end, diameter = size.end(1), Decimal(size[1])  # M12.5 is an M12 nut of class 5
    pitch = _TIMES.match(text, end)
    if pitch and not (product and _is_length(diameter, pitch[1])):
        end = pitch.end()
    head, rest = text[:end], text[end:]
    length = _LENGTH.search(rest)
    if length and not pitch and is_pitch(diameter, _decimal(_TIMES.findall(length.string[length.start() :])[0])):
        return text  # a pitch in the wrong place is no length
    if (strength := _PROPERTY_CLASS.search(rest)) and (product or length or not _CLASS.search(rest)):
        line.reading.note(t("reading.property_class", text=line.as_typed(strength[1])))
        rest = rest[: strength.start()]
    if (product or length) and (tail := _DOTTED_TAIL.search(rest)):
        line.reading.note(t("reading.tail", text=line.as_typed(tail[0])))
        rest = rest[: tail.start()]
    if length:
        line.reading.note(t("reading.length", length=int(length[1])))
        rest = rest[: length.start()] + rest[length.end() :]
    return head + rest


def _is_length(diameter: Decimal, number: str) -> bool:
    """The 60 of M12×60.58. A number that is near a pitch is a mistyped pitch."""
    whole = re.split("[.,]", number)[0]
    return bool(whole) and exceeds_pitches(diameter, Decimal(whole))


def _decimal(text: str) -> Decimal:
    return Decimal(text.replace(",", "."))
