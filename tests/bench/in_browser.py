"""Benchmarks in Chromium. Each yields (what, measured, baseline, target, met)."""

import gzip
import shutil
import time
from contextlib import contextmanager, suppress
from functools import cache
from itertools import pairwise
from random import Random
from statistics import median
from urllib.parse import urlsplit

from playwright.sync_api import sync_playwright

import kvalitet
from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet.render.html import render_html
from kvalitet_site.assets import vendor
from tests.browser.support import CHROMIUM, SUBPATH, Reader, served
from tests.support import spread

STOCK_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
STOCK_PAGE = """<!doctype html><div data-calculator data-state="working"></div><script>
new Worker("worker.mjs" + location.search, { type: "module" }).onmessage = ({ data }) => {
  document.querySelector("div").innerHTML = data;
  document.querySelector("div").dataset.state = "done";
};</script>"""
STOCK_WORKER = """import { loadPyodide } from "./pyodide.mjs";
const source = fetch("source.zip").then((response) => response.arrayBuffer());
const pyodide = await loadPyodide({ indexURL: "./", packageBaseUrl: "./" });
pyodide.unpackArchive(await source, "zip");
const inputs = pyodide.toPy(Object.fromEntries(new URLSearchParams(location.search)));
postMessage(pyodide.pyimport("kvalitet.browser").solve("fit", inputs, "en", "/").get("html"));"""
NOTE_DONE = """new MutationObserver(() => {
  if (document.querySelector("[data-state=done]")) window.doneAt ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-state"] });"""
WORKER_MARKS = """[["worker", 0], ...performance.getEntriesByType("mark").map((mark) => [mark.name, mark.startTime])]
  .map(([name, time]) => [name, performance.timeOrigin + time])"""
NOTE_REPLY = """window.Worker = class extends Worker {
  constructor(...parameters) {
    super(...parameters);
    this.addEventListener("message", () => (window.repliedAt = performance.now()));
  }
};"""
KEYSTROKE = """async (inputs) => {
  const root = document.querySelector("[data-calculator]");
  for (const control of root.querySelectorAll(":scope > form [name]")) {
    control.value = inputs[control.name] ?? control.dataset.default ?? "";
  }
  await new Promise((resolve) => setTimeout(resolve, 60));
  const next = (name) => new Promise((resolve) => root.addEventListener(name, resolve, { once: true }));
  const start = performance.now();
  root.querySelector("form").dispatchEvent(new Event("input"));
  const finished = next("kv-state");
  await Promise.race([next("kv-shown"), finished]);
  const [replied, parsed] = [repliedAt, performance.now()];
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const painted = performance.now();
  await finished;
  return { Python: replied - start, parsing: parsed - replied, "layout and paint": painted - parsed };
}"""
KEYSTROKE_MS = 33
SLOW_LINE = {"offline": False, "latency": 150, "downloadThroughput": 200_000, "uploadThroughput": 94_000}
NOTE_DEVIATION = """new MutationObserver(() => {
  const deviation = document.querySelector("[data-result=shaft_upper_um][data-value='-9']");
  if (deviation) window.deviationAt ??= performance.now();
}).observe(document, { subtree: true, childList: true });"""


@contextmanager
def visiting(site, folder, service_workers="block", sent=None):
    """A reader with a profile on disk, where Chromium keeps its caches as it does for people."""
    with served(site, sent=sent) as address, sync_playwright() as playwright:
        context = playwright.chromium.launch_persistent_context(
            folder, executable_path=CHROMIUM, service_workers=service_workers
        )
        yield Reader(context, address)
        context.close()


@cache
def gzipped(path):
    return len(gzip.compress(path.read_bytes(), 6))


def weight(site, urls):
    paths = {site / urlsplit(url).path.removeprefix(SUBPATH) for url in urls if url.startswith("http")}
    return sum(gzipped(path / "index.html" if path.is_dir() else path) for path in paths)


def total(runs):
    """The median of runs that are each a mapping of phases to milliseconds."""
    return median(sum(run.values()) for run in runs)


def profile(runs):
    return ", ".join(f"{phase} {median(run[phase] for run in runs):.0f}" for phase in runs[0]) + " ms"


