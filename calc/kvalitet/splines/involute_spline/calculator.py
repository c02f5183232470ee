"""The inputs, examples and variants of `involute-spline`."""

from decimal import Decimal
from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs, Shortcut
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.form import Form
from kvalitet.splines.designations.involute import ACCEPTS, PATTERN, SERIES
from kvalitet.splines.involute_spline.model.geometry import FEWEST_TEETH

if TYPE_CHECKING:
    from random import Random

Pin = Annotated[Decimal | None, NumberField(above=0, most=50, optional=True, group="pins")]


class InvoluteSplineInputs(Form):
    designation: Annotated[str, Field()]
    teeth: Annotated[int | None, NumberField(least=FEWEST_TEETH, most=1000, whole=True, optional=True, symbols=("z",))]
    root: Annotated[str, ChoiceField(("flat", "round"), default="flat")]
    shaft_pin_mm: Pin
    hub_pin_mm: Pin


def _variant(random: "Random") -> Inputs:
    row = random.choice(
        [row for row in SERIES.rows if 20 <= row.number("reference_mm") <= 120 and row.number("teeth") <= 40]
    )
    sizes = "x".join(f"{row.number(name):f}" for name in ("reference_mm", "module_mm", "teeth"))
    return {"designation": f"{sizes}x{random.choice(('9H/8f', '9H/9g', '9H/9h', '7H/7n', '9H/8k'))}"}


INVOLUTE_SPLINE = Calculator(
    InvoluteSplineInputs,
    examples={
        "din": {"designation": "50x2x24x9H/8f"},
        "gost": {"designation": "50x2x9H/9g", "teeth": "24"},
        "outer": {"designation": "50xH7/g6x2", "teeth": "24"},
        "shaft": {"designation": "W 120x3x38x8f"},
    },
    variant=_variant,
    shortcuts=[Shortcut(PATTERN, accepts=ACCEPTS)],
)
