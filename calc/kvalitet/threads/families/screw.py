"""What every family says of a thread."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from decimal import Decimal
from enum import IntEnum
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.reading.designations import Accepts
from kvalitet.core.text import Text
from kvalitet.threads.callouts import ACCEPTS
from kvalitet.threads.designation import Role, ThreadClass
from kvalitet.threads.profile import Profile
from kvalitet.threads.tolerances import Diameter, Entry, Thread, ThreadPart

TAPER = 16  # of every taper thread, on the diameter
_ANGLES = {"trapezoidal": 30, "pipe-parallel": 55, "pipe-taper": 55}
_WORDS = "трубная|коническая|цилиндрическая|трапецеидальная|дюймовая|pipe|taper|trapezoidal"


class Cone(NamedTuple):
    """A taper thread's lengths from the small end: to the gauge plane, and of the useful thread."""

    gauge_length: Quantity
    useful_length: Quantity


@dataclass(frozen=True)
class Screw:
    """`name` is the whole designation, and `bare` one that reads back with no classes.

    `size` is its row in tables by name. A metric thread has its own sizes in `metric`; other families add theirs in a
    subclass.
    """

    family: str
    name: Text
    bare: str
    profile: Profile
    parts: Sequence[ThreadPart]
    _: KW_ONLY
    size: tuple[str, str] = ("", "")
    starts: int = 1
    left_hand: bool = False
    cone: Cone | None = None
    metric: Thread | None = None

    def part(self, role: Role) -> ThreadPart | None:
        return next((part for part in self.parts if part.role == role), None)


class Rarity(IntEnum):
    """`SPECIAL` threads can be worked, but no series has them."""

    COMMON = 0
    UNCOMMON = 1
    RARE = 2
    SPECIAL = 3


class Listed(NamedTuple):
    """A size of thread. A taper thread's major diameter runs from `least_mm` to `major_mm`."""

    family: str
    name: str
    major_mm: float
    pitch_mm: float
    least_mm: float = 0
    rarity: Rarity = Rarity.COMMON

    @property
    def angle_deg(self) -> int:
        return _ANGLES.get(self.family, 60)


def tapered(family: str, name: str, profile: Profile, cone: Cone) -> Listed:
    least = float(profile.major) - float(cone.gauge_length) / TAPER
    return Listed(family, name, least + float(cone.useful_length) / TAPER, float(profile.pitch), least)


def whole_sizes(diameter_mm: float) -> list[Decimal]:
    """The whole millimetres that a measured diameter may stand for."""
    return [Decimal(int(diameter_mm) + step) for step in (0, 1)]


def accepts(*standards: str) -> Accepts:
    return ACCEPTS._replace(standards=standards, words=f"{ACCEPTS.words}|{_WORDS}")


def limited(name: str, basic: Quantity, tolerance: Quantity, deviation: Quantity | None = None) -> Diameter:
    """A bolt's diameter lies below its basic size less any `deviation`, and a nut's above its basic size."""
    stem = str(basic.name) + "_" * ("_" not in str(basic.name))
    if name.startswith("nut"):
        least = derive(f"{stem.upper()}min", basic.renamed(stem.upper().rstrip("_")), "mm", pad=3)
        return Diameter(
            name, basic, Entry(tolerance), derive(f"{stem.upper()}max", least + tolerance.in_mm(), "mm", pad=3), least
        )
    most = derive(f"{stem}max", basic + deviation.in_mm() if deviation and deviation.value else basic, "mm", pad=3)
    return Diameter(name, basic, Entry(tolerance), most, derive(f"{stem}min", most - tolerance.in_mm(), "mm", pad=3))


def one_sided(name: str, basic: Quantity, limit: Quantity) -> Diameter:
    """A root, which only must not reach into the mate's crest."""
    return Diameter(name, basic, Entry(None), *((None, limit) if name.startswith("nut") else (limit, None)))


def part_of(
    name: str, crest: Diameter, pitch: Diameter, root: Diameter, deviation: Quantity | None = None
) -> ThreadPart:
    is_nut = crest.name.startswith("nut")
    zero = Quantity("EI" if is_nut else "es", 0, "um")
    return ThreadPart(ThreadClass(0, 0, "H" if is_nut else "h", name), Entry(deviation or zero), crest, pitch, root)
