"""The equivalent load and the rating life (GOST 18855)."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings.bearing_life.model.factors import ANGLE, Factors, Rating, load_factors
from kvalitet.bearings.bearing_life.model.speed import GREASE
from kvalitet.bearings.catalogue.gost import THRUST_TYPES
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, constant, derive
from kvalitet.core.interpolation import interpolated
from kvalitet.core.numbers import Number, exact
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("bearings.bearing_life")

TEMPERATURE_FACTOR = Table("bearings/bearing-temperature-factor")
RELIABILITY = Table("bearings/bearing-reliability")
USUAL_SAFETY = Decimal("1.3")  # the least for a geared drive
_KINDS = {"0": "ball", "1": "ball", "6": "ball", "8": "thrust-ball", "9": "thrust-roller"}
_DOUBLE_TYPES, _DOUBLE_FAMILIES = "13", ("56000", "38000", "178000", "182000", "282000")
_ANGLED_TYPES = "1367"
_STATIONARY_INNER_RING = Decimal("1.2")
_LEAST_LIKELY_SHARE = Decimal("0.001")  # of the dynamic rating


class Duty(NamedTuple):
    """`rotating_ring` is the ring that turns relative to the load. `f0` selects the factors of 2013."""

    radial_load_n: Number
    axial_load_n: Number = 0
    speed_rpm: Number | None = None
    rotating_ring: str = "inner"
    safety_factor: Number = USUAL_SAFETY
    temperature_c: Number | None = None
    reliability_pct: Number = 90
    a23: Number = 1
    f0: Number | None = None
    lubricant: str = GREASE
    limit_rpm: Number | None = None
    required_static_safety: Number | None = None

    @property
    def typed_limit(self) -> Quantity | None:
        return None if self.limit_rpm is None else Quantity("[n]", self.limit_rpm, "rpm")


class Life(NamedTuple):
    """`hours` is None when no speed was given."""

    rating: Rating
    radial: Quantity
    axial: Quantity
    v: Quantity
    factors: Factors
    safety: Quantity
    temperature: Quantity
    load: Quantity
    a1: Quantity
    a23: Quantity
    exponent: Quantity
    revolutions: Quantity
    hours: Quantity | None

    @property
    def is_barely_loaded(self) -> bool:
        """So small a load was more likely meant in kilonewtons."""
        return self.radial.value + self.axial.value < _LEAST_LIKELY_SHARE * self.rating.c.value


def kind_of(bearing: Bearing) -> str:
    return _KINDS.get(bearing.designation.type, "roller")


def has_two_rows(bearing: Bearing) -> bool:
    read = bearing.designation
    return read.type in _DOUBLE_TYPES or read.family in _DOUBLE_FAMILIES


def _of_two(bearing: Bearing) -> tuple[Quantity, Quantity | None]:
    """The ratings of two like bearings as one. A typed rating is the set's already."""
    c, c0 = bearing.needed("c_n"), bearing.c0
    if "c_n" not in bearing.typed:
        power = constant(Decimal("0.7")) if kind_of(bearing) == "ball" else constant(7) / 9
        c = derive("C", constant(2) ** power * c.renamed("C_1"), "n", digits=0)
    if c0 and "c0_n" not in bearing.typed:
        c0 = derive("C_0", 2 * c0.renamed("C_01"), "n")
    return c, c0


def rating(bearing: Bearing, rows: int | None = None, *, tandem: bool = False) -> Rating:
    """A designated bearing as the life calculation sees it.

    Two `rows` of a single-row bearing are a pair, back to back or face to face; two in `tandem` work as one row.
    The ratings are in N.

    Source: GOST 18855-2013 (ISO 281), 5.1.2 and 7.1.2, for the ratings of a set.

    >>> from kvalitet.bearings import bearing
    >>> round(float(rating(bearing("308"), tandem=True).c))
    66605
    """
    read, kind, double = bearing.designation, kind_of(bearing), has_two_rows(bearing)
    c, c0 = bearing.needed("c_n"), bearing.c0
    if tandem and (double or read.type in THRUST_TYPES):
        raise InputError("arrangement", t("error.no_tandem", name=bearing.name))
    if tandem or (rows == 2 and not double):
        if read.type in THRUST_TYPES and "c_n" not in bearing.typed:
            raise InputError("c_n", t("error.pair_rating", name=bearing.name))
        c, c0 = (c, c0) if read.type in THRUST_TYPES else _of_two(bearing)
    rows = 1 if tandem else rows or 1 + double
    own = bearing.rated if bearing.rated and bearing.rated.has("e") else None
    by_row = own if rows == 1 + double and "contact_angle_deg" not in bearing.typed else None
    no_axial: tuple[str, Text] | None = None
    if read.type in _ANGLED_TYPES and bearing.angle is None and not by_row:
        no_axial = (ANGLE, t("error.angle_needed"))
    return Rating("self-aligning-ball" if read.type == "1" else kind, c, c0, bearing.angle, rows, no_axial, by_row)


