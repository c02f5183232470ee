"""Figures of the chapter on gauges."""

from kvalitet.core.text import Catalogue
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.geometry import rectangle

t = Catalogue("gauges")

_GO, _NO_GO, _WALL = 22.0, 32.0, 54.0


def verdicts(c: Canvas) -> None:
    """What a plug's two ends do in a hole that is too small, good and too large."""
    for row, (name, radius) in enumerate((("go", _GO), ("nogo", _NO_GO))):
        y = row * 130.0
        c.text((-46, y), t(f"side.{name}.mark"), angle=90)
        for column, bore in enumerate((16.0, 27.0, 37.0)):
            x = column * 122.0
            c.section(*(rectangle(x + 16, y + way * bore, x + 68, y + way * _WALL) for way in (-1, 1)))
            c.lines(([(edge, y - bore), (edge, y + bore)] for edge in (x + 16, x + 68)), "main")
            tip = x + (58 if radius < bore else 16)
            c.rect(x - 32, y - 8, tip - 30, y + 8, fill="paper")
            c.rect(tip - 30, y - radius, tip, y + radius, fill="paper")
            c.line((x - 37, y), (x + 74, y), pen="axis")
    for column, verdict in enumerate(("small", "good", "large")):
        c.text((column * 122 + 26, -68), t(f"illustration.{verdict}"))
        c.text((column * 122 + 26, 208), t(f"illustration.{verdict}_verdict"))
