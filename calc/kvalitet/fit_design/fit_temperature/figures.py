"""A fit's zones at 20 °C and at work."""

from decimal import Decimal

from kvalitet.core.numbers import round_to
from kvalitet.core.text import join
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import zone_diagram
from kvalitet.fit_design.materials import REFERENCE_C, Duty
from kvalitet.fits import Fit, zone_of

_DRAWN_UM = Decimal("0.1")


def both_zones(c: Canvas, cold: Fit, hot: Fit, duty: Duty) -> None:
    parts = ((cold.hole, REFERENCE_C), (cold.shaft, REFERENCE_C), (hot.hole, duty.hole_c), (hot.shaft, duty.shaft_c))
    zones = [
        zone_of(part, join(part.name or part.size.name, ", ", Num(celsius, "deg", digits=0)))._replace(
            upper_um=round_to(part.upper_um, _DRAWN_UM), lower_um=round_to(part.lower_um, _DRAWN_UM), width=22
        )
        for part, celsius in parts
    ]
    zone_diagram(c, join("Ø", cold.hole.size_mm), zones, height=170)
