"""ODS, through odfdo."""

import io
from collections.abc import Iterator
from decimal import Decimal
from functools import partial
from itertools import repeat
from typing import Any

from kvalitet_site.sheets.grid import MOST_COLUMNS, UnsavedFormula, trimmed
from kvalitet_site.sheets.workbooks.worksheet import Place, Worksheet, number_text

_LAST_ROW = 1_048_576


def worksheets(data: bytes) -> list[Worksheet]:
    from odfdo import Document

    book: Any = Document(io.BytesIO(data))
    found = []
    for table in book.body.tables:
        merged: dict[Place, int] = {}
        found.append(
            Worksheet(table.name, book.get_table_displayed(table.name), partial(_texts, table, merged), merged)
        )
    return found


def _texts(table: Any, merged: dict[Place, int]) -> Iterator[list[str]]:
    """A row or a cell may stand for many alike. Blank rows are given only when a filled one follows."""
    number = given = 0
    for row in table.get_elements("descendant::table:table-row"):
        cells: list[str] = []
        for cell in row.children:
            attributes = cell.attributes
            if span := attributes.get("table:number-rows-spanned"):
                merged[number + 1, len(cells) + 1] = number + int(span)
            count = int(attributes.get("table:number-columns-repeated", 1))
            cells += repeat(_text(cell, attributes), min(count, MOST_COLUMNS + 1 - len(cells)))
        last = min(number + (row.repeated or 1), _LAST_ROW)
        if cells := trimmed(cells):
            yield from ([] for _ in range(given, number))
            yield from (list(cells) for _ in range(number, last))
            given = last
        number = last


def _text(cell: Any, attributes: dict[str, str]) -> str:
    kind = attributes.get("office:value-type")
    if not kind and "table:formula" in attributes:
        return UnsavedFormula()
    if kind == "date":
        return attributes["office:date-value"].removesuffix("T00:00:00")[:19]
    if kind == "boolean":
        return attributes["office:boolean-value"].upper()
    # A comment is a child of the cell too. An error is in the cell's text, and not in its value.
    shown = "\n".join(part.inner_text.removesuffix("\n") for part in cell.children if part.tag == "text:p")
    if kind not in ("float", "currency", "percentage"):
        return shown or attributes.get("office:string-value", "")
    # The cell's text shows what its format adds: leading zeros, or a unit.
    padded = shown.isdecimal() and shown.startswith("0")
    number_format = "0" * len(shown) if padded else '0"{}"'.format(shown.lstrip("-−0123456789.,\u00a0 "))
    return number_text(Decimal(attributes["office:value"]), "%" if kind == "percentage" else number_format)
