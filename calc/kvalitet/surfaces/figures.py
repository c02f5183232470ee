"""How a tolerance of form or position stands on a drawing."""

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Catalogue, join
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import horizontal_dimension, vertical_dimension
from kvalitet.drawing.geometry import Point
from kvalitet.drawing.marks import datum_mark, pointer, tolerance_frame

t = Catalogue("surfaces")

_ROUND = ("cylindricity", "roundness", "profile")


def _block(c: Canvas, kind: str) -> tuple[Point, Point | None]:
    """A prismatic part; returns the toleranced point and the datum's foot."""
    slope = 34 if kind == "angularity" else 0
    c.polygon([(0, slope), (170, 0), (170, 76), (0, 76)], fill="metal")
    if kind == "perpendicularity":
        return (170, 38), (85, 76)
    if kind == "symmetry":
        c.rect(70, 0, 100, 30, fill="paper")
        horizontal_dimension(c, (70, 0), (100, 0), -18, "b", "start")
        horizontal_dimension(c, (0, 76), (170, 76), 102, "B")
        return (100, -18), (170, 102)
    if kind == "intersection":
        c.circle((85, 38), 17, fill="paper")
        c.lines([[(-8, 38), (178, 38)], [(85, -8), (85, 84)]], "axis")
        c.lines(([(0, y), (170, y)] for y in (28, 48)), "dashed")
        return (85, -8), (178, 38)
    return (85, slope / 2), None if kind in ("flatness", "straightness") else (85, 76)


def _stepped_shaft(c: Canvas, kind: str) -> tuple[Point, Point | None]:
    c.rect(0, 16, 80, 60, fill="metal")
    c.rect(80, 0, 170, 76, fill="metal")
    c.line((-8, 38), (178, 38), pen="axis")
    if kind in _ROUND:
        return (125, 0), None
    vertical_dimension(c, (36, 60), (36, 16), 36, "")
    if kind == "coaxiality":
        vertical_dimension(c, (125, 76), (125, 0), 125, "")
    return (170, 16) if kind == "axial-runout" else (125, 0), (36, 60)


def form_sketch(c: Canvas, kind: str, tolerance: Quantity, radial: bool = False) -> None:
    turned = kind in (*_ROUND, "axial-runout", "radial-runout", "coaxiality")
    (x, y), foot = (_stepped_shaft if turned else _block)(c, kind)
    prefixes = {"coaxiality": ("Ø", "R"), "symmetry": ("T ", "T/2 "), "intersection": ("T ", "T/2 ")}
    value = join(prefixes.get(kind, ("", ""))[radial], tolerance.scaled(-3, "mm").bare)
    datum = t("figure.datum") if foot else ""
    sign = kind.rpartition("-")[2]
    if kind in ("perpendicularity", "axial-runout", "symmetry"):
        tolerance_frame(c, (x + 32, y - 12), sign, value, datum)
        pointer(c, (x + 32, y), (x, y))
    else:
        tolerance_frame(c, (x + 20, -52), sign, value, datum)
        pointer(c, (x + 20, -40), (x, -40), (x, y))
    if foot:
        datum_mark(c, foot, 0 if kind in ("symmetry", "intersection") else -90, datum)
