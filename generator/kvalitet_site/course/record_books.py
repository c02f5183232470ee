"""The variant that a record book's number gives: its last two digits, which a year after it is no part of."""

import re
from collections.abc import Sequence

VARIANTS = 100
# A course's page applies the chosen pattern too, so these must mean the same in JavaScript.
_YEAR_AFTER = r"^(.*[0-9])[^0-9]{{0,3}}[{}] *((?:20)?[0-3][0-9])[^0-9]*$"
_AFTER_A_SLASH, _AFTER_A_DASH = _YEAR_AFTER.format(r"/\\"), _YEAR_AFTER.format("–—-")
_EARLIEST_YEAR = 18
_NO_YEAR = "^(.*)$"


def number_pattern(books: Sequence[str]) -> str:
    """A pattern whose first group is a record book's number, for the way in which this class writes them.

    In 1031/24 and 1040/24 the end is a year, and in 1031/24 and 1031/25 a running number: it is the part that varies.
    Where the list does not tell, a year is expected after a slash, and after a dash if every end could be one.
    """
    for pattern, sign in ((_AFTER_A_SLASH, r"[/\\]"), (_AFTER_A_DASH, "[–—-]")):
        parted = [book for book in books if re.search(sign, book)]
        found = [match for book in parted if (match := re.match(pattern, book))]
        numbers, years = ({match[group] for match in found} for group in (1, 2))
        likely = pattern is _AFTER_A_SLASH or all(int(year[-2:]) >= _EARLIEST_YEAR for year in years)
        is_year = len(numbers) > len(years) or (len(numbers) == len(years) > 1 - (pattern is _AFTER_A_SLASH) and likely)
        if is_year and 2 * len(found) > len(parted):
            return pattern
    return _NO_YEAR if any(re.search(r"[/\\]", book) for book in books) else _AFTER_A_SLASH


def variant_of(book: str, pattern: str, numbers: Sequence[int]) -> int | None:
    """00 is variant 100 unless there is a variant 0."""
    digits = re.sub(r"\D", "", re.sub(pattern, r"\1", re.sub(r"[.,]0$", "", book)))
    return (int(digits[-2:]) or (0 if 0 in numbers else VARIANTS)) if digits else None
