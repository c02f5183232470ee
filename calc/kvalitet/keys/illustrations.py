"""Figures of the chapters on keys."""

from kvalitet.core.text import Catalogue, Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, vertical_dimension
from kvalitet.keys.designation import FORMS
from kvalitet.keys.views import key_plan

t = Catalogue("keys")


def forms(c: Canvas) -> None:
    """The three forms of a parallel key, with the full and the working length of each."""
    half_length, half = 50.0, 16.0
    for form in FORMS:
        x = 124.0 * form
        left, right = key_plan(c, (x, 0), half_length, half, form)
        c.text((x, -half - 52), t("illustration.form", form=form))
        horizontal_dimension(c, (x - half_length, 0), (x + half_length, 0), -half - 16, Symbol("l"))
        horizontal_dimension(c, (left, half), (right, half), half + 30, t(f"illustration.working.{form}"))
        if form == FORMS[0]:
            vertical_dimension(c, (left, half), (left, -half), x - half_length - 20, Symbol("b"))
