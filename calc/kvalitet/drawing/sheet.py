"""What stands about the views: cutting lines and titles (GOST 2.305), sub-figures, tables and notes (GOST 2.316)."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate

from kvalitet.core.text import Run, Text
from kvalitet.drawing.canvas import MARGIN, Canvas, Spot
from kvalitet.drawing.dimensions import arrow
from kvalitet.drawing.geometry import Box, Point, bearing, polar
from kvalitet.drawing.lettering import extent
from kvalitet.drawing.shapes import TEXT_SIZE, lettered

View = Callable[[Canvas], None]

_VIEW_LETTERS = {"ru": "АБВГДЕЖИК", "en": "ABCDEFGHJ"}
_TITLE_SIZE = 18.0
_STROKE, _GAP, _LINE_PITCH, _PADDING = 16.0, 6.0, 19.0, 5.0


def view_letter(c: Canvas, number: int = 0) -> str:
    """The capital that names a view, a section or a datum, in the figure's alphabet."""
    return _VIEW_LETTERS[c.lang][number]


def cutting_line(c: Canvas, a: Point, b: Point, look: float, number: int = 0) -> None:
    """Thick strokes outwards from `a` and `b`, which lie outside the view, with lettered arrows along `look`."""
    for end, other in ((a, b), (b, a)):
        outwards = bearing(other, end)
        c.line(end, polar(end, _STROKE, outwards), pen="cut")
        tip = polar(end, _STROKE - 4, outwards)
        arrow(c, polar(tip, 24, look + 180), tip)
        x, y = polar(polar(tip, 15, look + 180), 13, outwards)
        c.text((x, y + 6), view_letter(c, number), size=_TITLE_SIZE, nudge=polar((0, 0), 3, outwards))


def view_title(c: Canvas, text: Text, x: float = 0) -> None:
    """A title over all that is drawn, about `x`. Draw it last."""
    c.text((x, c.bounds().top - 2), text, size=_TITLE_SIZE)


def section_title(c: Canvas, number: int = 0, x: float = 0) -> None:
    """«А–А» over all that is drawn. Draw it last."""
    view_title(c, f"{view_letter(c, number)}–{view_letter(c, number)}", x)


def subfigures(c: Canvas, *views: View, lettered: bool = True) -> None:
    """Views side by side while there is room, else in rows, with а), б), в) under them. The caption names each.

    Each is drawn about its own origin, and those of a row share the level y = 0, so axes drawn there line up.
    """
    rows: list[list[tuple[Canvas, Box]]] = [[]]
    for view in views:
        part = c.blank()
        view(part)
        box = part.bounds()
        if rows[-1] and _row_width(rows[-1]) + _GAP + box.width > c.room:
            rows.append([])
        rows[-1].append((part, box))
    letters, top = iter(_VIEW_LETTERS[c.lang].lower()), 0.0
    for row in rows:
        x, axis = -_row_width(row) / 2, top - min(box.top for _, box in row)
        top = axis + max(box.bottom for _, box in row) + (22 if lettered else 0)
        for part, box in row:
            c.paste(part, x - box.left, axis)
            if lettered:
                c.text((x + box.width / 2, top - 10), f"{next(letters)})")
            x += box.width + _GAP


def _row_width(row: Sequence[tuple[Canvas, Box]]) -> float:
    return sum(box.width + _GAP for _, box in row) - _GAP


def parameter_table(c: Canvas, rows: Sequence[Sequence[Text]], corner: Point = (0, 0)) -> Box:
    """A ruled table such as a gear's (GOST 2.403): names on the left, wrapped to the room, and other cells centred.

    It suits a view of its own in `subfigures`.
    """
    widths = [max(map(c.width, column)) + 2 * _PADDING for column in zip(*rows, strict=True)]
    widths[0] = min(widths[0], max(120, min(c.room, 400) - 2 * MARGIN - sum(widths[1:])))
    xs, y = list(accumulate(widths, initial=corner[0])), corner[1]
    for name, *cells in rows:
        lines = list(_wrapped(c.runs(name), widths[0] - 2 * _PADDING))
        height = len(lines) * _LINE_PITCH + 7
        _paragraph(c, (xs[0] + _PADDING, y + 17.5), lines)
        for left, width, cell in zip(xs[1:], widths[1:], cells, strict=False):
            c.text((left + width / 2, y + height / 2 + 4.5), cell)
        y += height
        c.line((xs[0], y), (xs[-1], y))
    c.lines(([(x, corner[1]), (x, y)] for x in xs[1:-1]), "main")
    c.rect(*corner, xs[-1], y)
    return Box(*corner, xs[-1], y)


def requirements(c: Canvas, *items: Text) -> None:
    """Technical requirements under all that is drawn, numbered if several, wrapped to its width. Draw them last."""
    box = c.bounds().grown(-MARGIN)
    lines = [
        line
        for number, item in enumerate(items, 1)
        for line in _wrapped([Run(f"{number}. " if len(items) > 1 else ""), *c.runs(item)], max(box.width, 260))
    ]
    _paragraph(c, (box.left, box.bottom + 26), lines)


def _paragraph(c: Canvas, at: Point, lines: Sequence[list[Run]]) -> None:
    labels = [lettered((at[0], at[1] + i * _LINE_PITCH), line, TEXT_SIZE, "start", 0) for i, line in enumerate(lines)]
    c.place([Spot(0, labels)])


def _wrapped(text: Sequence[Run], width: float) -> Iterator[list[Run]]:
    """Lines no wider than `width`, broken at the spaces of plain text."""
    words: list[list[Run]] = [[]]
    for run in text:
        first, *others = run.text.split(" ") if run.style == "plain" else [run.text]
        words[-1].append(run._replace(text=first))
        words += [[Run(word)] for word in others]
    line = words[0]
    for word in words[1:]:
        if extent([*line, Run(" "), *word], TEXT_SIZE)[0] > width + 0.01:
            yield line
            line = word
        else:
            line = [*line, Run(" "), *word]
    yield line
