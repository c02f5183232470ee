"""A title or a column that gives each row's unit, and the cells that it holds for."""

from collections.abc import Sequence

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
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


def _holds_sizes(calculator: Calculator, source: Source) -> bool:
    """A size inside a designation or a link is read in millimetres."""
    field = source.field
    return isinstance(field, RowsField) or (field.name == DESIGNATION and takes_size_and_classes(calculator))


def _in_doubt(written: str) -> InputError:
    return row_error(s("batch.cell.unit", unit=quoted(written)))


class RowUnits:
    """One column of units holds for all inputs of its kind whose headings state none, and so does a title.

    Each of several columns holds for the input on its left.
    """

    def __init__(self, calculator: Calculator, layout: Layout) -> None:
        self._calculator, self._layout = calculator, layout
        self._above: dict[int, str] = {}

    def of(self, cells: Sequence[str]) -> dict[int, str]:
        """For the next row: the unit of each cell that takes one, by its place. Raises an InputError where in doubt."""
        layout, found = self._layout, dict[int, str]()
        if layout.titled and not any(_is_in(source, layout.titled) for source in layout.sources):
            found = self._spread(layout.titled, layout.sources)
        for place in layout.units:
            beside = [source for source in layout.sources if source.place == place - 1 and len(layout.units) > 1]
            sources, own = beside or layout.sources, bare_unit(cells[place])
            written = self._above[place] = own or self._above.get(place, "")
            if not written:
                continue
            units, changes = self._spread(written, sources), not any(_is_in(source, written) for source in sources)
            # A blank cell may mean the same as above, or the usual unit.
            if changes and not (own and units):
                raise _in_doubt(written)
            found |= units if own else {}
        return found

    def _spread(self, written: str, sources: Sequence[Source]) -> dict[int, str]:
        open_ones = [source for source in sources if not source.stated and _measures(source, written)]
        unit = find_unit(written, "mm")
        other_length = unit is not None and unit.dimension == "length" and unit.name != "mm"
        misses = other_length and any(_holds_sizes(self._calculator, source) for source in sources)
        if misses or len({source.field.unit for source in open_ones}) > 1:
            raise _in_doubt(written)
        return dict.fromkeys((source.place for source in open_ones), written)
