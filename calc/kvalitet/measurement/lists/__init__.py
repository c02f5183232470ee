"""A list of readings: typed, pasted from a spreadsheet, or taken from an instrument's file."""

from kvalitet.measurement.lists.field import MOST_POINTS, ListField, tabulate
from kvalitet.measurement.lists.numbers import Numbers, least_spread, refuse_millimetres

__all__ = ["MOST_POINTS", "ListField", "Numbers", "least_spread", "refuse_millimetres", "tabulate"]
