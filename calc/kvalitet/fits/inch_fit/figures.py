"""An inch fit's zones beside those of the nearest ISO fit."""

from kvalitet.core.numbers import round_to
from kvalitet.core.text import join
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import Zone, zone_diagram
from kvalitet.fits.figures import zone_of
from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import Limits


def zones(c: Canvas, name: str, own: Fit, nearest: Fit | None) -> None:
    columns = [_zone(own.hole, name), _zone(own.shaft, name)]
    columns += [_zone(nearest.hole), _zone(nearest.shaft)] if nearest else []
    zone_diagram(c, join("Ø", Num(own.hole.size_mm, digits=3)), columns, height=170)


def _zone(part: Limits, name: str = "") -> Zone:
    upper, lower = round_to(part.upper_um, 1), round_to(part.lower_um, 1)
    return zone_of(part, name)._replace(upper_um=upper, lower_um=lower, width=28)
