"""Fits drawn at random, as a teacher would set them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.fits.mating import Fit
from kvalitet.fits.parts import limits

if TYPE_CHECKING:
    from random import Random

_SIZES = (
    *(8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 56, 60, 63, 70, 75, 80, 85, 90, 100),
    *(110, 120, 125, 140, 150, 160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500),
)
# The letters that are usual with each grade of the shaft.
_LETTERS = {
    5: "g h js k m n p r s",
    6: "f g h js k m n p r s",
    7: "e f h js k m n s u",
    8: "c d e f h u x z",
    9: "d e f h",
    11: "a b c d h",
}


def random_fit(random: Random, finest_grade: int = 5) -> Fit:
    """A fit of either system whose parts are no finer than `finest_grade`."""
    grade = random.choice([grade for grade in _LETTERS if grade >= finest_grade])
    letter, hole_grade = random.choice(_LETTERS[grade].split()), grade + (grade <= 7)
    on_basic_hole, size = random.random() < 0.65, random.choice(_SIZES)
    hole, shaft = ("H", letter) if on_basic_hole else (letter.upper(), "h")
    return Fit(limits(size, f"{hole}{hole_grade}"), limits(size, f"{shaft}{grade}"))
