"""A straight-sided splined joint: the limits and fits of its three dimensions."""

from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined, Text, join
from kvalitet.fits import Fit, Limits, limits
from kvalitet.splines.designations.straight import DIMENSIONS, FIELD, PARTS, Designation, parse_sizes, read_spline
from kvalitet.splines.sizes import STRAIGHT, Size, nearest_size

t = Catalogue("splines.spline")

RECOMMENDED = Table("splines/spline-fits")
JOINTS = ("moving", "fixed")


class SplinedJoint(NamedTuple):
    """`limits` is by part and dimension; `recommended` lists those whose class the designation did not give.

    `kind`, one of `JOINTS`, is the one that those classes were recommended for.
    """

    size: Size
    centring: str
    parts: tuple[str, ...]
    limits: dict[tuple[str, str], Limits]
    recommended: tuple[tuple[str, str], ...]
    kind: str = "moving"

    def fit(self, dimension: str) -> Fit | None:
        """None where only one of the parts has a tolerance on this dimension."""
        hub, shaft = (self.limits.get((part, dimension)) for part in PARTS)
        return Fit(hub, shaft) if hub and shaft else None

    def classes(self, dimension: str, parts: tuple[str, ...]) -> str:
        """`H7/f7` for both parts, `H7` for one; nothing unless each of the parts has a class."""
        found = [self.limits.get((part, dimension)) for part in parts]
        return "/".join(each.name for each in found if each) if all(found) else ""

    def designation(self, *parts: str) -> Text:
        """Of the joint, or of the parts named."""
        sizes = (join(self.size.nominal(each).value, self.classes(each, parts or self.parts)) for each in DIMENSIONS)
        return Joined((f"{self.centring}-{self.size.teeth.value}", *sizes), "×")


def _standard_size(read: Designation) -> Size:
    if row := STRAIGHT.find(z=read.teeth, d_mm=read.d_mm, D_mm=read.D_mm):
        return Size(row)
    nearest = nearest_size(read.teeth, read.d_mm, read.D_mm).name
    cause = t("error.no_size", z=read.teeth, minor=read.d_mm, major=read.D_mm, nearest=nearest)
    raise InputError(FIELD, cause, f"{read.centring}-{nearest}" if read.centring else nearest)


def splined_joint(designation: str, joint: str | None = None, reading: Reading | None = None) -> SplinedJoint:
    """The joint, hub or shaft that a designation names. Classes that it leaves out are the recommended ones.

    With no `joint`, moving or fixed, a diameter centres a moving joint and the flanks a fixed one. Sizes are in mm
    and deviations in µm.

    Source: GOST 1139-80, with the limits of ISO 286.

    >>> splined_joint("D-6x11x14").limits["shaft", "D"].lower_um
    Decimal('-34')
    """
    read = parse_sizes(read_spline(designation, "straight", reading))
    size = _standard_size(read)
    if read.centring is None:
        raise InputError(FIELD, t("error.no_centring"), *(f"{each}-{size.name}" for each in "Ddb"))
    if read.b_mm is not None and read.b_mm != size.nominal("b").value:
        raise InputError(FIELD, t("error.width", size=size.name, width=size.nominal("b"), given=read.b_mm))
    parts = tuple(part for part in PARTS if any(part == named for named, _ in read.classes)) or PARTS
    row = RECOMMENDED.row(FIELD, centring=read.centring, **({"joint": joint} if joint else {}))
    recommended = {
        (part, dimension): name
        for part in parts
        for dimension in DIMENSIONS
        if (name := row.text(f"{part}_{dimension}")) and (part, dimension) not in read.classes
    }
    found = {key: limits(size.nominal(key[1]).value, name) for key, name in (read.classes | recommended).items()}
    return SplinedJoint(size, read.centring, parts, found, tuple(recommended), row.text("joint"))
