"""Pasting into the page's table of a rows field."""

from collections.abc import Sequence

from kvalitet.core.fields import RowsField, TableRow


def _tidied(field: RowsField, row: TableRow) -> TableRow:
    """Single words are parted by spaces, which reads better as text, where that means the same."""
    spaced = field.table(" ".join(row.cells).rstrip()) if row.cells else []
    return spaced[0] if spaced and spaced[0].cells == row.cells else row


def _with_block(field: RowsField, old: TableRow | None, block: str, column: int) -> TableRow:
    if old and old.cells is None:
        return field.table(f"{old.line} {block}")[0]
    marks = [dict(field.marks).get(name, "") for name in field.columns]
    cells = [
        cell and mark + cell
        for mark, cell in zip(marks, old.cells if old and old.cells else [""] * len(marks), strict=True)
    ]
    pasted = (marks[column] + block).split("\t")
    cells[column : column + len(pasted)] = pasted
    return _tidied(field, field.table("\t".join(cells))[0])


def pasted_into(field: RowsField, rows: Sequence[TableRow], text: str, row: int, column: int) -> list[TableRow]:
    """As in a spreadsheet, a paste overwrites downwards from its cell. Whole rows start in the first column."""
    lines = [line for line in text.splitlines() if line.strip()]
    fresh = field.table("\n".join(lines))
    if any(field.is_whole(each, column) for each in fresh):
        fresh = [_tidied(field, each) for each in fresh]
    else:
        olds = [*rows[row:], *[None] * len(lines)]
        fresh = [_with_block(field, old, line, column) for old, line in zip(olds, lines, strict=False)]
    return [*rows[:row], *fresh, *rows[row + len(fresh) :]]
