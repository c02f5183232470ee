"""The inputs, examples and variants of `inch-fit`."""

from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs, Shortcut
from kvalitet.core.fields import Field
from kvalitet.core.form import Form
from kvalitet.fits.classes import FIELD
from kvalitet.fits.inch_fit.model import CLASSES
from kvalitet.fits.inch_fit.reading import ACCEPTS, CLASS

if TYPE_CHECKING:
    from random import Random

_SIZE = '[0-9.,][-0-9.,/ ¼½¾⅛⅜⅝⅞]*(?:["″”]|in|mm)?'


class InchFitInputs(Form):
    designation: Annotated[str, Field()]


def _variant(random: "Random") -> Inputs:
    return {FIELD: f"{random.randint(8, 48) / 8:g} {random.choice(CLASSES.rows).text('fit')}"}


INCH_FIT = Calculator(
    InchFitInputs,
    examples={"running": {FIELD: "2 RC5"}, "transition": {FIELD: "1 1/2 LT3"}, "force": {FIELD: "50 mm FN2"}},
    variant=_variant,
    shortcuts=[Shortcut(f"{_SIZE} ?{CLASS}|{CLASS} {_SIZE}", accepts=ACCEPTS), Shortcut(CLASS, prefix="1 ")],
)
