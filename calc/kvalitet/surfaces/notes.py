"""The note on a drawing that names its general tolerances."""

import re

from kvalitet.core.fields import ChoiceField
from kvalitet.core.notation import quoted
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue

t = Catalogue("surfaces")

CLASSES = ("f", "m", "c", "v")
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
