"""Reading `8-7-6-B`, `8-B`, `7-N-6-C` and `7-8-6-Ca/V-128`."""

import re

from kvalitet.core.errors import InputError
from kvalitet.core.notation import fold, quoted
from kvalitet.core.reading.designations import Accepts, Line, read_designation
from kvalitet.core.reading.record import Reading
from kvalitet.core.text import Catalogue
from kvalitet.gears.gear.model.accuracy import (
    CLASSES,
    COARSEST_DEGREE,
    FIELD,
    FINEST_DEGREE,
    MATING_LETTERS,
    TOLERANCE_LETTERS,
    Accuracy,
)

t = Catalogue("gears.gear")

ACCEPTS = Accepts(
    ("GOST 1643", "CMEA 641"),
    words=r"степень|точности|точность|передача|колесо|accuracy|grade|degree|quality",
    notes=(r"^ст(?:еп)?\.? ?(?:точн(?:ости|\.)? ?)?(?=[0-9N])",),
)
_DEGREE = "(?:[3-9]|1[0-2]|N)"
PATTERN = (
    f"{_DEGREE}(?:(?: ?- ?{_DEGREE}){{2}} ?-? ?| ?- ?)[{MATING_LETTERS}Д] ?[{TOLERANCE_LETTERS}д]?"
    f"(?: ?/ ?(?:{'|'.join(CLASSES)})(?: ?- ?[0-9]{{1,4}})?)?|(?:[3-9]|1[0-2])[ABCDД]"
)

_CYRILLIC_D = str.maketrans("Дд", "Dd")
_SHAPE = re.compile(
    r"((?:[0-9]{1,3}|[Nn])(?:-(?:[0-9]{1,3}|[Nn]))*)-?(?![Nn])([^\W\d_])([^\W\d_]?)"
    r"(?:/([A-Za-z0-9]{1,4})(?:-([0-9]{1,4}))?)?"
)
_RUN_TOGETHER = re.compile(rf"([3-9])[ .,/]?([3-9])[ .,/]?([3-9])-?([{MATING_LETTERS}].*)")
_DEGREES_ALONE = re.compile(r"(?:[0-9]{1,2}|N)(?:(?:-(?:[0-9]{1,2}|N)){2})?")


def parse_accuracy(text: str, reading: Reading | None = None) -> Accuracy:
    """Read an accuracy designation, however it was typed: its three degrees, mating type and what else it states.

    Source: GOST 1643-81.

    >>> str(parse_accuracy("7 – 7 – 7 – Са ГОСТ 1643-81"))
    '7-Ca'
    """
    line = read_designation(text, ACCEPTS, reading)
    folded = re.sub(r"(?<![0-9]) | (?![0-9])", "", line.text).translate(_CYRILLIC_D)
    match = _SHAPE.fullmatch(folded)
    if _DEGREES_ALONE.fullmatch(folded):
        raise line.refusal(t("error.no_mating", letters=", ".join(MATING_LETTERS)), f"{folded}-B")
    if run_together := _RUN_TOGETHER.fullmatch(folded):
        raise line.refusal(t("error.hyphens"), "-".join(run_together.groups()))
    if not match:
        raise line.refusal(t("error.form", text=quoted(text)))
    kinematic, smoothness, contact = _degrees(match[1].split("-"))
    mating, tolerance_type, centre_class, backlash = match.groups()[1:]
    _check_letters(line, match)
    if centre_class and centre_class.upper() not in CLASSES:
        roman = [CLASSES[int(centre_class) - 1]] if centre_class in "123456" and len(centre_class) == 1 else []
        likely = (folded[: match.start(4)] + each + folded[match.end(4) :] for each in roman)
        raise line.refusal(t("error.class", text=line.as_typed(centre_class), classes=", ".join(CLASSES)), *likely)
    stated = (
        tolerance_type or None,
        centre_class.upper() if centre_class else None,
        int(backlash) if backlash else None,
    )
    return Accuracy(kinematic, smoothness, contact, mating, *stated)


def _degrees(typed: list[str]) -> list[int | None]:
    if len(typed) not in (1, 3):
        raise InputError(FIELD, t("error.degree_count", count=len(typed)))
    degrees = [int(each) if each.isdigit() else None for each in typed]
    if all(degree is None for degree in degrees):
        raise InputError(FIELD, t("error.no_degree"))
    for degree in degrees:
        if degree is not None and not FINEST_DEGREE <= degree <= COARSEST_DEGREE:
            nearest = FINEST_DEGREE if degree < FINEST_DEGREE else COARSEST_DEGREE
            raise InputError(FIELD, t("error.degree", degree=degree, nearest=nearest))
    return degrees if len(degrees) == 3 else degrees * 3


def _check_letters(line: Line, match: re.Match[str]) -> None:
    """Case tells the mating type from the tolerance type, so it is never guessed."""
    mating, tolerance_type = match[2], match[3]
    # A small Cyrillic в or н has no Latin twin, but its capital has.
    capital, small = fold(mating.upper()), fold(tolerance_type.upper()).lower()
    likely = f"{match[1]}-{capital}{small}{match.string[match.end(3) :]}"
    if mating not in MATING_LETTERS:
        if capital in MATING_LETTERS:
            raise line.refusal(t("error.mating_case", letter=capital), likely)
        raise line.refusal(t("error.mating", letter=line.as_typed(mating), letters=", ".join(MATING_LETTERS)))
    if tolerance_type and tolerance_type not in TOLERANCE_LETTERS:
        if small in TOLERANCE_LETTERS:
            raise line.refusal(t("error.tolerance_case", letters=mating + small), likely)
        letter = line.as_typed(tolerance_type)
        raise line.refusal(t("error.tolerance_type", letter=letter, letters=", ".join(TOLERANCE_LETTERS)))
