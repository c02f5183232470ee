"""The 60° taper pipe threads: NPT (ASME B1.20.1) and К (GOST 6111)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from kvalitet.core.formula import Expression, Quantity, derive
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import INCH_MM
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.threads.families.inch_sizes import INCH_SIZE, LEFT, SIZE, inch_line, pipe_row, printed_profile
from kvalitet.threads.families.screw import TAPER, Cone, Listed, Rarity, Screw, accepts, tapered
from kvalitet.threads.profile import MICROMETRE, Profile

t = Catalogue("threads")

NPT, GOST = Table("threads/npt"), Table("threads/inch-taper")
ACCEPTS = accepts("ASME B1.20.1", "GOST 6111")
MARK = "(?i:NP[TS])|(?<![A-Za-z])[Kk] ?[0-9¼½¾⅛⅜⅝⅞]"
_TPI = "[0-9]{1,2}(?:[.,]5| 1/2)?"
PATTERN = f"(?:NPT|K) ?{INCH_SIZE}|{INCH_SIZE}(?: ?- ?{_TPI})? ?(?:NPT|npt)"
_DESIGNATION = re.compile(
    rf"(?:(?P<gost>K)|[MF]?NPT)? ?(?P<size>{SIZE})(?:[-X](?P<tpi>{_TPI}))?[- ]?(?:[MF]?NPT)?(?P<left>{LEFT})?"
)


@dataclass(frozen=True, kw_only=True)
class InchTaperThread(Screw):
    row: Row
    cone: Cone

    @property
    def pipe_mm(self) -> Decimal:
        """The outside diameter of an NPT thread's pipe."""
        return self.row.number("pipe_od_in") * INCH_MM

    @property
    def end_pitch_diameter(self) -> Quantity:
        """At the bolt's small end."""
        return derive("d_2e", self.profile.pitch_diameter - self.cone.gauge_length / TAPER, "mm", step=MICROMETRE)

    @property
    def plane_shift(self) -> Quantity:
        """How far the gauge plane may move, either way."""
        return derive("Δl", self.profile.pitch, "mm")


def _npt(row: Row) -> tuple[Profile, Cone]:
    tpi, middle = row.quantity("tpi", "n"), row.quantity("E1_in", "E_1")

    def in_mm(symbol: str, inches: Expression) -> Quantity:
        return derive(symbol, INCH_MM * inches, "mm", step=MICROMETRE, pad=3)

    height = Decimal("0.8") / tpi
    pitch = derive("P", INCH_MM / tpi, "mm", step=MICROMETRE)
    profile = Profile(in_mm("d", middle + height), pitch, in_mm("d_2", middle), in_mm("d_1", middle - height), None)
    return profile, Cone(in_mm("l_1", row.quantity("L1_in", "L_1")), in_mm("l_2", row.quantity("L2_in", "L_2")))


def _gost(row: Row) -> tuple[Profile, Cone]:
    return printed_profile(row, 60), Cone(
        row.quantity("gauge_length_mm", "l_1"), row.quantity("working_length_mm", "l_2")
    )


def read(text: str, reading: Reading) -> Screw:
    line, tidied = inch_line(text, ACCEPTS, reading)
    if other := re.search("NPTF|NPS[A-Z]*", tidied.upper()):
        raise line.refusal(t("family.error.other", name=other[0]))
    found = _DESIGNATION.fullmatch(tidied.upper())
    if not found:
        key = "taper.error.class" if re.search("NPT.|^K.+-", tidied.upper()) else "family.error.unreadable"
        raise line.refusal(t(key, text=quoted(line.typed), example='1/2 NPT, 1/2-14 NPT, К 1/2"'))
    is_gost = bool(found["gost"])
    row = pipe_row(line, GOST if is_gost else NPT, found["size"])
    size, (profile, cone) = row.text("name"), (_gost if is_gost else _npt)(row)
    name = f'К {size}"' if is_gost else f"{size}-{row.number('tpi'):f} NPT"
    if found["tpi"] and Decimal(found["tpi"].replace(" 1/2", ".5").replace(",", ".")) != row.number("tpi"):
        raise line.refusal(t("family.error.tpi", size=size, tpi=row.number("tpi")), name)

    family, left = "inch-taper" if is_gost else "npt", bool(found["left"])
    whole = name + " LH" * left
    return InchTaperThread(family, whole, name, profile, (), row=row, size=("NPT", size), left_hand=left, cone=cone)


def sizes() -> Iterator[Listed]:
    for row in NPT.rows:
        yield tapered("npt", f"{row.text('name')} NPT", *_npt(row))


@cache
def _gost_sizes() -> list[Listed]:
    found = (tapered("inch-taper", f'К {row.text("name")}"', *_gost(row)) for row in GOST.rows)
    return [size._replace(rarity=Rarity.UNCOMMON) for size in found]


def others(diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
    return iter(_gost_sizes())
