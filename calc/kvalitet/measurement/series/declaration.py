"""The calculator of repeated measurements, and the tasks that a teacher would set with it."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, Field
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.measurement.lists import ListField
from kvalitet.measurement.series.explain import explain_series
from kvalitet.measurement.series.statistics import FEWEST

if TYPE_CHECKING:
    from random import Random

t = Catalogue("measurement")


def _variant(random: Random) -> Inputs:
    size, sigma = random.randrange(10, 81, 2) + random.randint(-30, 30) / 1000, random.randint(2, 6) / 1000
    values = [random.gauss(size, sigma) for _ in range(random.choice((10, 12, 15, 20, 25)))]
    if random.random() < 0.4:
        values[random.randrange(len(values))] += 8 * sigma
    return {"readings": " ".join(f"{value:.3f}" for value in values), "systematic": random.choice(("0.002", "0.004"))}


REPEATED_MEASUREMENTS = Calculator(
    "repeated-measurements",
    t,
    [
        ListField(FEWEST, 200, "sample").named("readings"),
        ListField(1, 20, "sample", bounds=True, optional=True).named("systematic"),
        ChoiceField(("0.95", "0.99"), default="0.95", symbols=("P",)).named("confidence"),
        Field(optional=True, group="settings").named("unit"),
        ListField(1, 1, optional=True, group="settings").named("correction"),
        ChoiceField(("5", "1"), default="5", group="settings").named("significance_pct"),
        ChoiceField(("auto", "two"), default="auto", group="settings").named("digits"),
    ],
    explain_series,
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
