"""Natural queries find their page among the first three."""

from pathlib import Path

from playwright.sync_api import expect

LINES = Path(__file__).with_name("queries.txt").read_text("utf-8").splitlines()
QUERIES = [line.split("|") for line in LINES if not line.startswith("#")]


def first_three(page, query):
    page.evaluate("document.querySelector('[role=search] [role=status]').textContent = ''")
    page.fill("[role=search] input", query)
    expect(page.locator("[role=search] [role=status]")).not_to_be_empty()
    return page.locator("[role=search] .kv-found a").evaluate_all("links => links.slice(0, 3).map(a => a.pathname)")


def test_nineteen_in_twenty_queries_find_their_page(reader):
    missed = []
    for lang in ("ru", "en"):
        page = reader.open(f"{lang}/tables/")
        for query, routes in (rest for own, *rest in QUERIES if own == lang):
            found = first_three(page, query)
            if not any(each.endswith(tuple(routes.split())) for each in found):
                missed.append((query, [each.partition(f"/{lang}/")[2] for each in found]))
    print(f"{len(QUERIES) - len(missed)} of {len(QUERIES)} queries; missed: {missed}")
    assert len(QUERIES) >= 60
    assert len(missed) <= len(QUERIES) // 20, missed


def test_a_number_in_a_sentence_is_not_taken_for_a_bearing(reader):
    page = reader.open("en/tables/")
    first_three(page, "general tolerances up to 400")
    assert page.locator(".kv-offer").count() == 0
