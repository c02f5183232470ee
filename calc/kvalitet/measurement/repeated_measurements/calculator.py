"""The inputs, examples and variants of `repeated-measurements`."""

from typing import TYPE_CHECKING, Annotated

from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, Field
from kvalitet.core.form import Form
from kvalitet.measurement.lists import ListField, Numbers
from kvalitet.measurement.repeated_measurements.model.statistics import FEWEST, MOST

if TYPE_CHECKING:
    from random import Random


class RepeatedMeasurementsInputs(Form):
    readings: Annotated[Numbers, ListField(FEWEST, MOST, "sample")]
    systematic: Annotated[Numbers | None, ListField(1, 20, "sample", bounds=True, optional=True)]
    confidence: Annotated[str, ChoiceField(("0.95", "0.99"), default="0.95", symbols=("P",))]
    unit: Annotated[str | None, Field(optional=True, group="settings")]
    correction: Annotated[Numbers | None, ListField(1, 1, optional=True, group="settings")]
    significance_pct: Annotated[str, ChoiceField(("5", "1"), default="5", group="settings")]
    digits: Annotated[str, ChoiceField(("auto", "two"), default="auto", group="settings")]


def _variant(random: "Random") -> Inputs:
    size, sigma = random.randrange(10, 81, 2) + random.randint(-30, 30) / 1000, random.randint(2, 6) / 1000
    values = [random.gauss(size, sigma) for _ in range(random.choice((10, 12, 15, 20, 25)))]
    if random.random() < 0.4:
        values[random.randrange(len(values))] += 8 * sigma
    return {"readings": " ".join(f"{value:.3f}" for value in values), "systematic": random.choice(("0.002", "0.004"))}


REPEATED_MEASUREMENTS = Calculator(
    RepeatedMeasurementsInputs,
    examples={
        "shaft": {
            "readings": "25.012 25.015 25.011 25.014 25.013 25.012 25.016 25.013 25.041 25.014",
            "systematic": "0.002",
        },
        "twenty": {
            "readings": "40.02 40.05 39.98 40.01 40.03 39.96 40.00 40.04 40.02 39.99 "
            "40.07 40.01 39.97 40.03 40.00 40.02 39.94 40.01 40.04 39.99"
        },
    },
    variant=_variant,
)
