"""The catalogue of all types. Reading every row would outlast a keystroke, so lines are parsed on demand."""

from collections.abc import Iterator
from functools import cached_property

from kvalitet.core.resources import TABLES
from kvalitet.core.tables import TRUST_COLUMNS, Row, Table

ANGLE_LETTERS = "ABC"
Sizes = tuple[float, float, float]


class IndexedCatalogue(Table):
    """Its file has no quoted cells, and begins with the four columns of numbers, then d, D, B and the capped width."""

    def __init__(self, path: str) -> None:
        super().__init__(path)
        self._parsed: dict[int, Row] = {}

    @cached_property
    def _lines(self) -> list[str]:
        return (TABLES / f"{self.path}.csv").read_text("utf-8").splitlines()

    @cached_property
    def _text(self) -> str:
        return "\n".join(self._lines)

    @cached_property
    def _heading(self) -> list[str]:
        return self._lines[0].split(",")

    @cached_property
    def columns(self) -> tuple[str, ...]:
        return tuple(column for column in self._heading if column not in TRUST_COLUMNS)

    def _row(self, index: int) -> Row:
        if index not in self._parsed:
            cells = zip(self._heading, self._lines[index + 1].split(","), strict=True)
            self._parsed[index] = Row(self, dict(cells), index)
        return self._parsed[index]

    def _holding(self, text: str) -> Iterator[Row]:
        """The rows whose line holds the text; a search of the whole file is quicker than building any index."""
        index, counted = -1, 0
        while (found := self._text.find(text, counted)) >= 0:
            index += self._text.count("\n", counted, found + 1)
            counted = found + 1
            if index >= 0:
                yield self._row(index)

    def by_gost(self, number: str) -> Row | None:
        rows = self._holding(f",{number}," if len(number) > 3 else f",{number},,") if number else ()
        return next((row for row in rows if number in (row.text("gost_designation"), row.text("gost_alias"))), None)

    def by_iso(self, number: str) -> list[Row]:
        """An angular contact bearing has a row for each angle."""
        begun = [(row.text("iso_designation") + ",", row) for row in self._holding(f"\n{number}")] if number else []
        rows = [row for end in (",", *ANGLE_LETTERS) for name, row in begun if name.startswith(number + end)]
        return rows or [row for row in self._holding(f",{number},,") if row.text("iso_alias") == number]

    @cached_property
    def _bores(self) -> dict[float, list[int]]:
        texts: dict[str, list[int]] = {}
        for index, line in enumerate(self._lines[1:]):
            texts.setdefault(line.split(",", 5)[4], []).append(index)
        return {float(bore): indexes for bore, indexes in texts.items()}

    @property
    def bores(self) -> list[float]:
        return sorted(self._bores)

    def with_bore(self, bore_mm: float) -> list[Row]:
        return [self._row(index) for index in self._bores.get(bore_mm, ())]

    @cached_property
    def _by_sizes(self) -> dict[Sizes, list[tuple[int, bool]]]:
        texts: dict[tuple[str, str, str], list[tuple[int, bool]]] = {}
        for index, line in enumerate(self._lines[1:]):
            bore, outer, width, capped = line.split(",", 8)[4:8]
            texts.setdefault((bore, outer, width), []).append((index, False))
            if capped and capped != width:
                texts.setdefault((bore, outer, capped), []).append((index, True))
        return {(float(bore), float(outer), float(width)): found for (bore, outer, width), found in texts.items()}

    @property
    def sizes(self) -> list[Sizes]:
        """Every d, D and B that some bearing has."""
        return list(self._by_sizes)

    def with_sizes(self, sizes: Sizes) -> list[tuple[Row, bool]]:
        """Each row, and whether it has that width only with shields or seals."""
        return [(self._row(index), capped) for index, capped in self._by_sizes.get(sizes, ())]

    def count(self, sizes: Sizes) -> int:
        return len(self._by_sizes[sizes])


CATALOGUE = IndexedCatalogue("bearings/bearing-catalogue")
