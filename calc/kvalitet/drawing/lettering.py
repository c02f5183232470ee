"""How wide a figure's text is. Figures are lettered in Arial or a face with its widths."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import cast

from kvalitet.core.text import Run, Style, Text, Wording, plain

FONT_FAMILY = "Arial,'Liberation Sans',Arimo,Helvetica,sans-serif"
SMALL = 0.8  # subscripts and stacked deviations, as a share of the text's size
SUB_DROP, STACK_RISE, STACK_DROP = 0.22, 0.46, 0.32
BAR_RISE, _OVER_BAR, _UNDER_BAR = 0.36, 0.62, 0.52
FRACTION = cast(Style, "fraction")  # a style that only figures have
DOUBT_MARK = "?"
DIAMETER = "⌀"  # Arial has only the letter Ø, so either is drawn in strokes

_CLASSES = {
    0.222: "'′ijlι",
    0.278: " !,./:;I[\\]ft|·\u00a0",
    0.333: '"()-`r{}²³ℓ',
    0.4: "*гτ°",
    0.45: "^зктεζξ",
    0.5: "Jcksvxyzсухчьэγκλνςχ",
    0.556: "#$0123456789?L_abdeghnopquГКабвеийнопрцяαβδηθμορυё±–µ«»≤≥",
    0.6: "+<=>FTZ~ЗТУдлъσ×−Σ",
    0.667: "&ABEKPSVXYАБВДЕЛРХЧЬжмπφΔ",
    0.722: "CDHNRUwИЙНПСЦЭЯыψ",
    0.778: "GOQОФЪшюωØ⌀",
    0.833: "MmМфщ",
    0.92: "%ШЫWЖЩ",
}
_WIDTHS = {char: width for width, chars in _CLASSES.items() for char in chars}


class Fraction(Wording):
    """A fit as a drawing has it, the hole over the shaft: `join("⌀", size, Fraction("H7", "p6"))`. For figures only."""

    __slots__ = ("lower", "upper")

    def __init__(self, upper: Text, lower: Text) -> None:
        self.upper, self.lower = upper, lower

    def runs(self, lang: str) -> list[Run]:
        return [Run(f" {plain(self.upper, lang)} ", FRACTION, f" {plain(self.lower, lang)} ")]


@lru_cache(maxsize=4096)
def _ems(text: str) -> float:
    return sum(_WIDTHS.get(char, 1.0) for char in text)


def run_width(run: Run, size: float) -> float:
    if run.style == "doubt":
        return _ems(DOUBT_MARK) * size
    scale = SMALL if run.style in ("sub", "stack") else 1.1 if run.style == "strong" else 1
    return max(_ems(run.text), _ems(run.below)) * size * scale


@lru_cache(maxsize=1024)
def _extent(line: tuple[Run, ...], size: float) -> tuple[float, float, float]:
    width, above, below = 0.0, 0.85, 0.22
    for run in line:
        width += run_width(run, size)
        if run.style == "stack":
            above, below = max(above, 1.1), max(below, 0.46)
        elif run.style == FRACTION:
            above, below = 1.42, 0.74
        elif run.style == "sub":
            below = max(below, 0.38)
    return width, above * size, below * size


def extent(line: Iterable[Run], size: float) -> tuple[float, float, float]:
    """Width, height above the baseline and depth below it."""
    return _extent(tuple(line), size)


def has_strokes(line: Iterable[Run]) -> bool:
    """Whether a text has a diameter sign or a fraction's bar, which are drawn as lines."""
    return any(run.style == FRACTION or "Ø" in run.text or DIAMETER in run.text for run in line)


def pieces(line: Iterable[Run], size: float) -> Iterator[tuple[Run, float, float, float]]:
    """A line's texts, each with its size and its place along and below the baseline."""
    along = 0.0
    for run in line:
        width = run_width(run, size)
        if run.style == "stack":
            yield Run(run.text), size * SMALL, along, -STACK_RISE * size
            yield Run(run.below), size * SMALL, along, STACK_DROP * size
        elif run.style == FRACTION:
            for text, drop in ((run.text, -_OVER_BAR), (run.below, _UNDER_BAR)):
                yield Run(text), size, along + (width - _ems(text) * size) / 2, drop * size
        elif run.style == "sub":
            yield Run(run.text), size * SMALL, along, SUB_DROP * size
        elif run.style == "doubt":
            yield Run(DOUBT_MARK, "strong"), size, along, 0
        else:
            done = ""
            for text in filter(None, re.split(f"({DIAMETER})", run.text.replace("Ø", DIAMETER))):
                yield Run(text, run.style), size, along + run_width(Run(done, run.style), size), 0
                done += text
        along += width
