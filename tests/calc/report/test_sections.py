"""Which solutions share a section, in each style."""

import pytest

from kvalitet.report import Task, TitlePage, render_course_work
from tests.calc.report.reading import opened, styled
from tests.calc.report.test_hand_in import example


@pytest.mark.parametrize(
    ("style", "joins", "count"),
    [
        ("full", True, 1),
        ("full", None, 2),
        ("full", False, 2),
        ("hand-in", True, 1),
        ("hand-in", None, 1),
        ("hand-in", False, 2),
    ],
)
def test_a_spline_after_a_key(style, joins, count):
    tasks = [Task(example("key"), "Joints", joins=True), Task(example("spline"), joins=joins)]
    titles = styled(opened(render_course_work(tasks, TitlePage(), "en", style)), "Heading 1")
    assert (titles[0], len(titles)) == ("Joints", count)


def test_the_full_style_gives_each_part_of_a_section_a_heading():
    tasks = [Task(example("chain")), Task(example("chain-design"), "Design", joins=True)]
    document = opened(render_course_work(tasks, TitlePage(), "en"))
    assert styled(document, "Heading 1") == ["Dimension chains"]
    assert styled(document, "Heading 2")[1:] == ["Design"]
    assert styled(document, "Heading 3").count("Answer") == 2
