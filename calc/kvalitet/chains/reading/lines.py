"""Links with no row of headings: a name, a direction, the size, its tolerance, a ratio and a distribution.

Spaces part them, or tabs or semicolons as a spreadsheet gives them. With no direction, the size's sign is one.
"""

import re
from collections.abc import Sequence
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from kvalitet.chains.reading.cells import RATIO_MARK, TO_BE_FOUND, Cells, Remarks, Row, direction_of, law_of, refusal
from kvalitet.chains.reading.sizes import Pieces, length_of, looks_like_tolerance, split_size
from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import quoted, signs_folded, single_spaced
from kvalitet.core.numbers import parse_number
from kvalitet.core.reading.deviations import split_deviations
from kvalitet.core.text import Catalogue

t = Catalogue("chains")

# In a `nameless` table the first cell is the size. In a `signed` one the second is, even if it is 1 or −1.
Layout = Literal["nameless", "signed", ""]

_MOST_WORDS = 60
_SMALL = Decimal("0.1")
_MARKED_RATIO = re.compile(rf"(?:^| ){RATIO_MARK[0]} ?= ?(\S*)$")
_UNIT_DIRECTIONS = ("1", "+1", "-1")
_COMMAS = re.compile(r"(?<![0-9]),|,(?![0-9])")


def _tail(text: str) -> tuple[str, str, str]:
    """What follows the nominal size, as the tolerance, the ratio and the distribution."""
    head, _, last = text.rpartition(" ")
    law = law_of(last)
    text = head if law else text
    if marked := _MARKED_RATIO.search(text):
        return text[: marked.start()], marked[1], law
    head, _, last = text.rpartition(" ")
    is_lower = looks_like_tolerance(text) and (not head[:1].isalpha() or " " in head or last[0] in "+-")
    if head and parse_number(last) is not None and not is_lower and looks_like_tolerance(head):
        return head, last, law
    return text, "", law


def _cells(name: str, direction: str, pieces: Pieces) -> Cells:
    tolerance, ratio, law = _tail(pieces.rest)
    return Cells(name, direction, pieces.head, "" if tolerance == TO_BE_FOUND else tolerance, ratio, law)


def _by_position(name: str, direction: str, others: Sequence[str]) -> Cells:
    nominal, tolerance, *rest = (*others, "", "")
    pieces = split_size(nominal)
    if pieces and pieces.rest:
        nominal, tolerance, rest = pieces.head, pieces.rest, [tolerance, *rest]
    if rest[0] and split_deviations(f"{tolerance}/{rest[0]}") and tolerance:
        tolerance = f"{tolerance}/{rest.pop(0)}"
    ratio, *last = [cell for cell in rest if cell] or [""]
    if parse_number(ratio) is None and not ratio.startswith(RATIO_MARK):
        ratio, last = "", [ratio, *last]
    law = " ".join(last).strip()
    tolerance = "" if tolerance == TO_BE_FOUND else tolerance
    return Cells(name, direction, nominal, tolerance, ratio.removeprefix(RATIO_MARK), law_of(law) or law)


def _parted(line: str) -> list[str]:
    first, *others = line.split("\t" if "\t" in line else ";")
    return [first.strip(), *map(single_spaced, others)]


def _delimited(line: str, layout: Layout) -> Cells | None:
    first, second, *others = cells = (*_parted(line), "")
    if len(cells) < 3:
        return None
    if layout == "nameless" and split_size(first):
        return _by_position("", "", cells)
    if signs_folded(first) in ("+", "-") and split_size(second) and not direction_of(second):
        return _by_position("", direction_of(first), cells[1:])
    is_size = signs_folded(second) in _UNIT_DIRECTIONS and (
        layout == "signed" or (others[0] and not split_size(others[0]))
    )
    if direction_of(second) and not is_size and ("\t" in line or others[0]):
        return _by_position(first, direction_of(second), others)
    if not second and "\t" in line:
        return _by_position(first, "", others)
    nameless = split_size(first)
    if nameless and looks_like_tolerance(signs_folded(second)) and (nameless.sign or not length_of(second)):
        return _by_position("", "", cells)
    is_name = not any(word in ("+", "-") for word in signs_folded(first).split()[1:-1]) or "\t" in line
    return _by_position(first, "", cells[1:]) if split_size(second) and is_name else None


def _is_slight(pieces: Pieces, tolerance: str, most: Decimal | None = None) -> bool:
    """Whether the deviations are small beside the size, so that they are hardly a size themselves."""
    written, size = split_deviations(tolerance), length_of(pieces.sizes[0])
    if not written or not size:
        return False
    return max(map(abs, written.limits_mm())) <= min(_SMALL * size[0], most or size[0])


def _begins_size(pieces: Pieces, is_last: bool, sign_follows: bool) -> bool:
    """Whether a number is the nominal size, and not the end of a name such as `Spacer 2`."""
    tolerance = _tail(pieces.rest)[0]
    if not tolerance:
        return is_last or bool(pieces.sign)
    if not looks_like_tolerance(tolerance):
        return False
    if sign_follows:
        return "/" in tolerance or (bool(pieces.sign) and _is_slight(pieces, tolerance))
    return (
        bool(pieces.sign) or tolerance[0] not in "+-0123456789.," or "/" in tolerance or _is_slight(pieces, tolerance)
    )


