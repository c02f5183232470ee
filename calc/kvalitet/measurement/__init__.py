"""Finding out whether a part is what it should be: the means of measuring, and the working up of readings."""

from kvalitet.measurement.blocks.stack import stack
from kvalitet.measurement.form.zones import circle_zone, line_zone

__all__ = ["circle_zone", "line_zone", "stack"]
