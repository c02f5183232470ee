"""How a roughness stands on a drawing."""

from kvalitet.core.formula import Quantity
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import rectangle
from kvalitet.drawing.marks import roughness_mark, roughness_text


def roughness_sketch(c: Canvas, ra: Quantity) -> None:
    c.section(rectangle(0, 0, 170, 40))
    roughness_mark(c, (50, 0), roughness_text(ra))
