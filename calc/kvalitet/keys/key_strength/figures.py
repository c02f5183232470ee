"""Where the inputs of a strength check are measured."""

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrowhead, diameter_dimension, horizontal_dimension, leader, vertical_dimension
from kvalitet.drawing.geometry import arc, polar
from kvalitet.drawing.sheet import cutting_line, section_title
from kvalitet.keys import views
from kvalitet.keys.key_strength.model.rating import Rating
from kvalitet.keys.sections import Section
from kvalitet.keys.views import RADIUS, Levels

t = Catalogue("keys.key_strength")


def along(c: Canvas, rating: Rating, shaft: Quantity, length: Quantity) -> None:
    section = rating.section
    at = Levels.of(section, shaft.value)
    half, _, end = views.joint_along(c, section, at)
    horizontal_dimension(c, (-half, at.top), (half, at.top), -at.outer - 46, length.dimension)
    cutting_line(c, (0, -at.outer - 6), (0, at.outer + 6), 0)
    diameter_dimension(c, (end, RADIUS), end + 36, shaft.dimension)
    if section.kind == "woodruff":
        radius = float(section.disc) * at.scale / 2
        leader(c, polar((0, at.floor - radius), radius, 285), (36, 42), section.disc.dimension)
    elif section.kind == "taper":
        leader(c, (-half * 0.6, at.top - 5.6), (-half - 26, -at.outer - 4), t("figure.slope"))
    else:
        y = at.outer + at.half + 50
        left, right = views.key_plan(c, (0, y), half, at.half, rating.form)
        working = rating.working_length(length).dimension
        horizontal_dimension(c, (left, y + at.half), (right, y + at.half), y + at.half + 32, working)


def across(c: Canvas, section: Section, shaft: Quantity, torque: Quantity | None) -> None:
    at = Levels.of(section, shaft.value)
    views.joint_across(c, at)
    horizontal_dimension(c, (-at.half, at.roof), (at.half, at.roof), -at.outer - 20, section.b.dimension)
    vertical_dimension(c, (-at.half, at.top), (-at.half, at.floor), -at.outer - 22, section.h.dimension)
    vertical_dimension(c, (0, -RADIUS), (at.half, at.floor), at.outer + 34, section.t1.dimension)
    reach = at.outer + 14
    c.line(*arc((0, 0), reach, 240, 296), pen="accent")
    arrowhead(c, polar((0, 0), reach, 302), 29, 14)
    c.text((0, reach + 22), torque.equation if torque else Symbol("T"))
    section_title(c)
