"""Which columns of a table give which inputs. Some inputs are spread over several columns."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from functools import cache
from itertools import islice
from typing import NamedTuple

import kvalitet
from kvalitet.core.calculator import Calculator
from kvalitet.core.fields import Field, NumberField, RowsField
from kvalitet.core.notation import fold, quoted, signs_folded
from kvalitet.core.reading.headings import Column, Headings, Meaning, caseless
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.table.columns import closing_unit, holds_units, title_unit
from kvalitet.core.reading.table.layout import Header, Table, bare_unit, find_header, is_units_row
from kvalitet.core.reading.table.rows import Row
from kvalitet.core.reading.units import find_unit, named_unit
from kvalitet_site.sheets.columns import OTHER_COLUMNS, meanings
from kvalitet_site.sheets.grid import SheetError

DESIGNATION, LINKS = "designation", "links"
SIZE, HOLE, SHAFT, LINK = ":size", ":hole", ":shaft", ":link "

_SIZE_WORDS = (
    "Номинальный размер|Номинальный диаметр|Диаметр соединения|Номинал|Размер|Диаметр"
    "|Nominal size|Nominal diameter|Basic size|Nominal|Size|Diameter|size_mm"
)
_CLASS_WORDS = "{0}|Класс допуска {1}|Поле допуска {1}|Допуск {1}|{2}|{2} class|{2} tolerance class"
_PIECES = Headings(
    [
        Column(SIZE, _SIZE_WORDS.split("|"), ("d", "D", "Ø", "dн", "Dн", "d(D)", "D(d)"), "mm"),
        Column(HOLE, _CLASS_WORDS.format("Отверстие", "отверстия", "Hole").split("|")),
        Column(SHAFT, _CLASS_WORDS.format("Вал", "вала", "Shaft").split("|")),
    ]
)
_SIZE_AND_CLASSES = re.compile(r"Ø?[0-9.,]+ ?[A-Za-z]{1,2}[0-9]{1,2}(?:/[a-z]{1,2}[0-9]{1,2})?")
_NUMBERED = re.compile(r"(.*?)[ _№#]*([0-9]{1,3})((?:,| ?[(\[]).*|)")
_LINK = re.compile(
    r"(?:(?:звено|link|размер) ?(?:№ ?)?(?P<own>[^\W\d_])?|(?P<letter>[^\W\d_]))[_ ]?(?P<index>[0-9]{1,2}|[Δ∆Σ])"
    r"[ ,(]*(?:(?P<plus>\+|ув[а-я]*\.?|inc[a-z]*\.?)|(?P<minus>-|ум[а-я]*\.?|dec[a-z]*\.?))?[ ,()]*(?:мм|mm)?\)?",
    re.IGNORECASE,
)


class Source(NamedTuple):
    """A column, read as `field`. `unit` is its heading's, unless that is the field's own.

    It has a `stated` unit if its heading gives any. A list may run on over the columns `beside` it.
    """

    place: int
    field: Field
    unit: str = ""
    stated: bool = False
    beside: tuple[int, ...] = ()


class LinkColumn(NamedTuple):
    """A column with one link of a chain. Its heading may give the `sign` of the link's direction."""

    source: Source
    name: str
    sign: str


class Layout(NamedTuple):
    """`inputs` have a column each. `pieces` are parts of the designation, and `links` of a chain.

    `units` are the places of columns that give each row's unit. `titled` is the unit that a title gives.
    """

    inputs: dict[str, Source]
    pieces: dict[str, Source]
    links: list[LinkColumn]
    units: list[int]
    titled: str = ""

    @property
    def sources(self) -> list[Source]:
        return [*self.inputs.values(), *self.pieces.values(), *(link.source for link in self.links)]

    @property
    def places(self) -> set[int]:
        """Those of every column that is used."""
        return {*(place for source in self.sources for place in (source.place, *source.beside)), *self.units}

    @property
    def columns(self) -> dict[str, int]:
        """The place of each input's column, or of its first."""
        spread = {DESIGNATION: next(iter(self.pieces.values())).place} if self.pieces else {}
        spread |= {LINKS: self.links[0].source.place} if self.links else {}
        return spread | {name: source.place for name, source in self.inputs.items()}


@cache
def takes_size_and_classes(calculator: Calculator) -> bool:
    examples = [inputs.get(DESIGNATION, "") for inputs in calculator.examples.values()]
    return any(_SIZE_AND_CLASSES.fullmatch(fold(text)) for text in examples)


