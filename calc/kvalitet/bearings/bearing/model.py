"""A bearing by its number, and what its type is good for, in grades that compare it with the others."""

from typing import NamedTuple

from kvalitet.bearings.catalogue.gost import Designation
from kvalitet.bearings.catalogue.record import Bearing, read_bearing
from kvalitet.core.numbers import Number
from kvalitet.core.reading.record import Reading

COMPARED = ("radial", "axial", "speed", "tilt")


def bearing(designation: str, **typed: Number | None) -> Bearing:
    """A bearing by its GOST or ISO number, with its sizes in mm, its contact angle in degrees and its ratings in N.

    The keywords `bore_mm`, `outer_mm`, `width_mm`, `chamfer_mm`, `contact_angle_deg`, `c_n` and `c0_n` supply or
    replace the catalogue's values.

    Source: GOST 3189 for the number; GOST 8338, 831 and 27365, or else makers' catalogues, for the values.

    >>> found = bearing("6308")
    >>> float(found.bore), float(found.outer), float(found.c)
    (40.0, 90.0, 41000.0)
    """
    return read_bearing(designation, typed, Reading())


class Traits(NamedTuple):
    """The grades name wording. `sides` are the directions of axial load that it takes; `support` its usual scheme."""

    name: str
    radial: str
    axial: str
    speed: str
    tilt: str
    sides: tuple[int, ...]
    support: str


_BOTH, _ONE = (-1, 1), (-1,)
DEEP_GROOVE = Traits("deep_groove", "moderate", "moderate_both", "high", "minutes", _BOTH, "fixed")
_CYLINDRICAL = Traits("cylindrical", "heavy", "none", "high", "no_tilt", (), "floating")
_THRUST_BALL = Traits("thrust_ball", "none", "heavy_one", "low", "no_tilt", (1,), "thrust")
_BY_TYPE = {
    "0": DEEP_GROOVE,
    "1": Traits("self_aligning", "moderate", "light_both", "high", "degrees", _BOTH, "fixed"),
    "2": _CYLINDRICAL,
    "3": Traits("spherical", "very_heavy", "moderate_both", "medium", "degrees", _BOTH, "fixed"),
    "4": Traits("needle", "heavy", "none", "low", "no_tilt", (), "floating"),
    "5": Traits("wound", "moderate", "none", "low", "no_tilt", (), "floating"),
    "6": Traits("angular", "moderate", "heavy_one", "high", "no_tilt", _ONE, "cross"),
    "7": Traits("tapered", "heavy", "heavy_one", "medium", "no_tilt", _ONE, "cross"),
    "8": _THRUST_BALL,
    "9": Traits("thrust_roller", "none", "very_heavy_one", "low", "no_tilt", (1,), "thrust"),
}
_RIBBED = _CYLINDRICAL._replace(axial="light_one", sides=_ONE, support="cross")
_DOUBLE_THRUST = _THRUST_BALL._replace(axial="heavy_both", sides=_BOTH)
_BY_FAMILY = {
    "12000": _RIBBED,
    "42000": _RIBBED,
    "92000": _RIBBED._replace(axial="light_both", sides=_BOTH, support="fixed"),
    "56000": Traits("double_angular", "heavy", "heavy_both", "medium", "no_tilt", _BOTH, "fixed"),
    "38000": _DOUBLE_THRUST,
    "178000": _DOUBLE_THRUST._replace(name="angular_thrust", speed="medium"),
    "480000": DEEP_GROOVE._replace(name="insert", speed="medium", tilt="degrees"),
}


def traits_of(read: Designation) -> Traits:
    return _BY_FAMILY.get(read.family) or _BY_TYPE[read.type]
