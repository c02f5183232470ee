"""Limits of size of a bolt's and a nut's thread (ISO 965-1, GOST 16093)."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.threads.designation import LETTERS, Designation, Role, ThreadClass, parse_thread
from kvalitet.threads.pitches import BOLT_PITCH
from kvalitet.threads.profile import Profile, basic_profile

t = Catalogue("threads")

DEVIATIONS = Table("threads/thread-deviations")
BOLT_MAJOR = Table("threads/thread-bolt-major")
NUT_MINOR = Table("threads/thread-nut-minor")
NUT_PITCH = Table("threads/thread-nut-pitch")

_SMALL_THREADS_MM = Decimal("1.4")


class Entry(NamedTuple):
    """A deviation or a tolerance as looked up. Where the table has none, `gap` says why and what it does have."""

    value: Quantity | None
    gost_only: bool = False
    gap: Text = ""


@dataclass(frozen=True)
class Diameter:
    """One diameter of one part. A limit is None where it is not specified, or rests on a missing value."""

    name: str
    basic: Quantity
    tolerance: Entry
    largest: Quantity | None
    smallest: Quantity | None

    @property
    def is_complete(self) -> bool:
        return bool(self.largest and self.smallest)


@dataclass(frozen=True)
class ThreadPart:
    """A bolt's crest is its major diameter and its root the minor one; a nut's are the other way round."""

    thread_class: ThreadClass
    deviation: Entry
    crest: Diameter
    pitch: Diameter
    root: Diameter

    @property
    def role(self) -> Role:
        return self.thread_class.role

    @property
    def entries(self) -> tuple[Entry, Entry, Entry]:
        return self.deviation, self.pitch.tolerance, self.crest.tolerance

    def limits(self) -> Iterator[tuple[Diameter, str, Quantity | None]]:
        """Each diameter's `max` and `min`: first the one that the deviation fixes, since the other follows from it."""
        for each in (self.crest, self.pitch, self.root):
            ends = [(each, "max", each.largest), (each, "min", each.smallest)]
            yield from ends if self.role == "bolt" else reversed(ends)


@dataclass(frozen=True)
class Thread:
    """`classes_assumed` is true where the designation had none and the standard's medium quality stands in."""

    designation: Designation
    profile: Profile
    bolt: ThreadPart | None
    nut: ThreadPart | None
    classes_assumed: bool

    @property
    def parts(self) -> list[ThreadPart]:
        return [part for part in (self.bolt, self.nut) if part]


def metric_thread(named: Designation) -> Thread:
    profile, assumed = basic_profile(named), not (named.nut or named.bolt)
    if assumed:
        medium = parse_thread("M1-5H/6h" if named.diameter_mm <= _SMALL_THREADS_MM else "M1-6H/6g")
        named = named._replace(nut=medium.nut, bolt=medium.bolt)
    bolt = _bolt(profile, named.bolt) if named.bolt else None
    nut = _nut(profile, named.nut) if named.nut else None
    found = Thread(named, profile, bolt, nut, assumed)
    if not any(part.crest.is_complete or part.pitch.is_complete for part in found.parts):
        gaps = [entry.gap for part in found.parts for entry in part.entries if entry.gap]
        raise InputError("designation", t("error.no_limits", gaps=Joined(gaps[:2], " ")))
    return found


def _bolt(profile: Profile, thread_class: ThreadClass) -> ThreadPart:
    deviation = _deviation(profile, thread_class, "es")

    def diameter(name: str, basic: Quantity, stem: str, tolerance: Entry) -> Diameter:
        es, T = deviation.value, tolerance.value
        largest = derive(f"{stem}max", basic + es.in_mm(), "mm", pad=3) if es else None
        smallest = derive(f"{stem}min", largest - T.in_mm(), "mm", pad=3) if largest and T else None
        return Diameter(name, basic, tolerance, largest, smallest)

    crest = _tolerance(BOLT_MAJOR, profile, thread_class.crest_grade, "T_d", "bolt_major")
    pitch = _tolerance(BOLT_PITCH, profile, thread_class.pitch_grade, "T_d2", "bolt_pitch")
    return ThreadPart(
        thread_class,
        deviation,
        crest=diameter("bolt_major", profile.major, "d_", crest),
        pitch=diameter("bolt_pitch", profile.pitch_diameter, "d_2", pitch),
        root=diameter("bolt_minor", profile.minor, "d_1", Entry(None)),
    )


def _nut(profile: Profile, thread_class: ThreadClass) -> ThreadPart:
    deviation = _deviation(profile, thread_class, "EI")

    def diameter(name: str, basic: Quantity, stem: str, tolerance: Entry) -> Diameter:
        EI, T = deviation.value, tolerance.value
        smallest = derive(f"{stem}min", basic + EI.in_mm(), "mm", pad=3) if EI else None
        largest = derive(f"{stem}max", smallest + T.in_mm(), "mm", pad=3) if smallest and T else None
        return Diameter(name, basic, tolerance, largest, smallest)

    crest = _tolerance(NUT_MINOR, profile, thread_class.crest_grade, "T_D1", "nut_minor")
    pitch = _tolerance(NUT_PITCH, profile, thread_class.pitch_grade, "T_D2", "nut_pitch")
    return ThreadPart(
        thread_class,
        deviation,
        crest=diameter("nut_minor", profile.minor.renamed("D_1"), "D_1", crest),
        pitch=diameter("nut_pitch", profile.pitch_diameter.renamed("D_2"), "D_2", pitch),
        root=diameter("nut_major", profile.major.renamed("D"), "D_", Entry(None)),
    )


def _gost_only(row: Row, mark: str) -> bool:
    return mark in row.raw.get("gost_only", "").split()


def _deviation(profile: Profile, thread_class: ThreadClass, symbol: str) -> Entry:
    row, letter = DEVIATIONS.row("designation", pitch_mm=profile.pitch.value), thread_class.letter
    column = f"{symbol}_{letter}_um"
    if row.has(column):
        return Entry(row.quantity(column, symbol, signed=True), _gost_only(row, letter))
    others = ", ".join(each for each in LETTERS[thread_class.role] if row.has(f"{symbol}_{each}_um"))
    key = "gap.deviation_not_found" if row.not_found(column) else "gap.deviation"
    return Entry(None, gap=t(key, letter=letter, pitch=profile.pitch, others=others))


def _tolerance(table: Table, profile: Profile, grade: int, symbol: str, name: str) -> Entry:
    size = {"size": profile.major.value} if table.intervals else {}
    row, column = table.row("designation", pitch_mm=profile.pitch.value, **size), f"grade_{grade}_um"
    if row.has(column):
        return Entry(row.quantity(column, symbol), _gost_only(row, str(grade)))
    others = [int(each.split("_")[1]) for each in table.columns if each.startswith("grade") and row.has(each)]
    gap = t(
        "gap.tolerance_not_found" if row.not_found(column) else "gap.tolerance",
        diameter=t(f"of.{name}"),
        grade=grade,
        pitch=profile.pitch,
        others=Joined(others, ", "),
        nearest=min(others, key=lambda each: (abs(each - grade), -each)),
    )
    return Entry(None, gap=gap)
