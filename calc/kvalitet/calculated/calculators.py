"""The calculators of fits chosen from their duty; each is declared in its own sub-package."""

from kvalitet.calculated.film.declaration import PLAIN_BEARING
from kvalitet.calculated.press.declaration import INTERFERENCE_FIT
from kvalitet.calculated.thermal.declaration import FIT_TEMPERATURE

__all__ = ["FIT_TEMPERATURE", "INTERFERENCE_FIT", "PLAIN_BEARING"]
