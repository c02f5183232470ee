"""Which pitches a metric diameter has (ISO 261, GOST 8724)."""

from decimal import Decimal

from kvalitet.core.tables import Row, Table

PITCHES = Table("threads/thread-pitches")
BOLT_PITCH = Table("threads/thread-bolt-pitch")


def listed_pitches(row: Row) -> list[Decimal]:
    """A diameter's pitches, largest first."""
    return [row.number(name) for name in PITCHES.columns if name.startswith(("coarse", "fine")) and row.has(name)]


def nearest_diameter(diameter_mm: Decimal) -> Row:
    return min(PITCHES.rows, key=lambda row: abs(row.number("d_mm") - diameter_mm))


def usual_pitches(diameter_mm: Decimal) -> list[Decimal]:
    """The listed pitches, largest first; for a diameter outside the series, all that have tolerances."""
    if row := PITCHES.find(d_mm=diameter_mm):
        return listed_pitches(row)
    return sorted((each.number("pitch_mm") for each in BOLT_PITCH.where(size=diameter_mm)), reverse=True)


def is_pitch(diameter_mm: Decimal, number: Decimal) -> bool:
    """Whether a number that might be something else is best read as this diameter's pitch."""
    return bool(BOLT_PITCH.find(size=diameter_mm, pitch_mm=number)) and not exceeds_pitches(diameter_mm, number)


def exceeds_pitches(diameter_mm: Decimal, number: Decimal) -> bool:
    return number > max(usual_pitches(diameter_mm), default=0)
