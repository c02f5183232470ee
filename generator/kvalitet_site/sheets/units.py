"""A title or a column that gives each row's unit, and the cells that it holds for."""

from collections.abc import Sequence
from functools import cache

from kvalitet.core.calculator import Calculator
from kvalitet.core.errors import InputError
from kvalitet.core.fields import RowsField
from kvalitet.core.notation import quoted
from kvalitet.core.reading.table.layout import bare_unit
from kvalitet.core.reading.units import find_unit, named_unit, unit_like
from kvalitet_site.sheets.cells import row_error
from kvalitet_site.sheets.layout import DESIGNATION, Layout, Source, takes_size_and_classes
from kvalitet_site.support.wording import s


def _measures(source: Source, written: str) -> bool:
    """A list with no unit of its own takes any."""
    field = source.field
    return bool(unit_like(written, field.unit)) if field.unit else field.kind == "list"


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
        # A long sheet has few units, so each is worked out once.
        self._of_title, self._of_cell = cache(self._title_units), cache(self._cell_units)

    def of(self, cells: Sequence[str]) -> dict[int, str]:
        """For the next row: the unit of each cell that takes one, by its place. Raises an InputError where in doubt."""
        found = dict(self._of_title())
        for place in self._layout.units:
            own = bare_unit(cells[place])
            if written := own or self._above.get(place, ""):
                self._above[place] = written
                found |= self._of_cell(place, written, bool(own))
        return found

    def _title_units(self) -> dict[int, str]:
        titled, sources = self._layout.titled, self._layout.sources
        return self._spread(titled, sources) if titled and not any(_is_in(each, titled) for each in sources) else {}

    def _cell_units(self, place: int, written: str, is_filled: bool) -> dict[int, str]:
        """A cell that is not filled has `written` above it, and may mean either that or the usual unit."""
        layout = self._layout
        beside = [source for source in layout.sources if source.place == place - 1 and len(layout.units) > 1]
        sources = beside or layout.sources
        units = self._spread(written, sources)
        if not (is_filled and units) and not any(_is_in(source, written) for source in sources):
            raise _in_doubt(written)
        return units if is_filled else {}

    def _spread(self, written: str, sources: Sequence[Source]) -> dict[int, str]:
        open_ones = [source for source in sources if not source.stated and _measures(source, written)]
        other_length = unit_like(written, "mm") not in (None, named_unit("mm"))
        misses = other_length and any(_holds_sizes(self._calculator, source) for source in sources)
        if misses or len({source.field.unit for source in open_ones}) > 1:
            raise _in_doubt(written)
        return dict.fromkeys((source.place for source in open_ones), written)
