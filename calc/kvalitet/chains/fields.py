"""The inputs that every calculator of a chain has."""

from kvalitet.chains.closing import LAWS
from kvalitet.chains.links import MOST_LINKS
from kvalitet.chains.notation import has_heading, read_rows
from kvalitet.chains.reading.cells import RATIO_MARK, Cells
from kvalitet.core.fields import ChoiceField, Field, NumberField, RowsField, TableRow
from kvalitet.core.text import Catalogue, Text, join

t = Catalogue("chains")


class LinksField(RowsField):
    optional_columns = ("ratio", "distribution")
    marks = (("ratio", RATIO_MARK),)

    def __init__(self) -> None:
        columns = dict.fromkeys(Cells._fields, ()) | {"direction": ("+", "-"), "distribution": tuple(LAWS)}
        super().__init__(columns, most_rows=MOST_LINKS)

    def wording(self, key: str) -> Text:
        """Another topic that takes links need not word their table again."""
        return super().wording(key) or (t(key) if key in t else "")

    @property
    def help(self) -> Text:
        return join(super().help, " ", t("help.limit", most=self.most_rows))

    def table(self, text: str) -> list[TableRow]:
        blank = Cells()
        return [TableRow(row.line, None if row.fault else row.cells or blank) for row in read_rows(text).rows]

    def has_headings(self, text: str) -> bool:
        return has_heading(text)

    def is_whole(self, row: TableRow, column: int) -> bool:
        cells = Cells(*row.cells or ())
        return bool(cells.direction in ("+", "-") and cells.nominal and (cells.name or not column))


def method_fields() -> list[Field]:
    probabilistic = {"method": ("probabilistic",)}
    return [
        ChoiceField(("worst-case", "probabilistic"), default="worst-case").named("method"),
        NumberField(least=0.0001, most=50, optional=True, when=probabilistic, symbols=("P",)).named("risk_pct"),
        ChoiceField(tuple(LAWS), default="normal", when=probabilistic).named("distribution"),
    ]
