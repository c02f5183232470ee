"""The fields of the former OST system, which look like tolerance classes and are not: Cyrillic А3 is near H8."""

import re
import unicodedata
from collections.abc import Sequence

from kvalitet.core.notation import fold
from kvalitet.core.reading.designations import Line
from kvalitet.core.tables import Table
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.fits.classes import GRADES, HOLE_LETTERS

t = Catalogue("fits")

REPLACEMENTS = Table("fits/ost-replacements")
_FIELD = re.compile(r"(?:[АВСХЛШДНТГП]|Пр[123]?|Пл|Гр|ТХ)(?:[1-5]|[23][аa])?|[АВ][789]")


def _substitutes(field: str, roles: Sequence[str]) -> list[str]:
    rows = (REPLACEMENTS.find(part=role, ost_field=field) for role in roles)
    return [row.text("replacement") for row in rows if row]


def refuse_ost(line: Line, pieces: Sequence[str], whole: str) -> None:
    """Refuse if one of the pieces of `whole`, the classes of the line, was typed in Cyrillic as an OST field."""
    raw = line.raw[line.text.rfind(whole) :]
    if raw.isascii():
        return
    starts = (0, whole.rfind(pieces[-1]))
    typed = [raw[start : start + len(piece)] for start, piece in zip(starts, pieces, strict=False)]
    fields = [unicodedata.normalize("NFKC", each).replace(" ", "").replace("a", "а") for each in typed]
    old = [field for field in fields if _FIELD.fullmatch(field)]
    if not old:
        return
    if len(fields) == 1:
        nearest = _substitutes(fields[0], ("shaft", "hole"))
    else:
        pair = [_substitutes(field, [role]) for field, role in zip(fields, ("hole", "shaft"), strict=True)]
        nearest = [f"{pair[0][0]}/{pair[1][0]}"] if all(pair) else []
    sentences: list[Text] = [t("error.ost", text=line.as_typed(whole))]
    if nearest:
        sentences.append(t("error.ost_nearest", names=Joined(nearest, t("or"))))
    twins = [re.fullmatch("([A-Z]+)([0-9]+)", fold(field)) for field in old]
    is_class = all(twin and twin[1] in HOLE_LETTERS and twin[2] in GRADES for twin in twins)
    if is_class:
        sentences.append(t("error.ost_latin", name=whole))
    spellings = (line.respelt(whole, each) for each in (*nearest, *([whole] if is_class else [])))
    raise line.refusal(Joined(sentences, " "), *spellings)
