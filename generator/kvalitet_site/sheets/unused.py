"""Columns that give no input, but seem meant to. Such a column would leave its input at the default unnoticed."""

import re
from collections.abc import Iterable, Sequence
from difflib import get_close_matches
from itertools import islice

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
from kvalitet.core.notation import quoted, signs_folded
from kvalitet.core.reading.headings import caseless
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.units import find_unit, named_unit, unit_like
from kvalitet.core.text import Text
from kvalitet_site.sheets.columns import OTHER_COLUMNS, meanings
from kvalitet_site.sheets.layout import LINKS, link_heading
from kvalitet_site.sheets.naming import stems
from kvalitet_site.sheets.sheet import Sheet, input_named
from kvalitet_site.support.wording import s

_SAMPLE = 50
_LONGEST_HEADING = 200
_LIKENESS = 0.8
_UNIT = re.compile(r"(.+?)\s*[,(\[]\s*([^,(\[\])]+)[)\]]?")
_LIKE_A_LINK = re.compile(r"[+-] ?[0-9.,]+ ?[A-Za-z±+(]|[^\W\d_][0-9]+ [+-] ?[0-9]")


def suspect_column(calculator: Calculator, sheet: Sheet, places: Iterable[int]) -> Text | None:
    """Why the first of these columns that seems to hold an input seems so."""
    absent = [field for name, field in calculator.fields.items() if name not in sheet.columns]
    by_link = LINKS in sheet.columns and link_heading(sheet.headers[sheet.columns[LINKS]])
    for place in places:
        heading = sheet.unused[place][:_LONGEST_HEADING]
        cells = list(islice(filter(None, (row.cells[place].strip() for row in sheet.rows)), _SAMPLE))
        if not cells or meanings(heading, OTHER_COLUMNS) or _is_our_result(sheet, place):
            continue
        if by_link and (link_heading(re.split("[ ,(]", heading)[0]) or _LIKE_A_LINK.match(signs_folded(cells[0]))):
            return s("batch.suspect.link", heading=quoted(heading))
        if field := next((field for field in absent if _holds_choices(field, cells)), None):
            named = input_named(calculator, field.name)
            return s("batch.suspect.choices", heading=quoted(heading), text=quoted(cells[0]), input=named)
        if field := _resembled(calculator, absent, heading, cells):
            return s("batch.suspect.resembles", heading=quoted(heading), input=input_named(calculator, field.name))
    return None


def _is_our_result(sheet: Sheet, place: int) -> bool:
    """A solved sheet may be edited and solved again."""
    return {"error", "warnings"} <= set(sheet.headers[: place + 2])


def _mostly_read(field: Field, cells: Iterable[str]) -> bool:
    verdicts = []
    for cell in cells:
        try:
            verdicts.append(field.read(cell) is not None)
        except InputError:
            verdicts.append(False)
    return 2 * sum(verdicts) >= len(verdicts) > 0


def _holds_choices(field: Field, cells: Sequence[str]) -> bool:
    """Numbers, and yes and no, are no input's own."""
    if not isinstance(field, ChoiceField) or isinstance(field, FlagField):
        return False
    return not any(map(split_amount, cells)) and _mostly_read(field, cells)


def _resembled(calculator: Calculator, absent: Sequence[Field], heading: str, cells: Sequence[str]) -> Field | None:
    """A misspelling of an input's heading; or, over values that the input would take, some of its words."""
    parted = _UNIT.fullmatch(heading)
    words, unit = (parted[1], parted[2]) if parted and find_unit(parted[2]) else (heading, "")
    names = {field.name: field for field in absent}
    known = {spelling: name for spelling, name in calculator.headings.spellings.items() if name in names}
    if close := get_close_matches(caseless(words), known, n=1, cutoff=_LIKENESS):
        return names[known[close[0]]]
    # An input's own heading, with a unit that is not known.
    if parted and not unit and (named := [each for each in calculator.headings.read(parted[1]).names if each in names]):
        return names[named[0]]
    own = stems(words)
    for field in absent:
        theirs = [stems(word) for word in field.column.words]
        if unit and _measures(field, unit):
            # Many things are lengths, but a force or a speed has few meanings.
            alike = named_unit(field.unit).dimension not in ("length", "share", "time") or any(
                own & each for each in theirs
            )
        else:
            alike = not unit and any(own and each and (own <= each or each <= own) for each in theirs)
        if alike and field.kind in ("number", "choice") and _mostly_read(field, (f"{cell} {unit}" for cell in cells)):
            return field
    return None


def _measures(field: Field, unit: str) -> bool:
    return isinstance(field, NumberField) and bool(field.unit and unit_like(unit, field.unit))
