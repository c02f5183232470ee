"""The accuracy of cylindrical gears to GOST 1643-81, with ISO 1328-1:2013 for comparison."""

from kvalitet.gears.gear.model.accuracy import Accuracy
from kvalitet.gears.gear.model.geometry import Gear, Pair, Span, gear_pair, span_over_teeth
from kvalitet.gears.gear.model.iso import iso_tolerances
from kvalitet.gears.gear.model.lookup import Indicator
from kvalitet.gears.gear.model.tolerances import Backlash, backlash, gear_tolerances, pair_tolerances
from kvalitet.gears.gear.reading import parse_accuracy

__all__ = [
    "Accuracy",
    "Backlash",
    "Gear",
    "Indicator",
    "Pair",
    "Span",
    "backlash",
    "gear_pair",
    "gear_tolerances",
    "iso_tolerances",
    "pair_tolerances",
    "parse_accuracy",
    "span_over_teeth",
]
