"""Whether the commas and spaces among digits part numbers, or stand inside them."""

import re
from collections.abc import Sequence
from decimal import Decimal
from itertools import chain, islice, pairwise

from kvalitet.core.notation import FULL_WIDTH, SIGNS
from kvalitet.core.reading.table.cells import is_word, without_names
from kvalitet.core.reading.table.columns import order_of
from kvalitet.core.reading.units import spelt_units

_FOLDED = FULL_WIDTH | str.maketrans({sign: folded for sign, folded in SIGNS.items() if folded in ("-", "", " ")})
_NO_BREAK = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:[\u00a0\u2007\u2009\u202f][0-9]{3})+(?![0-9])")
_GROUPS = re.compile(r"([-+]?[1-9][0-9]{0,2})((?: [0-9]{3})+(?:[.,][0-9]+)?)( ?[^\d\s.,]\S*)?[.,]?")
_COMMA_GROUPS = re.compile(r"(?<![0-9.,])[1-9][0-9]{0,2}(?:,[0-9]{3})+(?=\.[0-9]+(?![0-9]|,[0-9]))")
_PARTING_COMMA = re.compile(
    r"\.[0-9]+(?:[eE][-+]?[0-9]+)?,[-+.0-9]|,[0-9]+\.[0-9]|[0-9],[-+]|[0-9] ?[^\W\d]+,[-+0-9]|\",|,\""
)
_DASHED = re.compile(r"\s*([^\t;-]*[0-9]°?)[.)]? - ([-+]?[0-9][^\t;]*)[;\s]*")
_FEWEST_PAIRS = 4
_SAMPLE = 1000  # A long table is judged by so many lines.


def prepared(text: str) -> list[str]:
    """The lines that hold something, with plain signs and spaces. A no-break space between digits parts thousands."""
    if not text.isascii():
        text = _NO_BREAK.sub(lambda found: "".join(found[0].split()), text).translate(_FOLDED)
    return [line for line in text.splitlines() if line.strip(" \t;,|-=`")]


def is_csv(heading: str, lines: Sequence[str]) -> bool:
    """Commas part columns beside decimal points and signs, or where they part the headings."""
    if _PARTING_COMMA.search("\n".join(lines[:_SAMPLE])):
        return True
    cells = heading.split(",")
    headed = (
        len(cells) > 1
        and not any(spelt_units(cell) for cell in cells[1:])
        and not re.search(r", [^\s,]{1,6}$", heading)
    )
    return headed and all(line.count(",") == len(cells) - 1 for line in lines[:_SAMPLE])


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


def in_pairs(line: str) -> list[str]:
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


def without_commas(text: str) -> str:
    """`1,250.5` loses its comma, unless that follows a running number."""
    found = _COMMA_GROUPS.findall(text) if "." in text else []
    if found and not re.search(r"[0-9],[-+0-9]", _COMMA_GROUPS.sub("", text)):
        grouped = len(found) == 1 or _are_thousands([each.replace(",", " ") for each in found])
        return _COMMA_GROUPS.sub(lambda each: each[0].replace(",", "" if grouped else "\t"), text)
    return text


def commas_in_doubt(lines: Sequence[str]) -> bool:
    """Whether `0,0`, `45,4`, `90,9` are more like two columns than like decimals; or `0,2,5,7` may be either."""
    if len(lines) == 1:
        return bool(re.fullmatch(r"[-+]?[0-9]+(?:,[0-9]+){2,}", lines[0].strip()))
    parts = [re.fullmatch(r"([0-9]+),([0-9]+)", line.strip()) for line in lines[:_SAMPLE]]
    if len(lines) < _FEWEST_PAIRS or not all(parts):
        return False
    heads, tails = [Decimal(part[1]) for part in parts if part], [part[2] for part in parts if part]
    decimals = [Decimal(f"{head}.{tail}") for head, tail in zip(heads, tails, strict=True)]
    if len({b - a for a, b in pairwise(decimals)}) == 1 or any(re.match("0.", tail) for tail in tails):
        return False
    order = order_of(heads)
    return order == "even" or (order == "running" and (len(heads) > 7 or len(set(map(len, tails))) > 1))


def thousands_joined(rows: list[list[str]]) -> list[list[str]] | None:
    """The rows with no spaces inside their numbers; None where spaces part numbers."""
    cells = (without_names(cell) for cell in chain(*rows) if cell and not (is_word(cell) and "=" not in cell))
    sample = list(islice(cells, _SAMPLE))
    # A trace that begins under a thousand shows its first space later.
    if not _are_thousands(sample if any(" " in cell for cell in sample) else [*sample, *cells]):
        return None
    return [[re.sub(r"(?<=[0-9]) (?=[0-9]{3})", "", cell) for cell in row] for row in rows]


def without_dashes(lines: Sequence[str]) -> Sequence[str]:
    """In `1 – 25,012` the dash is no minus, if every reading has one."""
    items = lines if len(lines) > 1 else [item for item in lines[0].split(";") if item.strip()]
    if len(items) > 1 and all(map(_DASHED.fullmatch, items)):
        return [_DASHED.sub(r"\1\t\2", item) for item in items]
    return lines
