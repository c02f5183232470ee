import gzip
from pathlib import Path

import pytest
from playwright.sync_api import expect

from kvalitet_site.cli import main
from tests.browser.site.test_accessibility import serious_findings
from tests.browser.support import SUBPATH, served

STORED = Path(__file__).parents[2] / "generator" / "course" / "course-format-1"
CHECKING = {"designation": "50 H7/p6", "self.check": "1"}
# 50 H7/p6 from ISO 286-2: the hole is +25/0 and the shaft +42/+26. σ = √(25² + 16²) / 6 = 4.947, so the probable
# limits are −21.5 ± 14.84, and 21.5 / σ = 4.35 leaves no chance of a clearance to speak of. Ra is the handbook's table.
ANSWERS = {
    **{"hole_upper_um": "+25", "hole_lower_um": "0", "hole_tolerance_um": "25 мкм"},
    **{"hole_max_mm": "50,025", "hole_min_mm": "50"},
    **{"shaft_upper_um": "42", "shaft_lower_um": "26", "shaft_tolerance_um": "0.016 mm"},
    **{"shaft_max_mm": "50.042", "shaft_min_mm": "50.026"},
    **{"max_interference_um": "42", "min_interference_um": "1", "mean_clearance_um": "−21,5", "fit_tolerance_um": "41"},
}
# Probabilities go beyond the task, so they are marked and not counted. The two Ra count: their cells are confirmed.
EXTRAS = {
    **{"sigma_um": "4.95", "probable_max_clearance_um": "-6.66", "probable_min_clearance_um": "-36.3"},
    **{"interference_probability_pct": "100", "hole_ra_um": "1,6", "shaft_ra_um": "0,8"},
}
# Records whether a solution was ever visible when a frame was painted.
WATCH = """(function watch() {
  if (location.search.includes("self.check") && document.querySelector(".kv-output .kv-answer")?.checkVisibility())
    window.flashed = true;
  requestAnimationFrame(watch);
})()"""


@pytest.fixture(scope="module")
def course_site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course") / "site"
    assert main(["build", "--course", str(STORED / "course.yml"), "-o", str(folder)]) == 0
    return folder


@pytest.fixture
def student(course_site, new_reader):
    with served(course_site) as address:
        reader = new_reader(address, viewport={"width": 360, "height": 740})
        yield reader
        assert reader.errors == []


def question(page, name):
    page.locator("[data-check=ready]").wait_for()
    return page.locator(f"[data-question={name}]")


def answer(page, name, text):
    question(page, name).fill(text)
    page.keyboard.press("Enter")


def verdict(page, name):
    return page.locator(f"[data-question={name}] + .kv-verdict")


