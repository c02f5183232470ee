"""All that a bearing must meet: its life, static safety, speed and range of load."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings import tables
from kvalitet.bearings.catalogue.record import Bearing, listed
from kvalitet.bearings.life.rating import Duty, Life, check_duty, rating, rating_life
from kvalitet.bearings.life.speed import speed_limit
from kvalitet.bearings.life.static import Static, static_safety
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.numbers import Number, exact
from kvalitet.core.solution import Inequality
from kvalitet.core.sources import Source, Trust
from kvalitet.core.text import Catalogue

t = Catalogue("bearings")

SLOWEST_RPM = 10  # below it only the static rating matters
_MARKED_SHOCKS = Decimal("1.8")  # the service factor from which the stricter static safety is asked
_STATIC_SAFETY = {"ball": (1.0, 1.5), "roller": (1.5, 3.0)}
_LEAST_LOAD_SHARE = {"ball": Decimal("0.01"), "roller": Decimal("0.02")}
_GOST_18854 = Source(t("source.static"), t("source.static_tables"), Trust.SINGLE_SOURCE)
_SKF = Source(t("source.skf"), t("source.least_load"), Trust.SINGLE_SOURCE)


class Demands(NamedTuple):
    """One that does not apply, or lacks its data, is None."""

    life: Inequality | None
    static: Inequality | None
    speed: Inequality | None
    greatest_load: Inequality | None
    least_load: Inequality | None

    @property
    def unmet(self) -> list[str]:
        return [name for name, each in self._asdict().items() if each and not each.holds]


def demands(
    life: Life, static: Static | None, duty: Duty, required: Quantity | None, top_speed: Quantity | None
) -> Demands:
    elements, rated = "ball" if life.rating.kind.endswith("ball") else "roller", life.rating.c
    speed = None if duty.speed_rpm is None else Quantity("n", duty.speed_rpm, "rpm")
    greatest = least = None
    if speed is None or speed.value >= SLOWEST_RPM:
        greatest = Inequality(life.load, "≤", derive("[P]", rated / 2, "n", digits=0))
    if speed and top_speed and 2 * speed.value > top_speed.value:
        steady = derive("P′", life.load / (life.safety * life.temperature), "n", digits=1)
        least = Inequality(
            steady, "≥", derive("P_min", _LEAST_LOAD_SHARE[elements] * rated, "n", digits=0, source=_SKF)
        )
    return Demands(
        Inequality(life.hours, "≥", required) if life.hours and required else None,
        Inequality(static.safety, "≥", _required_safety(duty, elements)) if static else None,
        Inequality(speed, "≤", top_speed) if speed and top_speed else None,
        greatest,
        least,
    )


def _required_safety(duty: Duty, elements: str) -> Quantity:
    if duty.required_static_safety is not None:
        return Quantity("[S_0]", duty.required_static_safety)
    return Quantity("[S_0]", _STATIC_SAFETY[elements][exact(duty.safety_factor) >= _MARKED_SHOCKS], source=_GOST_18854)


class Tried(NamedTuple):
    """A bearing under a duty, with the demands that it fails. It has no `life` under too great an axial load."""

    bearing: Bearing
    life: Life | None
    unmet: list[str]


def tried_bearings(bore_mm: Number, required_h: Number, duty: Duty) -> list[Tried]:
    """The bearings of the GOST tables with this bore, smallest first. Each works singly, by GOST's X and Y."""
    if duty.speed_rpm is None:
        raise InputError("speed_rpm", t("error.speed_for_required"))
    check_duty(duty)
    bearings = [listed(row) for table in tables.CATALOGUES.values() for row in table.where(d_mm=bore_mm)]
    bearings.sort(key=lambda each: (each.needed("outer_mm").value, each.needed("c_n").value))
    return [_tried(each, Quantity("[L_h]", required_h, "h"), duty._replace(f0=None)) for each in bearings]


def _tried(bearing: Bearing, required: Quantity, duty: Duty) -> Tried:
    try:
        life = rating_life(rating(bearing), duty)
    except InputError:  # all that is left to refuse is an axial load beyond this bearing's table
        return Tried(bearing, None, ["axial"])
    listed_limit = speed_limit(bearing, duty.lubricant)
    top_speed = duty.typed_limit or (listed_limit.limit if listed_limit else None)
    static = static_safety(life.rating, life.radial, life.axial)
    return Tried(bearing, life, demands(life, static, duty, required, top_speed).unmet)


def suitable_bearings(bore_mm: Number, required_h: Number, duty: Duty) -> list[tuple[Bearing, Life]]:
    """Those of `tried_bearings` that meet every demand."""
    return [(each, life) for each, life, unmet in tried_bearings(bore_mm, required_h, duty) if life and not unmet]
