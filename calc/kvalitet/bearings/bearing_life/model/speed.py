"""A bearing's limiting speed."""

import operator
from decimal import Decimal
from functools import reduce
from typing import NamedTuple

from kvalitet.bearings.catalogue import gost, iso
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.sources import OURS
from kvalitet.core.tables import Row, Table

SPEED_FACTORS = Table("bearings/bearing-speed-factors")
GREASE = "grease"
LUBRICANTS = (GREASE, "oil")
_TYPES = {"0": "deep-groove-ball", "6": iso.ANGULAR, "7": "tapered-roller"}  # of the GOST tables
_STEEP_DEG, _STEEP_SHARE = 26, Decimal("0.75")
_SEALED_SHARE, _PAIRED_SHARE = Decimal("0.6"), Decimal("0.8")


class SpeedLimit(NamedTuple):
    """`basic` is that of one open bearing in the `lubricant`; `limit` is what the `causes` leave of it."""

    lubricant: str
    basic: Quantity
    limit: Quantity
    causes: tuple[str, ...]


def speed_limit(bearing: Bearing, lubricant: str = GREASE, *, paired: bool = False) -> SpeedLimit | None:
    """From the catalogue, where a GOST number takes its ISO twin's, or else from the speed factor of its type."""
    lubricant = GREASE if bearing.closures else lubricant
    row = bearing.listing or gost.listing(bearing.designation)
    basic = _listed(bearing, row, lubricant) or _by_factor(bearing, row, lubricant)
    if basic is None:
        return None
    # An insert bearing's figures are those with its seals.
    sealed = bearing.has_rubbing_seals and bearing.designation.family != gost.INSERT
    shares = {"sealed": _SEALED_SHARE} if sealed else {}
    shares |= {"paired": _PAIRED_SHARE} if paired else {}
    limit = basic.renamed("[n]")
    if shares:
        limit = derive("[n]", reduce(operator.mul, shares.values(), basic), "rpm", digits=0, source=OURS)
    return SpeedLimit(lubricant, basic, limit, tuple(shares))


def _listed(bearing: Bearing, row: Row | None, lubricant: str) -> Quantity | None:
    """An ISO angular contact bearing may have only its sizes in a row, which is that of another angle."""
    if row is None or (bearing.designation.iso and row.text("type") == iso.ANGULAR and not bearing.rated):
        return None
    return row.optional(f"{lubricant}_rpm", "n_0")


def _by_factor(bearing: Bearing, row: Row | None, lubricant: str) -> Quantity | None:
    kind = row.text("type") if row else _TYPES.get(bearing.designation.type, "")
    factors, outer = SPEED_FACTORS.find(type=kind), row.quantity("D_mm", "D") if row else bearing.outer
    if factors is None or outer is None:
        return None
    factor = factors.quantity(lubricant, "[d_m·n]")
    is_steep = kind == iso.ANGULAR and (bearing.angle is None or bearing.angle > _STEEP_DEG)
    return derive(
        "n_0", (_STEEP_SHARE * factor if is_steep else factor) / ((outer + bearing.bore) / 2), "rpm", digits=0
    )
