"""A stack-up sheet with a row of headings, turned into the cells that a plain line gives."""

import csv
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from kvalitet.chains.links import Tolerance
from kvalitet.chains.reading.cells import Cells, Remarks, Row, direction_of, law_of, refusal
from kvalitet.chains.reading.columns import Place, assign, meaning_of
from kvalitet.chains.reading.lines import with_sign_as_direction
from kvalitet.chains.reading.sizes import are_limits, in_mm, length_of, refuse_comma_beside_point, split_size
from kvalitet.core.errors import InputError
from kvalitet.core.notation import fold, quoted, signs_folded, single_spaced
from kvalitet.core.numbers import parse_number, tidy
from kvalitet.core.reading.deviations import plus_minus
from kvalitet.core.reading.headings import is_units_row
from kvalitet.core.reading.units import find_unit
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("chains")

_MOST_TITLE_LINES, _MOST_COLUMNS = 4, 60
_DELIMITERS = ("\t", ";", "|", "  ", " ")
_PAIRS = (("upper", "lower"), ("plus", "minus"), ("tolerance", "second"))
_RULE = re.compile(r"[\s|:=+-]*---[\s|:=+-]*")
_TOTAL = re.compile(r"(?:totals?|sum|result|итого?|сумма|всего|Σ|∑|rss|worst[ -]case)(?![^\W\d]).*", re.IGNORECASE)
_CLOSING = re.compile(r"(?:gap|clearance|closing|зазор|замыкающее|исходное|[AА]_?[0ΔΣ∆])(?!\w).*", re.IGNORECASE)
_PLAIN_CLASS = re.compile(r"[^\W\d]{1,2}[0-9]{1,2}")

Record = tuple[int, str, list[str]]


class Sheet(NamedTuple):
    rows: list[Row]
    remarks: Remarks


def _records(lines: Sequence[str], delimiter: str) -> Iterator[Record]:
    """Each filled row with its line's number and text. A spreadsheet quotes a cell that has a line break."""
    parsed: list[tuple[int, Sequence[str]]] = []
    if delimiter in "\t;" and any('"' in line for line in lines):
        reader = csv.reader((line + "\n" for line in lines), delimiter=delimiter, strict=True)
        try:
            parsed = [(reader.line_num, cells) for cells in reader]
        except csv.Error:
            parsed = []
    pattern = re.compile(re.escape(delimiter) + ("+" if " " in delimiter else ""))
    trimmed = (line.strip() if " " in delimiter else line for line in lines)
    for number, cells in parsed or enumerate(map(pattern.split, trimmed), 1):
        filled = ["" if signs_folded(cell) == "" else single_spaced(cell) for cell in cells[:_MOST_COLUMNS]]
        if any(filled) and not _RULE.fullmatch(lines[number - 1]):
            yield number, lines[number - 1], filled


def _is_wordy(cells: Sequence[str]) -> bool:
    return not any(split_size(cell) for cell in cells)


def _is_heading(cells: Sequence[str], delimiter: str, first: bool) -> bool:
    filled = [cell for cell in cells if cell]
    if len(filled) < 2 or not _is_wordy(filled):
        return False
    roles = [role for cell in filled for role in meaning_of(cell).names[:1]]
    if " " in delimiter:
        return len(roles) == len(filled) and "nominal" in roles
    plainly = first and len(filled) > 2 and not any(map(direction_of, filled))
    spaced_link = any(split_size(word) for word in filled[-1].split()[1:]) and not roles
    return (plainly and not spaced_link) or (len(roles) > 1 and bool({"nominal", "max", "min"} & set(roles)))


def _headed(lines: Sequence[str]) -> tuple[list[Record], int] | None:
    """The rows, and which of them has the headings. Only titles may stand above it."""
    top = [line for line in lines[:50] if line.strip()][: _MOST_TITLE_LINES + 1]
    for delimiter in _DELIMITERS:
        for at, (_, _, cells) in enumerate(_records(top, delimiter)):
            if _is_heading(cells, delimiter, not at):
                return list(_records(lines, delimiter)), at
            if sum(map(bool, cells)) > 2 or any(direction_of(word) for cell in cells for word in cell.split()):
                break
    return None


