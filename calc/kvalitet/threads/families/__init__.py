"""Threads of every family. Each family is a module that has what `Family` names."""

import re
from collections.abc import Iterator
from typing import Protocol

from kvalitet.core.notation import fold, signs_folded
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.standards import STANDARD
from kvalitet.threads.families import metric, npt, pipe_parallel, pipe_taper, trapezoidal, unified
from kvalitet.threads.families.screw import Listed, Screw


class Family(Protocol):
    """`MARK` is found in any folded designation of the family; `PATTERN` is the whole of one, for the home box."""

    MARK: str
    PATTERN: str

    def read(self, text: str, reading: Reading) -> Screw: ...

    def sizes(self) -> Iterator[Listed]: ...


# A designation belongs to the first whose mark it has.
FAMILIES: tuple[Family, ...] = (metric, trapezoidal, pipe_taper, npt, pipe_parallel, unified)


def read_screw(text: str, reading: Reading | None = None) -> Screw:
    """A thread of any family, however it was typed."""
    bare = fold(re.sub(STANDARD, " ", signs_folded(text), flags=re.IGNORECASE))
    family = next((each for each in FAMILIES if re.search(each.MARK, bare)), FAMILIES[0])
    return family.read(text, reading or Reading())
