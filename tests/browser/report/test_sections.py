"""The page's sections are the file's."""

import json
import re

import pytest
from playwright.sync_api import expect

from kvalitet_site.cli import main
from tests.browser.report.works import (
    HAND_IN,
    WHOLE,
    added,
    collected,
    downloaded,
    entry,
    sections,
    stored,
    with_stored,
    work_of,
    works,
)
from tests.calc.report.reading import opened, styled

JOINTS = "Tolerances and fits of keyed and splined joints"
# As a course collects them, and as they are added one by one.
COLLECTED = [entry("key", heading=JOINTS, joins=False), entry("spline", joins=True)]
ADDED = [entry("key"), entry("spline")]


def in_file(page, button):
    titles = styled(opened(downloaded(page, button)[1]), "Heading 1")
    return [f"{number}. {title}" for number, title in enumerate(titles, 1)]


def order(page):
    return [each["calculator"] for each in json.loads(stored(page))["entries"]]


@pytest.mark.parametrize("pair", [COLLECTED, ADDED])
def test_a_section_is_moved_and_removed_whole(reader, pair):
    thread, fit = entry("thread", heading="Thread"), entry("fit", heading="Fit")
    page = with_stored(reader, work_of(fit, *pair, thread, format=1), "en/report/")
    expect(sections(page)).to_have_text(["1. Fit", f"2. {JOINTS}", "3. Thread"])
    page.locator("[data-action=up]").last.click()
    assert order(page) == ["fit", "thread", "key", "spline"]
    page.locator("[data-action=remove]").last.click()
    assert order(page) == ["fit", "thread"]
    page.click("[data-action=undo]")
    page.locator("[data-action=up]").last.click()
    page.locator("[data-action=up]").nth(1).click()
    titles = [f"1. {JOINTS}", "2. Fit", "3. Thread"]
    expect(sections(page)).to_have_text(titles)
    assert in_file(page, HAND_IN) == in_file(page, WHOLE) == titles


def test_sections_are_parted_and_joined_only_by_the_student(reader):
    thread = entry("thread", heading="Thread")
    page = with_stored(reader, work_of(entry("key"), thread, entry("spline")), "en/report/")
    page.locator("[data-action=remove]").nth(1).click()
    expect(sections(page)).to_have_count(2)
    assert len(in_file(page, HAND_IN)) == 2
    page.get_by_role("button", name="Join to the previous").click()
    expect(sections(page)).to_have_text([f"1. {JOINTS}"])
    page.click("[data-action=undo]")
    expect(sections(page)).to_have_text([f"1. {JOINTS}", "2. Thread"])
    page.get_by_role("button", name="Make it a section").click()
    expect(sections(page)).to_have_count(3)


def test_the_page_and_the_command_agree_on_entries_that_do_not_say_whether_they_join(reader, tmp_path):
    names = ("key", "spline", "chain", "chain-design", "key-strength", "spline-strength")
    text = work_of(*map(entry, names), entry("spline-strength", id="again", heading="Again"))
    file, output = tmp_path / "work.json", tmp_path / "work.docx"
    file.write_text(text)
    assert main(["report", str(file), "--style", "hand-in", "--lang", "en", "-o", str(output)]) == 0
    titles = [JOINTS, "Dimension chains", "Keyed and splined joints", "Again"]
    assert styled(opened(output.read_bytes()), "Heading 1") == titles
    expect(sections(with_stored(reader, text, "en/report/"))).to_contain_text(titles)


def test_a_spline_is_added_to_its_key_s_section_but_a_lab_s_specimens_stay_apart(reader):
    assert all("section 1" in added(reader, name) for name in ("key", "spline"))
    reader.open("en/report/").click("[data-action=create]")
    assert "section 1" in added(reader, "key-strength")
    assert "section 2" in added(reader, "spline-strength")


def test_collecting_again_restores_a_task_of_two_parts_and_a_changed_variant_is_another_work(reader):
    def publish(*changes):
        def respond(route):
            text = route.fetch().text()
            for old, new in changes:
                assert old in text
                text = text.replace(old, new)
            route.fulfill(body=text, content_type="text/html; charset=utf-8")

        reader.page.route(re.compile("/course/course-work/"), respond)

    publish(('"task":4,"part":1', '"task":3,"part":2'))
    page = collected(reader, "17")
    titles = sections(page).all_inner_texts()
    assert len(titles) == 7
    page.locator("[data-action=remove]").nth(2).click()
    expect(sections(collected(reader, "17"))).to_have_text(titles)
    expect(page.locator(".kv-collection li").nth(2).locator(".kv-entry")).to_have_count(2)
    assert in_file(page, HAND_IN) == titles

    publish(('"17":[', '"0":['), ('"18":[', '"17":['))
    expect(sections(collected(reader, "17"))).to_have_count(8)
    expect(works(page)).to_have_text([re.compile("variant 17$"), re.compile(r"variant 17 \(2\)$")])
