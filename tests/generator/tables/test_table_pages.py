import re
from collections import Counter

import pytest

from kvalitet_site.tables import all_tables
from kvalitet_site.tables.layout import lay_out
from kvalitet_site.tables.output import SheetWriter


@pytest.mark.parametrize("table", all_tables(), ids=lambda table: table.slug)
def test_each_row_has_an_address_and_each_cell_off_the_commonest_level_a_mark(table):
    page = lay_out(table)
    html = "".join(map(SheetWriter(page, "en", "").html, page.sheets))
    by_place = range(html.partition("<tbody data-in-order>")[2].partition("</tbody>")[0].count("<tr"))
    assert {*by_place, *map(int, re.findall(r'data-(?:row|cell)="(\d+)', html))} == set(range(len(table.rows)))
    entries = (entry for sheet in page.sheets for line in sheet.lines for entry in line.entries)
    levels = Counter(entry.trust for entry in entries if entry.trust is not None)
    assert levels[page.trust] == max(levels.values())
    assert re.sub("<thead>.*?</thead>", "", html).count("<abbr") == levels.total() - levels[page.trust]
