"""A table's cells as GOST 2.105 wants them: no cell empty, and as many decimals in each number of a column."""

import re

from kvalitet.core.catalogue import entries
from kvalitet.core.text import Catalogue, Run, runs

t = Catalogue("report")

Cells = list[list[list[Run]]]
_NUMBER = re.compile(r"[+−±]?\d[\d\s]*(?:[.,](\d+))?")
_MOST_DECIMALS = 4


def _text(cell: list[Run]) -> str:
    return "".join(run.text + run.below for run in cell if run.style != "doubt")


def _names_unit(text: str, lang: str) -> bool:
    ending = text.rpartition(", ")[2]
    return any(key.startswith("unit.") and unit[lang] == ending for key, unit in entries("core").items())


def _decimals(cell: list[Run]) -> int | None:
    """None for anything but a bare number. A deviation of zero is always a bare 0."""
    found = _NUMBER.fullmatch(_text(cell))
    return len(found[1] or "") if found and found[0] != "0" and cell[0].text == found[0] else None


def _padded(cell: list[Run], decimals: int, lang: str) -> list[Run]:
    own = _decimals(cell)
    if own is None or own >= decimals:
        return cell
    point = "" if own else "," if lang == "ru" else "."
    return [Run(cell[0].text + point + "0" * (decimals - own)), *cell[1:]]


def tidied(caption: str, cells: Cells, lang: str, blanks: bool = False) -> Cells:
    """The first row is the header. A column is padded only if its heading or the caption gives it one unit."""
    header, *rows = cells
    header = [cell if _text(cell) else runs(t("table.parameter"), lang) for cell in header]
    rows = [[cell if blanks or _text(cell) else [Run("–")] for cell in row] for row in rows]
    for position, heading in enumerate(header):
        if position and (_names_unit(caption, lang) or _names_unit(_text(heading), lang)):
            filled = [row for row in rows if position < len(row)]
            decimals = max((_decimals(row[position]) or 0 for row in filled), default=0)
            for row in filled if decimals <= _MOST_DECIMALS else ():
                row[position] = _padded(row[position], decimals, lang)
    return [header, *rows]
