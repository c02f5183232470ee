"""A tolerance as its frame has it: `Ø0.2 Ⓜ`, `⌖ | Ø0.2 (M) | A | B | C`."""

import re
from decimal import Decimal

from kvalitet.core.fields import NumberField
from kvalitet.core.notation import quoted, single_spaced
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue

t = Catalogue("surfaces.position")

# The Cyrillic М is typed for the Latin one, and a phone's keyboard has the circled letter as an emoji.
_SIGNS = {
    "mmc": r"[Ⓜⓜ🅜]\ufe0f?|[(\[] ?[MmМм] ?[)\]]|(?i:(?:at |@ ?|\()?MM[CR]\)?)|[MМ](?![^\W\d])",
    "lmc": r"[Ⓛⓛ🅛]|[(\[] ?[Ll] ?[)\]]|(?i:(?:at |@ ?|\()?LM[CR]\)?|L(?![^\W\d]))",
    "none": r"[Ⓢⓢ]|\(S\)|(?i:RFS)",
}
_DATUM = rf"[A-KNP-ZА-ЛН-Я](?:-[A-ZА-Я])?(?: ?(?:{_SIGNS['mmc']}|{_SIGNS['lmc']}))?"
_FRAME = re.compile(
    r"[⌖⊕⨁| ]*(?P<value>.*?[0-9](?: ?(?:(?i:mm|мм|мкм|[µμu]m|in(?:ch)?|thou)|[\"″]))??) ?"
    rf"(?:{'|'.join(f'(?P<{name}>{sign})' for name, sign in _SIGNS.items())}|(?P<metres>[mм]))?"
    rf"(?P<datums>(?:[| ]+{_DATUM}){{1,3}})?[| ]*"
)


class Framed(Decimal):
    """A tolerance with the `modifier` that was typed after it, if any."""

    modifier = ""


class ToleranceField(NumberField):
    def parse(self, text: str, reading: Reading | None = None) -> Framed:
        reading = reading or Reading(self.name)
        frame = _FRAME.fullmatch(single_spaced(text))
        if not frame:
            return Framed(super().parse(text, reading))
        value = Framed(super().parse(frame["value"], Reading(self.name) if frame["metres"] else reading))
        if frame["metres"]:
            if self.usual and value >= self.usual[0]:
                readings = f"{frame['value']} (M)", f"{(value * 1000).normalize():f}"
                raise reading.refusal(t("error.small_m", text=quoted(text)), *readings)
            return Framed(super().parse(text, reading))
        if frame["datums"]:
            reading.note(t("read.datums", text=quoted(frame["datums"].strip("| "))))
        value.modifier = next((name for name in _SIGNS if frame[name]), "")
        return value
