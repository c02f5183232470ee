"""Taper pipe threads, and the parallel nuts that go with them (ISO 7-1, GOST 6211)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.notation import quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.threads.families.inch_sizes import INCH_SIZE, LEFT, SIZE, inch_line, pipe_row, printed_profile
from kvalitet.threads.families.pipe_parallel import PipeThread
from kvalitet.threads.families.screw import TAPER, Cone, Listed, Screw, accepts, part_of, tapered
from kvalitet.threads.profile import MICROMETRE, Profile
from kvalitet.threads.tolerances import Diameter, Entry, ThreadPart

t = Catalogue("threads")

PIPES = Table("threads/pipe-taper")
ACCEPTS = accepts("GOST 6211", "ISO 7", "EN 10226", "DIN 2999")
_OTHER_NAMES = "PT|BSPT|K ?[Tт]pyб\\.?"
_PREFIX = f"(?:R(?:[cpCP](?:/R)?)?|{_OTHER_NAMES})"
MARK = f"(?<![A-Za-z]){_PREFIX} ?[0-9¼½¾⅛⅜⅝⅞]|BSPT"
PATTERN = f"{_PREFIX} ?{INCH_SIZE}{LEFT}?|{INCH_SIZE} ?BSPT"
_DESIGNATION = re.compile(
    rf"(?:(?P<kind>{_PREFIX}) ?)?(?P<size>{SIZE})(?:-(?P<tpi>[0-9]{{2}}))?(?: ?BSPT?)?(?P<left>{LEFT})?"
)


@dataclass(frozen=True, kw_only=True)
class TaperPipeThread(PipeThread):
    cone: Cone

    @property
    def gauge_tolerance(self) -> Quantity:
        return self.row.quantity("gauge_tolerance_mm", "Δl")

    @property
    def longest_gauge(self) -> Quantity:
        return derive("l_1max", self.cone.gauge_length + self.gauge_tolerance, "mm")

    @property
    def shortest_gauge(self) -> Quantity:
        return derive("l_1min", self.cone.gauge_length - self.gauge_tolerance, "mm")

    @property
    def end_major(self) -> Quantity:
        """At the bolt's small end."""
        return derive("d_e", self.profile.major - self.cone.gauge_length / TAPER, "mm", step=MICROMETRE)


def read(text: str, reading: Reading) -> Screw:
    line, tidied = inch_line(text, ACCEPTS, reading)
    found = _DESIGNATION.fullmatch(tidied)
    if not found:
        key = "taper.error.class" if _DESIGNATION.match(tidied) else "family.error.unreadable"
        raise line.refusal(t(key, text=quoted(line.typed), example="R 1/2, Rc 3/4, Rp/R 1"))
    row, typed = pipe_row(line, PIPES, found["size"]), found["kind"] or ""
    size, kind = row.text("name"), typed[:2].title() + typed[2:] if typed.startswith("R") else "Rc/R"
    if found["tpi"] and int(found["tpi"]) != row.number("tpi"):
        raise line.refusal(t("family.error.tpi", size=size, tpi=row.number("tpi")), f"{kind} {size}")
    profile, left = printed_profile(row, 55), bool(found["left"])
    parts = [_parallel_nut(profile, row)] if kind.startswith("Rp") else []
    bare, listed = f"{kind} {size}", (kind.partition("/")[0], size)
    name = bare + " LH" * left
    return TaperPipeThread("pipe-taper", name, bare, profile, parts, row, size=listed, left_hand=left, cone=_cone(row))


def _cone(row: Row) -> Cone:
    return Cone(row.quantity("gauge_length_mm", "l_1"), row.quantity("useful_length_mm", "l_2"))


def _parallel_nut(profile: Profile, row: Row) -> ThreadPart:
    deviation = row.quantity("Rp_deviation_um", "Δ")

    def about(name: str, basic: Quantity, stem: str) -> Diameter:
        limits = (
            derive(f"{stem}{end}", size, "mm", pad=3)
            for end, size in (("max", basic + deviation.in_mm()), ("min", basic - deviation.in_mm()))
        )
        return Diameter(name, basic, Entry(derive(f"T_{stem.replace('_', '')}", 2 * deviation, "um")), *limits)

    root = Diameter("nut_major", profile.major, Entry(None), None, None)
    return part_of(
        "Rp",
        about("nut_minor", profile.minor, "D_1"),
        about("nut_pitch", profile.pitch_diameter, "D_2"),
        root,
        derive("EI", -deviation, "um"),
    )


def sizes() -> Iterator[Listed]:
    for row in PIPES.rows:
        yield tapered("pipe-taper", f"R {row.text('name')}", printed_profile(row, 55), _cone(row))


def others(diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
    return iter(())