def warm_start(site, work):
    stock = work / "stock"
    shutil.copytree(PACKAGE, work / "source/kvalitet", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(TABLES, work / "source/kvalitet/_tables")
    shutil.copytree(vendor.fetch(vendor.PYODIDE), stock)
    shutil.make_archive(stock / "source", "zip", work / "source")
    (stock / "index.html").write_text(STOCK_PAGE)
    (stock / "worker.mjs").write_text(STOCK_WORKER)
    with visiting(site, work / "profile", "allow") as reader, served(stock) as stock_address:
        reader.context.add_init_script(NOTE_DONE)

        def phases(address, size):
            page = reader.page
            page.goto("about:blank")
            page.wait_for_timeout(1500)
            page.goto(f"{address}?designation={size}+H7/k6", wait_until="commit")
            done = page.wait_for_function("window.doneAt", polling=250).json_value()
            origin = page.evaluate("performance.timeOrigin")
            marks = [("", origin), *page.workers[0].evaluate(WORKER_MARKS), ("solving", origin + done)]
            return {name: end - start for (_, start), (name, end) in pairwise(marks)}

        runs = [(phases(reader.base + "en/calc/fit/", size), phases(stock_address, size)) for size in range(20, 35)]
    own, other = zip(*runs[3:], strict=True)
    ours, theirs = total(own) / 1000, total(other) / 1000
    ratio = ours / theirs
    yield (
        "Warm start to a first new answer",
        f"{ours:.2f} s, ratio {ratio:.2f} ({profile(own)})",
        f"stock Pyodide {theirs:.2f} s",
        "≤ 0.33",
        ratio <= 0.33,
    )


def first_look_up(site, work):
    """A first visit on a slow line, in a new profile each time."""

    def seconds(folder, route, shown):
        with visiting(site, folder) as reader:
            line = reader.context.new_cdp_session(reader.page)
            line.send("Network.enable")
            line.send("Network.emulateNetworkConditions", SLOW_LINE)
            reader.context.add_init_script(NOTE_DEVIATION)
            reader.page.goto(reader.base + route, wait_until="commit")
            return reader.page.wait_for_function(shown, polling=100).json_value() / 1000

    loaded = "performance.getEntriesByType('navigation')[0].loadEventEnd"
    runs = [
        (
            seconds(work / f"fit-{run}", "ru/calc/fit/?designation=40+H7/g6", "window.deviationAt"),
            seconds(work / f"table-{run}", "ru/tables/it-grades/", loaded),
        )
        for run in range(3)
    ]
    ours, table = map(median, zip(*runs, strict=True))
    what = "First visit on a slow line, to a new fit's deviations"
    yield what, f"{ours:.2f} s, ratio {ours / table:.2f}", f"a table page {table:.2f} s", "≤ 2", ours <= 2 * table


def bytes_to_answer(site, work):
    weights = {}
    for name in kvalitet.CALCULATORS:
        sent = []
        with visiting(site, work / name, sent=sent) as reader:
            reader.open(f"ru/calc/{name}/", **dict(list(spread(name, 1))[-1].inputs))
            reader.settled()
            weights[name] = sum(length for _, length in sent) / 1e6
    name = max(weights, key=weights.get)
    stock = sum((vendor.fetch(vendor.PYODIDE) / file).stat().st_size for file in STOCK_FILES) / 1e6
    measured = f"{weights[name]:.2f} MB (`fit`: {weights['fit']:.2f} MB)"
    what = f"Bytes to a first full answer from a host that compresses nothing (heaviest: `{name}`)"
    yield what, measured, f"stock runtime alone {stock:.2f} MB", "≤ 5.3 MB", weights[name] <= 5.3


def keystroke(site, work):
    runs = {}
    with visiting(site, work) as reader:
        reader.context.add_init_script(NOTE_REPLY)
        for name in kvalitet.CALCULATORS:
            cases = [dict(solution.inputs) for solution in spread(name, 10)]
            page = reader.open(f"ru/calc/{name}/", **cases[-1])
            reader.settled()
            runs[name] = [page.evaluate(KEYSTROKE, inputs) for inputs in cases]
    times = {name: total(each) for name, each in runs.items()}
    name = max(times, key=times.get)
    on_host = []
    for solution in spread(name, 10):
        start = time.perf_counter()
        render_html(kvalitet.solve(name, solution.inputs), "ru", "/")
        on_host.append((time.perf_counter() - start) * 1000)
    slow = ", ".join(f"`{each}` {ms:.0f}" for each, ms in times.items() if ms > KEYSTROKE_MS) or "none"
    yield (
        f"Keystroke to the painted answer and leading figure (slowest: `{name}`)",
        f"{times[name]:.0f} ms ({profile(runs[name])}); median {median(times.values()):.0f} ms; too slow: {slow}",
        f"the whole solution in CPython {median(on_host):.0f} ms",
        f"≤ {KEYSTROKE_MS} ms",
        times[name] <= KEYSTROKE_MS,
    )


def block_search(site, work):
    """The sizes that are slowest in CPython, from every set, are typed into the page."""

    def cost(inputs):
        start = time.perf_counter()
        with suppress(kvalitet.InputError):
            kvalitet.solve("gauge-blocks", inputs)
        return time.perf_counter() - start

    random, sets = Random(1), kvalitet.calculator("gauge-blocks").fields["set"].options
    sizes = [f"{random.uniform(0.5, most):.{digits}f}" for most in (5, 100, 1000) for digits in (2, 3, 4) * 15]
    worst = sorted(({"size_mm": size, "set": each} for size in sizes for each in sets), key=cost)[-8:]
    with visiting(site, work) as reader:
        reader.context.add_init_script(NOTE_REPLY)
        page = reader.open("ru/calc/gauge-blocks/", size_mm="37.875")
        reader.settled()
        runs = [[page.evaluate(KEYSTROKE, inputs) for inputs in worst] for _ in range(3)]
        usual = total([page.evaluate(KEYSTROKE, {"size_mm": f"{size}.5"}) for size in range(20, 29)])
    ours = max(map(total, zip(*runs, strict=True)))
    measured, baseline = f"{ours:.0f} ms, ratio {ours / usual:.1f}", f"a two-block stack {usual:.0f} ms"
    yield "Keystroke in the gauge block search, worst case", measured, baseline, "≤ 33 ms", ours <= KEYSTROKE_MS


def page_weight(site, work):
    weights = {}
    with visiting(site, work) as reader:
        reader.context.route("**/runtime/**", lambda route: route.abort())
        for kind in ("examples", "tables"):
            heaviest = max(site.glob(f"*/{kind}/*/index.html"), key=gzipped).parent.relative_to(site).as_posix()
            reader.requests.clear()
            reader.open(heaviest + "/").evaluate("document.fonts.ready")
            reader.page.wait_for_timeout(2000)
            weights[heaviest] = weight(site, (url for url in reader.requests if "/runtime/" not in url)) / 1000
    page = max(weights, key=weights.get)
    theme = sum(map(gzipped, site.glob("en/assets/*/*.min.*"))) / 1000
    yield (
        f"Page before any runtime (heaviest: `{page}`)",
        f"{weights[page]:.0f} KB",
        f"Material's own files {theme:.0f} KB",
        "≤ 400 KB",
        weights[page] <= 400,
    )
