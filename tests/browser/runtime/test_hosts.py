"""The site on hosts that do nothing for it."""

import pytest
from playwright.sync_api import expect

import kvalitet
from tests.browser.support import served


@pytest.mark.parametrize("kind", ["text/plain", "application/gzip"])
def test_the_runtime_starts_whatever_its_files_are_called(new_reader, site, kind):
    with served(site, dict.fromkeys((".pack", ".wasm", ".mjs"), kind)) as address:
        visitor = new_reader(address)
        visitor.open("en/calc/fit/", designation="72 H8/u8")
        assert (visitor.settled(), visitor.result("min_clearance_um")) == ("done", "-148")


def test_a_first_answer_takes_at_most_5_3_mb_from_a_host_that_compresses_nothing(new_reader, site):
    sent = []
    with served(site, sent=sent) as address:
        visitor = new_reader(address)
        visitor.open("ru/calc/fit/", designation="72 H8/u8")
        assert visitor.settled() == "done"
    assert 3_500_000 < sum(length for _, length in sent) <= 5_300_000, sorted(sent, key=lambda each: -each[1])[:12]


def test_each_pack_brings_all_that_it_needs(new_reader):
    """A standard module travels in the packs that use it, so a topic is tried with no other topic's pack loaded."""
    visitor = new_reader()
    for name in {topic: name for name, topic in kvalitet.CALCULATORS.items()}.values():
        visitor.open(f"en/calc/{name}/", **next(iter(kvalitet.calculator(name).examples.values())))
        assert visitor.settled() == "done", name


def test_a_browser_that_is_too_old_is_told_so(reader):
    reader.page.add_init_script("delete window.DecompressionStream")
    page = reader.open("en/calc/fit/", designation="25 H7/k6")
    assert reader.settled() == "error"
    assert "too old" in page.text_content(".kv-failure")


def test_the_page_for_a_wrong_address_leads_home_from_any_depth(new_reader, site):
    visitor = new_reader()
    visitor.context.route("**/gone/", lambda route: route.fulfill(status=404, path=site / "404.html"))
    page = visitor.open("ru/calc/gone/")
    expect(page.get_by_role("heading", level=2)).to_have_text(["Страница не найдена", "Page not found"])
    page.get_by_role("link", name="home page").click()
    expect(page).to_have_url(f"{visitor.base}en/")
