"""The course work's task: a chain of 4 to 8 links that closes on a small gap."""

from decimal import Decimal
from typing import TYPE_CHECKING

from kvalitet.chains.links import Link
from kvalitet.core.numbers import tidy

if TYPE_CHECKING:
    from random import Random

_GAPS = ("0.5", "0.5", "0.5", "0.4", "0.6", "0.8", "1")
_GASKETS = ("0.5", "1", "1.5", "2")
_BEARING_WIDTHS = (14, 15, 16, 17, 18, 19, 20, 21, 23, 25, 27, 29, 31, 33)
_SHOULDERS = (36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 110, 125, 140)
_SPACERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25)


def shaft_unit(random: "Random") -> tuple[list[Link], Decimal]:
    """Two bearings, a shoulder and spacers inside a housing with gaskets; and the gap that they leave."""
    gap, count = Decimal(random.choice(_GAPS)), random.randint(4, 8)
    gaskets = [Decimal(random.choice(_GASKETS))] * random.randint(count // 7, min(2, count - 4))
    bearing = random.choice(_BEARING_WIDTHS)
    spacers = random.choices(_SPACERS, k=count - 4 - len(gaskets))
    inside = [Decimal(size) for size in (bearing, random.choice(_SHOULDERS), bearing, *spacers)]
    housing = sum(inside) + gap - sum(gaskets)
    # The housing is a whole number of millimetres, and the last spacer, or else the shoulder, makes up for it.
    inside[-1 if spacers else 1] -= housing % 1
    sizes = [(False, size) for size in inside] + [(True, size) for size in (*gaskets[:1], housing // 1, *gaskets[1:])]
    return [Link(f"A{number}", way, tidy(size)) for number, (way, size) in enumerate(sizes, 1)], gap
