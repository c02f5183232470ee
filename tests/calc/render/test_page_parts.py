"""What a solution has on a page and not alone: the figure by the answer, the list of steps, links to table cells."""

import re
from decimal import Decimal
from html import unescape

import pytest

import kvalitet
from kvalitet import browser
from kvalitet.core.text import join
from kvalitet.render.html import render_html
from kvalitet.render.markup import inline_html
from kvalitet_site.tables import all_tables

FIT = {"designation": "50 H7/p6"}


def examples(name):
    return kvalitet.calculator(name).examples.values()


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_the_two_parts_make_the_whole_and_show_each_figure_once(name):
    for inputs in examples(name):
        whole, answer, working = (browser.solve(name, inputs, "en", "/", p)["html"] for p in ("", "answer", "working"))
        assert whole == f'<div class="kv-solution">{answer}{working}</div>'
        solution = kvalitet.solve(name, inputs)
        shown = [re.findall(r'data-figure="([^"]+)"', part) for part in (answer, working)]
        assert shown[0] == [each.name for each in solution.figures if each is solution.leading_figure]
        assert sorted(shown[0] + shown[1]) == sorted(each.name for each in solution.figures)
        assert set(re.findall(r'href="#([^"]+)"', whole)) <= set(re.findall(r' id="([^"]+)"', whole))


def test_a_solution_that_stands_alone_keeps_its_figures_in_their_steps():
    answer, _, working = render_html(kvalitet.solve("fit", FIT), "en").partition('class="kv-working"')
    assert "<svg" not in answer and 'data-figure="zones"' in working and "<a " not in answer + working


def test_a_table_value_leads_to_the_cell_that_holds_it():
    html = render_html(kvalitet.solve("fit", FIT), "en", "/")
    tables = {table.slug: table for table in all_tables()}
    links = re.findall(r'<a class="kv-cell" href="/tables/([\w-]+)/\?cell=(\d+)\.(\w+)"[^>]*>([^<\u00a0]+)', html)
    # ISO 286-1, over 30 up to 50 mm: IT7 is 25 µm and IT6 is 16; H starts at 0 and p at +26.
    assert [(column, text) for _, _, column, text in links[:4]] == [
        ("IT7_um", "25"),
        ("EI_H_um", "0"),
        ("IT6_um", "16"),
        ("ei_p_um", "+26"),
    ]
    assert all(tables[slug].rows[int(row)][column] == Decimal(text) for slug, row, column, text in links)


@pytest.mark.parametrize(
    "text", ["d-8×62H7/e8×72H12/a11×12D9/f8", "b–10×32×40", "M10×0,75LH-4H5H-10", "ГОСТ 1139-80", "7-Ca/V-128"]
)
def test_a_designation_is_kept_whole_however_it_was_put_together(text):
    html = inline_html(join("кулачково-дисковая ", *text, " и"), "ru")
    assert re.fullmatch(r'кулачково-дисковая <span class="kv-\w+">(.*)</span> и', unescape(html))[1] == text
