"""Figures of the chapter on gears."""

import math

from kvalitet.core.text import Catalogue, Symbol
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, leader
from kvalitet.drawing.geometry import arc, polar
from kvalitet.drawing.plot import Plot
from kvalitet.drawing.shapes import Fill
from kvalitet.gears.gear.figures.outline import DEDENDUM, rim, tooth
from kvalitet.gears.gear.model.accuracy import MATING_LETTERS, Accuracy
from kvalitet.gears.gear.model.geometry import gear_pair
from kvalitet.gears.gear.model.tolerances import backlash

t = Catalogue("gears")

_PARTS = (
    ("7", "norm.kinematic.short"),
    ("-", ""),
    ("8", "norm.smoothness.short"),
    ("-", ""),
    ("6", "norm.contact.short"),
    ("-", ""),
    ("C", "label.mating"),
    ("a", "label.tolerance_type"),
    ("/", ""),
    ("V", "illustration.centre_class"),
    ("-", ""),
    ("128", "illustration.least_backlash"),
)


def designation(c: Canvas) -> None:
    """What each part of a full designation says."""
    size, x, marks = 17, 0.0, []
    for text, key in _PARTS:
        box = c.text((x, 0), text, "start", size=size)
        if key:
            c.line((box.left, 7), (box.right, 7), pen="main")
            marks.append(((box.left + box.right) / 2, key))
        x = box.right + 2
    for row, (middle, key) in enumerate(reversed(marks)):
        y = 28 + 22 * row
        c.line((middle, 7), (middle, y), (x, y))
        c.text((x + 6, y + 4), t(key), "start")


def mesh(c: Canvas) -> None:
    """Thinned teeth that touch on their working flanks; the backlash is drawn many times too large."""
    c.coloured = True
    module, thinning = 30.0, 0.22
    gears: tuple[tuple[int, int, int, Fill], ...] = ((20, 1, 3, "shaft"), (32, -1, 4, "hole"))
    for teeth, way, count, fill in gears:
        radius = teeth * module / 2
        centre, pitch = (0.0, way * radius), 360 / teeth
        # The pinion is turned until it takes up the play on one side.
        middle = way * 90 + (math.degrees(2 * thinning / teeth) if way > 0 else 0)
        start, end, root = middle - pitch * count / 2, middle + pitch * count / 2, radius - DEDENDUM * module
        edge = rim(centre, tooth(teeth, module, steps=8, thinning=thinning), teeth, start + pitch / 2, count)
        outline = [polar(centre, root, start), *edge, polar(centre, root, end)]
        c.polygon([*outline, *arc(centre, root - 26, end, start)], pen="thin", fill=fill)
        c.line(*outline, pen="main")
        c.line(*arc(centre, radius, start, end), pen="axis")
    # Both the contact and the gap lie on a line of action through the pitch point.
    reach = math.pi * module / 4 * math.cos(math.radians(20))
    gap = thinning * module * math.cos(math.radians(20))
    near, far = (polar((0, 0), reach + shift * gap, 20) for shift in (-1.5, 0.5))
    arrow(c, polar(near, 24, 200), near)
    arrow(c, polar(far, 30, 20), far)
    c.line(near, far)
    c.text(polar(far, 28, 36), Symbol("j_n"))
    leader(c, polar((0, 0), reach + gap / 2, 160), (-84, -100), t("illustration.working_flanks"))


def mating_types(c: Canvas) -> None:
    """The guaranteed backlash of each mating type at one centre distance, to scale."""
    pair = gear_pair(5, 20, 40, 50)
    found = {name: backlash(Accuracy(7, 7, 7, name), pair).guaranteed.quantity for name in MATING_LETTERS}
    plot = Plot(c, (0, len(found)), (0, max(float(each) for each in found.values() if each)), (320, 150))
    for place, (name, least) in enumerate(found.items()):
        if least:
            (left, top), (right, _) = plot.at(place + 0.25, float(least)), plot.at(place + 0.85, 0)
            c.rect(left, top, right, 0, fill="extra")
            c.text(((left + right) / 2, top - 6), least.cell)
            c.text(((left + right) / 2, 19), name)
    c.line((0, 0), (plot.width, 0))
    plot.y_axis(t("illustration.backlash_axis", distance=pair.centre_distance.equation))
