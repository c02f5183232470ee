"""The preferred fits."""

from kvalitet.core.sources import Source
from kvalitet.core.tables import Row, Table
from kvalitet.fits.mating import Fit

PREFERRED_FITS = Table("fits/preferred-fits")


def preference(mating: Fit) -> Row | None:
    """The fit's row among the preferred fits, which are set for sizes from 1 to 500 mm."""
    return PREFERRED_FITS.find(fit=mating.name) if 1 <= mating.hole.size_mm <= 500 else None


def preference_source(row: Row) -> Source:
    """The ISO list where it has the fit, since that one is the better attested."""
    return row.source("iso" if row.has("iso") else "gost")
