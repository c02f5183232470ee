"""The table that edits a chain's links."""

import pytest
from playwright.sync_api import expect

from kvalitet.chains import parse_links

TWO = "A + 10 ±0.1\nB - 4 ±0.2"
MARKUP = '<img src=x onerror="window.ran=1"><b id=injected>x</b>'
PASTE = """(control, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  return control.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


class Editor:
    def __init__(self, reader, links=TWO, route="en/calc/chain/"):
        self.page = reader.open(route, links=links)
        reader.settled()
        self.page.locator(".kv-rows-editor").first.wait_for()
        self.ready()
        self.rows = self.page.locator(".kv-rows-table tbody tr")

    def ready(self):
        expect(self.page.locator(".kv-rows-scroll[inert]")).to_have_count(0, timeout=60_000)

    def cell(self, column, row):
        return self.page.get_by_label(f"{column}, row {row}", exact=True)

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def paste(self, column, row, text):
        self.cell(column, row).evaluate(PASTE, text)
        self.ready()

    @property
    def text(self):
        return self.page.locator("[name=links]").first.input_value()

    @property
    def cells(self):
        self.ready()
        return self.rows.evaluate_all(
            "rows => rows.map(r => [...r.querySelectorAll('input, select')].map(c => c.value))"
        )


def test_table_text_and_address_follow_each_other(reader):
    editor = Editor(reader)
    assert editor.cells == [["A", "+", "10", "±0.1", "", ""], ["B", "-", "4", "±0.2", "", ""]]
    assert editor.page.locator(".kv-rows-editor [name]").count() == 0

    editor.cell("Size, mm", 2).fill("3,5")
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "6.5")
    assert editor.text == "A + 10 ±0.1\nB - 3,5 ±0.2"
    editor.page.reload()
    expect(editor.cell("Size, mm", 2)).to_have_value("3,5")

    assert reader.type("links", "Left cover + 7 h7 0.5 uniform") == "done"
    assert editor.cells == [["Left cover", "+", "7", "h7", "0.5", "uniform"]]
    expect(editor.cell("Sensitivity", 1)).to_be_visible()


def test_rows_are_added_and_removed_by_keyboard(reader):
    editor = Editor(reader)
    keys = editor.page.keyboard
    editor.cell("Size, mm", 1).focus()
    keys.press("ArrowDown")
    expect(editor.cell("Size, mm", 2)).to_be_focused()
    keys.press("Enter")
    for text in ("C", "+", "2", "+0.3/0"):
        keys.type(text)
        keys.press("Tab")
    assert (reader.settled(), reader.result("nominal_mm"), reader.result("tolerance_mm")) == ("done", "8", "0.9")

    editor.button("Remove row 1").press("Enter")
    expect(editor.button("Remove row 1")).to_be_focused()
    expect(editor.cell("Link", 2)).to_have_value("C")
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "-2")
    keys.press("Escape")
    expect(editor.button("Add a row")).to_be_focused()
    editor.button("Undo").press("Enter")
    assert editor.text == TWO + "\nC + 2 +0.3/0"


def test_pasting_from_a_spreadsheet(reader):
    editor = Editor(reader)
    editor.button("Clear").click()
    assert reader.settled() == "error"
    sheet = "Звено\tЗнак\tРазмер\tВерхнее\tНижнее\r\nКорпус в сборе\t+\t50,5\t0,2\t0\r\nВтулка\t−\t50\t0\t-0,1\r\n"
    editor.paste("Size, mm", 1, sheet)
    assert [row[:4] for row in editor.cells] == [
        ["Корпус в сборе", "+", "50,5", "0,2/0"],
        ["Втулка", "-", "50", "0/-0,1"],
    ]
    expect(editor.page.locator(".kv-rows [role=status]")).to_contain_text("read by their headings")
    assert (reader.settled(), reader.result("nominal_mm"), reader.result("upper_mm")) == ("done", "0.5", "0.3")

    editor.paste("Size, mm", 1, "30\n28,5\n")
    assert (reader.settled(), reader.result("nominal_mm"), reader.result("upper_mm")) == ("done", "1.5", "0.3")
    editor.button("Undo").click()
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "0.5")


def test_a_stack_up_sheet_keeps_its_meaning_when_a_cell_is_edited(reader):
    editor = Editor(reader)
    editor.paste("Link", 2, "Part\tCp\tNominal\t+tol\t-tol\nCase\t1.33\t48\t0.1\t0.1\nCore\t1.33\t-47.5\t0\t0.08\n")
    assert (reader.settled(), reader.result("upper_mm"), reader.result("lower_mm")) == ("done", "0.18", "-0.1")
    expect(editor.page.locator(".kv-answer")).to_contain_text("“Cp”")
    editor.cell("Size, mm", 1).fill("49")
    assert (reader.settled(), reader.result("min_mm"), reader.result("max_mm")) == ("done", "1.4", "1.68")


def test_a_ratio_is_not_taken_for_the_partner_of_a_lone_deviation(reader):
    editor = Editor(reader, "A + 10 +0.6")
    editor.button("More columns").click()
    editor.cell("Sensitivity", 1).fill("0.5")
    assert (reader.settled(), reader.result("min_mm"), reader.result("max_mm")) == ("done", "5", "5.3")


def test_a_line_that_does_not_split_is_kept(reader):
    editor = Editor(reader, "A + 10 ±0.1\nwhat  is this?\nB −4 ±0.2")
    editor.cell("Size, mm", 1).fill("11")
    editor.paste("Link", 1, "A\t+\t12\t±0.1\n")
    assert editor.text == "A + 12 ±0.1\nwhat  is this?\nB −4 ±0.2"
    assert reader.settled() == "error"
    expect(editor.page.locator(".kv-rows-field .kv-error")).to_contain_text("line 2")
    editor.page.get_by_label("Row 2 as text").fill("C + 1 ±0.1")
    assert (reader.settled(), reader.result("nominal_mm")) == ("done", "9")


def test_editing_a_name_changes_nothing_else(reader):
    lines = [
        *("A + 10 ± 0,1", "A − 10 +0,2 / −0,1", "A + 10 +0.2 -0.1", "A + 10h7", "A + 10 h7 uniform", "+ 10 h7"),
        *("A;-;10;h7", "A\t-1\t1 200\t±1\t0,5", "A\tувеличивающее\t10\th7", "A\t+\t10\t\t2", "A + 10 ? 2 uniform"),
    ]
    editor = Editor(reader, "\n".join(lines))
    for row, name in enumerate(["Spacer - 2", "+", "a; b; c", "x y"] * 3, 1):
        if row <= len(lines):
            editor.cell("Link", row).fill(name)
            link = parse_links(editor.text)[row - 1]
            assert link == parse_links(lines[row - 1])[0]._replace(name=name)


@pytest.mark.parametrize("typed", [True, False], ids=["typed", "shared"])
def test_markup_in_a_name_stays_text(reader, typed):
    editor = Editor(reader, TWO if typed else f"{MARKUP} + 10 ±0.1\nB - 4 ±0.2")
    if typed:
        editor.cell("Link", 1).fill(MARKUP)
    assert reader.settled() == "done"
    expect(editor.cell("Link", 1)).to_have_value(MARKUP)
    expect(editor.page.locator(".kv-output tbody th").first).to_have_text(MARKUP)
    expect(editor.page.locator("[data-figure=chain]")).to_contain_text("<img")
    editor.cell("Size, mm", 1).fill("x")
    assert reader.settled() == "error"
    expect(editor.page.locator(".kv-rows-field .kv-error")).to_contain_text("<img")
    assert editor.page.locator("[data-calculator] img, #injected").count() == 0
    assert editor.page.evaluate("window.ran") is None


def test_six_hundred_links_are_pasted_solved_and_shared(reader):
    editor = Editor(reader)
    editor.paste("Link", 1, "".join(f"Part {i}\t{'+-'[i % 2]}\t10\t±0,01\n" for i in range(600)))
    assert (reader.settled(), reader.result("tolerance_mm")) == ("done", "12")
    editor.page.reload()
    assert (reader.settled(), reader.result("tolerance_mm")) == ("done", "12")
    expect(editor.rows).to_have_count(600)


def test_too_many_rows_stay_as_text(reader):
    editor = Editor(reader)
    editor.paste("Link", 1, "A + 1 ±1\n" * 1001)
    assert reader.settled() == "error"
    assert len(editor.text.splitlines()) == 1001
    assert reader.type("links", TWO) == "done"
    expect(editor.cell("Link", 2)).to_be_visible()


def test_the_example_has_two_editors_that_fit_a_phone(new_reader):
    reader = new_reader(viewport={"width": 360, "height": 740})
    page = reader.open("ru/examples/dimension-chain/")
    design = page.locator("[data-calculator=chain-design]")
    design.get_by_label("Класс или отклонения, строка 1", exact=True).fill("0/-0,005")
    # IT5 less the 9 µm of A1, plus the 5 µm typed.
    expect(design.locator("[data-result=tolerance_sum_mm]")).to_have_attribute("data-value", "0.073", timeout=90_000)
    assert reader.result("tolerance_mm") == "0.213"
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator(".kv-rows-scroll").evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)") == [0, 0]
