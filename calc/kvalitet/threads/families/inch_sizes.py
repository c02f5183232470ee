"""Sizes in inches as people write them: `1 1/2`, `1-1/2`, `1.1/2`, `1½"`."""

import re
from fractions import Fraction

from kvalitet.core.notation import fold
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.units import spelt_fractions
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined
from kvalitet.threads.callouts import LEFT_IN_WORDS
from kvalitet.threads.profile import Profile

t = Catalogue("threads")

SIZE = "(?:[0-9]{1,2} )?[0-9]{1,2}/[0-9]{1,2}|[0-9]{1,2}"
LEFT = "(?:[- ]{0,3}(?:LH|lh))"
# For the home box, which sees the text before its fractions and inch marks are tidied.
INCH_SIZE = "(?:(?:[0-9]{1,2}[-. ])?[0-9]{1,2}/[0-9]{1,2}|[0-9]{0,2} ?[¼½¾⅛⅜⅝⅞]|[0-9]{1,2})(?: ?(?:[\"″”]|''))?"
_RUN_TOGETHER = re.compile(r"([1-5])([1357]/[248])")
_BRACKETED_NAME = re.compile(r"\((BSP[PT]?|NPT|UN(?:C|E?F)?)\)")


def inch_line(text: str, own: Accepts, reading: Reading) -> tuple[Line, str]:
    """The designation, and its folded text with plain fractions and no inch marks."""
    line = read_designation(LEFT_IN_WORDS.sub("LH", text), own, reading)
    unmarked = re.sub(
        r"[\"″”“»]|''|’’|(?<=[0-9]) ?(?:in(?:ch)?\b\.?|дюйма?)", " ", _BRACKETED_NAME.sub(r" \1", line.raw)
    )
    return line, re.sub(r" ?([-/]|(?<![A-Za-z])[xX](?![A-Za-z])) ?", r"\1", fold(spelt_fractions(unmarked)))


def _inches(size: str) -> Fraction:
    return sum((Fraction(part) for part in size.split() if not re.search("/0+$", part)), Fraction(0))


def pipe_row(line: Line, table: Table, size: str) -> Row:
    if not table.find(name=size) and (found := _RUN_TOGETHER.fullmatch(size)):
        line.reading.note(t("family.read.run_together", typed=size, size=f"{found[1]} {found[2]}"))
        size = f"{found[1]} {found[2]}"
    if row := table.find(name=size):
        return row
    names = sorted((row.text("name") for row in table.rows), key=lambda name: abs(_inches(name) - _inches(size)))[:2]
    raise line.refusal(t("family.error.pipe_size", size=size, nearest=Joined(sorted(names, key=_inches), "; ")))


def printed_profile(row: Row, angle_deg: int) -> Profile:
    """The sizes as a table prints them."""
    columns = (("d_mm", "d"), ("pitch_mm", "P"), ("d2_mm", "d_2"), ("d1_mm", "d_1"))
    major, pitch, middle, minor = (row.quantity(column, symbol, pad=3) for column, symbol in columns)
    return Profile(major, pitch, middle, minor, None, angle_deg)
