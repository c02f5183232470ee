"""An ISO number with a maker's suffixes, and the GOST designation of its twin."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from kvalitet.bearings.catalogue import gost
from kvalitet.bearings.catalogue.gost import Designation
from kvalitet.bearings.catalogue.index import ANGLE_LETTERS, CATALOGUE
from kvalitet.bearings.catalogue.written import is_maker
from kvalitet.bearings.tables import ISO_CODES
from kvalitet.core.tables import Row

HOUSED = ("UCP", "UCF", "UCFL", "UCT")
ANGULAR = "angular-contact-ball"
# Suffixes that GOST lacks. A, E, K and M exist in both systems.
_OWN_SUFFIX = re.compile(
    r"^[BC](?![0-9])|^(?:EC|BE|AC|A5|J|Q|VV)|Z|RS|DDU|LL[UB]|C[3-5](?![0-9])|P[2-6]|W33|T[NV]|(?<=[A-Z])J2"
)
# A 7010CDB is a back-to-back pair of 7010C, and not a 7010CD.
_ANGLE = re.compile(r"ACD(?![BFT])|AC|A5|A|CD(?![BFT])|C(?![0-9])|BE|B|E")
_CLASS_WITH_CLEARANCE = re.compile(r"P([2456])([2-5])")
_UNMISTAKABLE = re.compile(r"2RS[1HR]?|2Z|ZZ|(?<!H)C[2-5](?![0-9])|P[2456]|W33|D[BFT]")
# Model-recalled marks that change neither sizes nor ratings: greases, noise, a cage, a gap seal, universal matching.
_INERT = re.compile(
    r"(?:GJN|WT|[LM]?HT[0-9]{0,2}|[LM]T[0-9]{0,2}|(?:NS7|AV2|AS2)S?|5K|2AS|L[0-9]{3}|EMQ|QE6|Z[1-4]V[1-4]|Y|RZ|S?U[LMHAO])+"
)
_DESIGNS = {"N": "05", "NR": "05", "Z": "06", "2Z": "08", "ZN": "15", "RS": "16", "2RS": "18", "2ZN": "45"}
_TAPERED_BORE_DESIGN, CYLINDRICAL_BORE_DESIGN = "11", "28"
GROUP_CODES = {"6": "C2", "7": "C3", "8": "C4", "9": "C5"}


class Mark(NamedTuple):
    """A prefix or suffix as it was written, and the row that explains it."""

    written: str
    row: Row

    @property
    def place(self) -> str:
        return self.row.text("place")

    @property
    def code(self) -> str:
        """Its main spelling: 2Z for ZZ."""
        return self.row.text("code")


def has_own_suffix(words: Sequence[str]) -> bool:
    """Whether the words after a number can only be an ISO bearing's."""
    return any(_OWN_SUFFIX.search(word) for word in words[:1]) or any(map(_UNMISTAKABLE.search, words))


def is_inert(word: str) -> bool:
    """Whether a word that was not read is known to leave the ratings as they are."""
    return bool(_INERT.fullmatch(word)) or word in _codes("ball", "closure", "cage") or is_maker(word)


def listings(number: str, words: Sequence[str] = ()) -> list[Row]:
    """The catalogue's rows for a number with its type letters; several where they differ in contact angle."""
    number = re.sub("^B|(?<=^UC)[A-Z]+", "", number)
    if re.fullmatch("79[0-9]{2}", number) and words and words[0][0] in ANGLE_LETTERS and has_own_suffix(words):
        number = "719" + number[2:]
    return CATALOGUE.by_iso(number)


@cache
def _codes(kind: str, *places: str) -> dict[str, Row]:
    """Each spelling that a type of bearing may have in those places, the longest first."""
    found: dict[str, Row] = {}
    for row in ISO_CODES.rows:
        kinds = row.text("applies_to").split()
        if row.text("place") in places and (not kinds or kind in kinds or ("ball" in kinds and "ball" in kind)):
            found = dict.fromkeys((row.text("code"), *row.text("also_written").split()), row) | found
    return {code: found[code] for code in sorted(found, key=len, reverse=True)}


def suffix_codes(kind: str) -> dict[str, Row]:
    return _codes(kind, "closure", "ring", "design", "set", "cage", "clearance", "class", "heat")


def _marks_of(word: str, codes: dict[str, Row]) -> tuple[list[Mark], str]:
    """The suffixes that a word is made of, and what is left of it."""
    marks, rest = [], _CLASS_WITH_CLEARANCE.sub(r"P\1C\2", word)
    while code := next((code for code in codes if rest.startswith(code)), ""):
        marks.append(Mark(code, codes[code]))
        rest = rest[len(code) :]
    if rest and all(len(mark.written) == 1 for mark in marks):
        # A letter or two at the head of an unknown word are chance.
        marks, rest = [], word
    marks += [Mark(code, codes[code]) for code in _UNMISTAKABLE.findall(rest) if code in codes]
    return marks, _UNMISTAKABLE.sub(lambda found: "" if found[0] in codes else found[0], rest)


def read_marks(kind: str, letters: str, words: Sequence[str]) -> tuple[list[Mark], list[str]]:
    """The prefix and the suffixes of a bearing of that type, and what was not understood."""
    marks = [Mark(letters, _codes(kind, "prefix")[letters])] if letters else []
    words, unread = list(words), []
    angle = _ANGLE.match(words[0]) if kind == ANGULAR and words else None
    if angle and (angle[0] != "E" or letters == "B"):
        marks.append(Mark(angle[0], _codes(kind, "angle")[angle[0]]))
        words[0] = words[0][angle.end() :]
    for word in words:
        found, rest = _marks_of(word, suffix_codes(kind))
        marks += found
        unread += [rest] * bool(rest)
    return list(dict.fromkeys(marks)), unread


def spelt(number: str, marks: Sequence[Mark]) -> str:
    """`6205-2RS/C3`: the number with the suffixes that were understood."""
    before = {"closure": "-", "angle": "", "clearance": "/", "class": "/", "heat": "/"}
    return number + "".join(before.get(mark.place, " ") + mark.written for mark in marks if mark.place != "prefix")


def twin(row: Row, marks: Sequence[Mark]) -> Designation:
    """The GOST designation with the same dimensions, closures, class and clearance."""
    kind, number, codes = row.text("type"), row.text("gost_designation"), [mark.code for mark in marks]
    design = next((_DESIGNS[code] for code in codes if code in _DESIGNS), "")
    if not number:
        # GOST writes an odd bore after a slash too: 62/22 would be 2/22.
        series, _, bore = row.text("iso_designation").partition("/")
        found = gost.decoded({"60": "1", "320": "20071"}.get(series, series[1:]), bore)
        found = gost.decoded(f"{design}0{found.series}".lstrip("0"), bore) if design else found
    elif kind == "deep-groove-ball" and design and gost.decoded(number).design == "00":
        found = gost.decoded(gost.with_design(number, design))
    elif "K" in codes and len(number) == 4:
        found = gost.decoded(gost.with_design(number, _TAPERED_BORE_DESIGN))
    elif kind == "double-row-cylindrical-roller" and "K" not in codes:
        found = gost.decoded(gost.with_design(number, CYLINDRICAL_BORE_DESIGN))
    else:
        found = gost.decoded(number)
    group = next((group for group, code in GROUP_CODES.items() if code in codes), "normal")
    return found._replace(
        accuracy_class=next((mark.code[1:] for mark in marks if mark.place == "class"), "0"),
        clearance_group=group if kind == "deep-groove-ball" else "normal",
        suffixes=("A",) if kind == "tapered-roller" else (),
    )