def has_size(designation: str) -> bool:
    """Whether a number stands apart from the classes, as in `Ø50 H7` and `d50H7`; in `H7/p6` none does."""
    text = re.sub(r"\(.*?\)|(?:ГОСТ|GOST|ISO|ИСО).*|/ ?2$", "", designation)
    return bool(re.search(r"(?<![^\W_])[0-9]|[0-9] ?[^\W\d_]{1,2}[0-9]|^[^\W\d_][0-9.,]+ ?[±+]", text))


def link_heading(heading: str) -> re.Match[str] | None:
    return _LINK.fullmatch(signs_folded(heading))


def _meaning(calculator: Calculator, heading: str) -> Meaning:
    """A size is first taken for a piece of the designation, since a second column may have the classes."""
    own = calculator.headings.read(heading)
    if takes_size_and_classes(calculator) and own.names in ((), (DESIGNATION,)):
        piece = _PIECES.read(heading)
        return piece if piece.names else own
    if not own.names and isinstance(calculator.fields.get(LINKS), RowsField) and (link := link_heading(heading)):
        if link["index"].strip("0Δ∆Σδσ"):
            return Meaning((f"{LINK}{(link['own'] or link['letter'] or 'A').upper()}{link['index']}",))
        return Meaning(("closing",) if "closing" in calculator.fields else ())
    return own if own.names else _first_of_list(calculator, heading) or _named_by_unit(calculator, heading)


def _first_of_list(calculator: Calculator, heading: str) -> Meaning | None:
    """`Reading 1` begins a list that has a column for each value."""
    stem, number = _numbered(heading)
    meaning = calculator.headings.read(stem) if number == 1 else Meaning()
    return meaning if meaning.names and calculator.fields[meaning.names[0]].kind == "list" else None


def _numbered(heading: str) -> tuple[str, int | None]:
    found = _NUMBERED.fullmatch(heading.strip())
    return (found[1] + found[3], int(found[2])) if found else (heading, None)


def _named_by_unit(calculator: Calculator, heading: str) -> Meaning:
    """`RPM` or `kW` alone heads the first speed or power, which are seldom anything else."""
    unit = find_unit(heading)
    if not unit or unit.dimension not in ("rotation", "power") or len(heading.strip()) < 2:
        return Meaning()
    names = [name for name, field in calculator.fields.items() if named_unit(field.unit).dimension == unit.dimension]
    return Meaning(tuple(names[:1]), heading.strip())


def _run_on(header: Header, place: int, records: Sequence[tuple[int, list[str]]]) -> tuple[int, ...]:
    """The columns after a list's that hold more of it: those with no heading, or with the next number in theirs."""
    width = max(len(header.cells), *(len(cells) for _, cells in records))
    stem, places = _numbered(header.cells[place])[0], []
    for at, heading in islice(enumerate([*header.cells, *[""] * width][:width]), place + 1, None):
        own, number = _numbered(heading)
        if heading.strip() and not (number == at - place + 1 and own in ("", stem)):
            break
        places.append(at)
    return tuple(places)


def find_inputs(calculator: Calculator, rows: Iterable[Sequence[str]]) -> Header | None:
    """The header of a calculator's inputs."""

    def read_row(cells: Sequence[str]) -> list[tuple[str, ...]]:
        found = [_meaning(calculator, cell).names for cell in cells]
        # A row of data has cells such as `A1` and `H9` too, but not two links of one letter.
        links = {names[0] for names in found if names and names[0].startswith(LINK)}
        if max(Counter(name[len(LINK)] for name in links).values(), default=0) < 2:
            return [() if names and names[0] in links else names for names in found]
        return found

    head = list(rows)
    if not (header := find_header(head, read_row)):
        return None
    # The row that was found may be the lower of two, or the upper.
    for number in (header.number, header.number + 1):
        if 2 <= number <= len(head) and (cells := _two_rows(calculator, head[number - 2], head[number - 1])):
            header = max(header, Header(number, cells, read_row(cells)), key=lambda each: each.weight)
    return header._replace(titles=[" ".join(filter(None, row)) for row in head[: header.number - 1]])


