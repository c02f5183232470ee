"""The class that given deviations belong to: ISO 286, GOST 25346."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Quantity, derive
from kvalitet.fits.deviations import tolerance_unit
from kvalitet.fits.identification import nearest_classes
from kvalitet.fits.parts import Limits


class Identified(NamedTuple):
    """`nearest` is the standard class that differs least; `twins` are the other classes with its deviations."""

    given: Limits
    nearest: Limits
    twins: tuple[str, ...]
    units: Quantity

    @property
    def differences_um(self) -> tuple[Decimal, Decimal]:
        """The given upper and lower deviation, each less the standard one."""
        return self.given.upper_um - self.nearest.upper_um, self.given.lower_um - self.nearest.lower_um

    @property
    def is_exact(self) -> bool:
        return not any(self.differences_um)

    @property
    def part(self) -> Limits:
        """The given part, with its class if it has one."""
        if not self.is_exact:
            return self.given
        zone = replace(self.given.zone, name=self.nearest.name, tolerance_class=self.nearest.zone.tolerance_class)
        return self.given._replace(zone=zone)


def identify(given: Limits) -> Identified:
    """The tolerance class whose two deviations differ least, in sum, from a part's, and its tolerance in units of i.

    `Toleranced(size_mm, upper_um, lower_um).part("hole")` or `.part("shaft")` makes such a part.

    Source: ISO 286-1:2010 (GOST 25346-2013), tables 1 to 5; the tolerance unit i of GOST 25346-89.

    >>> from kvalitet.fits import Toleranced
    >>> found = identify(Toleranced(Decimal(50), Decimal(42), Decimal(26)).part("shaft"))
    >>> found.nearest.name, found.is_exact, round(found.units.value, 1)
    ('p6', True, Decimal('10.2'))
    """
    nearest, *twins = nearest_classes(given)
    units = derive(f"a_{given.size.name}", given.tolerance / tolerance_unit(given.size_mm).unit, digits=1)
    return Identified(given, nearest, tuple(each.name for each in twins), units)
