"""The server is really stopped, so nothing can come from the network."""

import shutil
from urllib.parse import unquote

from playwright.sync_api import expect

from kvalitet_site.assets.offline import write_service_worker
from tests.browser.runtime.test_saved_memory import wait_for_memory
from tests.browser.support import SUBPATH, served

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
    assert all("/second/" in url for url in visitor.requests if "/static/" in url or url.endswith("core.pack"))
    wait_for_memory(visitor)
    assert {url.split("/")[-2] for url in page.evaluate(SAVED_MEMORY, visitor.base)} == {"second"}


def test_a_wrong_type_is_forgotten_once_the_server_is_mended(new_reader, site):
    types = {}
    with served(site, types) as address:
        visitor = new_reader(address, service_workers="allow")
        visitor.open("en/").locator("html[data-offline]").wait_for()
        types[".js"] = "text/plain"
        page = visitor.open("en/calc/fit/", designation="72 H8/u8")
        assert visitor.settled() == "error" and "MIME" in page.text_content(".kv-failure")
        types.clear()
        visitor.open("en/calc/fit/", designation="72 H8/u8")
        assert (visitor.settled(), visitor.result("min_clearance_um")) == ("done", "-148")


def test_a_wrong_copy_that_is_already_cached_is_replaced(new_reader):
    visitor = new_reader(service_workers="allow")
    page = visitor.open("en/calc/fit/")
    page.locator("html[data-offline=runtime]").wait_for()
    spoil = """async ([name]) => {
        const cache = await caches.open(name);
        const packs = (await cache.keys()).filter(({ url }) => url.endsWith(".pack"));
        for (const pack of packs)
          await cache.put(pack, new Response("Log in", { headers: { "Content-Type": "text/html" } }));
        return packs.length;
    }"""
    assert page.evaluate(spoil, page.evaluate(DEPLOYMENTS)) == 5
    visitor.open("en/calc/fit/", designation="72 H8/u8")
    assert (visitor.settled(), visitor.result("min_clearance_um")) == ("done", "-148")


def small_site(site, folder, change=lambda script: script):
    """The English home page with its scripts and a few tables, and a worker that keeps just these."""
    for part in ("static", "en/assets", *(path.relative_to(site) for path in site.glob("en/tables/limits-*"))):
        shutil.copytree(site / part, folder / part)
    shutil.copy(site / "en/index.html", folder / "en")
    shutil.copy(site / "index.html", folder)
    write_service_worker(folder, [])
    (folder / "sw.js").write_text(change((folder / "sw.js").read_text("utf-8")), "utf-8")
    return folder


def test_a_save_that_fails_says_so_and_can_be_repeated(new_reader, site, tmp_path):
    lost = small_site(site, tmp_path) / "en/tables/limits-shaft-z/index.html"
    away = lost.parent.rename(tmp_path / "away")
    with served(tmp_path) as address:
        page = new_reader(address, service_workers="allow").open("en/")
        page.get_by_role("button", name="Save the handbook").click()
        expect(page.locator("footer [role=status]")).to_contain_text("Not everything")
        page.wait_for_timeout(1500)  # for any download that was under way
        expect(page.locator("footer [role=status]")).to_contain_text("Not everything", timeout=1)
        away.rename(lost.parent)
        page.get_by_role("button", name="Save the handbook").click()
        page.get_by_text("is saved and works offline").wait_for()


def test_a_long_save_goes_on_in_turns(new_reader, site, tmp_path):
    small_site(site, tmp_path, lambda script: script.replace("Date.now() < deadline", "(!onKept || begun++ < 30)")
               .replace("let fault;", "let fault, begun = 0;"))  # fmt: skip
    assert "begun++" in (tmp_path / "sw.js").read_text("utf-8")
    with served(tmp_path) as address:
        visitor = new_reader(address, service_workers="allow")
        page = visitor.open("en/")
        page.get_by_role("button", name="Save the handbook").click()
        page.get_by_text("is saved and works offline").wait_for()
    expect(visitor.open("en/tables/limits-hole-a/").locator("h1")).to_contain_text("holes A")


