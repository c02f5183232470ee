"""An assignment's page reads a record book's number as the class list does."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(("typed", "variant"), [("1031/24", 31), ("1100/2024", 100), ("24/1031", 31), ("240077", 77)])
def test_a_year_after_the_number_does_not_count(reader, typed, variant):
    page = reader.open("en/course/accuracy/")
    page.locator("[data-variant]").wait_for()
    page.get_by_label("record book").fill(typed)
    expect(page.locator("#kv-variant-status")).to_contain_text(f"variant {variant} are shown")
