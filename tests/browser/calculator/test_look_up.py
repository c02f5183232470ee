"""A plain size and class are answered from the build's files while Python loads."""

from decimal import Decimal
from functools import cache
from itertools import product

import pytest
from playwright.sync_api import expect

import kvalitet
from kvalitet.core.text import plain
from kvalitet.fits.classes import GRADES, HOLE_LETTERS, SHAFT_LETTERS
from kvalitet.fits.deviations import SHAFT_DEVIATIONS

IN_PAGE = """async (queries) => {
  const boot = document.querySelector("script[src$='boot.js']").src;
  const { lookUp, resultList } = await import(new URL("../calculator/look-up.js", boot));
  const answers = [];
  for (const query of queries.split("|")) answers.push(await lookUp(query));
  return %s;
}"""
DEVIATIONS = IN_PAGE % 'answers.map((found) => (found ? `${found.parts[0].upper} ${found.parts[0].lower}` : "")).join()'
SHOWN = IN_PAGE % (
    """answers.map((found) => found && [found.calculator, [...resultList(found, "kv-headline").children].map(
      ({ children: [label, value] }) =>
        [value.dataset.result, value.dataset.value, label.textContent, value.textContent])])"""
)


@cache
def in_python(size, name):
    try:
        part = kvalitet.limits(size, name)
    except kvalitet.InputError:
        return ""
    return f"{float(part.upper_um) + 0:g} {float(part.lower_um) + 0:g}"


@pytest.fixture
def held(reader):
    """The runtime's requests, which get no reply until the test gives one."""
    routes = []
    reader.context.route("**/runtime/*/**", lambda route: routes.append(route))
    return routes


def test_every_cell_equals_python(reader):
    bounds = [Decimal(0), Decimal(1), *(row.number("up_to_mm") for row in SHAFT_DEVIATIONS.rows)]
    # Both sides of every boundary, and the small sizes that a lower deviation may swallow.
    sizes = [*bounds, *(bound + Decimal("0.0001") for bound in bounds)]
    sizes += map(Decimal, ("0.006", "0.06", "0.14", "0.27", "0.5", "1.4", "1.54", "1.67", "2"))
    cases = list(product((letter + grade for letter in (*HOLE_LETTERS, *SHAFT_LETTERS) for grade in GRADES), sizes))
    found = reader.open("en/about/").evaluate(DEVIATIONS, "|".join(f"{size} {name}" for name, size in cases))
    pairs = zip(cases, found.split(","), strict=True)
    assert [(name, size) for (name, size), theirs in pairs if theirs != in_python(size, name)] == []
    assert sum(map(bool, found.split(","))) > 50_000


@pytest.mark.parametrize("lang", ["ru", "en"])
def test_it_shows_what_python_will_show(reader, lang):
    queries = ["50 H7", "Ø12,5js7", " ⌀ 0.8 h01", "3150 U18", "5e7", "1,450 M6", "72 H8/u8", "25F8 / h7", "10 D9/d9"]
    answers = reader.open(f"{lang}/about/").evaluate(SHOWN, "|".join(queries))
    for query, (calculator, shown) in zip(queries, answers, strict=True):
        results = {each.name: each for each in kvalitet.solve(calculator, {"designation": query}).answers}
        expected = [results[name] for name, *_ in shown]
        assert len(shown) == (4 if "/" in query else 2)
        assert shown == [[r.name, f"{r.value:f}", plain(r.label, lang), plain(r.shown, lang)] for r in expected]


def test_anything_else_waits_for_python(reader):
    queries = ["", "50", "H7", "50 Н7", "50 А3", "50 h7/H6", "50 h7/h6", "50 H7/t", "20 H7/t6", "50 H07", "50 H19"]
    queries += ["50 Js7", "50 L0/k6", "50 H7(+0,030)", "050 H7", "1 250 H7", "-50 H7", "50 W7", "50 H7 ГОСТ 1643-81"]
    assert reader.open("en/about/").evaluate(SHOWN, "|".join(queries)) == [None] * len(queries)


def test_a_link_gets_its_deviations_before_the_runtime_is_asked_for(reader, held):
    page = reader.open("ru/calc/fit/", designation="72 H8/u8")
    # ISO 286-2, over 65 up to 80 mm: H8 is +46/0 and u8 is +148/+102.
    names = [f"{role}_{limit}_um" for role in ("hole", "shaft") for limit in ("upper", "lower")]
    page.locator("[data-state=working] .kv-solution [data-value='148']").wait_for()
    assert list(map(reader.result, names)) == ["46", "0", "148", "102"]
    while not held:
        page.wait_for_timeout(50)
    assert page.get_attribute("[data-calculator]", "data-state") == "working"
    assert page.locator("[data-result]").count() == 4
    assert reader.requests.index(held[0].request.url) > max(
        place for place, url in enumerate(reader.requests) if "/deviations/" in url
    )
    reader.context.unroute("**/runtime/*/**")
    assert (reader.settled(), reader.result("min_clearance_um")) == ("done", "-148")
    assert page.locator("[data-result=hole_upper_um]").count() == 1


@pytest.mark.usefixtures("held")
def test_typing_is_answered_meanwhile_and_no_stale_number_stays(reader):
    page = reader.open("en/calc/limits/")
    reader.settled()
    page.fill("[name=designation]", "150 f6")
    expect(page.locator("[data-result=lower_um]")).to_have_attribute("data-value", "-68")
    for waiting in ("150 f", "150 H7/f6"):
        page.fill("[name=designation]", waiting)
        expect(page.locator("[data-result]")).to_have_count(0)
    assert page.get_attribute("[data-calculator]", "data-state") == "working"
