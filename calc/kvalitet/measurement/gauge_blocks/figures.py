"""A stack to scale, with its thin blocks widened."""

from collections.abc import Sequence
from decimal import Decimal

from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import vertical_dimension

_HEIGHT, _THINNEST = 150.0, 20.0


def stack(c: Canvas, blocks: Sequence[Decimal], protected: bool) -> None:
    whole, top = sum(blocks, Decimal(0)), 0.0
    c.coloured = True
    for place, block in enumerate(blocks):
        height = max(_THINNEST, _HEIGHT * float(block / whole))
        c.rect(0, top, 130, top + height, fill="shaft" if protected and place in (0, len(blocks) - 1) else "hole")
        c.text((65, top + height / 2 + 5), block)
        top += height
    vertical_dimension(c, (130, 0), (130, top), 164, whole)