class _Reader:
    """Turns a sheet's rows into cells, and learns which columns it had a use for."""

    def __init__(self, places: Mapping[str, Place], columns: Sequence[Sequence[str]]) -> None:
        self.places, self.used = places, set[str]()
        minus = columns[places["minus"].number] if "minus" in places else ()
        self.signed_minus = any((length := length_of(cell)) and length[0] < 0 for cell in minus)
        self.cells: Sequence[str] = ()
        self.remarks: list[tuple[Text, bool]] = []

    def peek(self, role: str) -> str:
        """A dash stands for nothing, but as a direction."""
        cell = self.cells[self.places[role].number] if role in self.places else ""
        return "" if signs_folded(cell) == "-" and role != "direction" else cell

    def take(self, role: str) -> str:
        self.used.add(role)
        return self.peek(role)

    def unit(self, *roles: str) -> str:
        return next(
            (f" {self.places[role].unit}" for role in roles if role in self.places and self.places[role].unit), ""
        )

    def _pair(self, first: str, second: str) -> str:
        upper, lower = (
            signs_folded(self.take(role)).replace("+ ", "+").replace("- ", "-") or "0" for role in (first, second)
        )
        values = [length[0] for cell in (upper, lower) if (length := length_of(cell))]
        size = length_of(self.peek("nominal"))
        unsigned = len(values) == 2 and upper[0] not in "+-" and lower[0] not in "+-"
        if first == "plus" and not self.signed_minus and len(values) == 2 and values[1]:
            lower = "-" + lower.lstrip("+")
        elif unsigned and values[1] and not (size and are_limits(abs(size[0]), values)):
            if first == "tolerance" and values[0]:
                readings = (
                    f"+{upper}/-{lower}",
                    "+{}/+{}".format(*(upper, lower)[:: 1 if values[0] >= values[1] else -1]),
                )
                raise refusal("unknown_pair", text=quoted(f"{upper}/{lower}"), first=readings[0], second=readings[1])
            if first != "tolerance":
                upper, lower = ("+" * bool(values[0]) + upper, "+" + lower)
        own = any((length := length_of(cell)) and length[1] for cell in (upper, lower))
        return f"{upper}/{lower}{'' if own else self.unit(first, second)}"

    def _length(self, role: str, *like: str) -> Decimal:
        cell = self.take(role)
        length = length_of(cell)
        if not length:
            raise refusal("cell", heading=quoted(self.places[role].heading), text=quoted(cell))
        return in_mm(length[0], length[1] or find_unit(self.unit(role, *like), "mm"), cell)

    def _limits(self, roles: tuple[str, str]) -> tuple[str, str]:
        """The nominal size, signed as the limits are, and the deviations."""
        refuse_comma_beside_point((self.peek(role) for role in (*roles, "nominal")), "")
        high, low = (self._length(role, *roles, "nominal") for role in roles)
        nominal = self._length("nominal", *roles) if self.peek("nominal") else (high + low) / 2
        if high * low < 0 and not (self.peek("direction") and nominal >= 0):
            raise refusal("opposite_limits", high=high, low=low)
        sign = "-" if nominal < 0 or max(high, low) < 0 else ""
        if sign:
            high, low, nominal = max(abs(high), abs(low)), min(abs(high), abs(low)), abs(nominal)
        if high < low:
            raise refusal("limits_order", high=high, low=low)
        if high < nominal / 2:
            raise refusal("limits_far", high=high, low=low, nominal=nominal)
        return f"{sign}{tidy(nominal):f}", Tolerance(high - nominal, low - nominal).typed

    def _size(self) -> tuple[str, str]:
        for roles in (("max", "min"), ("upper", "lower"))[: 1 if "nominal" in self.places else 2]:
            stated = self.peek("nominal") and any(map(self.peek, ("upper", "lower", "plus", "minus", "symmetric")))
            if all(role in self.places for role in roles) and any(map(self.peek, roles)) and not stated:
                return self._limits(roles)
        nominal, tolerance = self.take("nominal"), self._tolerance()
        pieces = split_size(nominal)
        if not pieces:
            return nominal, tolerance
        unit = "" if pieces.unit or find_unit(self.unit("nominal")) == find_unit("mm") else self.unit("nominal")
        if unit and (known := find_unit(unit, "mm")) and known.name in ("mm", "um", "cm", "m", "in"):
            unit = f" {known.name}"
        return pieces.head + unit, pieces.rest or tolerance

    def _tolerance(self) -> str:
        named = self.peek("class") if _PLAIN_CLASS.fullmatch(self.peek("class")) else ""
        named = "" if fold(named).upper().startswith("IT") else named
        for first, second in _PAIRS:
            if (first != "tolerance" or self.peek(second)) and (self.peek(first) or self.peek(second)):
                pair = self._pair(first, second)
                return f"{self.take('class')}({pair})" if named else pair
        if cell := plus_minus(self.peek("symmetric")):
            self.take("symmetric")
            cell = "±" + cell if length_of(cell) and cell[0] not in "+-" else cell
            return cell + (self.unit("symmetric") if cell[-1].isdigit() and not cell[0].isalpha() else "")
        if self.peek("class") and (named or not self.peek("tolerance")):
            return self.take("class")
        cell = self.take("tolerance")
        return cell + (self.unit("tolerance") if cell[-1:].isdigit() and not re.search(r"[^\W\d]", cell) else "")

    def _directed(self, cells: Cells) -> Cells:
        """The direction is in its own column, or it is the sign of the size or of the ratio."""
        ratio = parse_number(cells.ratio)
        cells = with_sign_as_direction(cells)
        if ratio is not None and ratio < 0:
            if cells.direction == "+" if self.peek("direction") else cells.direction == "-":
                raise refusal("ratio_sign", text=quoted(cells.ratio))
            cells = cells._replace(direction="-", ratio=signs_folded(cells.ratio).lstrip("- "))
        if not cells.direction and "direction" in self.places:
            self.remarks.append((t("read.no_direction"), True))
        return cells._replace(direction=cells.direction or "+", ratio="" if ratio and abs(ratio) == 1 else cells.ratio)

    def name(self) -> str:
        return next((self.take(role) for role in ("name", "description", "label") if self.peek(role)), "")

    def read(self) -> Cells:
        direction, law = self.take("direction"), self.take("distribution")
        cells = Cells(self.name(), direction_of(direction) or direction, *self._size(), self.take("ratio"))
        return self._directed(cells._replace(distribution=law_of(law) or law))


