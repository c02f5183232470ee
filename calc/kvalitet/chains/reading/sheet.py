"""A stack-up sheet with a row of headings, turned into the cells that a plain line gives."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from kvalitet.chains.links import FIELD, MOST_LINKS, Tolerance
from kvalitet.chains.reading.cells import Cells, Remarks, Row, direction_of, law_of, numbered, refusal
from kvalitet.chains.reading.columns import LENGTHS, Place, assign, meaning_of
from kvalitet.chains.reading.lines import with_sign_as_direction
from kvalitet.chains.reading.sizes import are_limits, in_mm, length_of, refuse_comma_beside_point, split_size
from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.notation import fold, quoted, signs_folded
from kvalitet.core.numbers import parse_number, tidy
from kvalitet.core.reading.deviations import plus_minus
from kvalitet.core.reading.quantities import read_quantity
from kvalitet.core.reading.record import Reading
from kvalitet.core.reading.table.columns import could_count, title_unit
from kvalitet.core.reading.table.layout import HEAD_ROWS, Header, Table, bare_unit, find_delimiter, is_units_row
from kvalitet.core.reading.table.rows import pasted_rows
from kvalitet.core.reading.units import find_unit, unit_like
from kvalitet.core.text import Catalogue, Joined, Text

t = Catalogue("chains")

_MOST_TITLE_LINES, _MOST_COLUMNS = 4, 60
# Spaces also stand inside cells, so they come last.
_DELIMITERS = (("\t", ";", "|"), ("  ",), (" ",))
_PAIRS = (("upper", "lower"), ("plus", "minus"), ("tolerance", "second"))
_TOTAL = re.compile(r"(?:totals?|sum|result|итого?|сумма|всего|Σ|∑|rss|worst[ -]case)(?![^\W\d]).*", re.IGNORECASE)
_CLOSING = re.compile(r"(?:gap|clearance|closing|зазор|замыкающее|исходное|[AА]_?[0ΔΣ∆])(?!\w).*", re.IGNORECASE)
_PLAIN_CLASS = re.compile(r"[^\W\d]{1,2}[0-9]{1,2}")


class Sheet(NamedTuple):
    """Plain lines have no `remarks` on their headings. A `fault` is that of a whole column."""

    rows: list[Row]
    remarks: Remarks | None = None
    fault: InputError | None = None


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


def _header(rows: Sequence[Sequence[str]], delimiter: str) -> Header | None:
    """Only titles may stand above it."""
    for at, cells in enumerate(rows):
        if _is_heading(cells, delimiter, not at):
            return Header(at + 1, list(cells), [meaning_of(cell).names for cell in cells])
        if sum(map(bool, cells)) > 2 or any(direction_of(word) for cell in cells for word in cell.split()):
            break
    return None


def _continues(cells: Sequence[str]) -> bool:
    return _is_wordy(cells) and (is_units_row(cells) or sum(bool(meaning_of(each).names) for each in cells) > 1)


def _table(lines: Sequence[str]) -> Table | None:
    top = "\n".join([line for line in lines[:HEAD_ROWS] if line.strip()][: _MOST_TITLE_LINES + 1])

    def header_by(delimiter: str) -> Header | None:
        return _header([row.cells[:_MOST_COLUMNS] for row in pasted_rows(top, delimiter)], delimiter)

    found = next(filter(None, (find_delimiter(delimiters, header_by) for delimiters in _DELIMITERS)), None)
    if not found:
        return None
    rows = [row._replace(cells=row.cells[:_MOST_COLUMNS]) for row in pasted_rows("\n".join(lines), found[0])]
    return Table.of(rows, found[1].number - 1, _continues)


class _Reader:
    """Turns a sheet's rows into cells, and learns which columns it had a use for. `titled` is the title's unit."""

    def __init__(self, places: Mapping[str, Place], columns: Sequence[Sequence[str]], titled: str) -> None:
        self.places, self.used, self.titled = places, set[str](), titled
        self.unit_above = ""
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
        """That of the first of these columns that has one, or else the row's own."""
        headed = (self.places[role].unit for role in roles if role in self.places)
        unit = next(filter(None, headed), "") or bare_unit(self.peek("unit")) or self.titled
        return unit and f" {unit}"

    def _check_unit(self) -> None:
        """A row's own unit must be a length, and must leave no doubt which cells are in it."""
        own = bare_unit(self.take("unit"))
        # A blank cell may mean the same as above.
        if not own and self.unit_above and find_unit(self.unit_above, "mm") != find_unit(self.titled or "mm", "mm"):
            raise refusal("unit_of_what", text=quoted(self.unit_above))
        self.unit_above = own or self.unit_above
        if not (written := own or self.titled):
            return
        if not (unit := unit_like(written, "mm")):
            raise refusal("row_unit", text=quoted(written))
        headed = [self.places[role].unit for role in LENGTHS if role in self.places]
        unused = own and all(headed) and unit not in (find_unit(each, "mm") for each in headed)
        if unused or (unit.size < 1 and "nominal" in self.places and not self.places["nominal"].unit):
            raise refusal("unit_of_what", text=quoted(written))

    def count(self) -> int:
        text = self.take("quantity")
        count = read_quantity(text, "", Reading(FIELD), ("x", "шт", "pcs")) if text else Decimal(1)
        if count is None or count % 1 or not 0 <= count <= MOST_LINKS:
            raise refusal("quantity", text=quoted(text), most=MOST_LINKS)
        return int(count)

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
        return cells._replace(ratio="" if ratio and abs(ratio) == 1 else cells.ratio)

    def name(self) -> str:
        return next((self.take(role) for role in ("name", "description", "label") if self.peek(role)), "")

    def read(self) -> Cells:
        self._check_unit()
        direction, law = self.take("direction"), self.take("distribution")
        cells = Cells(self.name(), direction_of(direction) or direction, *self._size(), self.take("ratio"))
        return self._directed(cells._replace(distribution=law_of(law) or law))


