"""General tolerances: ISO 2768-1, GOST 30893.1."""

import re
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField
from kvalitet.core.formula import Quantity, derive
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import Number
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue

t = Catalogue("surfaces")

CLASSES = ("f", "m", "c", "v")
TABLES = {
    "linear": Table("surfaces/general-linear"),
    "edge": Table("surfaces/general-edges"),
    "angle": Table("surfaces/general-angular"),
}
ACCEPTS = Accepts(
    ("ISO 2768", "DIN 2768", "GOST 30893", "GB 1804"), words="общие допуски|класс|general tolerances?|tolerances?|class"
)
_NOTE = re.compile(r"(?:(?:2768|30893)(?:[-.][12])? ?-? ?|- ?)?([fmcvFMCV]?) ?-? ?([HKLhkl]?)(?: ?-? ?E)?")


class NoteField(ChoiceField):
    """A class on its own, or in a drawing's note: `ISO 2768-mK`, «Общие допуски по ГОСТ 30893.2-mK».

    A note names a class of size, one of form and position, or both. The field takes the one that its options are.
    """

    def parse(self, text: str, reading: Reading | None = None) -> str:
        line = read_designation(text, ACCEPTS, reading or Reading(self.name))
        match = _NOTE.fullmatch(line.text)
        if not match or not (match[1] or match[2]):
            return self.option(line.raw or text)
        of_size, of_form = match[1].lower(), match[2].upper()
        own, other, kind = (of_size, of_form, "geometric") if self.options == CLASSES else (of_form, of_size, "linear")
        if not own:
            raise line.refusal(t(f"error.only_{kind}", text=quoted(text), allowed=self.allowed))
        if other:
            line.reading.note(t(f"read.{kind}", name=other))
        return own


class GeneralTolerance(NamedTuple):
    """`deviation` applies both ways, in mm or, for an angle, in minutes. An angle has no limits of size."""

    deviation: Quantity
    row: Row
    largest: Quantity | None = None
    smallest: Quantity | None = None


def general_tolerance(size_mm: Number, tolerance_class: str = "m", kind: str = "linear") -> GeneralTolerance:
    """For an `angle`, the size is the length of its shorter side."""
    row = TABLES[kind].row("size_mm", size=size_mm)
    suffix = "_pm_arcmin" if kind == "angle" else "_pm_mm"
    deviation = row.optional(tolerance_class + suffix, "Δ")
    if deviation is None:
        others = ", ".join(name for name in CLASSES if row.has(name + suffix))
        cause = t("error.no_general", name=tolerance_class, interval=row.interval_text(), others=others)
        raise InputError("tolerance_class", cause)
    if kind == "angle":
        return GeneralTolerance(deviation, row)
    size = Quantity("L", size_mm, "mm")
    return GeneralTolerance(
        deviation, row, derive("L_max", size + deviation, "mm"), derive("L_min", size - deviation, "mm")
    )
