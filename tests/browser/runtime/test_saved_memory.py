"""A later visit resumes Python from the memory that an earlier one saved."""

import json

import pytest

from tests.browser.support import SUBPATH
from tests.calc.report.reading import opened, whole_text

SAVED = """async (top) => {
  const cache = await caches.open(`kvalitet ${top} memory`);
  const sizes = (await cache.matchAll()).map(async (saved) => (await saved.blob()).size);
  return sizes.length === 2 ? (await Promise.all(sizes)).reduce((a, b) => a + b) : 0;
}"""
SPOIL = """async ([top, name, keep]) => {
  const cache = await caches.open(`kvalitet ${top} memory`);
  const request = (await cache.keys()).find(({ url }) => url.endsWith(name));
  const saved = await cache.match(request);
  const memory = await saved.arrayBuffer();
  await cache.put(request, new Response(keep ? memory.slice(0, keep) : new Uint8Array(memory.byteLength), saved));
}"""
CALL = """async ([name, args, needs]) => {
  const { call } = await import(new URL("../runtime/runtime.js", document.querySelector("script[src$='boot.js']").src));
  await call(name, args, needs);
}"""


def wait_for_memory(reader):
    for _ in range(300):
        if reader.page.evaluate(SAVED, reader.base) > 20_000_000:
            return
        reader.page.wait_for_timeout(100)
    pytest.fail("the memory was not saved")


def after_one_visit(reader):
    reader.open("en/calc/gauge/", designation="30 H9")
    assert reader.settled() == "done"
    wait_for_memory(reader)


def test_a_resumed_python_solves_other_topics(reader):
    after_one_visit(reader)
    reader.open("ru/calc/thread/", designation="M10-6g")
    assert (reader.settled(), reader.result("bolt_pitch_max_mm")) == ("done", "8.994")
    assert reader.page.workers[0].evaluate("performance.getEntriesByName('Python')[0].detail.resumed")
    reader.open("ru/calc/gauge/", designation="25 H8")
    assert (reader.settled(), reader.result("plug_go_max_mm")) == ("done", "25.007")


@pytest.mark.parametrize(("name", "keep"), [("memory", 0), ("memory", 1_000_000), ("wasm", 1_000_000)])
def test_spoilt_memory_gives_way_to_a_fresh_start(new_reader, name, keep):
    reader = new_reader()
    after_one_visit(reader)
    reader.page.evaluate(SPOIL, [reader.base, name, keep])
    reader.open("en/calc/fit/", designation="72 H8/u8")
    assert (reader.settled(), reader.result("min_clearance_um")) == ("done", "-148")
    wait_for_memory(reader)


def test_a_course_work_never_enters_the_saved_memory(reader):
    def download(*designations):
        entries = [
            {"id": each, "calculator": "fit", "inputs": {"designation": each}, "heading": ""} for each in designations
        ]
        stored = json.dumps({"format": 1, "title": {}, "entries": entries})
        reader.open("en/about/").evaluate(
            "(item) => localStorage.setItem(...item)", [f"kvalitet.collection {SUBPATH}", stored]
        )
        with reader.open("en/report/").expect_download() as caught:
            reader.page.locator("[data-action=download]").first.click()
        return whole_text(opened(caught.value.path().read_bytes()))

    assert "H8/u8" in download("72 H8/u8")
    # Nor is the memory saved later in that visit, when Python may hold a part of the work.
    reader.page.evaluate(
        CALL, ["browser.solve", {"calculator": "fit", "inputs": {"designation": "5 H7/g6"}, "root": ""}, []]
    )
    reader.page.wait_for_timeout(1500)
    assert (
        reader.page.evaluate(
            "async (top) => (await (await caches.open(`kvalitet ${top} memory`)).keys()).length", reader.base
        )
        == 0
    )
    later = download("20 H7/f7")
    assert "H7/f7" in later and "H8/u8" not in later