def _quotes(texts: Sequence[str]) -> Text:
    return Joined((t("read.quote", text=quoted(text)) for text in texts), ", ")


def _copies(row: Row, count: int) -> list[Row]:
    """Like parts are made apart, so each is a link of its own."""
    if count == 1 or not (row.cells and row.cells.name):
        return [row] * count
    return [row._replace(cells=each) for each in numbered(row.cells, count)]


def _rows(reader: _Reader, table: Table, lines: Sequence[str], remarks: list[tuple[Text, bool]]) -> Iterator[Row]:
    for _, number, cells in table.body:
        typed = lines[number - 1]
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
            link, count = reader.read(), reader.count()
            if not count:
                remarks.append((t("read.none_of", line=quoted(typed)), False))
            yield from _copies(Row(number, typed, link, alone=False, remarks=tuple(reader.remarks)), count)
        except InputError as error:
            yield Row(number, typed, fault=error)


def _account(reader: _Reader, titles: Sequence[str], guessed: Sequence[str], filled: Sequence[int]) -> Remarks:
    """What was guessed and what was skipped."""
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
    if "quantity" in places:
        remarks.append((t("read.quantity", name=quoted(places["quantity"].heading)), False))
    if "max" in reader.used:
        remarks.append((t("read.limit_columns" if "nominal" in places else "read.middle"), False))
    return tuple(remarks)


def _unknown_numbers(table: Table, place: int) -> InputError:
    """The refusal of a column of numbers that nothing names. Each suggestion gives it a known heading."""

    def headed(role: str, heading: str) -> Suggestion:
        headings = [heading if at == place else each for at, each in enumerate(table.headings)]
        text = "\n".join("\t".join(cells) for cells in (headings, *(row.cells for row in table.body)))
        return Suggestion(t(f"read.as_{role}"), {FIELD: text})

    offers = (headed("ratio", "ξ"), headed("quantity", "Qty"), headed("remark", "Note"))
    return refusal("unknown_column", *offers, heading=quoted(table.headings[place]) or f"№ {place + 1}")


def _length_in_title(titles: Iterable[str]) -> str:
    written = title_unit(titles, "mm")
    return written if unit_like(written, "mm") else ""


def read_sheet(lines: Sequence[str]) -> Sheet | None:
    """None where there is no row of headings."""
    table = _table(lines)
    if not table:
        return None
    titles, meanings = table.headings, list(map(meaning_of, table.tops, table.under))
    links = [row.cells for row in table.body if not any(map(_TOTAL.fullmatch, row.cells[:2]))]
    columns = [[cells[index] for cells in links] for index in range(len(titles))]
    places, guessed = assign(titles, meanings, columns)
    reader = _Reader(places, columns, _length_in_title(lines[row.line - 1] for row in table.titles))
    remarks: list[tuple[Text, bool]] = [
        (t("read.title", line=quoted(lines[row.line - 1])), False) for row in table.titles
    ]
    rows = list(islice(_rows(reader, table, lines, remarks), MOST_LINKS + 1))
    if any(row.fault or (row.cells and row.cells.direction) for row in rows) or len(rows) == 1:
        rows = [
            row._replace(cells=row.cells._replace(direction=row.cells.direction or "+")) if row.cells else row
            for row in rows
        ]
    taken = {place.number for place in places.values()}
    unknown = (at for at, cells in enumerate(columns) if not (at in taken or meanings[at].names) and could_count(cells))
    fault = next((_unknown_numbers(table, at) for at in unknown if set(columns[at]) - {"1", ""}), None)
    for first, second in (("max", "min"), ("upper", "lower"), ("plus", "minus")):
        headed_roles = {role for title in titles for role in meaning_of(title).names}
        if (
            len(alone := {first, second} & set(places)) == 1
            and not {first, second} <= headed_roles
            and alone <= reader.used
        ):
            remarks.append((t("read.half_pair", name=quoted(places[alone.pop()].heading)), True))
    filled = [index for index, cells in enumerate(columns) if any(cells)]
    return Sheet(rows, (*_account(reader, titles, guessed, filled), *remarks), fault)
