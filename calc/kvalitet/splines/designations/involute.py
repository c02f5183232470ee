"""An involute spline's designation, in the forms of GOST 6033 and DIN 5480."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined, Text, join

t = Catalogue("splines")

SERIES = Table("splines/involute-series")
ACCEPTS = Accepts(
    ("GOST 6033", "DIN 5480"),
    "шлицы|шлиц|эвольвентные|соединение|втулка|эв\\.?|involute|splines?|hub|welle|nabe",
    on_drawing=True,
)
_N = "[0-9]{1,3}(?:[.,][0-9]{1,2})?"
_FLANK = "[0-9]{1,2}[A-Za-z]"
_ROUND = "[A-Za-z]{1,2}[0-9]{1,2}"
PATTERN = (
    f"[WN] ?{_N}(?: ?x ?{_N}){{2,3}}(?: ?[-x ] ?{_FLANK})?"
    f"|{_N} ?x ?{_N}(?: ?x ?{_N})? ?[-x] ?{_FLANK}(?: ?/? ?{_FLANK})?"
    f"|{_N} ?x ?{_ROUND}(?: ?/ ?{_ROUND})? ?x ?{_N}(?: ?x ?{_FLANK}(?: ?/ ?{_FLANK})?)?"
)
_DESIGNATION = re.compile(
    rf"(?:(?P<part>[WN][AI]?|[iI])-? ?)?(?P<size>{_N})(?:x(?P<outer>{_ROUND}(?:/{_ROUND})?))?x(?P<module>{_N})"
    rf"(?:x(?P<angle>{_N})°?(?=x[0-9]+(?:$|[-x ])))?(?:x(?P<teeth>[0-9]{{1,3}}))?"
    rf"(?:[-x ](?P<first>{_FLANK})(?:[/ ]?(?P<second>{_FLANK}))?)?"
)
_LARGEST_MM, _MODULES = 500, (Decimal("0.5"), 10)
_LETTERS = {"GOST": ("H", "acdfghknpr"), "DIN": ("FGHJKM", "abcdefghjkmnprstuv")}
_GRADES = {"GOST": ((7, 9, 11), range(7, 12)), "DIN": (range(5, 13), range(5, 13))}


class Named(NamedTuple):
    """`hub` and `shaft` are the flanks' classes, and `outer` the classes of a centring outer diameter."""

    standard: str
    size_mm: Decimal
    module_mm: Decimal
    teeth: int | None = None
    hub: str = ""
    shaft: str = ""
    outer: tuple[str, ...] = ()

    def text(self, teeth: int) -> Text:
        flanks = "/".join(filter(None, (self.hub, self.shaft)))
        if self.standard == "GOST":
            return join(
                Joined(filter(None, (self.size_mm, "/".join(self.outer), self.module_mm, flanks)), "×"),
                " ",
                t("involute.gost"),
            )
        part = "" if bool(self.hub) == bool(self.shaft) else "N " if self.hub else "W "
        return join("DIN 5480 ", part, Joined(filter(None, (self.size_mm, self.module_mm, teeth, flanks)), "×"))


def _number(text: str) -> Decimal:
    return tidy(Decimal(text.replace(",", ".")))


def _match(line: Line) -> re.Match[str] | None:
    return _DESIGNATION.fullmatch(re.sub(r" ?([-x/]) ?", r"\1", line.text.replace("X", "x")))


def is_designation(text: str) -> bool:
    """Whether it can only be a designation, and not three measured sizes z×d×D."""
    try:
        line = read_designation(text, ACCEPTS)
    except InputError:
        return False
    found = _match(line)
    if not found or not found["teeth"]:
        return bool(found)
    return bool(found["part"] or found["first"]) or _number(found["size"]) >= _number(found["module"]) * int(
        found["teeth"]
    )


def parse_named(text: str, reading: Reading) -> Named:
    line = read_designation(text, ACCEPTS, reading)
    found = _match(line)
    if not found:
        raise line.refusal(t("involute.error.unreadable", text=quoted(line.typed)))
    part = found["part"] or ""
    if part not in ("", "W", "N"):
        raise line.refusal(t("involute.error.centring"))
    if found["angle"] and _number(found["angle"]) != 30:
        raise line.refusal(t("involute.error.angle"))
    is_din = bool(part or found["teeth"]) or line.names("DIN 5480")
    if is_din and found["teeth"] and not part and line.names("GOST 6033"):
        is_din = False
    if is_din and found["outer"]:
        raise line.refusal(t("involute.error.centring"))
    size, module = _number(found["size"]), _number(found["module"])
    if not (_MODULES[0] <= module <= _MODULES[1] and 0 < size <= _LARGEST_MM):
        raise line.refusal(t("involute.error.scope", least=_MODULES[0], most=_MODULES[1], largest=_LARGEST_MM))
    outer = tuple(found["outer"].split("/")) if found["outer"] else ()
    named = Named(
        "DIN" if is_din else "GOST", size, module, int(found["teeth"]) if found["teeth"] else None, outer=outer
    )
    return _with_classes(line, named, part, list(filter(None, (found["first"], found["second"]))))


def _with_classes(line: Line, named: Named, part: str, classes: list[str]) -> Named:
    if named.outer and not classes:
        classes = ["9H" if name[0].isupper() else "9h" for name in named.outer]
        line.reading.note(t("involute.read.flanks", classes="/".join(classes)))
    hubs, shafts = ([name for name in classes if name[-1].isupper() == upper] for upper in (True, False))
    if hubs[1:] or shafts[1:] or (part == "W" and hubs) or (part == "N" and shafts):
        raise line.refusal(t("involute.error.parts"))
    for names, letters, grades in zip((hubs, shafts), _LETTERS[named.standard], _GRADES[named.standard], strict=True):
        if names and (names[0][-1] not in letters or int(names[0][:-1]) not in grades):
            raise line.refusal(
                t("involute.error.class", name=names[0], grades=Joined(grades, ", "), letters=", ".join(letters))
            )
    return named._replace(hub="".join(hubs), shaft="".join(shafts))


def count_teeth(named: Named, teeth: int | None, reading: Reading) -> Quantity:
    """The number of teeth as written or given, or else the one that the DIN series has; of two, the smaller."""
    if teeth and named.teeth not in (None, teeth):
        raise InputError("teeth", t("involute.error.two_counts", teeth=named.teeth or 0))
    if count := named.teeth or teeth:
        return Quantity("z", count)
    if rows := SERIES.where(module_mm=named.module_mm, reference_mm=named.size_mm):
        found = min(row.quantity("teeth", "z") for row in rows)
        reading.warn(t("involute.read.series", teeth=found.value))
        return found
    near = sorted(
        SERIES.rows,
        key=lambda row: (
            abs(row.number("module_mm") - named.module_mm),
            abs(row.number("reference_mm") - named.size_mm),
        ),
    )
    names = Joined((join(row.number("reference_mm"), "×", row.number("module_mm")) for row in near[:2]), "; ")
    raise InputError("teeth", t("involute.error.no_teeth", nearest=names))