def rating_life(rating: Rating, duty: Duty) -> Life:
    """The equivalent load in N, and the life in millions of revolutions and in hours.

    It is the life that `reliability_pct` of like bearings reach before the first sign of fatigue.

    Source: GOST 18855-2013 (ISO 281), with the textbooks' factors of rotation, service and temperature.

    >>> from kvalitet.bearings import bearing
    >>> life = rating_life(rating(bearing("210")), Duty(3949, speed_rpm=193, a23=0.7))
    >>> round(float(life.load)), round(float(life.hours))
    (5134, 19321)
    """
    check_duty(duty)
    radial, axial = Quantity("F_r", duty.radial_load_n, "n"), Quantity("F_a", duty.axial_load_n, "n")
    stationary = duty.rotating_ring == "outer" and not rating.is_thrust
    v = Quantity("V", _STATIONARY_INNER_RING if stationary else 1)
    factors = load_factors(rating, radial, axial, v, duty.f0)
    safety, temperature = Quantity(t("symbol.safety"), duty.safety_factor), temperature_factor(duty.temperature_c)
    radial_part = factors.x * radial if rating.is_thrust else v * factors.x * radial
    load = derive("P", (radial_part + factors.y * axial) * safety * temperature, "n", digits=1)
    a1, a23 = reliability_factor(duty.reliability_pct), Quantity("a_23", duty.a23)
    power = constant(3) if rating.kind.endswith("ball") else constant(10) / 3
    revolutions = _legible(derive("L", a1 * a23 * (rating.c / load) ** power, "mrev"))
    hours = None
    if duty.speed_rpm is not None:
        speed = Quantity("n", duty.speed_rpm, "rpm")
        hours = _legible(derive("L_h", constant(10) ** 6 * revolutions / (60 * speed), "h"))
    exponent = derive("p", power, digits=2)
    return Life(rating, radial, axial, v, factors, safety, temperature, load, a1, a23, exponent, revolutions, hours)


def required_rating(life: Life, duty: Duty, required: Quantity) -> Quantity:
    """The dynamic rating that gives the `required` hours under the same equivalent load."""
    speed = Quantity("n", duty.speed_rpm or 0, "rpm")
    revolutions = 60 * speed * required / (constant(10) ** 6 * life.a1 * life.a23)
    root = constant(1) / 3 if life.exponent == 3 else constant(3) / 10
    return derive(t("symbol.required_rating"), life.load * revolutions**root, "n", digits=0)


def temperature_factor(temperature_c: Number | None) -> Quantity:
    rows = TEMPERATURE_FACTOR.rows
    if temperature_c is None or exact(temperature_c) <= rows[0].number("temperature_c"):
        return Quantity("K_T", 1)
    if exact(temperature_c) > (hottest := rows[-1].number("temperature_c")):
        raise InputError("temperature_c", t("error.temperature", most=hottest))
    return interpolated(rows, "temperature_c", Quantity("t", temperature_c, "c"), "KT", "K_T")


def reliability_factor(reliability_pct: Number) -> Quantity:
    if row := RELIABILITY.find(reliability_pct=reliability_pct):
        return row.quantity("a1", "a_1")
    known = Joined([row.number("reliability_pct") for row in RELIABILITY.rows], "; ")
    raise InputError("reliability_pct", t("error.reliability", listed=known))


def check_duty(duty: Duty) -> None:
    """Refuse a duty that no bearing could be worked for."""
    loads = (exact(duty.radial_load_n), exact(duty.axial_load_n))
    if min(loads) < 0 or sum(loads) < 1:
        raise InputError("radial_load_n", t("error.no_load"))
    if duty.speed_rpm is not None and duty.speed_rpm <= 0:
        raise InputError("speed_rpm", t("error.speed"))
    reliability_factor(duty.reliability_pct)
    temperature_factor(duty.temperature_c)


def _legible(life: Quantity) -> Quantity:
    """The same life, shown to four significant digits or as a whole number."""
    return life.with_digits(max(0, 3 - life.value.adjusted()))
