"""Parallel pipe threads (ISO 228-1, GOST 6357)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import INCH_MM
from kvalitet.core.reading.record import Reading
from kvalitet.core.sources import Source, Trust
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.threads.families.inch_sizes import INCH_SIZE, LEFT, SIZE, inch_line, pipe_row, printed_profile
from kvalitet.threads.families.screw import Listed, Screw, accepts, limited, one_sided, part_of

t = Catalogue("threads")

PIPES = Table("threads/pipe-parallel")
ACCEPTS = accepts("GOST 6357", "ISO 228", "DIN 259")
_PREFIX = "(?:[Gg]|PF|BSPP?|[Tт]pyб\\.?)"
MARK = "(?<![A-Za-z0-9])(?:[Gg]|PF) ?[0-9¼½¾⅛⅜⅝⅞]|BSP|[Tт]pyб[. 0-9]"
PATTERN = f"{_PREFIX} ?{INCH_SIZE}(?:[- ABL][-0-9/ ABLH]*)?|{INCH_SIZE} ?BSPP?"
_DESIGNATION = re.compile(
    rf"(?:{_PREFIX} ?)?(?P<size>{SIZE})(?:[-x](?P<tpi>11|14|19|28)(?= ?BSP|[- ][AB]\b|$))?(?: ?BSPP?)?(?P<left>{LEFT})?"
    rf"(?:(?P<dash>[- ]?)(?P<first>[A-Za-z])(?:/(?P<second>[A-Za-z]))?)?(?:-(?P<length>[0-9]{{1,3}}))?(?P<last>{LEFT})?"
    r"(?: BSPP?)?"
)
_CLASS_B = Source(t("pipe.source.gost"), t("pipe.source.class_b"), Trust.UNCONFIRMED)


@dataclass(frozen=True)
class PipeThread(Screw):
    """A 55° thread, whose sizes are printed in `row`."""

    row: Row

    @property
    def tpi(self) -> Quantity:
        return self.row.quantity("tpi", "n")

    @property
    def height(self) -> Quantity:
        return derive("h", Decimal("0.640327") * INCH_MM / self.tpi, "mm", digits=3)


def read(text: str, reading: Reading) -> Screw:
    line, tidied = inch_line(text, ACCEPTS, reading)
    found = _DESIGNATION.fullmatch(tidied)
    if not found:
        raise line.refusal(t("family.error.unreadable", text=quoted(line.typed), example="G1/2, G 1 1/4 A, G1/2-A/B"))
    row = pipe_row(line, PIPES, found["size"])
    first = (found["first"] or "A").upper()
    nut, bolt = (first, found["second"].upper()) if found["second"] else (first if found["dash"] == "-" else "A", first)
    if not {nut, bolt} <= {"A", "B"}:
        raise line.refusal(t("pipe.error.class"))
    if length := found["length"] or (found["tpi"] if found["tpi"] and int(found["tpi"]) != row.number("tpi") else ""):
        reading.note(t("pipe.read.length", length=length))
    profile, left, size = printed_profile(row, 55), bool(found["left"] or found["last"]), row.text("name")
    of_nut = row.quantity("TD2_A_um", "T_D2")
    if nut == "B":
        of_nut = derive("T_D2", 2 * of_nut.renamed("T_A"), "um", source=_CLASS_B)
    parts = [
        part_of(
            bolt,
            limited("bolt_major", profile.major, row.quantity("Td_um", "T_d")),
            limited("bolt_pitch", profile.pitch_diameter, row.quantity(f"Td2_{bolt}_um", "T_d2")),
            one_sided("bolt_minor", profile.minor, derive("d_1max", profile.minor, "mm", pad=3)),
        ),
        part_of(
            nut,
            limited("nut_minor", profile.minor, row.quantity("TD1_um", "T_D1")),
            limited("nut_pitch", profile.pitch_diameter, of_nut),
            one_sided("nut_major", profile.major, derive("D_min", profile.major, "mm", pad=3)),
        ),
    ]

    name = f"G{size}{'LH' * left}-{nut}/{bolt}"
    return PipeThread("pipe-parallel", name, f"G{size}", profile, parts, row, size=("G", size), left_hand=left)


def sizes() -> Iterator[Listed]:
    for row in PIPES.rows:
        yield Listed("pipe-parallel", f"G{row.text('name')}", float(row.number("d_mm")), float(row.number("pitch_mm")))


def others(diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
    return iter(())
