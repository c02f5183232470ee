"""A tolerance as its frame has it: `Ø0.2 Ⓜ`."""

import re
from decimal import Decimal

from kvalitet.core.fields import NumberField
from kvalitet.core.reading.record import Reading

# A small m stays a metre. The Cyrillic М is typed for the Latin one.
_MODIFIER = re.compile(
    r"\s*(?:([Ⓜⓜ]\ufe0f?|\([MmМм]\)|(?<![^\W\d])[MМ]|(?i:MM[CR]))|[Ⓛⓛ]|\([Ll]\)|(?<![^\W\d])L|(?i:LM[CR]))$"
)


class Framed(Decimal):
    """A tolerance with the `modifier` that was typed after it, if any."""

    modifier = ""


class ToleranceField(NumberField):
    def parse(self, text: str, reading: Reading | None = None) -> Framed:
        sign = _MODIFIER.search(text)
        value = Framed(super().parse(text[: sign.start()] or text if sign else text, reading))
        if sign:
            value.modifier = "mmc" if sign[1] else "lmc"
        return value