def _quotes(texts: Sequence[str]) -> Text:
    return Joined((t("read.quote", text=quoted(text)) for text in texts), ", ")


def _rows(reader: _Reader, records: Sequence[Record], remarks: list[tuple[Text, bool]]) -> Iterator[Row]:
    for number, typed, cells in records:
        reader.cells, reader.remarks = cells, []
        names = [reader.peek(role) for role in ("name", "description", "label")]
        undirected = not reader.peek("direction")
        if undirected and any(map(_TOTAL.fullmatch, names)):
            remarks.append((t("read.total", line=quoted(typed)), False))
            continue
        if undirected and any(map(_CLOSING.fullmatch, names)):
            if "direction" in reader.places:
                remarks.append((t("read.closing_row", line=quoted(typed)), True))
                continue
            reader.remarks.append((t("read.like_closing"), True))
        try:
            yield Row(number, typed, reader.read(), alone=False, remarks=tuple(reader.remarks))
        except InputError as error:
            yield Row(number, typed, fault=error)


def _account(reader: _Reader, titles: Sequence[str], guessed: Sequence[str], filled: Sequence[int]) -> Remarks:
    """What was guessed and what was skipped. A column that nobody knows may have mattered."""
    places = reader.places
    used = {places[role].number for role in reader.used if role in places}
    skipped = [titles[index] or f"№ {index + 1}" for index in filled if index not in used]
    known = [title for title in skipped if meaning_of(title).names]
    lists = (
        ("guessed", [places[role].heading for role in guessed if places[role].heading], False),
        ("skipped", known, False),
        ("unknown", [title for title in skipped if title not in known], True),
    )
    remarks = [(t(f"read.{key}_columns", names=_quotes(names)), warns) for key, names, warns in lists if names]
    if "minus" in reader.used and "minus" in places and not reader.signed_minus:
        remarks.append((t("read.minus_column", name=quoted(places["minus"].heading)), False))
    if "max" in reader.used:
        remarks.append((t("read.limit_columns" if "nominal" in places else "read.middle"), False))
    return tuple(remarks)


def read_sheet(lines: Sequence[str]) -> Sheet | None:
    """None where there is no row of headings."""
    headed = _headed(lines)
    if not headed:
        return None
    records, at = headed
    width = max(len(cells) for _, _, cells in records)
    top, *body = ((number, typed, [*cells, *[""] * (width - len(cells))]) for number, typed, cells in records[at:])
    under = [""] * width
    if (
        body
        and _is_wordy(below := body[0][2])
        and (is_units_row(below) or sum(bool(meaning_of(each).names) for each in below) > 1)
    ):
        under = body.pop(0)[2]
    # A merged cell leaves its right half blank.
    tops = [cell or (top[2][index - 1] if index and under[index] else "") for index, cell in enumerate(top[2])]
    titles = [f"{a} {b}".strip() for a, b in zip(tops, under, strict=True)]
    links = [cells for _, _, cells in body if not any(map(_TOTAL.fullmatch, cells[:2]))]
    columns = [[cells[index] for cells in links] for index in range(width)]
    places, guessed = assign(titles, list(map(meaning_of, tops, under)), columns)
    reader = _Reader(places, columns)
    remarks: list[tuple[Text, bool]] = [(t("read.title", line=quoted(typed)), False) for _, typed, _ in records[:at]]
    rows = list(_rows(reader, body, remarks))
    for first, second in (("max", "min"), ("upper", "lower"), ("plus", "minus")):
        headed_roles = {role for title in titles for role in meaning_of(title).names}
        if (
            len(alone := {first, second} & set(places)) == 1
            and not {first, second} <= headed_roles
            and alone <= reader.used
        ):
            remarks.append((t("read.half_pair", name=quoted(places[alone.pop()].heading)), True))
    filled = [index for index, cells in enumerate(columns) if any(cells)]
    return Sheet(rows, (*_account(reader, titles, guessed, filled), *remarks))
