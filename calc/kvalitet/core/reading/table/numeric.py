"""A table of plain numbers, as people type it and as instruments write it."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import chain, pairwise
from typing import NamedTuple

from kvalitet.core.notation import FULL_WIDTH, SIGNS
from kvalitet.core.reading.quantities import split_amount
from kvalitet.core.reading.table.columns import order_of
from kvalitet.core.reading.table.layout import HEAD_ROWS, Table
from kvalitet.core.reading.table.rows import pasted_rows
from kvalitet.core.reading.units import find_unit, spelt_units

_FOLDED = FULL_WIDTH | str.maketrans({sign: folded for sign, folded in SIGNS.items() if folded in ("-", "", " ")})
_PLAIN = re.compile(r"[-+]?(?:[0-9]{1,15}(?:[.,][0-9]{1,20})?|\.[0-9]{1,20})(?:[eE][-+]?[0-9]{1,3})?")
_NO_BREAK = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:[\u00a0\u2007\u2009\u202f][0-9]{3})+(?![0-9])")
_GROUPS = re.compile(r"([-+]?[1-9][0-9]{0,2})((?: [0-9]{3})+(?:[.,][0-9]+)?)( ?[^\d\s.,]\S*)?[.,]?")
_COMMA_GROUPS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?=\.[0-9]+(?![0-9]|,[0-9]))")
_PARTING_COMMA = re.compile(
    r"\.[0-9]+(?:[eE][-+]?[0-9]+)?,[-+.0-9]|,[0-9]+\.[0-9]|[0-9],[-+]|[0-9] ?[^\W\d]+,[-+0-9]|\",|,\""
)
_NAME = re.compile(r"(?<![^\s;])[^\s;=0-9.+-][^\s;=]* ?= ?")
_SPACED_SIGN = re.compile(r"(?<![^ =])([-+±]) (?=[0-9])")
_POWER = re.compile(r" ?([·⋅×*]) ?(?=10)")
_STARTS_NUMBER = re.compile(r'[\s"|;]*[-+±]? ?\.?[0-9]')
_DATE_OR_TIME = re.compile(r"[0-9]+([./-])[0-9]+\1[0-9]|[0-9]+:[0-9]")
_LONE_NUMBER = re.compile(r"(?<![^\s;=:,])(?<![0-9][:,])[-+]?[0-9]+(?:[.,][0-9]+)?(?![^\s;,]|,[0-9])")
_ENDS_IN_NUMBERS = re.compile(r"(?:(?<![^\s;=:])[-+]?[0-9]+(?:[.,][0-9]+)?(?:[,;]?\s+(?:\w+ ?= ?)?|;|\s*$)){2}\s*$")
_HEADING = re.compile(r"[^\s,]+(?:,? ?[(\[][^)\]]*[)\]]|, [^\s,]+)?")
_MISTYPED = re.compile(r"\w?\d*[.,]\d+|[lIOОoо]\d+")  # `l0.5` and `O25` are no words.
_MOST_TITLES = 2 * HEAD_ROWS
_FEWEST_PAIRS = 4


class Measured(Decimal):
    """A number with the word that followed it."""

    unit = ""


# A number, or text that is none; a blank cell is empty text.
Cell = Decimal | str


class Numeric(NamedTuple):
    """`titles` are the lines above the numbers. `headings` has one for each column, or none if they do not tally.

    All `rows` are of one length. `joined` says that plain spaces were taken to part thousands.
    """

    titles: list[str]
    headings: list[str]
    rows: list[list[Cell]]
    joined: bool


def is_word(text: str) -> bool:
    """Whether a cell is a heading, a label or a time, and no slip in a number."""
    return bool(re.match(r"[^\W\d]|[№#(\[%/°]", text) or _DATE_OR_TIME.match(text)) and not _MISTYPED.fullmatch(text)


def _number(word: str) -> Decimal | None:
    if _PLAIN.fullmatch(word):
        return Decimal(word.replace(",", "."))
    amount = split_amount(word)
    if (
        not amount
        or amount.grouped
        or not (spelt_units(amount.unit) or re.fullmatch(r"(?![oOоО]$)[^\d:,/-]\D*|", amount.unit))
    ):
        return None
    return _measured(amount.value, amount.unit) if amount.unit else amount.value


def _measured(value: Decimal, unit: str) -> Measured:
    found = Measured(value)
    found.unit = unit
    return found


def _words(cell: str) -> list[str]:
    """Less their names and closing punctuation. `1, 5` may be a decimal, unless commas part the whole list."""
    words = _NAME.sub("", _POWER.sub(r"\1", _SPACED_SIGN.sub(r"\1", cell))).replace("+/-", "±").strip('" ').split()
    listed = all(word.endswith(",") or is_word(after) for word, after in pairwise(words)) or ". " in cell
    return [
        word if not listed and re.fullmatch(r"[-+]?[0-9]+,", word) and place < len(words) else word.rstrip(".,") or word
        for place, word in enumerate((re.sub(r"^([0-9]+)[):]$", r"\1", word) for word in words), 1)
    ]


def _cells(texts: Sequence[str]) -> list[Cell]:
    """A word after a number is its unit; in a cell of its own, only a known one is. Other words run together."""
    row: list[Cell] = []
    for text in texts:
        if _PLAIN.fullmatch(text):
            row.append(Decimal(text.replace(",", ".")))
            continue
        if (
            len(texts) > 1
            and is_word(text)
            and re.fullmatch(r"[^=\d]+[0-9]*:?", text)
            and not (row and find_unit(text))
        ):
            row.append(text)
            continue
        start = len(row)
        label, text = re.fullmatch(r"(?:([^\W\d][^=:\d]*[0-9]+):(?![0-9]))?(.*)", text).groups()  # type: ignore[union-attr]
        row += [label] if label else []
        for word in _words(text) or [""] * (not label):
            last = row[-1] if row else ""
            if (number := _number(word)) is not None:
                row.append(number)
            elif type(last) is Decimal and is_word(word) and (len(row) > start or find_unit(word)):
                row[-1] = _measured(last, word)
            elif isinstance(last, str) and len(row) > start and is_word(last) and is_word(word):
                row[-1] = f"{last}{', ' if f', {word}' in text else ' '}{word}"
            else:
                row.append(word)
    return row


def _first_of_data(lines: Sequence[str]) -> int:
    """Lines that begin with words are titles above those that begin with numbers. The last may begin the list."""
    head = lines[:_MOST_TITLES]
    bare = next((n for n, line in enumerate(head) if _STARTS_NUMBER.match(line) and not is_word(line.strip())), None)
    if bare is not None:
        return bare - bool(bare and _ENDS_IN_NUMBERS.search(head[bare - 1]))
    counts = [len(_LONE_NUMBER.findall(line)) for line in head]
    first = next((n for n, count in enumerate(counts) if count), 0)
    # `Вал 1` over `d1 = …` or over `Readings: …`
    is_title = counts[first] == 1 and first + 1 < len(head) and re.fullmatch(r"[^=:\d]+[0-9]+", head[first])
    return first + bool(is_title and not re.fullmatch(r"[^=:\d]+[0-9]+", head[first + 1]))


def _is_csv(heading: str, lines: Sequence[str]) -> bool:
    """Commas part columns beside decimal points and signs, or where they part the headings."""
    if _PARTING_COMMA.search("\n".join(lines[:1000])):
        return True
    cells = heading.split(",")
    headed = (
        len(cells) > 1
        and not any(spelt_units(cell) for cell in cells[1:])
        and not re.search(r", [^\s,]{1,6}$", heading)
    )
    return headed and all(line.count(",") == len(cells) - 1 for line in lines[:1000])


def _are_thousands(cells: Sequence[str]) -> bool:
    """Whether `1 250` is one number. It is two after running numbers, or beside another that is much the same."""
    spaced = [_GROUPS.fullmatch(cell) for cell in cells if re.search(r"[0-9] [-+.0-9]", cell)]
    if len(cells) < 2 or not spaced or not all(spaced):
        return False
    pairs = [(Decimal(found[1]), found[2].split()[0]) for found in spaced if found]
    if any(tail[0] == "0" for _, tail in pairs) or len(pairs) < len(cells) - 1:
        return True
    counted = len(pairs) > 2 and all(a[0] < b[0] for a, b in pairwise(pairs))
    return not counted and not all(abs(head - int(tail[:3])) <= abs(head) / 5 for head, tail in pairs)


def _in_pairs(line: str) -> list[str]:
    """One line may hold what was a column of thousands, or of numbered readings."""
    words = line.split()
    pairs = [f"{a} {b}" for a, b in zip(words[::2], words[1::2], strict=False)]
    if len(pairs) < 2 or len(words) % 2 or not all(word.rstrip(".)").isdecimal() for word in words[::2]):
        return [line]
    heads = [int(word.rstrip(".)")) for word in words[::2]]
    numbered = heads == list(range(1, len(pairs) + 1)) and len(pairs) >= _FEWEST_PAIRS
    if numbered and all(re.search(r"[.,][0-9]|[0-9]{3}", word) for word in words[1::2]):
        return pairs
    return pairs if max(heads) - min(heads) <= 1 and _are_thousands(pairs) else [line]


def _without_commas(text: str) -> str:
    """`1,250.5` loses its comma, unless that follows a running number."""
    found = _COMMA_GROUPS.findall(text) if "." in text else []
    if found and not re.search(r"[0-9],[-+0-9]", _COMMA_GROUPS.sub("", text)):
        grouped = len(found) == 1 or _are_thousands([each.replace(",", " ") for each in found])
        return _COMMA_GROUPS.sub(lambda each: each[0].replace(",", "" if grouped else "\t"), text)
    return text


def _split_headings(line: str, delimiter: str) -> Iterator[list[str]]:
    """Each way to part a line of headings. Spaces may also stand inside one: `x (mm) z, мкм`, `Height mm`."""
    for each in (delimiter, "\t", ",", "  "):
        yield from (row.cells for row in pasted_rows(line, each))
    words: list[str] = []
    for word in _HEADING.findall(line):
        words[-1:] = [f"{words[-1]} {word}"] if words and len(word) > 1 and spelt_units(word) else [*words[-1:], word]
    yield words
    yield line.split()


def _headings(titles: Sequence[str], delimiter: str, width: int) -> tuple[list[str], int]:
    """The columns' headings with their units, and how many lines they take."""
    fitting = [
        next((cells for cells in _split_headings(line.lstrip("#%/ "), delimiter) if len(cells) == width), None)
        for line in titles[-2:]
    ]
    if width < 2 or not fitting or not fitting[-1]:
        return [], 0
    if len(fitting) == 2 and fitting[0]:
        table = Table.of(pasted_rows("\n".join("\t".join(cells or ()) for cells in fitting), "\t"), 0)
        if not table.body:
            return [
                f"{top}, {unit.strip('()[]')}".rstrip(", -–—")
                for top, unit in zip(table.tops, table.under, strict=True)
            ], 2
    return fitting[-1], 1


