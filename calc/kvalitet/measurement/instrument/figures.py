"""A tolerance with its acceptance limits, and the instruments' errors against the permissible one."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.core.formula import Quantity
from kvalitet.core.text import Text
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import rectangle
from kvalitet.fits import Limits

_WIDTH, _ROW = 300.0, 38.0


def acceptance(c: Canvas, part: Limits, guard: Quantity, measured_mm: Decimal | None) -> None:
    """Sizes grow to the right. A measured size far outside stands at the edge."""
    start, scale = 55.0, (_WIDTH - 110) / float(part.max_mm - part.min_mm)
    end, band = _WIDTH - start, float(guard) / 1000 * scale
    c.coloured = True
    c.rect(start, -28, end, 0, fill="extra")
    for edge, inner, size in ((start, start + band, part.smallest), (end, end - band, part.largest)):
        if band:
            c.section(rectangle(edge, -28, inner, 0), spacing=4, fill="shaft", pen="thin")
        c.line((edge, 0), (edge, 8))
        c.text((edge, 24), size.bare)
    c.line((0, 0), (_WIDTH, 0))
    if band:
        c.section(rectangle(start + 40, 38, start + 58, 50), spacing=4, fill="shaft", pen="thin")
        c.text((start + 66, 49), guard.equation, "start")
    if measured_mm is not None:
        x = min(max(start + float(measured_mm - part.min_mm) * scale, 4), _WIDTH - 4)
        c.line((x, -44), (x, 0), pen="accent")
        c.text((x, -50), Num(measured_mm, pad=3))


def errors(c: Canvas, bars: Sequence[tuple[Text, Quantity]], permissible: Quantity) -> None:
    """A bar longer than twice the permissible error is cut short; those that fail are hatched."""
    limit = _WIDTH / 2
    c.coloured = True
    c.text((limit, -14), permissible.equation)
    for place, (name, error) in enumerate(bars):
        top, length = place * _ROW + 15, max(min(limit * float(error.value / permissible.value), _WIDTH), 2)
        c.text((0, top - 4), name, "start", size=13)
        if error <= permissible:
            c.rect(0, top, length, top + 12, "thin", "extra")
        else:
            c.section(rectangle(0, top, length, top + 12), spacing=5, fill="shaft", pen="thin")
        c.line((limit, top - 1), (limit, top + 16), pen="main")
        c.text((_WIDTH + 6, top + 11), error.cell, "start", size=13)