def test_a_student_completes_a_variant_from_the_teachers_spreadsheet(student):
    page = student.open("")
    page.get_by_role("main").get_by_role("link", name="Homework <i>1</i>").last.click()
    page.locator("[data-variant]").wait_for()
    page.get_by_label("Your variant").fill("3")
    expect(page.locator("#kv-variant-status")).to_contain_text("There is no variant “3”")
    page.get_by_label("Your variant").fill("02")
    expect(page).to_have_url(f"{student.base}en/course/homework/?variant=2")
    page.reload()
    expect(page.locator(".kv-task").first).to_contain_text("</script><b>Ступица</b>")
    page.get_by_role("link", name="Check myself: A fit").click()

    for name, text in (ANSWERS | {"shaft_max_mm": "50.024"}).items():
        answer(page, name, text)
    page.locator("details:has([data-question=sigma_um]) > summary").click()
    for name, text in EXTRAS.items():
        answer(page, name, text)
        expect(verdict(page, name)).to_have_text("Right")
    question(page, "kind").select_option(label="an interference fit")
    question(page, "system").select_option(label="in the hole-basis system")
    expect(page.locator(".kv-score")).to_contain_text("17 of 18 right")
    expect(verdict(page, "shaft_max_mm")).to_have_text("Wrong")
    page.get_by_role("button", name="Explain the mistake").click()
    expect(page.locator(".kv-check-working")).to_contain_text("50.042")
    expect(page.locator(".kv-check-working")).to_be_focused()
    answer(page, "shaft_max_mm", "50.042")
    expect(page.locator(".kv-score")).to_contain_text("Right. Complete: 18 of 18 right")
    expect(page.locator(".kv-output")).to_be_hidden()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_teachers_text_stays_text_and_their_page_has_formulas_and_images(student):
    page = student.open("en/")
    expect(page.locator("h1")).to_have_text("Fits <b>&</b> {{ 6 * 7 }} *gauges*")
    expect(page.locator(".kv-institution")).to_have_text("Institute <img src=x onerror=alert(1)>")
    page = student.open("en/course/rules/")
    expect(page.locator(".md-sidebar--primary")).to_contain_text("Homework <i>1</i>")
    expect(page.locator("article")).to_contain_text("{% raw %} The tolerance")
    expect(page.locator("article")).to_contain_text("the fee is $5, and $a_b$ is code")
    expect(page.locator("article math")).to_have_count(2)
    assert page.get_by_alt_text("A zone").evaluate("image => image.naturalWidth") == 120
    page.get_by_role("link", name="the fit", exact=True).click()
    assert (student.settled(), student.result("max_interference_um")) == ("done", "42")


def test_the_site_has_only_the_chosen_chapters_and_nothing_private(course_site):
    chapters = {path.name for path in (course_site / "en" / "chapters").iterdir()}
    assert "gauges" in chapters
    assert not {"fits", "gears"} & chapters
    assert not (course_site / "ru").exists()
    assert "calc/gear/" not in (course_site / "en" / "index.html").read_text("utf-8")
    # Solutions made in the browser may link to any calculator or table.
    assert (course_site / "en" / "calc" / "gear" / "index.html").is_file()
    own = [path for path in (course_site / "en" / "course").rglob("*") if path.is_file()]
    assert {path.suffix for path in own} == {".html", ".svg"}
    assert not [path for path in own for secret in ("Student Two", "50.042") if secret in path.read_text("utf-8")]


def test_the_demonstration_is_light_and_loads_no_runtime(site, reader):
    assert len(gzip.compress((site / "ru/course/course-work/index.html").read_bytes())) < 100_000
    page = reader.open("ru/course/course-work/", variant="100")
    expect(page.locator(".kv-statement:visible")).to_have_count(page.locator(".kv-task").count())
    assert not [url for url in reader.requests if "/runtime/" in url and "/static/" not in url]


def test_every_task_of_a_demonstration_variant_opens_in_self_check(reader):
    page = reader.open("ru/course/course-work/", variant="17")
    page.locator("[data-variant='17']").wait_for()
    assert serious_findings(page) == []
    links = page.locator(".kv-statement a").evaluate_all("links => links.map((link) => link.href)")
    assert len(links) == 8
    for link in links:
        page.goto(link)
        page.locator("[data-check=ready]").wait_for()
        page.get_by_role("button", name="Подсказать шаг").click()
        expect(page.locator(".kv-check-working .kv-step")).to_be_visible()
    page.get_by_role("button", name="Проверить", exact=True).click()
    expect(page.locator(".kv-verdict").first).to_have_text("Нет ответа")
    assert serious_findings(page) == []


def test_a_link_never_shows_the_solution_even_when_pages_are_swapped(reader):
    reader.context.add_init_script(WATCH)
    page = reader.open("en/calc/fit/", **{"self.check": "1"})
    question(page, "hole_upper_um")
    page.evaluate("import(document.querySelector('script[src$=\"boot.js\"]').src.replace('boot', 'navigation'))"
                  ".then(({go}) => go(new URL('../gauge/?self.check=1', location.href)))")  # fmt: skip
    question(page, "plug_go_max_mm")
    assert page.evaluate("window.flashed") is None
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator(".kv-answer")).to_be_visible()
    assert "self.check" not in page.url


