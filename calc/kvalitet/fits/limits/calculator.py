"""The inputs, examples and variants of `limits`."""

from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs, Shortcut
from kvalitet.core.fields import Field
from kvalitet.core.form import Form
from kvalitet.fits.classes import FIELD
from kvalitet.fits.reading.designation import ACCEPTS, CLASS_PATTERN, HALF_GRADE_PATTERN, SAMPLE_SIZE, SIZE_PATTERN
from kvalitet.fits.variants import random_fit

if TYPE_CHECKING:
    from random import Random


class LimitsInputs(Form):
    designation: Annotated[str, Field()]


def _variant(random: "Random") -> Inputs:
    mating = random_fit(random)
    return {FIELD: f"{mating.hole.size_mm} {random.choice((mating.hole, mating.shaft)).name}"}


LIMITS = Calculator(
    LimitsInputs,
    examples={"h7": {FIELD: "50 H7"}, "with-delta": {FIELD: "40 P7"}, "symmetric": {FIELD: "90 js7"}},
    variant=_variant,
    shortcuts=[
        Shortcut(f"{SIZE_PATTERN}(?:{CLASS_PATTERN}|{HALF_GRADE_PATTERN})", accepts=ACCEPTS),
        Shortcut(CLASS_PATTERN, prefix=SAMPLE_SIZE),
    ],
)
