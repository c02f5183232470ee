import json

from playwright.sync_api import expect

import kvalitet
from kvalitet import browser as in_cpython
from tests.browser.support import served
from tests.support import refusal

MARKUP = '"><img src=x onerror="window.hit=1">'


def test_a_typed_fit_is_solved_and_kept_in_the_address(reader):
    page = reader.open("ru/calc/fit/")
    # ISO 286-2, over 65 up to 80 mm: H8 is +46/0 and u8 is +148/+102.
    assert reader.type("designation", "Ø72 Н8/u8") == "done"
    assert [reader.result(name) for name in ("min_clearance_um", "max_clearance_um", "kind")] == [
        "-148",
        "-56",
        "interference",
    ]
    expect(page.locator(".kv-announcement")).to_contain_text("посадка с натягом")
    page.get_by_role("link", name="English").click()
    page.wait_for_url(lambda url: "/en/calc/fit/?" in url)
    assert reader.settled() == "done"
    assert (page.input_value("[name=designation]"), reader.result("shaft_upper_um")) == ("Ø72 Н8/u8", "148")


def test_every_example_in_the_bundle_equals_cpython(reader):
    page = reader.open("ru/calc/fit/")
    ask = """async ([calculator, inputs]) => {
        const boot = document.querySelector("script[src$='boot.js']").src;
        const { call } = await import(new URL("../runtime/runtime.js", boot));
        return call("browser.solve", { calculator, inputs, root: "/" }, [calculator]);
    }"""
    for name in kvalitet.CALCULATORS:
        for inputs in kvalitet.calculator(name).examples.values():
            ours, theirs = page.evaluate(ask, [name, dict(inputs)]), in_cpython.solve(name, inputs, "ru", "/")
            # The last digit of a coordinate may differ with the platform's sine.
            assert without_figures(ours["html"]) == without_figures(theirs["html"]), (name, inputs)
            assert ours["html"].count("<text") == theirs["html"].count("<text")


def without_figures(html):
    return [piece.rpartition("</svg>")[2] for piece in html.split("<svg")]


def test_bad_input_gets_a_message_beside_the_field_and_stays(reader):
    page = reader.open("ru/calc/fit/")
    for typed in ("20 H7/t6", "4000 H7/p6", "", "NaN", "5" * 100_000, MARKUP):
        assert reader.type("designation", typed) == "error"
        assert page.text_content(".kv-field .kv-error") == refusal("fit", designation=typed).text("ru")
        assert page.input_value("[name=designation]") == typed
        assert page.get_attribute("[name=designation]", "aria-invalid") == "true"
        assert page.locator("[data-result]").count() == 0
    assert reader.type("designation", "20 H7/h6") == "done"
    assert page.text_content(".kv-field .kv-error") == ""


def test_markup_in_a_share_link_stays_text(reader):
    page = reader.open("en/calc/general-tolerance/", size_mm="5", kind=MARKUP, **{MARKUP: "1"})
    assert reader.settled() == "error"
    expect(page.locator(".kv-error").first).to_contain_text("<img src=x")
    page.fill("[role=search] input", MARKUP)
    expect(page.locator(".kv-found p, .kv-found li").first).to_be_visible()
    assert page.locator("img[src=x]").count() == 0 and page.evaluate("window.hit") is None


def test_an_address_with_inputs_is_never_done_with_the_printed_answer(reader):
    reader.page.add_init_script("""window.seen = [];
        new MutationObserver(() => {
            const answer = document.querySelector("[data-state=done] [data-result=upper_um]");
            if (answer) seen.push(answer.dataset.value);
        }).observe(document, { subtree: true, childList: true, attributes: true });""")
    page = reader.open("en/calc/limits/", designation="150 f6")
    assert reader.settled() == "done"
    assert set(page.evaluate("seen")) == {"-43"}


def test_the_example_is_whole_without_javascript_and_editable_with_it(new_reader, reader):
    plain = new_reader(java_script_enabled=False)
    page = plain.open("ru/examples/fit-h7-p6/")
    assert (plain.result("shaft_class"), page.locator(".kv-figure svg").count()) == ("p6", 2)
    reader.open("ru/examples/fit-h7-p6/")
    reader.type("shaft_upper_um", "+59")
    assert (reader.type("shaft_lower_um", "+43"), reader.result("shaft_class")) == ("done", "s6")


def test_a_form_shows_only_the_fields_that_apply(reader):
    page = reader.open("en/calc/form-tolerance/")
    expect(page.locator("[name=expression]")).to_be_hidden()
    page.select_option("[name=kind]", "symmetry")
    expect(page.locator("[name=expression]")).to_be_visible()


def test_moving_between_calculators_keeps_one_worker(reader):
    workers = []
    reader.page.on("worker", lambda worker: workers.append(worker))
    page = reader.open("en/calc/fit/", designation="25 H7/k6")
    reader.settled()
    page.locator(".md-nav--primary").get_by_role("link", name="Limits of size").click()
    page.locator("[data-calculator=limits][data-state=done]").wait_for()
    assert (reader.type("designation", "10 h9"), reader.result("lower_um")) == ("done", "-36")
    assert page.get_by_role("link", name="Русский").get_attribute("href").endswith("/ru/calc/limits/?designation=10+h9")
    page.go_back()
    page.locator("[data-calculator=fit][data-state=done]").wait_for()
    assert (reader.result("shaft_upper_um"), len(workers)) == ("15", 1)
    packs = sorted(url.rpartition("/")[2] for url in reader.requests if url.endswith(".pack"))
    assert packs == ["core.pack", "glue.pack", "loader.pack", "stdlib.pack", "wasm.pack"]


