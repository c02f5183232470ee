"""Random draws that stay the same in every version of Python.

Python promises only that `random()` and the seeding keep their sequence; its other methods have changed before.
These are written out here on top of the generator's raw output, with the results that they have in Python 3.11.
"""

from collections.abc import Sequence
from random import Random
from typing import Any


class Dice(Random):
    """Has the methods that calculators' variants use. A test keeps released calculators to them."""

    def _below(self, bound: int) -> int:
        if bound < 1:
            raise ValueError("there is nothing to choose from")
        while (drawn := self.getrandbits(bound.bit_length())) >= bound:
            pass
        return drawn

    def choice(self, seq: Any) -> Any:
        return seq[self._below(len(seq))]

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        values = range(start) if stop is None else range(start, stop, step)
        return values[self._below(len(values))]

    def randint(self, a: int, b: int) -> int:
        return self.randrange(a, b + 1)

    def uniform(self, a: float, b: float) -> float:
        return a + (b - a) * self.random()

    def choices(self, population: Any, weights: Any = None, *, cum_weights: Any = None, k: int = 1) -> list[Any]:
        if weights is not None or cum_weights is not None:
            return super().choices(population, weights, cum_weights=cum_weights, k=k)
        items: Sequence[Any] = population
        return [items[int(self.random() * len(items))] for _ in range(k)]
