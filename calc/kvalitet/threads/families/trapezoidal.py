"""Trapezoidal threads (ISO 2901 to 2904; GOST 9484, 24737, 24738, 9562)."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import PI, Quantity, atan, derive
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import tidy
from kvalitet.core.reading.designations import Line
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, join, plain
from kvalitet.threads.families.inch_sizes import LEFT, inch_line
from kvalitet.threads.families.screw import Listed, Rarity, Screw, accepts, limited, one_sided, part_of, whole_sizes
from kvalitet.threads.profile import Profile
from kvalitet.threads.tolerances import ThreadPart

t = Catalogue("threads")

SIZES, PITCHES = Table("threads/trapezoidal-sizes"), Table("threads/trapezoidal-pitches")
TOLERANCES = Table("threads/trapezoidal-tolerances")
GOST_G, GOST_GRADE_6 = Table("threads/trapezoidal-g"), Table("threads/trapezoidal-grade-6")
ACCEPTS = accepts(
    "GOST 9484", "GOST 9562", "GOST 24737", "GOST 24738", "GOST 24739", *(f"ISO 290{n}" for n in "1234"), "DIN 103"
)
_N = "[0-9]{1,4}(?:[.,][0-9]{1,2})?"
_PREFIX = "(?:[Tt][rR]|Tp(?:aп\\.?)?) ?"
_CLASS = "[0-9]{1,2}[A-Za-z]"
MARK = f"(?<![A-Za-z]){_PREFIX}[0-9]"
PATTERN = f"{_PREFIX}{_N}(?:[-xX (][-0-9.,/() xXLHPNc-h]*)?"
_DESIGNATION = re.compile(
    rf"{_PREFIX}(?P<d>{_N})(?:[xX](?P<lead>{_N})(?:\(?P(?P<pitch>{_N})\)?)?)?(?P<left>{LEFT})?"
    rf"(?:[- ](?P<first>{_CLASS})(?:/(?P<second>{_CLASS}))?)?(?:-(?P<engagement>[LN]|{_N}))?(?P<last>{LEFT})?"
)
_STARTS_FACTORS = ("1", "1.12", "1.25", "1.4", "1.6")
_RECOMMENDED = {"7H": "N", "7e": "N", "8H": "NL", "8e": "L", "8c": "N", "9H": "L", "9c": "L"}


class Engagement(NamedTuple):
    """Group N ends at `longest`. The `unusual` classes are not recommended for the group."""

    group: str
    longest: Quantity
    unusual: list[str]


@dataclass(frozen=True)
class TrapezoidalThread(Screw):
    """`clearance` is that at the crests. A size with no row of tolerances has no `engagement`."""

    clearance: Quantity
    root: Quantity
    nut_root: Quantity
    engagement: Engagement | None

    @property
    def height(self) -> Quantity:
        return derive("h_3", self.profile.pitch / 2 + self.clearance, "mm")

    @property
    def lead(self) -> Quantity:
        return derive("P_h", Quantity("n", self.starts) * self.profile.pitch, "mm")

    @property
    def lead_angle(self) -> Quantity:
        return derive("ψ", atan(self.lead / (PI * self.profile.pitch_diameter)), "deg", digits=2)


def _number(text: str) -> Decimal:
    return tidy(Decimal(text.replace(",", ".")))


def _pitches(d: Decimal) -> list[Decimal]:
    return [row.number("pitch_mm") for row in SIZES.where(d_mm=d)]


def read(text: str, reading: Reading) -> Screw:
    line, _ = inch_line(text, ACCEPTS, reading)
    found = _DESIGNATION.fullmatch(
        re.sub(r" ?([-/xX(P)]) ?", r"\1", line.text).replace(")", ") ").replace(" -", "-").strip()
    )
    if not found:
        raise line.refusal(t("family.error.unreadable", text=quoted(line.typed), example="Tr40×7-7H/7e, Tr40×14(P7)"))
    d = _number(found["d"])
    if not found["lead"]:
        raise line.refusal(t("tr.error.no_pitch"), *(f"Tr{d:f}x{pitch:f}" for pitch in _pitches(d)))
    lead, pitch = _number(found["lead"]), _number(found["pitch"] or found["lead"])
    row = PITCHES.find(pitch_mm=pitch)
    if not row or d - pitch - 2 * row.number("ac_mm") <= 0:
        likely = [f"Tr{d:f}x{lead:f}(P{each:f})" for each in reversed(_pitches(d)) if each < lead and not lead % each]
        raise line.refusal(t("tr.error.no_core" if row else "tr.error.pitch", pitch=pitch), *likely[:2])
    if lead < pitch or lead % pitch:
        raise line.refusal(t("error.lead", lead=lead, pitch=pitch))
    if pitch not in _pitches(d):
        reading.warn(t("tr.read.unlisted"))
    thread = _Thread(line, d, int(lead / pitch), row)
    classes = sorted(filter(None, (found["first"], found["second"])), key=lambda name: name[-1].islower())
    if len({name[-1].islower() for name in classes}) < len(classes):
        raise line.refusal(t("tr.error.class", name="/".join(classes)))
    if not classes and thread.limits_row:
        classes = ["7H", "7e"]
        reading.note(t("family.read.assumed", classes="7H/7e"))
    parts = [thread.nut(name) if name[-1].isupper() else thread.bolt(name) for name in reversed(classes)]
    size = join("Tr", d, "×", lead, join("(P", pitch, ")") if lead > pitch else "")
    left, engagement = bool(found["left"] or found["last"]), found["engagement"] or ""
    name = Joined(filter(None, (join(size, "LH" * left), "/".join(classes), engagement)), "-")
    return TrapezoidalThread(
        "trapezoidal",
        name,
        plain(size, "en"),
        thread.profile,
        parts,
        clearance=thread.clearance,
        root=thread.root,
        nut_root=thread.nut_root,
        engagement=_engagement(thread.limits_row, engagement, classes) if thread.limits_row else None,
        starts=thread.starts,
        left_hand=left,
    )


def _engagement(row: Row, typed: str, classes: Sequence[str]) -> Engagement:
    longest, group = row.quantity("N_up_to_mm", "l"), typed or "N"
    if group[0].isdigit():
        group = "N" if _number(group) <= longest.value else "L"
    return Engagement(group, longest, [name for name in classes if group not in _RECOMMENDED.get(name, "")])


class _Thread:
    def __init__(self, line: Line, d_mm: Decimal, starts: int, row: Row) -> None:
        self._line, self.starts, self._row = line, starts, row
        d, pitch = Quantity("d", d_mm, "mm"), Quantity("P", row.number("pitch_mm"), "mm")
        self.clearance = row.quantity("ac_mm", "a_c")
        self.profile = Profile(d, pitch, derive("d_2", d - pitch / 2, "mm"), derive("D_1", d - pitch, "mm"), None, 30)
        self.root, self.nut_root = (
            derive("d_3", d - pitch - 2 * self.clearance, "mm"),
            derive("D_4", d + 2 * self.clearance, "mm"),
        )
        self.limits_row = TOLERANCES.find(size=d_mm, pitch_mm=pitch.value)

    def _tabled(self, name: str, symbol: str) -> Quantity:
        """A single start's tolerance on the pitch diameter."""
        if name[:-1] not in ("6", "7", "8", "9") or name[-1] not in "Hcegh":
            raise self._line.refusal(t("tr.error.class", name=name))
        table = GOST_GRADE_6 if name == "6H" else TOLERANCES
        if not (row := table.find(size=self.profile.major.value, pitch_mm=self.profile.pitch.value)):
            raise self._line.refusal(t("tr.error.no_row"))
        return row.quantity(f"{symbol.replace('_', '')}_{name[0]}_um", symbol)

    def _for_starts(self, single: Quantity) -> Quantity:
        factor = Decimal(_STARTS_FACTORS[min(self.starts, len(_STARTS_FACTORS)) - 1])
        if self.starts == 1:
            return single
        return derive(single.name, factor * single.renamed("T_1"), "um", step=1)

    def bolt(self, name: str) -> ThreadPart:
        single, letter, profile = self._tabled(name, "T_d2"), name[-1], self.profile
        row = GOST_G.find(pitch_mm=profile.pitch.value) if letter == "g" else self._row
        if not row:
            raise self._line.refusal(t("tr.error.no_g"))
        deviation = Quantity("es", 0, "um") if letter == "h" else row.quantity(f"es_{letter}_um", "es", signed=True)
        at_root = derive("T_d3", Decimal("1.25") * single.renamed("T_1") + abs(deviation), "um", step=1)
        crest = limited("bolt_major", profile.major, self._row.quantity("Td_4_um", "T_d"))
        pitch = limited("bolt_pitch", profile.pitch_diameter, self._for_starts(single), deviation)
        return part_of(name, crest, pitch, limited("bolt_minor", self.root, at_root), deviation)

    def nut(self, name: str) -> ThreadPart:
        pitch = limited("nut_pitch", self.profile.pitch_diameter, self._for_starts(self._tabled(name, "T_D2")))
        crest = limited("nut_minor", self.profile.minor, self._row.quantity("TD1_4_um", "T_D1"))
        return part_of(
            name, crest, pitch, one_sided("nut_major", self.profile.major, derive("D_4min", self.nut_root, "mm", pad=3))
        )


def sizes() -> Iterator[Listed]:
    for row in SIZES.rows:
        d, pitch = row.number("d_mm"), row.number("pitch_mm")
        yield Listed("trapezoidal", f"Tr{d:f}×{pitch:f}", float(d), float(pitch))


def others(diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
    row = min(PITCHES.rows, key=lambda row: abs(float(row.number("pitch_mm")) - pitch_mm))
    pitch = row.number("pitch_mm")
    for d in whole_sizes(diameter_mm):
        if d - pitch - 2 * row.number("ac_mm") > 0 and pitch not in _pitches(d):
            yield Listed("trapezoidal", f"Tr{d:f}×{pitch:f}", float(d), float(pitch), rarity=Rarity.SPECIAL)
