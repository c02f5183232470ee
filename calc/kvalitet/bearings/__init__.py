"""Rolling bearings: designations (GOST 3189), fits (GOST 3325) and rating life (GOST 18855)."""

from kvalitet.bearings.catalogue.gost import Designation
from kvalitet.bearings.catalogue.identity import parse_designation
from kvalitet.bearings.catalogue.record import Bearing, bearing
from kvalitet.bearings.catalogue.search import bearings_by_size
from kvalitet.bearings.life.demands import suitable_bearings
from kvalitet.bearings.life.factors import Rating
from kvalitet.bearings.life.rating import Duty, Life, rating, rating_life
from kvalitet.bearings.seats.mounting import Mounting, mounting
from kvalitet.bearings.seats.seating import Seating, Service, bearing_fit

__all__ = [
    "Bearing",
    "Designation",
    "Duty",
    "Life",
    "Mounting",
    "Rating",
    "Seating",
    "Service",
    "bearing",
    "bearing_fit",
    "bearings_by_size",
    "mounting",
    "parse_designation",
    "rating",
    "rating_life",
    "suitable_bearings",
]
