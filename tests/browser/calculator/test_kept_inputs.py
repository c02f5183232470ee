"""What a reader has typed outlasts another kind, another language and an example."""

import pytest
from playwright.sync_api import expect

CHAIN = "A1 + 50 ±0.1\nA2 - 20 ±0.1"
UNDO = ".kv-own-inputs"


def switch_language(reader):
    address = reader.page.url
    reader.page.click(".kv-language")
    reader.page.wait_for_url(lambda url: url != address)


def leave_and_come_back(reader):
    reader.page.get_by_role("link", name="About", exact=True).last.click()
    expect(reader.page.locator("[data-calculator]")).to_have_count(0)
    reader.page.go_back()


@pytest.mark.parametrize("journey", [switch_language, leave_and_come_back, lambda reader: reader.page.reload()])
def test_hidden_fields_keep_their_text(reader, journey):
    page = reader.open("en/calc/coupling/")
    reader.settled()
    reader.type("pins", "8")
    page.select_option("[name=kind]", "spider")
    reader.settled()
    assert "pins" not in page.url
    journey(reader)
    reader.settled()
    page.select_option("[name=kind]", "pin-bush")
    assert reader.settled() == "done"
    assert (page.input_value("[name=pins]"), page.input_value("[name=pin_mm]")) == ("8", "14")


def test_another_kind_still_brings_its_example_in_the_other_language(reader):
    page = reader.open("en/calc/coupling/")
    reader.settled()
    page.select_option("[name=kind]", "cone")
    reader.settled()
    switch_language(reader)
    reader.settled()
    page.select_option("[name=kind]", "pin-bush")
    assert (reader.settled(), page.input_value("[name=pins]")) == ("done", "6")


def test_a_link_with_other_inputs_gets_no_hidden_text(reader):
    page = reader.open("en/calc/coupling/", kind="pin-bush", pins="8")
    reader.settled()
    page.select_option("[name=kind]", "spider")
    reader.settled()
    reader.open("en/calc/coupling/", kind="spider", outer_mm="85")
    reader.settled()
    assert page.input_value("[name=pins]") == ""


def over_own_chain(reader):
    page = reader.open("en/calc/chain/", links=CHAIN)
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "30")
    for chip in ("0", "2"):
        page.click(f"[data-example='{chip}']")
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "25")  # 100 − 30 − 45
    return page


def test_examples_over_one_s_own_chain_are_undone_in_either_language(reader):
    page = over_own_chain(reader)
    switch_language(reader)
    page.get_by_role("button", name="Вернуть мои данные").click()
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "30")
    assert page.input_value("[name=links]") == CHAIN
    expect(page.locator(".kv-rows-editor tbody tr")).to_have_count(2)
    expect(page.locator(UNDO)).to_be_hidden()


def test_back_undoes_an_example_too(reader):
    page = over_own_chain(reader)
    page.go_back()
    expect(page.locator("[name=links]")).to_have_value(CHAIN)
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "30")


def test_undo_is_offered_only_for_own_inputs_and_loses_none_typed_since(reader):
    page = reader.open("en/calc/fit/")
    reader.settled()
    page.click("[data-example='1']")
    expect(page.locator(UNDO)).to_be_hidden()
    reader.type("designation", "33 H8/e8")
    page.click("[data-example='0']")
    reader.type("designation", "44 H9/d9")
    for text in ("33 H8/e8", "44 H9/d9"):
        page.click(UNDO)
        expect(page.locator("[name=designation]")).to_have_value(text)
