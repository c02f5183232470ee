"""A metric thread's limits and engagement, and the clearances of a fit."""

from decimal import Decimal

from kvalitet.core.formula import Quantity, derive
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.threads.designation import ThreadClass, parse_thread
from kvalitet.threads.profile import Profile
from kvalitet.threads.tolerances import Thread, ThreadPart, metric_thread

ENGAGEMENT = Table("threads/thread-engagement")
CLASSES = Table("threads/thread-classes")


def thread(designation: str, reading: Reading | None = None) -> Thread:
    """The limits of a metric bolt, nut or both in mm, with their deviations and tolerances in µm.

    `read_screw` gives the same for a thread of any family.

    Source: ISO 965-1 (GOST 16093), the tables of fundamental deviations and tolerances.

    >>> thread("M10-6g").bolt.pitch.smallest.value
    Decimal('8.862')
    """
    return metric_thread(parse_thread(designation, reading))


def starts(lead_mm: Decimal, profile: Profile) -> Quantity:
    return derive("n", Quantity("P_h", lead_mm, "mm") / profile.pitch)


def normal_engagement(profile: Profile) -> tuple[Quantity, Quantity] | None:
    """The bounds of group N, `over` and `up to`, where the table has them."""
    row = ENGAGEMENT.find(size=profile.major.value, pitch_mm=profile.pitch.value)
    return (row.quantity("shortest_mm", "l_Nmin"), row.quantity("longest_mm", "l_Nmax")) if row else None


def engagement_group(found: Thread) -> str | None:
    """S, N or L. A length has no group where the table has no bounds."""
    given = found.designation.engagement or "N"
    if isinstance(given, str):
        return given
    bounds = normal_engagement(found.profile)
    return bounds and ("S" if given <= bounds[0].value else "N" if given <= bounds[1].value else "L")


def recommendations(thread_class: ThreadClass) -> list[tuple[Row, str]]:
    """Each quality's row and engagement group for which ISO 965-1 recommends the class."""
    spellings = {str(thread_class), f"({thread_class})"}
    rows = CLASSES.where(part=thread_class.role)
    return [(row, group) for row in rows for group in "SNL" if spellings & set(row.text(group).split())]


def clearances(nut: ThreadPart, bolt: ThreadPart) -> dict[str, Quantity]:
    """The `min` and the `max` on the pitch diameter, each if its limits are known."""
    ends = ("min", nut.pitch.smallest, bolt.pitch.largest), ("max", nut.pitch.largest, bolt.pitch.smallest)
    return {end: derive(f"S_{end}", outer - inner, "mm", pad=3) for end, outer, inner in ends if outer and inner}
