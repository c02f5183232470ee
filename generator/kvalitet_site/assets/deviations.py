"""The limit deviations of ISO 286 as a small file for each letter, which a page reads while Python is loading."""

import json
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from itertools import pairwise
from pathlib import Path

from kvalitet import InputError, limits
from kvalitet.core.resources import PACKAGE, TABLES
from kvalitet.fits import GRADES, HOLE_LETTERS, SHAFT_DEVIATIONS, SHAFT_LETTERS, SMALL_SIZE
from kvalitet.render.json import json_value
from kvalitet_site.support.cache import cached, digest

# A size range's upper bound in mm, then its upper and lower deviation in µm if the class has any there.
Range = tuple[Decimal, ...]


def version() -> str:
    """Changes whenever the files may."""
    return digest(PACKAGE / "fits", TABLES / "fits", extra=[Path(__file__).read_text("utf-8")])


def written() -> Path:
    """The folder of the files."""
    return cached("deviations", version(), _write)


def _write(folder: Path) -> None:
    """The role is in the file's name, since `H` and `h` would be one file on Windows and macOS."""
    for role, letters in (("hole", HOLE_LETTERS), ("shaft", SHAFT_LETTERS)):
        for letter in letters:
            classes = {grade: ranges for grade in GRADES if (ranges := _merged(_ranges(letter + grade)))}
            text = json.dumps(classes, separators=(",", ":"), default=json_value)
            (folder / f"{role}-{letter.lower()}.json").write_text(text, "utf-8")


def _ranges(name: str) -> Iterator[Range]:
    bounds = [Decimal(0), Decimal(SMALL_SIZE), *(row.number("up_to_mm") for row in SHAFT_DEVIATIONS.rows)]
    for over, up_to in pairwise(bounds):
        found: Range = ()
        with suppress(InputError):
            part = limits(up_to, name)
            found = part.upper_um, part.lower_um
            # A size that its lower deviation would swallow has no answer.
            if (swallowed := -part.lower.in_mm().value) > over:
                yield (swallowed,)
        yield up_to, *found


def _merged(ranges: Iterator[Range]) -> list[Range]:
    """Each run of equal deviations as its last range, and nothing for the sizes beyond the last that has any."""
    return [this for this, following in pairwise([*ranges, ()]) if this[1:] != following[1:]]
