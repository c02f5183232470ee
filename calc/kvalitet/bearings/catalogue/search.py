"""The catalogued bearings that have some measured sizes."""

from typing import NamedTuple

from kvalitet.bearings.catalogue.identity import iso_name
from kvalitet.bearings.catalogue.index import CATALOGUE, Sizes
from kvalitet.core.numbers import Number
from kvalitet.core.tables import Row

_NEAREST_SIZES = 3


class Match(NamedTuple):
    """A `capped` bearing has that width only with shields or seals."""

    row: Row
    sizes: Sizes
    capped: bool

    @property
    def name(self) -> str:
        return iso_name(self.row) + ("-2Z" if self.capped else "")


class Matches(NamedTuple):
    """`total` bearings fit, and `found` are the closest of them. If none does, `found` are the nearest."""

    total: int
    found: list[Match]


def margin(size_mm: float) -> float:
    """How far a size taken with calipers may be off: half a millimetre, and less on a small bearing."""
    return min(0.5, 0.1 + size_mm / 25)


def bearings_by_size(
    bore_mm: Number | None = None, outer_mm: Number | None = None, width_mm: Number | None = None, most: int = 40
) -> Matches:
    """The catalogued bearings whose sizes in mm are within a caliper's error of those given, the closest first.

    Source: makers' catalogues and the GB/T machine design handbook.

    >>> bearings_by_size(8, 22, 7).found[0].name
    '608'
    """
    wanted = [(i, float(size)) for i, size in enumerate((bore_mm, outer_mm, width_mm)) if size is not None]
    fitting = CATALOGUE.sizes
    for i, size in wanted:
        low, high = size - margin(size) - 1e-9, size + margin(size) + 1e-9
        fitting = [sizes for sizes in fitting if low <= sizes[i] <= high]
    closest = sorted(fitting or CATALOGUE.sizes, key=lambda own: (sum([abs(own[i] - s) / s for i, s in wanted]), own))
    found: list[Match] = []
    for sizes in closest if fitting else closest[:_NEAREST_SIZES]:
        found += [Match(row, sizes, capped) for row, capped in CATALOGUE.with_sizes(sizes)]
        if len(found) >= most:
            break
    return Matches(sum(map(CATALOGUE.count, fitting)), found[:most])
