"""Figures of the chapters on reducers."""

from kvalitet.core.text import Catalogue, Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow, leader
from kvalitet.drawing.geometry import Point, arc, rectangle
from kvalitet.reducers.helical_reducer.figures import Mesh, scheme
from kvalitet.reducers.symbols import both_halves

t = Catalogue("reducers")

_TWO_STAGES = (Mesh(100, 3.5, "left"), Mesh(135, 3, "right"))


def expanded(c: Canvas) -> None:
    scheme(_TWO_STAGES, "expanded", c)


def split(c: Canvas) -> None:
    scheme((_TWO_STAGES[0], _TWO_STAGES[1]._replace(hand="")), "split", c)


def coaxial(c: Canvas) -> None:
    scheme(_TWO_STAGES, "coaxial", c)


def hands(c: Canvas) -> None:
    """Both hands of a helix, with the axis upright."""
    for x, lean, name in ((0, -1, "left"), (210, 1, "right")):
        c.rect(x - 12, -52, x + 12, 52, fill="metal")
        c.rect(x - 80, -30, x + 80, 30, fill="shaft")
        c.lines([[(x + step - 10 * lean, 30), (x + step + 10 * lean, -30)] for step in range(-63, 64, 18)], "main")
        c.line((x, -60), (x, 60), pen="axis")
        c.text((x, 82), t(f"illustration.{name}"))


def housing(c: Canvas) -> None:
    """A two-stage reducer from the side, with its parts numbered."""
    c.polygon([(78, -62), (72, -96), *arc((90, -96), 18, 180, 20), (122, -78)], fill="metal")
    c.circle((90, -94), 7, fill="paper")
    c.polygon([(170, -93), (168, -101), (226, -118), (228, -110)], fill="metal")
    c.polygon([(191, -108), (187, -122), (199, -125), (203, -111)], fill="metal")
    c.polygon([*arc((80, 0), 62, 180, 106), *arc((290, 0), 122, 106, 0)], fill="metal")
    c.rect(18, 0, 412, 130, fill="metal")
    c.rect(2, 130, 428, 144, fill="metal")
    c.polygon(*both_halves(rectangle(0, 0, 430, 9)), fill="metal")
    for x in (40, 118, 222, 358):
        c.polygon(*both_halves(rectangle(x - 11, 0, x + 11, 26)), fill="metal")
        c.polygon(*both_halves(rectangle(x - 8, 26, x + 8, 34)), fill="paper")
    for x, radius, end in ((80, 26, 9), (168, 34, 0), (290, 50, 19)):
        c.circle((x, 0), radius, fill="paper")
        if end:
            c.circle((x, 0), end, fill="shaft")
        c.lines([[(x - radius - 4, 0), (x + radius + 4, 0)], [(x, -radius - 6), (x, radius + 6)]], "axis")
    c.polygon([(417, -15), (424, -15), (423, 15), (418, 15)], fill="paper")
    c.rect(412, 110, 422, 126, fill="paper")
    c.circle((370, 88), 11, fill="paper")
    c.line((22, 88), (408, 88), pen="dashed")
    parts: list[tuple[Point, Point]] = [
        ((90, 112), (60, 176)),
        ((40, -30), (10, -66)),
        ((79, -86), (40, -120)),
        ((160, -20), (136, -124)),
        ((194, -119), (176, -150)),
        ((218, -112), (256, -150)),
        ((340, -80), (384, -128)),
        ((421, -12), (448, -50)),
        ((418, 118), (448, 90)),
        ((370, 92), (340, 176)),
    ]
    for number, (target, knee) in enumerate(parts, 1):
        leader(c, target, knee, number, "dot")


def contact(c: Canvas) -> None:
    """The mark that a painted worm leaves on a tooth, with the wheel off centre and centred."""
    for x, shift in ((0, -1), (165, 0), (330, 1)):
        centre = (x, -40.0)
        c.polygon([*arc(centre, 56, 228, 312), *arc(centre, 96, 312, 228)], fill="shaft")
        middle = 270 + 22 * shift
        spread = 15 if shift else 24
        patch = [*arc(centre, 66, middle - spread, middle + spread), *arc(centre, 86, middle + spread, middle - spread)]
        c.section(patch, spacing=3, pen="thin")
        c.line((x, -4), (x, 66), pen="axis")
        c.text((x, 88), t("illustration.shifted" if shift else "illustration.centred"))


def _bearing(c: Canvas, x: float, y: float, lean: int) -> None:
    """In section on both sides of the shaft: tapered rollers that lean one way or the other, or balls."""
    for side in (-1, 1):
        c.rect(x - 11, y + side * 10, x + 11, y + side * 36, fill="paper")
        if lean:
            corners = ((-7, -4), (7, -4), (7, 4), (-7, 4))
            c.polygon([(x + u - 0.3 * lean * v, y + side * (23 + v + 0.3 * lean * u)) for u, v in corners], fill="hole")
        else:
            c.circle((x, y + side * 23), 7, fill="hole")


def _stop(c: Canvas, x: float, y: float, way: int) -> None:
    """The cover or shoulder that an outer ring bears on; it lies on the side `way`."""
    for side in (-1, 1):
        c.section(rectangle(x, y + side * 28, x + 12 * way, y + side * 46), spacing=4)


def _worm_shaft(c: Canvas, y: float, left: float, captions: list[tuple[float, Text]]) -> None:
    c.rect(-50, y - 10, 356, y + 10, fill="metal")
    c.rect(left, y - 16, 319, y + 16, fill="metal")
    c.rect(125, y - 26, 235, y + 26, fill="shaft")
    c.lines([(x - 6, y - 26), (x + 6, y + 26)] for x in (172, 180, 188))
    c.line((-58, y), (364, y), pen="axis")
    for x, caption in captions:
        c.text((x, y + 66), caption)


def supports(c: Canvas) -> None:
    """The two ways of mounting a worm."""
    _worm_shaft(c, 0, 41, [(180, t("illustration.opposed"))])
    for x, way in ((30, -1), (330, 1)):
        _bearing(c, x, 0, -way)
        _stop(c, x + 11 * way, 0, way)
    y = 140
    _worm_shaft(c, y, 41, [(19, t("illustration.locating")), (330, t("illustration.floating"))])
    for x, way in ((8, -1), (30, 1)):
        _bearing(c, x, y, -way)
        _stop(c, x + 11 * way, y, way)
    _bearing(c, 330, y, 0)
    for side in (-1, 1):
        c.section(rectangle(306, y + side * 36, 354, y + side * 46), spacing=4)
    for way in (-1, 1):
        arrow(c, (330, y - 56), (330 + 22 * way, y - 56))
