"""What the variants are drawn with."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.tables import Row, Table

if TYPE_CHECKING:
    from random import Random


def common_row(random: Random, table: Table) -> Row:
    return random.choice([row for row in table.rows if 20 <= row.number("d_mm") <= 100])


def rounded(value: float) -> str:
    """Two significant digits."""
    return f"{float(f'{value:.2g}'):g}"
