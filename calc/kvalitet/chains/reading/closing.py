"""What the closing link must be: `0.5 0/-0.1`, `20 h11`, `0.4..0.5`, `от 0,4 до 0,5`, `≥ 0.1`."""

import re
from decimal import Decimal

from kvalitet.chains.links import UNLIMITED, Required
from kvalitet.chains.reading.cells import refusal
from kvalitet.chains.reading.sizes import in_mm, length_of, read_size, split_size
from kvalitet.core.notation import quoted, signs_folded
from kvalitet.core.reading.deviations import MM
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue

t = Catalogue("chains")

_LEAST = r"≥|>=?|min(?:imum)?\.?|at least|from|мин\.?|не менее|не меньше|от"
_MOST = r"≤|<=?|max(?:imum)?\.?|at most|up to|to|макс\.?|не более|не больше|до"
_SIZE = r"[+-]? ?[0-9]*[.,]?[0-9]+(?: ?(?:mm|мм|µm|μm|um|мкм|in|\"))?"
_DOTS = r"\.{2,3}|…|÷"
_FORMS = tuple(
    re.compile(form.replace("LOW", f"(?P<low>{_SIZE})").replace("HIGH", f"(?P<high>{_SIZE})"), re.IGNORECASE)
    for form in (
        f"(?:(?:{_LEAST}) ?)?LOW ?(?:{_DOTS}|[,;]? ?(?:{_MOST})) ?HIGH",
        f"LOW ?(?:{_LEAST})[,;]? ?HIGH ?(?:{_MOST})",
        *(f"(?:{_LEAST}) ?LOW", f"LOW ?(?:{_DOTS}|{_LEAST})", f"(?:{_DOTS}|{_MOST}) ?HIGH", f"HIGH ?(?:{_MOST})"),
    )
)
_NAME = re.compile(r"^[^\W\d]\w{0,11} ?(?:=|(?=[≥≤<>])) ?")


def _limits(text: str, reading: Reading) -> Required | None:
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    if not match:
        return None
    lengths = {name: length for name, cell in match.groupdict().items() if (length := length_of(cell))}
    shared = next((unit for _, unit in lengths.values() if unit), MM)
    ends = {name: in_mm(value, unit or shared, text) for name, (value, unit) in lengths.items()}
    required = Required(ends.get("low", -UNLIMITED), ends.get("high", UNLIMITED))
    if shared != MM:
        reading.note(t("read.in_mm", text=quoted(text), limits=required.text))
    return required


def read_required(typed: str, reading: Reading) -> Required:
    text = _NAME.sub("", signs_folded(typed))
    required = _limits(text, reading)
    if required is None:
        pieces = split_size(text)
        nominal, tolerance = read_size(pieces, reading) if pieces else (Decimal(0), None)
        if not pieces or not tolerance:
            one_sided = (f"{sign} {text}" for sign in "≥≤" if pieces and not pieces.rest)
            raise refusal("closing_form", *one_sided, text=quoted(typed))
        if re.fullmatch(r"- ?[0-9.,]+", pieces.rest) and -tolerance.lower_mm > nominal and not pieces.sign:
            spellings = (f"{pieces.head}..{-tolerance.lower_mm:f}", f"{pieces.head} {tolerance.typed}")
            raise refusal("dash", *spellings, text=quoted(typed))
        nominal = -nominal if pieces.sign == "-" else nominal
        stated = nominal if len(pieces.sizes) == 1 else None
        required = Required(nominal + tolerance.lower_mm, nominal + tolerance.upper_mm, stated)
    if required.min_mm >= required.max_mm:
        raise refusal("closing_empty")
    return required
