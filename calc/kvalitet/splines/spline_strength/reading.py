"""Reading a spline's measured sizes z×d×D, or an involute spline's designation."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.reading.designations import Line
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.splines.designations.involute import count_teeth, is_designation, parse_named
from kvalitet.splines.designations.straight import FIELD, NUMBER, Designation, parse_sizes, read_spline

t = Catalogue("splines.spline_strength")

FEWEST_TEETH, MOST_TEETH = 3, 200
_NOMINAL = re.compile(rf"({NUMBER}) ?[xX] ?({NUMBER})(?: ?[xX] ?[0-9]{{1,2}}[A-Za-z](?: ?/ ?[0-9]{{1,2}}[a-z])?)?")


class Nominal(NamedTuple):
    """An involute spline by its designation."""

    teeth: int
    size_mm: Decimal
    module_mm: Decimal


def read_teeth(text: str, profile: str, teeth: int | None, reading: Reading) -> Designation | Nominal:
    """`teeth` completes a designation D×m, which may then be of any module."""
    if profile == "involute" and is_designation(text) and (teeth is None or not _is_plain(text)):
        named = parse_named(text, reading)
        return Nominal(int(count_teeth(named, teeth, reading).value), named.size_mm, named.module_mm)
    line = read_spline(text, profile, reading)
    if profile == "involute" and (sizes := _nominal(line)):
        if teeth is None:
            raise InputError("teeth", t("error.no_teeth"))
        return Nominal(teeth, *sizes)
    read = parse_sizes(line)
    if not FEWEST_TEETH <= read.teeth <= MOST_TEETH:
        raise InputError(FIELD, t("error.teeth", least=FEWEST_TEETH, most=MOST_TEETH))
    return read


def _nominal(line: Line) -> list[Decimal]:
    """D and m, if the text gives them with no number of teeth."""
    match = _NOMINAL.fullmatch(line.text)
    return [Decimal(size.replace(",", ".")) for size in match.groups()] if match else []


def _is_plain(text: str) -> bool:
    try:
        return bool(_nominal(read_spline(text, "involute", Reading(FIELD))))
    except InputError:
        return False
