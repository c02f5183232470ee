"""A value in a solution leads to its cell."""

import pytest
from playwright.sync_api import expect

from kvalitet.core.tables import Table

CURRENT = '.kv-sheet [aria-current="location"]'


@pytest.mark.parametrize(
    ("table", "keys", "column", "text"),
    [
        ("fits/it-grades", {"size": 2000}, "IT17_um", "15 000"),
        ("bearings/bearing-outer-rings", {"class": "4", "size": 90}, "lower_um", "−8"),
    ],
)
def test_the_linked_cell_is_marked_and_on_screen(reader, table, keys, column, text):
    source = Table(table).find(**keys).source(column)
    cell = reader.open(f"en/tables/{source.table}/?cell={source.cell}").locator(CURRENT)
    expect(cell).to_have_text(text)
    expect(cell).to_be_in_viewport()


@pytest.mark.parametrize(("address", "marked"), [("3.", 1), ("3.unknown", 1), ("9999.d_mm", 0), ('"]x', 0)])
def test_an_unknown_column_marks_the_row_and_junk_nothing(reader, address, marked):
    page = reader.open(f"en/tables/deep-groove-bearings/?cell={address}")
    page.locator(".kv-sort").first.wait_for()
    assert page.locator(f"tr{CURRENT.partition(' ')[2]}").count() == marked


def test_a_row_of_a_long_table_is_found_by_its_place(reader):
    source = Table("bearings/bearing-catalogue").find(iso_designation="6308").source("D_mm")
    cell = reader.open(f"en/tables/{source.table}/?cell={source.cell}").locator(CURRENT)
    expect(cell).to_have_text("90")
    expect(cell.locator("xpath=../th")).to_have_text("6308")
