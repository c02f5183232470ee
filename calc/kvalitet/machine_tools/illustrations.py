"""Figures of the chapter on spindles."""

from kvalitet.core.text import Catalogue
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, leader
from kvalitet.drawing.geometry import rectangle

t = Catalogue("machine_tools")


def preload(c: Canvas) -> None:
    """Half a section of a double-row roller bearing that a nut drives up a taper. The taper is exaggerated."""
    left, right = 170.0, 290.0
    small, large = -66.0, -78.0
    surface = [(20, -58), (122, -58), (122, -63), (left, -63), (left, small), (right + 26, large - 2.6)]
    nose = [(right + 26, -104), (400, -104), (400, -26), (20, -26)]
    c.section([*surface, *nose], angle=135, spacing=11)
    c.lines(([(x, -26), (x, 0)] for x in (20, 400)), "main")
    c.line((8, 0), (412, 0), pen="axis")
    c.line((30, -53), (112, -53))

    c.section(rectangle(62, -96, 116, -58), fill="metal")
    c.section([(116, -88), (left, -88), (left, -63), (116, -63)], angle=135, spacing=6, fill="extra")
    rollers = (left + 14, left + 68)
    grooves = [point for x in rollers for point in ((x, -104), (x, -96), (x + 38, -96), (x + 38, -104))]
    c.section([(left, small), (left, -104), *grooves, (right, -104), (right, large)], spacing=6, fill="hole")
    c.section(rectangle(left, -146, right, -128), spacing=6, fill="hole")
    for x in rollers:
        c.rect(x, -128, x + 38, -96, fill="paper")
        c.line((x - 5, -112), (x + 43, -112), pen="axis")
    housing = [(left - 26, -134), (left, -134), (left, -146), (right + 12, -146), (right + 12, -180), (left - 26, -180)]
    c.section(housing, angle=135, spacing=11)

    leader(c, (80, -84), (62, -124), t("illustration.nut"), "dot")
    leader(c, (140, -78), (104, -156), t("illustration.spacer"), "dot")
    leader(c, (280, -166), (330, -190), t("illustration.housing"), "dot")
    leader(c, (right - 40, -74), (214, 28), t("illustration.taper"))
    arrow(c, (-6, -78), (56, -78), "accent")
    c.text((16, -86), t("illustration.push"))
