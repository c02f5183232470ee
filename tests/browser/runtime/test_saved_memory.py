"""A later visit resumes Python from the memory that an earlier one saved."""

import pytest

SAVED = """async (top) => {
  const cache = await caches.open(`kvalitet ${top} memory`);
  const [request] = await cache.keys();
  return request ? (await (await cache.match(request)).blob()).size : 0;
}"""
SPOIL = """async ([top, keep]) => {
  const cache = await caches.open(`kvalitet ${top} memory`);
  const [request] = await cache.keys();
  const saved = await cache.match(request);
  const memory = await saved.arrayBuffer();
  await cache.put(request, new Response(keep ? memory.slice(0, keep) : new Uint8Array(memory.byteLength), saved));
}"""


def wait_for_memory(reader):
    for _ in range(300):
        if reader.page.evaluate(SAVED, reader.base) > 10_000_000:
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


@pytest.mark.parametrize("keep", [0, 1_000_000], ids=["zeroed", "cut short"])
def test_spoilt_memory_gives_way_to_a_fresh_start(new_reader, keep):
    reader = new_reader()
    after_one_visit(reader)
    reader.page.evaluate(SPOIL, [reader.base, keep])
    reader.open("en/calc/fit/", designation="72 H8/u8")
    assert (reader.settled(), reader.result("min_clearance_um")) == ("done", "-148")
    wait_for_memory(reader)
