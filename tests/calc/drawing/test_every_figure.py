"""What holds for the figures of each calculator, over its examples and seeded variants, and for each illustration."""

from importlib import import_module
from inspect import getmembers, isfunction, signature
from xml.etree import ElementTree

import pytest

import kvalitet
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.resources import PACKAGE
from kvalitet.core.solution import Figure
from kvalitet.drawing.canvas import LEAST_ON_SCREEN
from kvalitet.render.svg import drawn, render_svg
from tests.support import label_faults, spread

WIDEST_FIGURE = 640
ON_A_PHONE = 330
ILLUSTRATIONS = {
    f"{path.parent.name}.{name}": draw
    for path in sorted(PACKAGE.glob("*/illustrations.py"))
    for name, draw in getmembers(import_module(f"kvalitet.{path.parent.name}.illustrations"), isfunction)
    if draw.__module__.startswith(f"kvalitet.{path.parent.name}.")
    and not name.startswith("_")
    and list(signature(draw).parameters) == ["c"]
}


def faults(figure):
    found = []
    for lang in LANGUAGES:
        canvas = drawn(figure, lang)
        found += [f"{figure.name}, {lang}: {fault}" for fault in label_faults(canvas)]
        if canvas.bounds().width > WIDEST_FIGURE:
            found.append(f"{figure.name}, {lang}: {canvas.bounds().width:.0f} px wide")
    return found


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_labels_are_clear_of_each_other_and_of_lines(name):
    for count, solution in enumerate(spread(name, 40)):
        assert len({figure.name for figure in solution.figures}) == len(solution.figures)
        assert not [fault for figure in solution.figures for fault in faults(figure)], dict(solution.inputs)
        for figure in solution.figures if count < 10 else ():
            assert ElementTree.fromstring(render_svg(figure, "en")).get("aria-label")


@pytest.mark.parametrize("name", kvalitet.CALCULATORS)
def test_a_phone_shows_the_leading_figure_whole(name):
    """Any other figure may be wider: the page then scrolls it, and keeps its lettering readable."""
    for solution in spread(name, 8):
        for lang in LANGUAGES if solution.figures else ():
            canvas = drawn(solution.leading_figure, lang)
            widest = ON_A_PHONE * canvas.smallest_lettering / LEAST_ON_SCREEN
            assert canvas.bounds().width <= widest, (solution.leading_figure.name, lang, dict(solution.inputs))


@pytest.mark.parametrize("name", ILLUSTRATIONS)
def test_illustrations_too(name):
    assert not faults(Figure(name, "", "", ILLUSTRATIONS[name]))
