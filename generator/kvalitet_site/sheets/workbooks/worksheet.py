"""What the reader of each kind of workbook gives."""

import re
import zipfile
from collections.abc import Callable, Iterator
from decimal import Decimal
from functools import cache
from typing import NamedTuple

from kvalitet.core.numbers import exact
from kvalitet.core.reading.quantities import beyond_doubt
from kvalitet.core.reading.units import Unit, find_unit
from kvalitet_site.sheets.grid import MOST_CELLS, SheetError, StoredNumber

_MOST_UNPACKED = 300_000_000

# A row and a column, counted from 1.
Place = tuple[int, int]


class Worksheet(NamedTuple):
    """`texts` gives each row, blank ones too, with its cells as their author would type them.

    `merged` has the last row of each merged block by its first cell; it is whole for a row once that is given.
    `unsaved` are the formulas that were saved with no value.
    """

    title: str
    visible: bool
    texts: Callable[[], Iterator[list[str]]]
    merged: dict[Place, int]
    unsaved: frozenset[Place] | set[Place] = frozenset()


@cache
def _shown_unit(number_format: str) -> tuple[Unit, str] | None:
    literal = (
        re.split(r"[0#?](?=[^0#?]*$)", number_format.partition(";")[0])[-1].replace('"', "").replace("\\", "").strip()
    )
    unit = find_unit(literal) if len(literal) > 1 else None
    return unit and (unit, literal)


def number_text(value: Decimal | float, number_format: str) -> StoredNumber:
    """The format tells 300 % from 3, the bearing 00308 from 308, and `0.0" kN"` 2.5 kN from 2.5."""
    shape = re.sub(r'"[^"]*"|\\.', "", number_format)
    if "%" in shape:
        return StoredNumber(f"{(exact(value) * 100).normalize():f}%")
    text = f"{exact(value):f}"
    if shape != number_format and (unit := _shown_unit(number_format)):
        return StoredNumber(f"{beyond_doubt(text, unit[0].name)} {unit[1]}")
    return StoredNumber(text.zfill(len(shape)) if set(shape) == {"0"} else text)


def refuse_huge(archive: zipfile.ZipFile) -> None:
    if sum(member.file_size for member in archive.infolist()) > _MOST_UNPACKED:
        raise SheetError("too_many_cells", most=MOST_CELLS)
