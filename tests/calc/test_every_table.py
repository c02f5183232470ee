"""What holds for each table under tables/."""

from decimal import Decimal
from itertools import pairwise

import pytest

from kvalitet import CALCULATORS
from kvalitet.core.sources import Trust
from kvalitet_site.tables import all_tables

TABLES = all_tables()
each_table = pytest.mark.parametrize("table", TABLES, ids=lambda table: table.slug)


def test_slugs_are_unique():
    assert len({table.slug for table in TABLES}) == len(TABLES)


@each_table
def test_described_with_a_source_and_a_trust_level(table):
    assert {"title", "standard", "origin", "order"} <= set(table.about)
    assert set(table.about.get("calculators", ())) <= set(CALCULATORS)
    for row in table.rows:
        assert None not in row.raw and None not in row.raw.values()
        assert isinstance(row.trust(), Trust)
        for marks in ("single_source", "related_standard", "unconfirmed", "not_found"):
            assert set(row.raw.get(marks, "").split()) <= set(table.columns)


@each_table
def test_intervals_tile_and_a_boundary_belongs_to_the_lower(table):
    assert table.rows
    for name in set(table.intervals) - set(table.about.get("overlapping", ())):
        intervals = {row.interval(name) for row in table.rows}
        assert all(over < up_to for over, up_to in intervals if over is not None and up_to is not None)
        tops = sorted({interval.up_to for interval in intervals if interval.up_to is not None})
        for top, _ in pairwise(tops):
            assert any(interval.over == top for interval in intervals), f"{name}: nothing follows {top}"
            assert all(row.interval(name).over != top for row in table.where(**{name: top}))
            assert all(row.interval(name).up_to != top for row in table.where(**{name: top + Decimal("0.001")}))
