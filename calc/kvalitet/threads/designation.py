"""A metric thread's designation, in the forms of GOST 16093-81 and of GOST 16093-2004 (ISO 965-1)."""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from kvalitet.core.notation import quoted
from kvalitet.core.reading.designations import Line
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.threads.callouts import fastener_named, read_callout, without_product
from kvalitet.threads.pitches import exceeds_pitches, is_pitch, usual_pitches

t = Catalogue("threads")

Role = Literal["bolt", "nut"]
LETTERS: dict[Role, str] = {"bolt": "defgh", "nut": "EFGH"}
PITCH_GRADES: dict[Role, range] = {"bolt": range(3, 11), "nut": range(4, 10)}

_NUMBER = r"(?:[0-9]{1,4}(?:[.,][0-9]{1,3})?|[.,][0-9]{1,3})"
_CLASS = r"[0-9]{1,2} ?[A-Za-z](?: ?[0-9]{1,2} ?[A-Za-z])?"
_LEFT = r"(?:LH|lh|Lh)"
_DASH = r"(?: ?- ?| )"
_MM = r"(?: ?(?:mm|MM))?"
_DESIGNATION = re.compile(
    rf"[Mm]F? ?(?P<diameter>{_NUMBER})"
    rf"(?:(?: ?[xX] ?(?:P[hH] ?(?P<lead>{_NUMBER}) ?)?(?:P ?)?|{_DASH}?P ?)(?P<pitch>{_NUMBER}){_MM}"
    rf"(?: ?\(P ?(?P<old_pitch>{_NUMBER})\))?"
    rf"|{_DASH}(?P<dashed>{_NUMBER}){_MM}(?![0-9.,]| ?[A-KM-Za-km-z]))?"
    rf"(?P<left>{_DASH}?{_LEFT})?"
    rf"(?:{_DASH}(?P<first>{_CLASS})(?: ?/ ?(?P<second>{_CLASS}))?)?"
    rf"(?:{_DASH}(?:(?P<group>[SNL])|(?P<length>{_NUMBER}){_MM}))?"
    rf"(?P<left_last>{_DASH}{_LEFT})?"
)
_CYRILLIC_D = str.maketrans("Дд", "Dd")
# For the home box: a size, perhaps after a fastener's version, and then only what a designation can hold.
PATTERN = rf"(?:[ABC]\.? ?)?[1-4]?[Mm]F? ?{_NUMBER}(?:[-. xXLlP][-0-9.,/() xXLlHRSNPd-hE-G]*)?"


class ThreadClass(NamedTuple):
    """`5g6g`: the grade of the pitch diameter, that of the crest diameter, and their common deviation."""

    pitch_grade: int
    crest_grade: int
    letter: str
    name: str = ""  # in a family whose classes are written otherwise, such as `2A`

    @property
    def role(self) -> Role:
        return "nut" if self.letter.isupper() else "bolt"

    def __str__(self) -> str:
        return self.name or "".join(
            f"{grade}{self.letter}" for grade in dict.fromkeys((self.pitch_grade, self.crest_grade))
        )


class Designation(NamedTuple):
    """What was written; a coarse pitch is None. `engagement` is a length in millimetres or a group, S, N or L."""

    diameter_mm: Decimal
    pitch_mm: Decimal | None = None
    nut: ThreadClass | None = None
    bolt: ThreadClass | None = None
    engagement: Decimal | str | None = None
    left_hand: bool = False
    lead_mm: Decimal | None = None

    @property
    def size(self) -> Text:
        """`M10×1`."""
        lead = join("Ph", self.lead_mm, "P") if self.lead_mm else ""
        return join("M", self.diameter_mm, join("×", lead, self.pitch_mm) if self.pitch_mm else "")

    @property
    def text(self) -> Text:
        """The whole designation, in the order of GOST 16093-2004."""
        classes = "/".join(str(each) for each in (self.nut, self.bolt) if each)
        pieces = (self.size, classes, self.engagement, "LH" if self.left_hand else "")
        return Joined((piece for piece in pieces if piece), "-")


def parse_thread(text: str, reading: Reading | None = None) -> Designation:
    """Read `M10`, `M10-1.25`, `М10х0,75LH – 4Н5Н – 10`, `M16xPh3P1.5-6H/6g`, `Болт М12-6g×60.58` and the like.

    Source: GOST 16093-81 and GOST 16093-2004 (ISO 965-1), the designation of a thread.

    >>> str(parse_thread("M10-6H/5g6g").bolt)
    '5g6g'
    """
    return parse_metric(read_callout(text, reading))


