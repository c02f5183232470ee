"""A host sends a file of the runtime wrongly, and tells the browser to keep it for a year."""

import gzip

import pytest
from playwright.sync_api import expect

from tests.browser.runtime.test_offline import DEPLOYMENTS
from tests.browser.support import served

FOR_GOOD = {"Cache-Control": "public, max-age=31536000, immutable"}
ENCODED = {"Content-Encoding": "gzip"}
FAULTS = {
    "cut": lambda body: ({}, body[: len(body) // 2]),
    "empty": lambda body: ({}, b""),
    "zeroed": lambda body: ({}, body[:999] + bytes(99) + body[1098:]),
    "login": lambda body: ({"Content-Type": "text/html"}, b"<p>Log in</p>"),
    "encoded": lambda body: (ENCODED, body),
    "encoded twice": lambda body: (ENCODED, gzip.compress(body, 1)),
    "cut and encoded": lambda body: (ENCODED, body[: len(body) // 2]),
}


class Host:
    """Sends the files whose names end so with a fault, so many times."""

    def __init__(self, site, ending, fault, times=10_000):
        self.site, self.ending, self.fault, self.times = site, ending, FAULTS[fault], times

    def __call__(self, route):
        if not (route.endswith(self.ending) and route.startswith(("runtime/", "static/")) and self.times):
            return None
        self.times -= 1
        headers, body = self.fault((self.site / route).read_bytes())
        return 200, FOR_GOOD | headers, body


def solves(visitor):
    visitor.open("en/calc/thread/", designation="M10-6g")
    return visitor.settled() == "done" and visitor.result("bolt_pitch_max_mm") == "8.994"


@pytest.mark.parametrize(
    ("ending", "fault"),
    [
        ("wasm.pack", "cut"),
        ("wasm.pack", "cut and encoded"),
        ("stdlib.pack", "cut and encoded"),
        ("glue.pack", "login"),
        ("loader.pack", "empty"),
        ("core.pack", "zeroed"),
        ("threads.pack", "cut and encoded"),
        ("manifest.json", "cut"),
    ],
)
def test_a_spoilt_file_is_fetched_once_more(new_reader, site, ending, fault):
    host = Host(site, ending, fault, times=1)
    with served(site, answer=host) as address:
        assert solves(new_reader(address)) and host.times == 0


@pytest.mark.parametrize("fault", ["encoded", "encoded twice"])
def test_packs_that_are_labelled_as_gzip_work_online_and_off(new_reader, site, fault):
    with served(site, answer=Host(site, ".pack", fault)) as address:
        visitor = new_reader(address, service_workers="allow")
        assert solves(visitor)
        visitor.page.locator("html[data-offline=runtime]").wait_for()
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    assert solves(visitor)


@pytest.mark.parametrize(
    ("ending", "words"),
    [(".pack", ".pack arrived incomplete"), ("runtime/worker.js", "scripts"), ("calculator/form.js", "scripts")],
)
@pytest.mark.parametrize("service_workers", ["allow", "block"])
def test_the_site_works_once_the_host_is_mended(new_reader, site, ending, words, service_workers):
    host = Host(site, ending, "cut")
    with served(site, answer=host) as address:
        visitor = new_reader(address, service_workers=service_workers)
        if service_workers == "allow":
            visitor.open("en/about/").wait_for_function("navigator.serviceWorker.controller")
        assert not solves(visitor)
        expect(visitor.page.locator(".kv-failure")).to_contain_text(words)
        host.times = 0
        # A page cannot import a module twice, so it mends the caches and asks for a reload.
        assert solves(visitor) or (ending.endswith("form.js") and solves(visitor))


def test_a_cut_copy_in_the_offline_cache_is_replaced(new_reader, site):
    cut = """async ([name]) => {
        const cache = await caches.open(name);
        const packs = (await cache.keys()).filter(({ url }) => url.endsWith(".pack") && !url.endsWith("wasm.pack"));
        for (const pack of packs)
          await cache.put(pack, new Response((await (await cache.match(pack)).blob()).slice(0, 999)));
        return packs.length;
    }"""
    with served(site) as address:
        visitor = new_reader(address, service_workers="allow")
        assert solves(visitor)
        visitor.page.locator("html[data-offline=runtime]").wait_for()
        assert visitor.page.evaluate(cut, visitor.page.evaluate(DEPLOYMENTS)) >= 5
        assert solves(visitor)
    visitor.context.new_cdp_session(visitor.page).send("Network.clearBrowserCache")
    assert solves(visitor)