def test_progress_shows_while_loading(reader):
    held = []
    reader.context.route("**/wasm.pack", lambda route: held.append(route))
    page = reader.open("en/calc/fit/", designation="25 H7/k6")
    expect(page.locator("progress")).to_be_visible(timeout=60_000)
    expect(page.locator(".kv-status")).to_contain_text("Loading")
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    assert reader.settled() == "done"
    expect(page.locator("progress")).to_be_hidden()


def test_a_wrong_mime_type_is_explained(new_reader, site):
    with served(site, {".js": "text/plain"}) as address:
        visitor = new_reader(address)
        page = visitor.open("en/calc/fit/", designation="25 H7/k6")
        assert visitor.settled() == "error"
        assert "MIME" in page.text_content(".kv-failure")
        assert page.locator("[data-result]").count() == 0


def test_a_page_opened_as_a_file_is_explained(new_reader, site):
    visitor = new_reader(site.as_uri() + "/")
    assert "kvalitet serve" in visitor.open("ru/calc/fit/index.html").text_content(".kv-failure")
    assert visitor.result("min_clearance_um") == "-42"


def test_no_webassembly_is_explained(reader):
    reader.page.add_init_script("delete window.WebAssembly")
    page = reader.open("en/calc/fit/", designation="25 H7/k6")
    assert reader.settled() == "error"
    assert "WebAssembly" in page.text_content(".kv-failure")


def test_a_failed_download_can_be_tried_again(new_reader):
    visitor = new_reader()
    visitor.context.route("**/core.pack", lambda route: route.abort(), times=1)
    page = visitor.open("en/calc/fit/", designation="25 H7/k6")
    assert visitor.settled() == "error"
    page.press("[name=designation]", "Enter")
    assert (visitor.settled(), visitor.result("shaft_upper_um")) == ("done", "15")


def test_a_hung_calculation_is_stopped_and_the_worker_restarted(reader):
    with reader.page.expect_worker() as started:
        page = reader.open("en/calc/fit/", designation="25 H7/k6")
    reader.settled()
    started.value.evaluate("() => { JSON.stringify = () => { for (;;); }; }")
    assert reader.type("designation", "30 H7/k6") == "error"
    assert "stopped" in page.text_content(".kv-failure")
    assert page.input_value("[name=designation]") == "30 H7/k6"
    assert (reader.type("designation", "40 H7/k6"), reader.result("shaft_upper_um")) == ("done", "18")


def test_the_manifest_makes_the_site_an_app(reader):
    page = reader.open("en/")
    manifest = json.loads(reader.context.new_cdp_session(page).send("Page.getAppManifest")["data"])
    assert manifest["display"] == "standalone"
    for icon in manifest["icons"]:
        width = page.evaluate(
            "async (src) => (await createImageBitmap(await (await fetch(src)).blob())).width", icon["src"]
        )
        assert icon["sizes"] == f"{width}x{width}"


def test_another_kind_brings_its_example_until_something_is_typed(reader):
    page = reader.open("en/calc/coupling/")
    reader.settled()
    page.select_option("[name=kind]", "cone")
    assert reader.settled() == "done"
    reader.type("torque_nm", "7")
    page.select_option("[name=kind]", "spider")
    assert page.input_value("[name=torque_nm]") == "7"


def test_another_method_solves_the_same_problem(reader):
    page = reader.open("en/calc/bearing-fit/")
    reader.settled()
    designation = page.input_value("[name=designation]")
    assert reader.result("shaft_class") == "k6"
    page.select_option("[name=method]", "course")
    assert reader.settled() == "done"
    assert page.input_value("[name=designation]") == designation
    assert reader.result("shaft_class") == "js6"  # 4 kN on 14 mm are 286 kN/m


def test_a_phone_folds_optional_groups_and_opens_one_with_a_fault(new_reader):
    visitor = new_reader(viewport={"width": 360, "height": 640})
    page = visitor.open("en/calc/identify/", size_mm="50")
    assert visitor.settled() == "error"
    expect(page.locator("[name=hole_upper_um]")).to_be_visible()
    expect(page.locator("[name=shaft_upper_um]")).to_be_hidden()
    page.get_by_role("button", name="Shaft", exact=True).click()
    expect(page.locator("[name=shaft_upper_um]")).to_be_visible()


def test_what_is_typed_before_the_scripts_arrive_is_solved_and_put_in_the_address(reader):
    held = []
    reader.context.route("**/main.js", lambda route: held.append(route))
    page = reader.open("en/calc/limits/")
    page.fill("[name=designation]", "150 f6")
    while not held:
        page.wait_for_timeout(50)
    held[0].continue_()
    assert (reader.settled(), reader.result("lower_um")) == ("done", "-68")
    assert page.url.endswith("?designation=150+f6")


def test_leaving_a_field_puts_it_in_the_address_at_once(reader):
    page = reader.open("en/calc/fit/", designation="50 H7/p6")
    reader.settled()
    query = page.evaluate("""() => {
        const field = document.querySelector("[name=designation]");
        field.focus();
        field.value = "40 H7/g6";
        field.dispatchEvent(new Event("input", { bubbles: true }));
        field.blur();
        return new URLSearchParams(location.search).get("designation");
    }""")
    assert query == "40 H7/g6"


def test_an_answer_after_a_refusal_is_live_again(reader):
    page = reader.open("en/calc/fit/", designation="50 H7/p6")
    reader.settled()
    assert reader.type("designation", "20 H7/t6") == "error"
    expect(page.locator(".kv-answer")).to_have_attribute("inert", "")
    assert (reader.type("designation", "40 H7/g6"), reader.result("min_clearance_um")) == ("done", "9")
    assert page.locator(".kv-solution > [inert]").count() == 0