def test_pages_load_when_the_browsers_caches_fail(new_reader, site, tmp_path):
    small_site(site, tmp_path, lambda script: "caches.match = () => Promise.reject(new TypeError());\n" + script)
    with served(tmp_path) as address:
        visitor = new_reader(address, service_workers="allow")
        visitor.open("en/").wait_for_function("navigator.serviceWorker.controller")
        expect(visitor.open("en/tables/limits-hole-a/").locator("h1")).to_contain_text("holes A")


def test_the_service_worker_is_kept_awake_while_the_runtime_loads(reader):
    reader.context.route("**/wasm.pack", lambda route: None)
    reader.page.clock.install()
    reader.page.add_init_script("""window.nudges = 0;
        Object.defineProperty(navigator, "serviceWorker", { value: {
            controller: { postMessage: () => nudges++ }, register: () => new Promise(() => {}) } });""")
    page = reader.open("en/calc/fit/", designation="72 H8/u8")
    expect(page.locator("progress")).to_be_visible()
    page.clock.run_for(61_000)
    assert page.evaluate("nudges") >= 4


def save(page):
    page.get_by_role("button", name="Save the handbook").click()
    return page.locator("footer [role=status]")


def test_saving_works_where_the_host_drops_html_from_addresses(new_reader, site, tmp_path):
    def like_cloudflare(route):
        if route.endswith(".html"):
            return 308, {"Location": SUBPATH + route.removesuffix(".html").removesuffix("index")}, b""
        page = tmp_path / f"{unquote(route)}.html"
        return page.is_file() and (200, {"Content-Type": "text/html"}, page.read_bytes())

    shutil.copy(site / "404.html", tmp_path)
    (tmp_path / "50% #1.html").write_text("<h1>A teacher's page</h1>", "utf-8")
    with served(small_site(site, tmp_path), answer=like_cloudflare) as address:
        visitor = new_reader(address, service_workers="allow")
        expect(save(visitor.open("en/"))).to_contain_text("is saved")
    expect(visitor.open("50%25%20%231.html").locator("h1")).to_have_text("A teacher's page")


def test_a_cut_pack_is_not_saved_as_whole(new_reader, site, tmp_path):
    pack = tmp_path / "runtime/first/core.pack"
    pack.parent.mkdir(parents=True)
    whole = next(site.glob("runtime/*/core.pack")).read_bytes()
    pack.write_bytes(whole[:-9])
    with served(small_site(site, tmp_path)) as address:
        page = new_reader(address, service_workers="allow").open("en/")
        expect(save(page)).to_contain_text("Not everything")
        pack.write_bytes(whole)
        expect(save(page)).to_contain_text("is saved")


def test_a_save_with_no_room_says_so_and_leaves_only_what_was_used(new_reader, site):
    kept = "async ([name]) => (await (await caches.open(name)).keys()).map(({ url }) => url).sort()"
    with served(site) as address:
        visitor = new_reader(address, service_workers="allow")
        page = visitor.open("en/about/")
        page.locator("html[data-offline]").wait_for()
        before = page.evaluate(kept, page.evaluate(DEPLOYMENTS))
        quota = {"origin": address.removesuffix(SUBPATH), "quotaSize": 5_000_000}
        visitor.context.new_cdp_session(page).send("Storage.overrideQuotaForOrigin", quota)
        expect(save(page)).to_contain_text("no room")
        assert page.evaluate(kept, page.evaluate(DEPLOYMENTS)) == before
    expect(visitor.open("en/about/").locator("h1")).to_be_visible()


def test_addresses_as_people_type_them(new_reader, site, tmp_path):
    with served(small_site(site, tmp_path)) as address:
        visitor = new_reader(address, service_workers="allow")
        page = visitor.open("en/")
        expect(save(page)).to_contain_text("is saved")
        assert page.goto(f"{address}en/50%").status == 404
    expect(visitor.open("en")).to_have_url(f"{address}en/")
    expect(visitor.open("en/tables/limits-hole-a?size=5%").locator("h1")).to_contain_text("holes A")
    assert page.url.startswith(f"{address}en/tables/limits-hole-a/?size=5")
    expect(visitor.open("en/50%").locator("main")).to_contain_text("not saved")
    page.get_by_role("link", name="home page").click()
    expect(page).to_have_url(f"{address}en/")