def parse_metric(line: Line) -> Designation:
    match = _DESIGNATION.fullmatch(without_product(line).translate(_CYRILLIC_D))
    if not match or (match["lead"] and match["old_pitch"]):
        raise line.refusal(t("error.unreadable", text=quoted(line.typed)))
    diameter, pitch, lead, old_pitch, dashed, length = (
        _number(line, match[name]) for name in ("diameter", "pitch", "lead", "old_pitch", "dashed", "length")
    )
    diameter = diameter or Decimal(0)
    if old_pitch:
        lead, pitch = pitch, old_pitch
    if lead and pitch and (lead <= pitch or lead % pitch):
        raise line.refusal(t("error.lead", lead=lead, pitch=pitch))
    if dashed and _is_dashed_pitch(line, match, diameter, dashed):
        pitch = dashed
    elif dashed:
        length = dashed
    elif length and not pitch and is_pitch(diameter, length):
        line.reading.warn(t("reading.short_engagement", length=length, size=join("M", diameter, "×", length)))
    nut, bolt = _classes(line, match)
    left_hand = bool(match["left"] or match["left_last"])
    return Designation(diameter, pitch, nut, bolt, length or match["group"], left_hand, lead)


def _is_dashed_pitch(line: Line, match: re.Match[str], diameter: Decimal, number: Decimal) -> bool:
    """Whether the number after the diameter and a dash is the pitch, and not the length of engagement."""
    if is_pitch(diameter, number):
        line.reading.note(t("reading.dashed_pitch", pitch=number))
        return True
    pitches = usual_pitches(diameter)
    if pitches and (not exceeds_pitches(diameter, number) or match["first"] or match["length"] or match["group"]):
        nearest = min(pitches, key=lambda each: abs(each - number))
        cause = t("error.pitch", pitch=number, diameter=diameter, pitches=Joined(pitches, "; "))
        raise line.refusal(cause, f"M{diameter}×{nearest}{match.string[match.end('dashed') :]}")
    remark = line.reading.warn if pitches and number <= 2 * pitches[0] else line.reading.note
    remark(t("reading.dashed_length", length=number))
    return False


def _number(line: Line, text: str | None) -> Decimal | None:
    number = Decimal(text.replace(",", ".")) if text else None
    if number == 0:
        raise line.refusal(t("error.zero"))
    return number


def _class(line: Line, text: str) -> ThreadClass:
    halves = re.findall(r"([0-9]+) ?([A-Za-z])", text)
    (pitch_grade, letter), (crest_grade, crest_letter) = halves[0], halves[-1]
    found = ThreadClass(int(pitch_grade), int(crest_grade), letter)
    if letter not in LETTERS[found.role]:
        raise line.refusal(t("error.letter", letter=letter))
    if crest_letter != letter:
        raise line.refusal(t("error.two_letters", text=line.as_typed(text)), line.respelt(text, str(found)))
    return found


def _classes(line: Line, match: re.Match[str]) -> tuple[ThreadClass | None, ThreadClass | None]:
    """The nut's class and the bolt's. Letter case tells them apart, so it is never guessed."""
    found = [_class(line, match[name]) for name in ("first", "second") if match[name]]
    if len(found) == 2 and [each.role for each in found] != ["nut", "bolt"]:
        nut, bolt = sorted(found, key=lambda each: each.role == "bolt")
        fit = match.string[match.start("first") : match.end("second")]
        raise line.refusal(t("error.order"), line.respelt(fit, f"{str(nut).upper()}/{str(bolt).lower()}"))
    for each in found:
        grades = PITCH_GRADES[each.role]
        if each.pitch_grade not in grades:
            raise line.refusal(t(f"{each.role}.bad_grade", grade=each.pitch_grade, least=grades[0], most=grades[-1]))
    by_role = {each.role: each for each in found}
    product = fastener_named(line)
    if product and len(found) == 1 and (product == "nut") != ("nut" in by_role):
        swapped = line.respelt(match["first"], match["first"].swapcase())
        line.reading.warn(t(f"reading.class_of_{found[0].role}", name=str(found[0]), other=quoted(swapped)))
    return by_role.get("nut"), by_role.get("bolt")
