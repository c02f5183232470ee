"""A chain's component links, and what its closing link must be."""

import re
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted
from kvalitet.core.numbers import tidy
from kvalitet.core.sources import Source
from kvalitet.core.text import Catalogue, Symbol, Text, join
from kvalitet.core.values import Deviations
from kvalitet.fits import Limits, limits

t = Catalogue("chains")

FIELD = "links"
MOST_LINKS = 1000
UNLIMITED = Decimal("Infinity")
_INDEXED = re.compile(r"([A-Za-zА-Я])([0-9]{1,4})")


class Tolerance(NamedTuple):
    """Limit deviations. `name` and `source` are those of an ISO 286 class, where they come from one."""

    upper_mm: Decimal
    lower_mm: Decimal
    name: str = ""
    source: Source | None = None

    @classmethod
    def of_class(cls, size_mm: Decimal, name: str) -> "Tolerance":
        return cls.of_part(limits(size_mm, name))

    @classmethod
    def of_part(cls, part: Limits) -> "Tolerance":
        source = part.zone.lookup.tolerance.source if part.zone.lookup else part.lower.source
        return cls(part.upper_um.scaleb(-3), part.lower_um.scaleb(-3), part.name, source)

    @property
    def width_mm(self) -> Decimal:
        return self.upper_mm - self.lower_mm

    @property
    def middle_mm(self) -> Decimal:
        return (self.upper_mm + self.lower_mm) / 2

    def shifted(self, by_mm: Decimal) -> "Tolerance":
        return Tolerance(self.upper_mm + by_mm, self.lower_mm + by_mm) if by_mm else self

    def callout(self, nominal_mm: Decimal) -> Text:
        """The size as a drawing gives it: 27h7(−0.021)."""
        deviations = Deviations(self.upper_mm, self.lower_mm)
        return join(nominal_mm, self.name, "(", deviations, ")") if self.name else join(nominal_mm, deviations)

    @property
    def typed(self) -> str:
        """As a link's line has it. A wide one in whole numbers gets a decimal point, or it would pass for µm."""
        pair = (tidy(self.upper_mm), tidy(self.lower_mm))
        point = ".0" if self.width_mm >= 10 and not any(each % 1 for each in pair) else ""
        return self.name or "/".join(f"{each:+f}{point}" if each else "0" for each in pair)


class Link(NamedTuple):
    """A component link. `given` is None while its tolerance is still to be found.

    `ratio` is the transfer ratio's magnitude; `law` is the link's own distribution, if it has one.
    """

    name: str
    increasing: bool
    nominal_mm: Decimal
    given: Tolerance | None = None
    ratio: Decimal = Decimal(1)
    law: str = ""

    @property
    def tolerance(self) -> Tolerance:
        if self.given is None:
            raise InputError(FIELD, t("error.no_tolerance", name=quoted(self.name)))
        return self.given

    def classed(self, hole: str, shaft: str) -> "Link":
        """With the class `hole` if it is increasing and `shaft` if not, unless it has a tolerance already."""
        name = hole if self.increasing else shaft
        return self if self.given else self._replace(given=Tolerance.of_class(self.nominal_mm, name))

    @property
    def signed_ratio(self) -> Decimal:
        return self.ratio if self.increasing else -self.ratio

    @property
    def max_mm(self) -> Decimal:
        return self.nominal_mm + self.tolerance.upper_mm

    @property
    def min_mm(self) -> Decimal:
        return self.nominal_mm + self.tolerance.lower_mm

    @property
    def label(self) -> Text:
        """`A1` with its index lowered; any other name as it was typed."""
        indexed = _INDEXED.fullmatch(self.name)
        return Symbol(f"{indexed[1]}_{indexed[2]}") if indexed else self.name

    @property
    def callout(self) -> Text:
        return join(self.label, "\u00a0=\u00a0", self.tolerance.callout(self.nominal_mm))


class Subchain(NamedTuple):
    """Some links of a chain that another calculator has read and drawn, and will judge. They close on X."""

    links: tuple[Link, ...]


class Required(NamedTuple):
    """The limits that the closing link must keep. It has no nominal size where only the limits were given.

    Where one limit is enough, the other is infinite.
    """

    min_mm: Decimal
    max_mm: Decimal
    nominal_mm: Decimal | None = None

    @property
    def is_one_sided(self) -> bool:
        return not (self.min_mm.is_finite() and self.max_mm.is_finite())

    @property
    def text(self) -> Text:
        if not self.is_one_sided:
            return t("read.limits", smallest=self.min_mm, largest=self.max_mm)
        return t("read.least", size=self.min_mm) if self.min_mm.is_finite() else t("read.most", size=self.max_mm)

    def about(self, nominal_mm: Decimal) -> Tolerance:
        """The limits as deviations from a nominal size."""
        return Tolerance(self.max_mm - nominal_mm, self.min_mm - nominal_mm)
