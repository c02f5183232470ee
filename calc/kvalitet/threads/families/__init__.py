"""Threads of every family. Each family is a module that has what `Family` names."""

import re
from collections.abc import Iterator
from typing import Protocol

from kvalitet.core.errors import InputError
from kvalitet.core.notation import quoted, signs_folded
from kvalitet.core.reading.designations import read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.standards import STANDARD
from kvalitet.core.text import Catalogue
from kvalitet.threads.callouts import LENGTH
from kvalitet.threads.families import metric, npt, pipe_parallel, pipe_taper, trapezoidal, unified
from kvalitet.threads.families.screw import Listed, Screw, accepts

t = Catalogue("threads")


class Family(Protocol):
    """`MARK` is found in any folded designation of the family; `PATTERN` is the whole of one, for the home box."""

    MARK: str
    PATTERN: str

    def read(self, text: str, reading: Reading) -> Screw: ...

    def sizes(self) -> Iterator[Listed]:
        """The common sizes. Variants are drawn from them, so they must not change."""

    def others(self, diameter_mm: float, pitch_mm: float) -> Iterator[Listed]:
        """The other threads that `read` takes, as far as they lie near these measurements."""


# A designation belongs to the first whose mark it has.
FAMILIES: tuple[Family, ...] = (metric, trapezoidal, pipe_taper, npt, pipe_parallel, unified)


_LENGTH = re.compile(rf"{LENGTH}(?=$|[ ,;])", re.IGNORECASE)


def _family(text: str) -> Family:
    bare = read_designation(re.sub(STANDARD, " ", signs_folded(text), flags=re.IGNORECASE), accepts()).text
    return next((each for each in FAMILIES if re.search(each.MARK, bare)), metric)


def read_screw(text: str, reading: Reading | None = None) -> Screw:
    """The basic sizes and limits in mm of a thread of any family, however it was typed.

    A last ×n is a length where the designation has no use for it.

    Source: ISO 965-1 (metric), ISO 2903 and 2904 (trapezoidal), ISO 228-1 and ISO 7-1 (pipe), ASME B1.20.1 and
    GOST 6111 (60° taper), ASME B1.1 (unified).

    >>> read_screw("Tr40x7-7e").part("bolt").pitch.largest.value
    Decimal('36.375')
    """
    family, reading = _family(text), reading or Reading()
    said = len(reading.remarks)
    try:
        return family.read(text, reading)
    except InputError as error:
        lengths = [] if family is metric else list(_LENGTH.finditer(text := signs_folded(text)))
        if not lengths:
            raise
        del reading.remarks[said:]
        reading.note(t("reading.inch_length", text=quoted(lengths[-1][0].strip(" ,"))))
        try:
            return family.read(text[: lengths[-1].start()] + text[lengths[-1].end() :], reading)
        except InputError:
            raise error from None
