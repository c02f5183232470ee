"""A rolling bearing's ring as one part of a fit: `L0` is its bore and `l0` its outside diameter (GOST 3325)."""

import re
from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.reading.designations import Line
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue
from kvalitet.fits.classes import FIELD, ToleranceClass
from kvalitet.fits.parts import Limits, given_limits

t = Catalogue("fits")

INNER_RINGS = Table("bearings/bearing-inner-rings")
OUTER_RINGS = Table("bearings/bearing-outer-rings")
RING_PATTERN = "[Ll] ?[0N6542]"


def parse_ring(text: str) -> ToleranceClass | None:
    """The grade is the bearing's accuracy class; N, the normal one, is 0."""
    return ToleranceClass(text[0], text[-1].replace("N", "0")) if re.fullmatch(RING_PATTERN, text) else None


def is_ring(part: Limits) -> bool:
    return part.name[:1] in ("L", "l")


def refuse_ring_order(classes: Sequence[ToleranceClass], line: Line) -> None:
    """The inner ring can only be the hole and the outer one the shaft, and two rings do not mate."""
    letters = [each.letter for each in classes]
    if len(letters) == 2 and (letters[0] == "l" or letters[1] == "L" or letters == ["L", "l"]):
        raise line.refusal(t("error.ring_order", text=line.as_typed(line.text)))


def ring_limits(size_mm: Decimal, ring: ToleranceClass) -> Limits:
    """The limits of a radial bearing's mean diameter."""
    table, names = (INNER_RINGS, ("ES", "EI")) if ring.is_hole else (OUTER_RINGS, ("es", "ei"))
    accuracy = ring.grade if "class" in table.text_columns else int(ring.grade)
    row = table.row(FIELD, **{"class": accuracy, "size": size_mm})
    upper, lower = (
        row.quantity(f"{limit}_um", name, signed=True) for limit, name in zip(("upper", "lower"), names, strict=True)
    )
    return given_limits(size_mm, upper, lower, is_hole=ring.is_hole, name=str(ring))