def _doubts(words: Sequence[str], at: int) -> Remarks:
    """`Axle 104 + 0.2` may be a size with its deviation."""
    other = split_size(" ".join(words[at - 1 :])) if at > 1 else None
    if other and _is_slight(other, _tail(other.rest)[0], most=Decimal("0.99")):
        return ((t("read.number_in_name", name=quoted(" ".join(words[:at])), number=quoted(words[at - 1])), True),)
    return ()


def _spaced(line: str) -> tuple[Cells, Remarks]:
    words = single_spaced(line).split()
    sizes = [split_size(" ".join(words[at:])) if at < _MOST_WORDS else None for at in range(len(words) + 1)]
    apart = [at for at, word in enumerate(words) if direction_of(word) and signs_folded(word) not in _UNIT_DIRECTIONS]
    sign = next((at for at in apart if sizes[at + 1]), None)

    def name(at: int) -> str:
        return " ".join(words[:at]).rstrip("=:") if words[at - 1 : at] != ["="] else " ".join(words[: at - 1])

    for at, pieces in enumerate(sizes):
        if at == sign and (after := sizes[at + 1]):
            return _cells(" ".join(words[:at]), direction_of(words[at]), after), _doubts(words, at)
        if pieces and _begins_size(pieces, at == len(words) - 1, sign is not None):
            return _cells(name(at), "", pieces), ()
    # It will be refused; split it where the refusal can best name the cause.
    if apart:
        nominal, *rest = words[apart[0] + 1 :] or [""]
        return Cells(" ".join(words[: apart[0]]), direction_of(words[apart[0]]), nominal, " ".join(rest)), ()
    for at, pieces in enumerate(sizes):
        if pieces and pieces.sign:
            return _cells(name(at), "", pieces), ()
    raise refusal("direction")


# A keystroke changes one line of what may be a thousand.
@lru_cache(maxsize=2000)
def _split(line: str, layout: Layout) -> tuple[Cells, Remarks]:
    cells = _delimited(line, layout)
    return (cells, ()) if cells else _spaced(line)


def _is_nameless(rows: Sequence[Sequence[str]]) -> bool:
    """Numbers in the first column are sizes, and no names, if one has a sign or if deviations follow each."""
    sized = [(pieces, signs_folded(cells[1])) for cells in rows if (pieces := split_size(cells[0]))]
    if not sized or len(sized) < len(rows) or all(direction_of(second) for _, second in sized):
        return False
    deviations = (
        _is_slight(pieces, second) if length_of(second) else looks_like_tolerance(second) for pieces, second in sized
    )
    return any(pieces.sign for pieces, _ in sized) or all(deviations)


def _layout(lines: Sequence[str]) -> Layout:
    """Judged once for all the rows, since one row alone may be read either way."""
    rows = [cells for line in lines if len(cells := _parted(line)) > 1]
    if _is_nameless([cells for cells in rows if cells[0]]):
        return "nameless"
    others = [second for cells in rows if (second := signs_folded(cells[1])) not in _UNIT_DIRECTIONS]
    return "signed" if others and all(map(split_size, others)) else ""


def with_sign_as_direction(cells: Cells) -> Cells:
    """A size's sign moves to the direction's cell, if that is blank."""
    sign = signs_folded(cells.nominal[:1])
    if cells.direction or sign not in ("+", "-"):
        return cells
    return cells._replace(direction=sign, nominal=cells.nominal[1:].strip())


def _comma_fault(line: str, lines: Sequence[str]) -> InputError | None:
    """Commas in place of semicolons. Where no number has a decimal comma, the mended text is offered."""
    if "\t" in line or ";" in line or line.count(",") < 2 or not _COMMAS.search(line):
        return None
    commas = re.compile(",") if any("." in each for each in lines) else _COMMAS
    mended = Suggestion(quoted(commas.sub(";", line)), {"links": commas.sub(";", "\n".join(lines))})
    return refusal("commas", mended)


def _row(number: int, line: str, lines: Sequence[str], layout: Layout) -> Row:
    if not line.strip():
        return Row(number, line)
    try:
        cells, remarks = _split(line, layout)
    except InputError as error:
        return Row(number, line, fault=_comma_fault(line, lines) or error)
    if not cells.direction and (fault := _comma_fault(line, lines)) and cells.name.endswith(","):
        return Row(number, line, fault=fault)
    return Row(number, line, cells, alone=not layout, remarks=remarks)


def plain_rows(lines: Sequence[str]) -> list[Row]:
    """A size with no sign is increasing, provided that another has a minus."""
    layout = _layout(lines)
    rows = [_row(number, line, lines, layout) for number, line in enumerate(lines, 1)]
    bare = [row.cells for row in rows if row.cells and not row.cells.direction]
    has_negative = any(with_sign_as_direction(cells).direction == "-" for cells in bare)
    for index, row in enumerate(rows):
        if row.cells:
            cells = with_sign_as_direction(row.cells)
            if not cells.direction and cells.nominal and has_negative:
                rows[index] = row._replace(cells=cells._replace(direction="+"), alone=False)
            else:
                rows[index] = row._replace(cells=cells)
    return rows
