"""What makes a build quick and its files small must not change what they say."""

import pytest
from markdown import markdown

from kvalitet_site.assets.static import without_comment_lines
from kvalitet_site.pages.finished import PassOverFinished, finished

GRID = "<table><tr><td>*a*</td></tr>\n\n<tr><td>b_c_</td></tr></table>"


@pytest.mark.parametrize(
    ("text", "html"),
    [
        (f"*x*\n\n{finished(GRID)}\n\n*y*", f"<p><em>x</em></p>\n{GRID}\n<p><em>y</em></p>"),
        (f"<div>{finished(GRID)}{finished('<p>*z*</p>')}</div>", f"<div>{GRID}<p>*z*</p></div>"),
        ("<!--finished-->\n\n*x*", "<!--finished-->\n\n<p><em>x</em></p>"),
    ],
)
def test_finished_html_reaches_the_page_as_it_is(text, html):
    assert markdown(text, extensions=[PassOverFinished()]) == html


def test_only_comments_on_lines_of_their_own_are_blanked():
    code = ['/** @type {A} */ (a).go("https://b"); /* c */', 'const d = "/* e */"; // f']
    source = "\n".join(["// g", "  /**", "   * h", "   */", code[0], "/* i */", code[1]])
    assert without_comment_lines(source).split("\n") == ["", "", "", "", code[0], "", code[1]]
