"""The drawing parts keep to the rules by themselves."""

from decimal import Decimal
from random import Random
from xml.etree import ElementTree

import pytest

from kvalitet.core.solution import Figure
from kvalitet.core.text import join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import chamfer_dimension, diameter_dimension, dimension_line, leader
from kvalitet.drawing.geometry import rectangle
from kvalitet.drawing.lettering import Fraction
from kvalitet.drawing.marks import corner_roughness, datum_mark, framed_tolerance, roughness_leader, roughness_mark
from kvalitet.drawing.sheet import cutting_line, parameter_table, requirements, section_title, subfigures
from kvalitet.drawing.zones import Size, Span, Zone, zone_diagram
from kvalitet.render.svg import drawn, render_svg
from tests.support import label_faults


def shaft(c):
    c.rect(0, -40, 160, 40)
    c.line((-8, 0), (168, 0), pen="axis")
    diameter_dimension(c, (160, 40), 200, join("Ø", 50, Fraction("H7", "p6")))
    chamfer_dimension(c, (6, 40), (0, 40), 66, 1.6, "2 фаски")
    cutting_line(c, (110, -48), (110, 48), 0)
    roughness_mark(c, (70, -40), "Ra 1,6", slide=(-60, 40))
    roughness_leader(c, (0, -10), (-20, -30), "Ra 3,2")
    framed_tolerance(c, (200, -40), 90, "position", "Ø0,1", "Б", modifier="M")
    datum_mark(c, (200, 40), 270, "Б")
    corner_roughness(c, "Ra 6,3")
    requirements(c, "40…45 HRC", "Неуказанные предельные отклонения размеров: H14, h14, ±IT14/2")


def section(c):
    c.section(rectangle(-40, -40, 40, 40), crossed=True)
    leader(c, (0, 0), (50, -50), "Резина", "dot", under="ГОСТ 7338")
    section_title(c)


def sheet(c):
    rows = [("Модуль", "m", 2), ("Степень точности по нормам плавности работы передачи", "–", "8-7-6-B")]
    subfigures(c, shaft, section, lambda c: parameter_table(c, rows))


def canvas_of(draw, room=420):
    return drawn(Figure("", "", "", draw), "ru", room)


def words(canvas):
    return ["".join(run.text for run in label.runs) for label in canvas.labels]


def test_a_sheet_of_every_part_is_clear():
    canvas = canvas_of(sheet)
    assert not label_faults(canvas)
    assert {"А", "А–А", "а)", "б)", "в)", "1,6×45°", "1. 40…45 HRC"} <= set(words(canvas))


def test_subfigures_wrap_to_the_room():
    assert canvas_of(sheet).bounds().width <= 420 < canvas_of(sheet, 660).bounds().width <= 660


@pytest.mark.parametrize("angle", [0, 30, 90])
def test_the_check_sees_a_line_through_a_label_unless_it_is_covered(angle):
    c = Canvas("ru")
    c.line((-50, -4), (50, -4))
    c.labels.append(c.label((0, 0), "125", angle=angle))
    assert label_faults(c) == ["a line crosses 125"]
    c.rect(-30, -30, 30, 30, fill="paper")
    assert not label_faults(c)


def test_a_dimension_avoids_a_line_drawn_after_it():
    c = Canvas("ru")
    dimension_line(c, (0, 0), (200, 0), "125")
    c.line((100, -50), (100, 50))
    c.settle()
    box = c.labels[0].box
    assert 0 < box.left < box.right < 200
    assert not box.left <= 100 <= box.right
    assert box.bottom < 0


def test_a_short_dimension_has_its_arrows_and_text_outside():
    c = Canvas("ru")
    dimension_line(c, (0, 0), (10, 0), "0,25")
    c.settle()
    barbs = [x for shape in c.shapes if shape.fill == "ink" for x, _ in shape.lines[0][1:]]
    assert [0 <= x <= 10 for x in barbs] == [False] * 4
    assert c.labels[0].box.left > 10


def test_a_centre_line_breaks_for_a_text():
    c = Canvas("ru")
    c.line((-50, 0), (50, 0), pen="axis")
    box = c.text((0, 4), "125")
    (before, after), *_ = next(c.painted())
    assert (before[-1][0], after[0][0]) == pytest.approx((box.left - 2, box.right + 2))


def test_only_a_diagram_is_tinted():
    def bush(c):
        c.section(rectangle(0, 0, 40, 40), fill="hole")

    def zone(c):
        zone_diagram(c, "Ø50", [Zone("H7", Decimal(25), Decimal(0))])

    assert ["kv-hole" in render_svg(Figure("", "", "", draw), "ru") for draw in (bush, zone)] == [False, True]


def test_a_picture_says_how_narrow_it_may_get():
    def draw(c):
        c.line((0, 0), (544, 0))
        c.text((100, -10), "Ø5")

    svg = ElementTree.fromstring(render_svg(Figure("", "", "", draw), "ru"))
    assert (svg.get("width"), svg.get("style"), "".join(svg.itertext())) == ("560", "--kv-least:440px", "⌀5")


@pytest.mark.parametrize("seed", range(60))
def test_any_two_zones_are_lettered_clear_of_the_lines(seed):
    random = Random(seed)
    hole, shaft = (
        Zone(name, Decimal(low + random.choice([3, 9, 40, 250])), Decimal(low), fill, side)
        for name, fill, side in (("H7", "hole", "left"), ("js6", "shaft", "right"))
        for low in [random.choice([0, 2, -3, -20, 60, -400])]
    )
    spans = [Span("Smax = 125", hole.top, shaft.bottom), Span("Smin = 25", hole.bottom, shaft.top)]
    c = Canvas("ru")
    zone_diagram(c, "Ø50", [Size("Dmax", hole.top), hole, *spans, shaft, Span("Td = 16", shaft.top, shaft.bottom)])
    assert not label_faults(c)