def test_nothing_typed_is_lost(reader):
    page = reader.open("en/calc/fit/", designation="50 H7/p6")
    assert reader.settled() == "done"
    assert not [url for url in reader.requests if "selfcheck.pack" in url]
    page.get_by_role("button", name="Check myself").press("Enter")
    question(page, "hole_upper_um").fill("25")
    page.reload()
    expect(question(page, "hole_upper_um")).to_have_value("25")
    expect(verdict(page, "hole_upper_um")).to_have_text("Right")

    assert reader.type("designation", "50 H7/") == "error"
    assert reader.type("designation", "50 H8/p6") == "done"
    expect(verdict(page, "hole_upper_um")).to_have_text("Wrong")
    answer(page, "hole_upper_um", "39")
    reader.type("designation", "50 H7/p6")
    expect(question(page, "hole_upper_um")).to_have_value("25")

    page.get_by_role("button", name="Clear", exact=True).click()
    expect(question(page, "hole_upper_um")).to_have_value("")
    page.get_by_role("button", name="Bring my answers back").click()
    page = reader.open("ru/calc/fit/", **CHECKING)
    expect(verdict(page, "hole_upper_um")).to_have_text("Верно")


def test_answers_stored_under_the_former_defaults_stay_with_their_problem(reader):
    key = f"kvalitet.self-check.1 {SUBPATH} bearing-life?designation=308&radial_load_n=4100"
    reader.open("en/about/").evaluate('key => localStorage.setItem(key, \'{"life_mrev": "1000"}\')', key)
    bearing = {"designation": "308", "radial_load_n": "4100", "self.check": "1"}
    page = reader.open("en/calc/bearing-life/", **bearing, safety_factor="1")
    expect(question(page, "life_mrev")).to_have_value("1000")
    expect(verdict(page, "life_mrev")).to_have_text("Right")
    page = reader.open("en/calc/bearing-life/", **bearing)
    expect(question(page, "life_mrev")).to_have_value("")


def test_two_tabs_on_one_problem_keep_each_others_values(reader):
    first, second = reader.open("en/calc/fit/", **CHECKING), reader.context.new_page()
    second.goto(first.url)
    question(second, "hole_upper_um")
    answer(first, "hole_upper_um", "25")
    expect(verdict(second, "hole_upper_um")).to_have_text("Right")
    answer(second, "hole_lower_um", "0")
    expect(first.locator(".kv-score")).to_have_text("2 of 22 right")


def test_clear_reaches_the_other_tab_which_does_not_undo_it(reader):
    first, second = reader.open("en/calc/fit/", **CHECKING), reader.context.new_page()
    second.goto(first.url.replace("/en/", "/ru/"))
    question(second, "hole_upper_um").focus()
    answer(first, "hole_upper_um", "25")
    expect(question(second, "hole_upper_um")).to_have_value("25")
    first.get_by_role("button", name="Clear", exact=True).click()
    expect(question(second, "hole_upper_um")).to_have_value("")
    answer(second, "hole_lower_um", "0")
    expect(question(first, "hole_lower_um")).to_have_value("0")
    expect(question(first, "hole_upper_um")).to_have_value("")
    first.get_by_role("button", name="Bring my answers back").click()
    expect(question(second, "hole_upper_um")).to_have_value("25")
    expect(question(second, "hole_lower_um")).to_have_value("0")


def test_self_check_works_where_storage_is_blocked(reader):
    reader.context.add_init_script("Storage.prototype.setItem = () => { throw new Error('blocked'); }")
    page = reader.open("en/calc/fit/", **CHECKING)
    answer(page, "hole_upper_um", "0,025")
    expect(verdict(page, "hole_upper_um")).to_have_text("Wrong: check the unit")
    expect(page.locator(".kv-status")).to_contain_text("will not store your answers")
