"""The zone of a size that is neither a hole nor a shaft."""

from kvalitet.core.text import Text
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.zones import Span, Zone, zone_diagram
from kvalitet.fits.limits.model import FreeSize


def free_zone(c: Canvas, found: FreeSize, name: Text) -> None:
    zone = Zone(name, found.upper.value, found.lower.value, "extra", "left", width=84)
    span = Span(found.tolerance.renamed("T").dimension, zone.top, zone.bottom)
    zone_diagram(c, found.size.value, [zone, span], height=110)
