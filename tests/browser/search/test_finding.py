"""The root page, the home box, search and table pages."""

import pytest
from playwright.sync_api import expect


@pytest.mark.parametrize(("locale", "lang"), [("ru-RU", "ru"), ("en-GB", "en"), ("de-DE", "en")])
def test_the_root_leads_to_the_readers_language(new_reader, locale, lang):
    visitor = new_reader(locale=locale)
    expect(visitor.open("")).to_have_url(f"{visitor.base}{lang}/")


def test_the_home_box_is_on_a_phones_first_screen_and_reaches_the_answer(new_reader):
    visitor = new_reader(viewport={"width": 360, "height": 640})
    page = visitor.open("ru/")
    expect(page.locator("#kv-ask")).to_be_in_viewport()
    page.fill("#kv-ask", "50 H7/p6")
    page.press("#kv-ask", "Enter")
    page.wait_for_url(lambda url: "/calc/fit/?" in url)
    assert (visitor.settled(), visitor.result("min_clearance_um")) == ("done", "-42")


@pytest.mark.parametrize(
    ("lang", "query", "route"),
    [
        ("ru", "H7/p6", "examples/fit-h7-p6/"),
        ("ru", "Н7/р6", "examples/fit-h7-p6/"),
        ("en", "p6", "tables/limits-shaft-p/"),
        ("ru", "ГОСТ 25346", "tables/it-grades/"),
        ("en", "ГОСТ 25346", "chapters/fits/"),
        ("ru", "посадки", "calc/identify/"),
        ("ru", "расчет посадки", "calc/fit/"),
        ("en", "roughness", "calc/roughness/"),
    ],
)
def test_search_finds(reader, lang, query, route):
    page = reader.open(f"{lang}/tables/")
    page.fill("[role=search] input", query)
    expect(page.locator(f'.kv-found a[href$="/courses/handbook/{lang}/{route}"]')).to_be_visible()


@pytest.mark.parametrize(
    ("query", "calculator"),
    [
        ("⌀50,0 Н7/р6", "fit"),
        ("H7/p6", "fit"),
        ("25js6", "limits"),
        ("M10-6H/5g6g", "thread"),
        ("M10", "thread"),
        ("Шпонка 10х8х56 ГОСТ 23360-78", "key"),
        ("D-6x11x14", "spline"),
        ("8-7-6-B", "gear"),
        ("6308", "bearing"),
        ("Ø50 H7(+0,025)/p6(+0,042/+0,026)", "fit"),
        ("2 отв. Ø10H7 Ⓔ", "limits"),
        ("Болт М12×1,25-6g×60.58 ГОСТ 7798-70", "thread"),
        ("Passfeder DIN 6885 - A 10x8x56", "key"),
        ("what is the clearance of 50 H7/g6?", "fit"),
        ("plug gauge for 30 H9", "gauge"),
        ("dimensions of bearing 6205", "bearing"),
    ],
)
def test_a_designation_is_offered_for_calculation(reader, query, calculator):
    page = reader.open("en/tables/")
    page.fill("[role=search] input", query)
    expect(page.locator(".kv-offer").first).to_contain_text("Calculate this")
    page.press("[role=search] input", "Enter")
    page.wait_for_url(lambda url: f"/calc/{calculator}/?" in url)
    assert reader.settled() == "done"


def test_a_table_highlights_the_row_keeps_its_header_and_leads_to_the_calculation(reader):
    page = reader.open("en/tables/limits-shaft-f/")
    for size, interval in (
        ("30", "over 18 up to 30"),
        ("30,001", "over 30 up to 50"),
        ("2600", "over 2500 up to 3150"),
    ):
        page.fill("[name=size]", size)
        expect(page.locator(".kv-current th").first).to_have_text(interval)
    expect(page.locator("thead").first).to_be_in_viewport()
    page.fill("[name=size]", "4000")
    expect(page.locator(".kv-controls [role=status]")).to_contain_text("does not cover")
    assert not [url for url in reader.requests if "/runtime/" in url and "/static/" not in url]
    page.fill("[name=size]", "150")
    page.locator('.kv-current a[href$="+f6"]').click()
    page.wait_for_url(lambda url: "/calc/limits/?designation=150+f6" in url)
    assert (reader.settled(), reader.result("lower_um")) == ("done", "-68")
