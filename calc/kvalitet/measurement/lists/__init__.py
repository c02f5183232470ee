"""A list of readings: typed, pasted from a spreadsheet, or taken from an instrument's file."""

from kvalitet.measurement.lists.field import ListField, tabulate
from kvalitet.measurement.lists.numbers import Numbers, least_spread, refuse_millimetres
from kvalitet.measurement.lists.spacing import step_along

__all__ = ["ListField", "Numbers", "least_spread", "refuse_millimetres", "step_along", "tabulate"]
