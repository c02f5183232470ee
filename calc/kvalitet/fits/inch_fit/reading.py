"""Reading a size with its inch fit: `2 RC5`, `1 1/4" FN2`, `50 mm LC3`."""

import re
from decimal import Decimal

from kvalitet.core.notation import fold, quoted
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.quantities import read_quantity
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import spelt_fractions
from kvalitet.core.text import Catalogue

t = Catalogue("fits.inch_fit")

ACCEPTS = Accepts(("ASME B4.1",), "class", on_drawing=True)
CLASS = "(RC|LC|LT|LN|FN)[- ]?([0-9]{1,2})"


def read_inch_fit(text: str, reading: Reading) -> tuple[Decimal, str]:
    """The size in inches, and the fit's name."""
    line = read_designation(text, ACCEPTS, reading)
    found = re.search(f"(?<![A-Z]){CLASS}(?![0-9]|[.,/][0-9])", fold(line.raw.upper()))
    rest = (line.raw[: found.start()] + " " + line.raw[found.end() :]).strip(" -") if found else ""
    size = read_quantity(spelt_fractions(rest), "in", reading) if rest else None
    if not found or size is None:
        raise line.refusal(t("error.unreadable", text=quoted(line.typed)))
    return size, f"{found[1]}{int(found[2])}"
