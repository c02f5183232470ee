"""The server is really stopped, so nothing can come from the network."""

import shutil

from playwright.sync_api import expect

from kvalitet_site.assets.offline import write_service_worker
from tests.browser.support import served

DEPLOYMENTS = "caches.keys().then((names) => names.filter((name) => !name.endsWith(' memory')))"
SAVED_MEMORY = "async (top) => (await (await caches.open(`kvalitet ${top} memory`)).keys()).map((key) => key.url)"


def test_one_visit_makes_a_calculator_work_offline(new_reader, site):
    with served(site) as address:
        visitor = new_reader(address, service_workers="allow")
        page = visitor.open("en/calc/fit/")
        page.locator("html[data-offline=runtime]").wait_for()
    visitor.context.new_cdp_session(page).send("Network.clearBrowserCache")
    visitor.open("en/calc/fit/", designation="72 H8/u8")
    assert (visitor.settled(), visitor.result("min_clearance_um")) == ("done", "-148")
    assert "not saved" in visitor.open("en/tables/it-grades/").content()


def test_one_button_saves_everything(new_reader, site):
    with served(site) as address:
        visitor = new_reader(address, service_workers="allow")
        page = visitor.open("en/")
        page.get_by_role("button", name="Save the handbook").click()
        page.get_by_text("is saved and works offline").wait_for()
    visitor.open("ru/tables/it-grades/").fill("[role=search] input", "шероховатость")
    page.locator('.kv-found a[href$="calc/roughness/"]').click()
    page.wait_for_url("**/calc/roughness/")
    assert (visitor.type("grade", "7"), visitor.result("ra_um")) == ("done", "1.6")


def redeploy(folder):
    """Change the site as a new release would: other pages, and code in other folders."""
    (scripts,) = (folder / "static").iterdir()
    (packs,) = {path.parent for path in folder.glob("runtime/*/core.pack")}
    for page in folder.rglob("index.html"):
        html = page.read_text("utf-8").replace(scripts.name, "second").replace(packs.name, "second")
        page.write_text(html.replace("<body ", "<body data-second "), "utf-8")
    for old in (scripts, packs):
        old.rename(old.with_name("second"))
    (folder / "sw.js").unlink()
    write_service_worker(folder, ["static/second/", "runtime/second/"])


def test_a_new_deployment_replaces_the_cache_whole(new_reader, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "site")
    with served(folder) as address:
        visitor = new_reader(address, service_workers="allow")
        for route in ("en/calc/limits/", "en/calc/fit/"):
            page = visitor.open(route)
            page.locator("html[data-offline=runtime]").wait_for()
        (first,) = page.evaluate(DEPLOYMENTS)
        redeploy(folder)
        visitor.open("en/calc/fit/", designation="72 H8/u8")
        assert visitor.settled() == "done"
        # Chromium may hold the new worker back while a tab that was busy with the old one stays open.
        for _ in range(20):
            page.wait_for_timeout(2000)
            if first not in page.evaluate(DEPLOYMENTS):
                break
            page.goto("about:blank")
            page.wait_for_timeout(1500)
            visitor.open("en/calc/fit/")
        assert first not in page.evaluate(DEPLOYMENTS)
        assert len(page.evaluate(DEPLOYMENTS)) == 1
    visitor.requests.clear()
    visitor.open("en/calc/limits/", designation="150 f6")
    assert (visitor.settled(), visitor.result("lower_um")) == ("done", "-68")
    expect(page.locator("body[data-second]")).to_be_attached()
    assert all("/second/" in url for url in visitor.requests if "/static/" in url or url.endswith(".pack"))
    saved = page.evaluate(SAVED_MEMORY, visitor.base)
    assert all("/second/" in url for url in saved)
