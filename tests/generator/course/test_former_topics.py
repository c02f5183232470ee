"""A version 1 course shows the pages that its `chapters` named in 1.0.0, which `topics.txt` lists."""

from functools import partial
from pathlib import Path

import pytest

from kvalitet_site.course import read_course
from kvalitet_site.pages.topics import gathered, unlisted, written_pages
from kvalitet_site.support.errors import UsageError

LINES = (Path(__file__).parent / "course-format-1" / "topics.txt").read_text("utf-8").splitlines()
FORMER = {topic: set(routes) for topic, *routes in map(str.split, LINES)}
RELEASED = set().union(*FORMER.values())


def chosen(folder, version, names):
    file = folder / "course.yml"
    file.write_text(f"version: {version}\ntitle: A course\nlanguages: [en]\nchapters: [{names}]\n", "utf-8")
    return read_course(file).chapters


def shown(chapters):
    written = written_pages("en", "chapters"), written_pages("en", "examples")
    routes = set()
    for name in chapters.topics:
        topic = gathered(name, *written, partial(chapters.shows, name))
        routes |= {f"calc/{each}" for each in topic.calculators}
        for kind in ("chapters", "examples", "tables"):
            routes |= {f"{kind}/{page.slug}" for page in getattr(topic, kind)}
    return routes


@pytest.mark.parametrize("topic", FORMER)
def test_each_former_topic_brings_the_pages_that_it_had(tmp_path, topic):
    assert shown(chosen(tmp_path, 1, topic)) & RELEASED == FORMER[topic]


def test_the_menu_keeps_the_teachers_order_and_the_rest_keep_their_addresses(tmp_path):
    chapters = chosen(tmp_path, 1, "ballscrews, gauges, inches")
    assert chapters.topics == ("machine_tools", "gauges", "fits")
    assert unlisted("machine_tools", chapters).calculators == ["spindle"]


def test_a_present_name_brings_its_whole_topic(tmp_path):
    assert shown(chosen(tmp_path, 2, "fits")) >= FORMER["fits"] | FORMER["inches"]
    assert shown(chosen(tmp_path, 1, "machine_tools")) >= FORMER["spindles"] | FORMER["ballscrews"]
    with pytest.raises(UsageError, match="there is no “inches”"):
        chosen(tmp_path, 2, "inches")
