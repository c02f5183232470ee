"""What the columns of a stack-up sheet hold: by their headings, and where those are unknown, by their places."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from kvalitet.chains.reading.cells import direction_of, law_of
from kvalitet.chains.reading.sizes import length_of, looks_like_tolerance, split_size
from kvalitet.core.catalogue import LANGUAGES
from kvalitet.core.notation import signs_folded
from kvalitet.core.reading.deviations import plus_minus
from kvalitet.core.reading.headings import Column, Headings, Meaning
from kvalitet.core.reading.table.columns import holds_units
from kvalitet.core.text import Catalogue, plain

t = Catalogue("chains")

LENGTHS = ("nominal", "plus", "minus", "upper", "lower", "symmetric", "max", "min", "tolerance")
# `label` is a name where there is no better one; `remark` is known to have no bearing.
_OTHERS = ("name", "description", "label", "direction", "class", "ratio", "distribution", "quantity", "remark")
_TOLERANCES = {*LENGTHS[1:], "class"}
_SYMBOLS = {
    "upper": ("ES", "Δs", "Δв"),
    "lower": ("EI", "Δi", "Δн"),
    "ratio": ("ξ", "ξi"),
    "tolerance": ("T", "Ti", "TA"),
}


class Place(NamedTuple):
    """A column's number and heading, and the unit in that."""

    number: int
    heading: str
    unit: str = ""


def _spellings(role: str) -> list[str]:
    return [each for lang in LANGUAGES for each in plain(t(f"sheet.{role}"), lang).split("|")]


@cache
def headings() -> Headings:
    """A tolerance's heading may add a word for it, in either order: `Plus tol`, `Допуск +`, `Верхнее отклонение`."""
    columns = []
    for role in (*LENGTHS, *_OTHERS):
        words = _spellings(role)
        if role in ("plus", "minus", "upper", "lower", "symmetric"):
            words += [f"{a} {b}" for x in words for y in _spellings("deviation") for a, b in ((x, y), (y, x))]
            words += _spellings(f"{role}_only") if f"sheet.{role}_only" in t else []
        columns.append(Column(role, words, _SYMBOLS.get(role, ()), "mm" if role in LENGTHS else ""))
    return Headings(columns)


def meaning_of(top: str, under: str = "") -> Meaning:
    """A heading may take two rows: `Deviations` over `upper`, or `Nominal` over `mm`."""
    if "²" in top + under:
        return Meaning(("remark",))  # A square is worked out from the other columns.
    read, under = headings().read, under.strip("()[] ")
    both = read(f"{top} {under}") if under else Meaning()
    if under and not both.names and read(under).names:
        return Meaning(read(under).names, read(under).unit or read(top).unit)
    return both if both.names else read(plus_minus(top))


def _all(cells: Sequence[str], test: Callable[[str], object]) -> bool:
    filled = [cell for cell in cells if cell]
    return bool(filled) and all(map(test, filled))


def _holds_directions(cells: Sequence[str], index: int) -> bool:
    """A column of nothing but ones may as well be a count."""
    return _all(cells, direction_of) and (index <= 1 or any(cell != "1" for cell in cells if cell))


def _guess(found: dict[str, Place], unknown: list[Place], columns: Sequence[Sequence[str]]) -> list[str]:
    """Give unknown columns the roles that are still open, and return those roles."""
    guessed = []

    def take(role: str, *, after: str = "", test: Callable[[str], object] = bool) -> None:
        start = found[after].number if after in found else -1
        for place in unknown:
            cells = columns[place.number]
            fits = _holds_directions(cells, place.number) if role == "direction" else _all(cells, test)
            if place.number > start and fits and role not in found:
                found[role] = place
                unknown.remove(place)
                guessed.append(role)
                return

    take("direction")
    take("distribution", test=law_of)
    if not {"name", "description", "label"} & set(found) and unknown and unknown[0].number == 0:
        sized = "nominal" in found or "direction" in found or not _all(columns[0], split_size)
        take("name", test=lambda _: sized)
    if not {"max", "min"} <= set(found):
        take("nominal", after="direction", test=split_size)
    if not _TOLERANCES & set(found):
        take("tolerance", after="nominal", test=lambda cell: looks_like_tolerance(plus_minus(cell)))
    if _TOLERANCES & set(found) == {"tolerance"} and _all(columns[found["tolerance"].number], length_of):
        beside = found["tolerance"].number + 1
        if any(place.number == beside for place in unknown) and ("tolerance" in guessed or not unknown[0].heading):
            take("second", after="tolerance", test=length_of)
    return guessed


def assign(
    titles: Sequence[str], meanings: Sequence[Meaning], columns: Sequence[Sequence[str]]
) -> tuple[dict[str, Place], list[str]]:
    """Each role's column, and the roles that were guessed. `second` is the other half of an unnamed pair."""
    found: dict[str, Place] = {}
    unknown = []
    for index, (title, (roles, unit)) in enumerate(zip(titles, meanings, strict=True)):
        place, role = Place(index, title, unit), next(iter(roles), "")
        if plus_minus(title) == "±" and _holds_directions([signs_folded(each) for each in columns[index]], index):
            role = "direction"
        if not role and holds_units(title, columns[index]):
            role = "unit"
        if not role:
            unknown.append(place)
        elif role == "direction" or (any(columns[index]) and role != "remark"):
            found.setdefault(role, place)
    return found, _guess(found, unknown, columns)
