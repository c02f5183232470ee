"""A figure as a list of shapes. The picture grows to hold whatever is drawn, so nothing can leave it.

Labels take their places last, when all the lines are known: each goes to the best of the places that its part offers.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from kvalitet.core.text import Run, Text, runs
from kvalitet.drawing.clearance import BREAKABLE, ON_LINE, Patch, broken, crosses_text, fault
from kvalitet.drawing.geometry import Box, Line, Point, hatching, moved, polar, rectangle
from kvalitet.drawing.lettering import extent, has_strokes
from kvalitet.drawing.shapes import (
    TEXT_SIZE,
    Anchor,
    Circle,
    Fill,
    Label,
    Path,
    Pen,
    Shape,
    lettered,
    shape_box,
)

LEAST_ON_SCREEN = 11
PHONE_WIDTH = 420  # the widest figure whose lettering is still that large in the 330 px that a phone gives it
MARGIN = 8

Reword = Callable[[list[Run]], list[Run]]


class Spot(NamedTuple):
    """A place for labels, with the lines that come with it. `cost` is about how far, in pixels, it is from the best.

    `area`, if given, must be clear in place of the labels. Both are to be moved `by` that much, so that many spots
    can share them.
    """

    cost: float
    labels: Sequence[Label]
    shapes: Sequence[Shape] = ()
    area: Box | None = None
    by: Point = (0, 0)


@cache
def _steps_around() -> list[tuple[float, Point]]:
    return [(r, polar((0, 0), r, way)) for r in (2, 4, 7, 10, 14, 18) for way in (90, 270, 0, 180, 45, 135, 225, 315)]


def _nearby(label: Label, nudge: Point | None) -> Iterator[Spot]:
    yield Spot(0, [label])
    steps = _steps_around()
    if nudge:
        length = math.hypot(*nudge)
        onward = [(r / 2, (nudge[0] * r / length, nudge[1] * r / length)) for r in range(3, 64, 3)]
        steps = sorted([*onward, *((cost + 4, step) for cost, step in steps)])
    for cost, step in steps:
        yield Spot(cost, [label], by=step)


class Canvas:
    """Shapes are painted in the order drawn, and labels over them all.

    `room` is the width that parts lay themselves out in. Only a `coloured` figure (a diagram) shows its fills as
    tints, and only on a screen. `reword` changes every text before it is measured.
    """

    def __init__(self, lang: str, room: float = PHONE_WIDTH, reword: Reword | None = None) -> None:
        self.lang, self.room, self.coloured, self._reword = lang, room, False, reword
        self.shapes: list[Shape] = []
        self.labels: list[Label] = []
        self._boxed: list[tuple[Box, Shape]] = []
        self._unchecked: list[tuple[int, Point | None]] = []
        self._waiting: list[Iterable[Spot]] = []

    def line(self, *points: Point, pen: Pen = "thin") -> None:
        self.shapes.append(Path([points], pen, "none", False))

    def lines(self, lines: Iterable[Line], pen: Pen = "thin") -> None:
        if drawn := list(lines):
            self.shapes.append(Path(drawn, pen, "none", False))

    def polygon(self, *outlines: Line, pen: Pen = "main", fill: Fill = "none") -> None:
        if outlines:
            self.shapes.append(Path(list(outlines), pen, fill, True))

    def rect(self, x1: float, y1: float, x2: float, y2: float, pen: Pen = "main", fill: Fill = "none") -> None:
        self.polygon(rectangle(x1, y1, x2, y2), pen=pen, fill=fill)

    def circle(self, centre: Point, radius: float, pen: Pen = "main", fill: Fill = "none") -> None:
        self.shapes.append(Circle(centre, radius, pen, fill))

    def section(
        self,
        *outlines: Line,
        angle: float = 45,
        spacing: float = 8,
        fill: Fill = "paper",
        pen: Pen = "main",
        crossed: bool = False,
    ) -> None:
        """A hatched area; an outline inside another is a hole. Give neighbouring parts 45 and 135 degrees.

        Rubber, plastics and other non-metals are `crossed` (GOST 2.306).
        """
        self.polygon(*outlines, pen="none", fill=fill)
        for way in (angle, angle + 90) if crossed else (angle,):
            self.lines(hatching(outlines, way, spacing), "hatch")
        if pen != "none":
            self.polygon(*outlines, pen=pen)

    def blank(self) -> "Canvas":
        """An empty canvas with the same settings."""
        return Canvas(self.lang, self.room, self._reword)

    def runs(self, text: Text) -> list[Run]:
        return self._reword(runs(text, self.lang)) if self._reword else runs(text, self.lang)

    def width(self, text: Text, size: float = TEXT_SIZE) -> float:
        return extent(self.runs(text), size)[0]

    def label(
        self, at: Point, text: Text, anchor: Anchor = "middle", *, size: float = TEXT_SIZE, angle: float = 0
    ) -> Label:
        """A label that is not on the canvas yet, to offer in a `Spot`."""
        return lettered(at, self.runs(text), size, anchor, angle)

    def text(
        self,
        at: Point,
        text: Text,
        anchor: Anchor = "middle",
        *,
        size: float = TEXT_SIZE,
        angle: float = 0,
        nudge: Point | None = None,
    ) -> Box:
        """Letter one line and return its box. If a line crosses it in the end, it moves to a clear place nearby.

        With `nudge` it goes that way by choice, and further. Hatching and centre lines break for any text.
        """
        label = self.label(at, text, anchor, size=size, angle=angle)
        while nudge and not self.is_clear(label.box):
            label = label.moved(*nudge)
        self._unchecked.append((len(self.labels), nudge))
        self.labels.append(label)
        return label.box

    def place(self, spots: Iterable[Spot]) -> None:
        """Take the best of `spots` once everything is drawn. They come cheapest first, and are read only as needed."""
        self._waiting.append(spots)

    def is_clear(self, box: Box) -> bool:
        """Whether no text stands in the box or touches it."""
        left, top, right, bottom = box.grown(1)
        for label in self.labels:
            other = label.box
            if left < other.right and other.left < right and top < other.bottom and other.top < bottom:
                return False
        return True

    def settle(self) -> None:
        """Give every label so far its place. What is drawn afterwards must keep clear of them by itself."""
        self._boxed += [(shape_box(shape), shape) for shape in self.shapes[len(self._boxed) :]]
        for index, nudge in self._unchecked:
            label = self.labels.pop(index)
            if fault(Patch(label, -0.5, -0.5), self._boxed, self.labels) >= ON_LINE:
                label = self._best(_nearby(label, nudge)).labels[0]
            self.labels.insert(index, label)
        for spots in self._waiting:
            _, labels, shapes, _, _ = self._best(spots)
            self.labels += labels
            self.shapes += shapes
            self._boxed += [(shape_box(shape), shape) for shape in shapes]
        self._unchecked, self._waiting = [], []

    def _best(self, spots: Iterable[Spot]) -> Spot:
        """The cheapest spot, with its labels in their places."""
        best, least = Spot(0, []), math.inf
        measured: Box | Sequence[Label] = ()
        patches: list[Patch] = []
        for spot in spots:
            cost = spot.cost
            if cost >= least:
                break
            if measured != (spot.area or spot.labels):
                measured = spot.area or spot.labels
                patches = [Patch(spot.area)] if spot.area else [Patch(label, 1.5, 0.4) for label in spot.labels]
            for patch in patches:
                cost += fault(patch.moved(*spot.by), self._boxed, self.labels)
            if cost < least and crosses_text(spot.shapes, self.labels):
                cost += ON_LINE
            if cost < least:
                best, least = spot, cost
                if cost == spot.cost:
                    break
        return Spot(least, [label.moved(*best.by) for label in best.labels], best.shapes)

    def paste(self, other: "Canvas", dx: float, dy: float) -> None:
        """Add a finished figure, moved."""
        self.settle()
        other.settle()
        for (left, top, right, bottom), shape in other._boxed:
            if isinstance(shape, Circle):
                self.shapes.append(shape._replace(centre=(shape.centre[0] + dx, shape.centre[1] + dy)))
            else:
                self.shapes.append(Path([moved(line, dx, dy) for line in shape.lines], *shape[1:]))
            self._boxed.append((Box(left + dx, top + dy, right + dx, bottom + dy), self.shapes[-1]))
        self.labels += [label.moved(dx, dy) for label in other.labels]
        self.coloured |= other.coloured

    def bounds(self) -> Box:
        """The whole picture so far, with its margin. It settles the labels."""
        self.settle()
        boxes = [*(box for box, _ in self._boxed), *(label.box for label in self.labels)]
        lefts, tops, rights, bottoms = zip(*boxes, strict=True)
        return Box(min(lefts), min(tops), max(rights), max(bottoms)).grown(MARGIN)

    @property
    def smallest_lettering(self) -> float:
        """Subscripts and stacked deviations go by the text that they belong to."""
        return min((label.size for label in self.labels), default=TEXT_SIZE)

    def painted(self) -> Iterator[Shape]:
        """What a renderer paints under the labels: the shapes, with gaps for text, and the signs that are strokes."""
        self.settle()
        for box, shape in self._boxed:
            yield broken(box, shape, self.labels) if shape.pen in BREAKABLE else shape
        for label in self.labels:
            if has_strokes(label.runs):
                yield label.strokes()
