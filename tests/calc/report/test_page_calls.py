from base64 import b64decode

from kvalitet.report import browser
from tests.calc.report.reading import opened, styled


def test_a_work_that_was_left_unfinished_is_neither_kept_nor_added_to_the_next():
    browser.add_section("left", "fit", {"designation": "50 H7/p6"}, "Stale", "en")
    browser.add_section("next", "limits", {"designation": "20 f7"}, "Fresh", "en")
    assert styled(opened(b64decode(browser.finish("next", {}, "en"))), "Heading 1") == ["Fresh"]
    assert not browser._unfinished
