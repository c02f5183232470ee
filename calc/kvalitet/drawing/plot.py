"""Axes for a graph."""

import math

from kvalitet.core.text import Text
from kvalitet.core.values import Num
from kvalitet.drawing.canvas import Canvas
from kvalitet.drawing.dimensions import arrow
from kvalitet.drawing.geometry import Point


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """At most `most` + 1 round values from `low` to `high`."""
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(power * factor for factor in (1, 2, 5, 10) if power * factor * most >= high - low)
    return [round(i * step, 12) for i in range(math.ceil(low / step), math.floor(high / step) + 1)]


class Plot:
    """Maps values to a frame whose bottom left is at the canvas's origin, and draws its axes."""

    def __init__(
        self, c: Canvas, x_range: tuple[float, float], y_range: tuple[float, float], size: Point = (320, 190)
    ) -> None:
        self.c, self.x_range, self.y_range, (self.width, self.height) = c, x_range, y_range, size
        c.coloured = True

    def at(self, x: float, y: float) -> Point:
        (x0, x1), (y0, y1) = self.x_range, self.y_range
        return (x - x0) / (x1 - x0) * self.width, (y0 - y) / (y1 - y0) * self.height

    def x_axis(self, title: Text) -> None:
        arrow(self.c, (0, 0), (self.width + 18, 0))
        for value in ticks(*self.x_range):
            x = self.at(value, 0)[0]
            self.c.line((x, 0), (x, 5))
            self.c.text((x, 20), Num(value), nudge=(0, 4))
        self.c.text((self.width + 18, 40), title, "end", nudge=(0, 4))

    def y_axis(self, title: Text) -> None:
        arrow(self.c, (0, 0), (0, -self.height - 18))
        for value in ticks(*self.y_range, most=5):
            y = self.at(0, value)[1]
            self.c.line((-5, y), (0, y))
            self.c.text((-8, y + 5), Num(value), "end", nudge=(-4, 0))
        self.c.text((8, -self.height - 12), title, "start", nudge=(0, -4))
