"""Reading a key's section, `10×8`."""

from decimal import Decimal

from kvalitet.core.errors import Suggestion
from kvalitet.core.notation import quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.keys.designation import SECTION, WHOLE_KEY, read_form, read_key, read_size

t = Catalogue("keys.key_strength")


def parse_section(text: str, kind: str, reading: Reading) -> tuple[Decimal, Decimal]:
    """Read a width and a height. A whole key's designation is refused, and offered as the inputs that it gives."""
    line = read_key(text, kind, reading)
    if match := SECTION.fullmatch(line.text):
        return read_size(match[1]), read_size(match[2])
    if (key := WHOLE_KEY.fullmatch(line.text)) and kind != "woodruff":
        inputs = {"section": f"{key[3]}×{key[4]}", "length_mm": key[5]}
        if kind == "parallel":
            inputs["form"] = str(read_form(line, key.group(1, 2, 6)))
        raise line.refusal(t("error.whole_key", text=quoted(line.typed)), Suggestion(inputs["section"], inputs))
    raise line.refusal(t("error.section", text=quoted(line.typed)))