def _two_rows(calculator: Calculator, top: Sequence[str], under: Sequence[str]) -> list[str] | None:
    """Headings that take two rows, as `Load, kN` does over `Fr` and `Fa`. The others are then merged down."""
    table = Table.of([Row(1, 1, list(top)), Row(2, 2, list(under))], 0, lambda _: True)
    halves = list(zip(table.tops, table.under, strict=True))
    if all(lower for _, lower in halves) or sum(bool(upper) for upper in top) < 2 or any(map(split_amount, under)):
        return None
    cells = []
    for upper, lower in halves:
        unit = closing_unit(upper)
        ways = (f"{upper} {lower}".strip(), f"{lower}, {unit}" if unit and not closing_unit(lower) else lower)
        cells.append(next((way for way in ways if _meaning(calculator, way).names), ways[0]))
    return cells


def read_layout(
    calculator: Calculator, header: Header, records: list[tuple[int, list[str]]], kept: Collection[str] = ()
) -> Layout:
    """Also takes a row of units out of the `records`. Columns with the `kept` headings give no units."""
    places = _places(header, calculator, [cells for _, cells in records])
    fields = {name: calculator.fields.get(name) or _piece_field(calculator, name) for name in places}
    units = {name: _meaning(calculator, header.cells[place]).unit for name, place in places.items()}
    first = records[0][1]
    under = {name: bare_unit(first[place]) for name, place in places.items() if place < len(first)}
    if len(records) > 1 and is_units_row(under.values()) and any(fields[name].unit for name in under if under[name]):
        records[:] = [record for record in records if record[1] != first]
        for name, unit in under.items():
            if unit and units[name] and find_unit(unit, fields[name].unit) != find_unit(units[name], fields[name].unit):
                raise SheetError("two_units", heading=quoted(header.cells[places[name]]), unit=quoted(unit))
            units[name] = units[name] or unit
    layout = Layout({}, {}, [], [], title_unit(header.titles))
    for name, place in places.items():
        field, heading = fields[name], header.cells[place]
        stated = bool(units[name] or (field.unit and caseless(heading) == caseless(field.name)))
        beside = _run_on(header, place, records) if field.kind == "list" else ()
        source = Source(place, field, _other_unit(field, units[name], heading), stated, beside)
        if link := name.startswith(LINK) and link_heading(header.cells[place]):
            sign = "+" if link["plus"] else "-" if link["minus"] else ""
            layout.links.append(LinkColumn(source, name.removeprefix(LINK), sign))
        else:
            (layout.inputs if name in calculator.fields else layout.pieces)[name] = source
    used = layout.places
    for place, heading in enumerate(header.cells):
        is_free = place not in used and heading.strip() not in kept and not meanings(heading, OTHER_COLUMNS)
        if is_free and holds_units(heading, (row[place] for _, row in records if place < len(row))):
            layout.units.append(place)
    return layout


def _places(header: Header, calculator: Calculator, rows: Sequence[list[str]]) -> dict[str, int]:
    """Pieces count only where the column of the whole input is absent, or lacks the size."""
    idle: tuple[str, ...] = (LINK,) if header.place(LINKS) is not None else ()
    if (whole := header.place(DESIGNATION)) is not None and header.place(SIZE) is not None:
        cells = (row[whole] for row in rows if whole < len(row) and row[whole].strip())
        idle += (SIZE,) if all(map(has_size, cells)) else ()
    idle += (HOLE, SHAFT) if whole is not None else ()
    places: dict[str, int] = {}
    for place, (heading, names) in enumerate(zip(header.cells, header.meanings, strict=False)):
        if len(names) > 1:
            raise SheetError("ambiguous", row=str(header.number), heading=quoted(heading), names=", ".join(names))
        if names and not names[0].startswith(idle) and places.setdefault(names[0], place) != place:
            first, second = quoted(header.cells[places[names[0]]]), quoted(heading)
            name = names[0].removeprefix(LINK) if names[0] not in _PIECES.columns else DESIGNATION
            raise SheetError("twice", row=str(header.number), first=first, second=second, name=name)
    return places


def _piece_field(calculator: Calculator, name: str) -> Field:
    if name == SIZE:
        return kvalitet.calculator("identify").fields["size_mm"]
    return calculator.fields[LINKS if name.startswith(LINK) else DESIGNATION]


def _other_unit(field: Field, written: str, heading: str) -> str:
    """A column of text cannot be converted, so it may only be in the millimetres that it is read in."""
    if field.kind == "list":
        return written
    found = find_unit(written, field.unit) if written else None
    if not written or found == named_unit(field.unit or "mm") or (field.kind == "choice" and written == "%"):
        return ""
    if not isinstance(field, NumberField):
        raise SheetError("unit_of_text", heading=quoted(heading), unit=quoted(written))
    return written
