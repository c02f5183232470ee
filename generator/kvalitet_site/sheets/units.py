"""A column that gives each row's unit, and the cells that it holds for."""

from collections.abc import Sequence

from kvalitet.core.calculator import Calculator
from kvalitet.core.fields import RowsField
from kvalitet.core.notation import quoted
from kvalitet.core.reading.table.layout import bare_unit
from kvalitet.core.reading.units import find_unit, named_unit
from kvalitet_site.sheets.cells import row_error
from kvalitet_site.sheets.layout import DESIGNATION, Layout, Source, takes_size_and_classes
from kvalitet_site.support.wording import s


def _measures(source: Source, written: str) -> bool:
    """A list with no unit of its own takes any."""
    field = source.field
    if not field.unit:
        return field.kind == "list"
    unit = find_unit(written, field.unit)
    return unit is not None and unit.dimension == named_unit(field.unit).dimension


def _is_in(source: Source, written: str) -> bool:
    own = source.field.unit or "mm"
    return find_unit(written, own) == (find_unit(source.unit, own) if source.unit else named_unit(own))


def row_units(calculator: Calculator, layout: Layout, cells: Sequence[str]) -> dict[int, str]:
    """The unit of each cell that takes one from its row, by the cell's place. Raises an InputError where in doubt.

    One column of units holds for all inputs of its kind whose headings state none. Each of several holds for the
    input on its left.
    """
    found: dict[int, str] = {}
    for place in layout.units:
        if not (written := bare_unit(cells[place])):
            continue
        beside = [source for source in layout.sources if source.place == place - 1 and len(layout.units) > 1]
        sources = beside or layout.sources
        open_ones = [source for source in sources if not source.stated and _measures(source, written)]
        unit = find_unit(written, "mm")
        # A size inside a designation or a link is read in millimetres.
        texts = (source.field for source in sources)
        sized = any(
            isinstance(each, RowsField) or (each.name == DESIGNATION and takes_size_and_classes(calculator))
            for each in texts
        )
        misses = sized and unit is not None and unit.dimension == "length" and unit.name != "mm"
        idle = not open_ones and not any(_is_in(source, written) for source in sources)
        if idle or misses or len({source.field.unit for source in open_ones}) > 1:
            raise row_error(s("batch.cell.unit", unit=quoted(written)))
        found |= dict.fromkeys((source.place for source in open_ones), written)
    return found
