"""How a design tightens the class that the load's intensity gives to a circulating ring's seat."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings.catalogue.gost import FIELD
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.core.errors import blame
from kvalitet.core.formula import Quantity, derive, greatest, sqrt
from kvalitet.core.sources import OURS, Source, Trust
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue
from kvalitet.fits import Fit, Limits, limits, parse_class

t = Catalogue("bearings.bearing_fit")

FITS_BY_LOAD = Table("bearings/bearing-fit-by-load")
_LETTERS = {"shaft": ("js", "k", "m", "n", "p", "r"), "housing": ("K", "M", "N", "P")}  # from the loosest
_KINDS = {"0": "ball", "1": "ball", "6": "ball", "3": "spherical", "7": "tapered"}
_LIGHT_LOAD, _USUAL_LOAD = Decimal("0.05"), Decimal("0.1")  # of the dynamic rating
_ONE_IN_TWENTY = Decimal("1.645")  # standard deviations
_NSK = Source(t("source.preload"), t("source.creep"), Trust.SINGLE_SOURCE)


class Tightening(NamedTuple):
    """`by_intensity` and `by_load` are the two tables' classes.

    For a shaft, `tried` has each class with its probable interference, up to the first that has the `required` one.
    """

    by_intensity: str
    load: Quantity
    share: Quantity
    row: Row
    by_load: str
    name: str
    required: Quantity | None = None
    tried: tuple[tuple[str, Quantity], ...] = ()


def required_interference(bore: Quantity, width: Quantity, load: Quantity) -> Quantity:
    """The load stretches the inner ring, and the roughness of a ground shaft flattens."""
    lost = greatest(Decimal("0.08") * sqrt(bore * load / width), Decimal("0.02") * load / width)
    return derive("[N_min]", lost * (bore + 2) / bore, "um", digits=1, source=_NSK)


def probable_interference(fit: Fit) -> Quantity:
    """That which 95 % of assemblies exceed."""
    tolerances = fit.shaft.tolerance.renamed("T_d"), fit.hole.tolerance.renamed("T_dm")
    mean = Quantity("N_m", -fit.mean_clearance_um, "um")
    spread = sqrt(tolerances[0] ** 2 + tolerances[1] ** 2)
    return derive("N_95", mean - _ONE_IN_TWENTY * spread / 6, "um", digits=1, source=OURS)


def tightened(bearing: Bearing, part: str, ring: Limits, by_intensity: str, load: Quantity) -> Tightening:
    """`part` is `shaft` or `housing`, and `load` has the factors of the intensity in it."""
    share = derive("q", load / bearing.c, digits=3) if bearing.c else Quantity("q", _USUAL_LOAD)
    kind = _KINDS.get(bearing.designation.type, "cylindrical")
    row = FITS_BY_LOAD.row(FIELD, seat=part, kind=kind, load=share.value, size=ring.size_mm)
    start = parse_class(by_intensity)
    classes = [f"{letter}{start.grade}" for letter in _LETTERS[part]]
    by_load = f"{row.text('letter')}{start.grade}"
    first = max(classes.index(by_intensity), classes.index(by_load))
    found = Tightening(by_intensity, load, share, row, by_load, classes[first])
    if part == "housing":
        return found
    required = required_interference(bearing.bore, bearing.needed("width_mm"), load) if share > _LIGHT_LOAD else None
    tried = []
    for name in classes[first:]:
        with blame(FIELD):
            tried.append((name, probable_interference(Fit(ring, limits(ring.size_mm, name)))))
        if required is None or tried[-1][1] >= required:
            break
    return found._replace(name=tried[-1][0], required=required, tried=tuple(tried))