def prepared(text: str) -> list[str]:
    """The lines that hold something, with plain signs and spaces. A no-break space between digits parts thousands."""
    if not text.isascii():
        text = _NO_BREAK.sub(lambda found: "".join(found[0].split()), text).translate(_FOLDED)
    return [line for line in text.splitlines() if line.strip(" \t;,|-=")]


def read_numeric(lines: Sequence[str], first: int | None = None) -> Numeric:
    """The `prepared` lines as a table. The numbers begin at the line `first`, where that is known."""
    first = _first_of_data(lines) if first is None else first
    titles, body = list(lines[:first]), _in_pairs(lines[first]) if len(lines) == first + 1 else lines[first:]
    text = _without_commas("\n".join(body)).replace(";", "\t").replace("|", "\t")
    delimiter = "," if "\t" not in text and _is_csv("".join(titles[-1:]), text.splitlines()) else "\t"
    if delimiter == "," and any(" " in line.replace(", ", "").strip() for line in body[:1]) and len(body) == 1:
        text = re.sub(r"(?<=[0-9]) (?=[-+.0-9])", ",", text)
    texts = [row.cells for row in pasted_rows(text, delimiter)]
    spaced = " " in text and [cell for cell in chain(*texts) if cell and not (is_word(cell) and "=" not in cell)]
    if joined := bool(spaced and _are_thousands([_NAME.sub("", cell) for cell in spaced])):
        texts = [[re.sub(r"(?<=[0-9]) (?=[0-9]{3})", "", cell) for cell in cells] for cells in texts]
    rows = list(map(_cells, texts))
    if len(rows) > 1 and isinstance(label := rows[0][0], str) and is_word(label) and isinstance(rows[1][0], Decimal):
        titles.append(str(rows[0].pop(0)))
    width = max(map(len, rows), default=0)
    for row in rows:
        row += [""] * (width - len(row))
    headings, taken = _headings([title.replace(";", "\t").replace("|", "\t") for title in titles], delimiter, width)
    return Numeric(titles[: len(titles) - taken], headings, rows, joined)


def commas_in_doubt(lines: Sequence[str]) -> bool:
    """Whether `0,0`, `45,4`, `90,9` are more like two columns than like decimals; or `0,2,5,7` may be either."""
    if len(lines) == 1:
        return bool(re.fullmatch(r"[-+]?[0-9]+(?:,[0-9]+){2,}", lines[0].strip()))
    parts = [re.fullmatch(r"([0-9]+),([0-9]+)", line.strip()) for line in lines[:1000]]
    if len(lines) < _FEWEST_PAIRS or not all(parts):
        return False
    heads, tails = [Decimal(part[1]) for part in parts if part], [part[2] for part in parts if part]
    decimals = [Decimal(f"{head}.{tail}") for head, tail in zip(heads, tails, strict=True)]
    if len({b - a for a, b in pairwise(decimals)}) == 1 or any(re.match("0.", tail) for tail in tails):
        return False
    order = order_of(heads)
    return order == "even" or (order == "running" and (len(heads) > 7 or len(set(map(len, tails))) > 1))
