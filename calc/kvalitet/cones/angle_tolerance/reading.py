"""An angle's tolerance grade, as a drawing writes it."""

import re

from kvalitet.core.fields import Field
from kvalitet.core.notation import fold, quoted
from kvalitet.core.reading.designations import Accepts, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue, Text, join

t = Catalogue("cones.angle_tolerance")

GRADE = "[Aa][Tt]′? ?([0-9]{1,2})"


class GradeField(Field):
    """`8` or `AT8`."""

    def parse(self, text: str, reading: Reading | None = None) -> int:
        line = read_designation(text, Accepts(("GOST 8908", "ISO 1947")), reading or Reading(self.name))
        if found := re.fullmatch(f"(?:± ?)?(?:{GRADE}(?:/2)?|([0-9]{{1,2}})(?:[.,]0)?)", fold(line.raw.upper())):
            return int(found[1] or found[2])
        raise line.refusal(t("error.grade", text=quoted(text)))

    def shown(self, value: object) -> Text:
        return join("AT", str(value))
