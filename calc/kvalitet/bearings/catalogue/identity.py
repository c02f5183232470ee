"""Which bearing a name means. The same digits may be one bearing by GOST and another by ISO."""

import re
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings.catalogue import gost, iso
from kvalitet.bearings.catalogue.gost import Designation
from kvalitet.bearings.catalogue.index import CATALOGUE
from kvalitet.bearings.catalogue.iso import Mark
from kvalitet.bearings.catalogue.written import Written, take_apart
from kvalitet.bearings.tables import TAPERED_ROLLER
from kvalitet.core.errors import InputError
from kvalitet.core.notation import fold, quoted
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue, Joined, Text, join

t = Catalogue("bearings")

_GOST_LETTERS = re.compile("[А-Я]")  # those with no Latin twin are all that folding leaves
_LIKE_AN_ISO_BALL_BEARING = re.compile(r"6[0-9]{2,3}|6[1-9][0-9]{3}")
_THIN_ANGULAR = re.compile(r"71[89][0-9]{2} A?C(?![0-9])")
_LARGEST_COMMON_BORE_MM = 200
_SIZE_COLUMNS = ("d_mm", "D_mm", "B_mm")


class Identity(NamedTuple):
    """`name` reads back to the same bearing. `listing` is the catalogue's row with its dimensions.

    `marks` are an ISO number's prefix and suffixes, and `other` is the bearing that the name could also mean.
    `sizes_beside` are the d, D and B that stood beside the number, and `latin_suffixes` a GOST number's suffixes that
    were typed in Latin letters.
    """

    name: str
    designation: Designation
    listing: Row | None
    marks: tuple[Mark, ...] = ()
    other: "Identity | None" = None
    sizes_beside: tuple[Decimal, ...] = ()
    latin_suffixes: tuple[str, ...] = ()

    @property
    def sizes(self) -> tuple[Decimal, ...]:
        return tuple(map(self.listing.number, _SIZE_COLUMNS)) if self.listing else ()

    @property
    def summary(self) -> Text:
        """`tapered roller, 40×80×24.75`."""
        return join(self.listing.label("type"), ", ", Joined(self.sizes, "×")) if self.listing else ""


def parse_designation(text: str, reading: Reading | None = None) -> Designation:
    """Read a GOST designation, or a catalogued ISO number as its GOST twin. The bore is in mm.

    Source: GOST 3189.

    >>> parse_designation("6-180306").bore_mm, str(parse_designation("6308-2RS/C3"))
    (Decimal('30'), '70-180308')
    """
    return identify(text, reading).designation


def identify(text: str, reading: Reading | None = None, outer_mm: Decimal | None = None) -> Identity:
    """`outer_mm`, if the reader gave it, helps to tell the two systems apart."""
    reading = reading or Reading()
    written = _without_glued_two(take_apart(text, reading), reading)
    by_gost, by_iso = _readings(written)
    if by_gost and by_iso:
        found = _chosen(written, by_gost, by_iso, outer_mm)
    elif by_iso and not _is_unlisted_gost(written, by_iso, outer_mm):
        found = by_iso
    else:
        found = by_gost or _unlisted(written)
    _remark(written, found)
    latin = (
        () if found.designation.iso else tuple(s for s in found.designation.suffixes if s in written.line.raw.upper())
    )
    return found._replace(sizes_beside=written.sizes, latin_suffixes=latin)


def iso_name(row: Row) -> str:
    """A catalogued bearing's ISO number, written so that it is not taken for a GOST one."""
    number = row.text("iso_designation")
    twin = CATALOGUE.by_gost(number)
    return f"{number} (ISO)" if twin and twin is not row else number


def _without_glued_two(written: Written, reading: Reading) -> Written:
    """63082RS is 6308-2RS. Both 6232 and 623 exist, so 6232RS is either."""
    if not (
        written.digits.endswith("2") and re.search(rf"{written.digits}(?:R[SZ]|Z(?!Z))", written.line.text.upper())
    ):
        return written
    short = written._replace(digits=written.digits[:-1], words=["2" + written.words[0], *written.words[1:]])
    if not iso.listings(short.number):
        return written
    whole = iso.listings(written.number)
    if whole and whole[0].number("d_mm") <= _LARGEST_COMMON_BORE_MM:
        reading.warn(t("reading.glued_two", number=written.number, other=f"{short.number}-{short.words[0]}"))
        return written
    return short


def _as_gost(written: Written) -> Identity:
    suffixes, unread = gost.suffixes(written.words)
    read = gost.decoded(written.digits, written.bore)._replace(suffixes=suffixes, unread=unread)
    read = gost.with_prefix(read, written.prefix) if written.prefix else read
    return Identity(str(read), read, gost.listing(read))


def _as_iso(written: Written, rows: Sequence[Row]) -> Identity:
    marks, unread = iso.read_marks(rows[0].text("type"), written.letters, written.words)
    angle = next((mark.row.text("alpha_deg") for mark in marks if mark.place == "angle"), "")
    row = next((row for row in rows if row.text("alpha_deg") == angle), rows[0])
    name = iso.spelt(written.number, marks)
    read = iso.twin(row, marks)._replace(iso=written.number, unread=tuple(unread))
    if written.prefix:
        read, name = gost.with_prefix(read, written.prefix), f"{written.prefix}-{name}"
    return Identity(name, read, row, tuple(marks))


def _readings(written: Written) -> tuple[Identity | None, Identity | None]:
    """The catalogued readings, by GOST and by ISO."""
    rows = iso.listings(written.number, written.words)
    by_iso, by_gost = _as_iso(written, rows) if rows else None, None
    # Letters glued to two digits, as in 35BD219, make a special bearing's name.
    special = len(written.digits) == 2 and written.words and not written.bore and gost.suffixes(written.words[:1])[1]
    if special and not re.match(r"[0-9]+[ ./-]", written.line.text):
        raise written.line.refusal(t("error.special", text=quoted(written.line.typed)))
    if not written.letters:
        with suppress(InputError):
            by_gost = _as_gost(written)
    return by_gost if by_gost and by_gost.listing else None, by_iso


def _second_sizes(written: Written) -> list[tuple[Decimal, ...]]:
    """What the sizes and the name in brackets say that d, D and B are."""
    found = [written.sizes] * bool(written.sizes)
    if written.second:
        with suppress(InputError):
            found += [each.sizes for each in _readings(take_apart(written.second, Reading())) if each]
    return found


def _agree(sizes: Sequence[Decimal], others: Sequence[Decimal]) -> bool:
    """Dealers round a tapered bearing's width."""
    return all(abs(a - b) < 1 for a, b in zip(sizes, others, strict=True))


def _system(written: Written, by_gost: Identity, by_iso: Identity) -> str:
    """The system that the text itself shows, if any."""
    second = _second_sizes(written)
    agreeing = [
        name for name, each in (("gost", by_gost), ("iso", by_iso)) if any(_agree(each.sizes, s) for s in second)
    ]
    if written.system or len(agreeing) == 1:
        return written.system or agreeing[0]
    if any(map(_GOST_LETTERS.search, by_gost.designation.suffixes)):
        return "gost"
    if iso.has_own_suffix(written.words):
        return "iso"
    named = {"gost" if each.body == "GOST" else "iso" for each in written.line.standards}
    return "gost" if written.prefix else named.pop() if len(named) == 1 else ""


def _chosen(written: Written, by_gost: Identity, by_iso: Identity, outer_mm: Decimal | None) -> Identity:
    system = _system(written, by_gost, by_iso)
    is_iso = system == "iso" or (not system and written.by_an_iso_maker)
    if by_gost.listing is by_iso.listing:
        return _unmistakable(by_iso) if is_iso else by_gost
    if not system and outer_mm == by_iso.sizes[1] != by_gost.sizes[1]:
        is_iso = True
    if is_iso:
        bare = gost.decoded(written.digits)
        found = _unmistakable(by_iso)._replace(other=Identity(str(bare), bare, by_gost.listing))
    else:
        found = by_gost._replace(other=by_iso._replace(name=f"{written.number} (ISO)"))
    # 7210A is how GOST 27365 itself writes the number.
    certain = system or (not is_iso and TAPERED_ROLLER.find(designation=by_gost.name))
    other = found.other or found
    remark = t(f"reading.two_{'iso' if is_iso else 'gost'}", own=found.summary, other=other.summary, name=other.name)
    (written.line.reading.note if certain else written.line.reading.warn)(remark)
    return found


def _unmistakable(found: Identity) -> Identity:
    """An ISO reading whose name cannot be taken for a GOST number."""
    words = [mark.written for mark in found.marks]
    return found if iso.has_own_suffix(words) else found._replace(name=f"{found.name} (ISO)")


def _is_unlisted_gost(written: Written, by_iso: Identity, outer_mm: Decimal | None) -> bool:
    """A 608 is 22 mm outside; one that is said to be 90 mm is GOST's, with a bore of 40."""
    if written.letters or iso.has_own_suffix(written.words):
        return False
    with suppress(InputError):
        bore = _as_gost(written).designation.bore_mm
        return written.system == "gost" or (outer_mm is not None and by_iso.sizes[1] < bore < outer_mm)
    return False


def _unlisted(written: Written) -> Identity:
    closed = any(re.search("Z|RS", word) for word in written.words[:1])
    is_iso = (
        written.letters or written.system == "iso" or _THIN_ANGULAR.match(" ".join([written.digits, *written.words]))
    )
    if is_iso or (closed and _LIKE_AN_ISO_BALL_BEARING.fullmatch(written.digits)):
        raise written.line.refusal(t("error.no_twin", number=written.number))
    found = _as_gost(written)
    return found._replace(name=f"{found.name} (GOST)") if iso.listings(written.number) else found


def _remark(written: Written, found: Identity) -> None:
    line, read = written.line, found.designation
    if read.iso and not found.other:
        line.reading.note(t("reading.iso", number=read.iso))
    for inert in (True, False):
        if unread := [_as_typed(written, word) for word in read.unread if iso.is_inert(word) == inert]:
            words = Joined((t("reading.quote", text=word) for word in unread), ", ")
            (line.reading.note if inert else line.reading.warn)(
                t("reading.skipped" if inert else "reading.unread", words=words)
            )
    second = _second_sizes(written._replace(sizes=()))
    capped = found.listing and found.listing.has("capped_width_mm")
    compared = 2 if capped else 3
    if found.listing and second and not any(_agree(found.sizes[:compared], each[:compared]) for each in second):
        cause = t("error.second_differs", own=found.summary, other=Joined(second[0], "×"))
        raise line.refusal(cause, found.name, written.second)
    if written.second:
        key = "reading.second" if found.listing and second else "reading.second_skipped"
        line.reading.note(t(key, text=quoted(written.second)))


def _as_typed(written: Written, word: str) -> str:
    raw = written.line.raw
    start = fold(raw.upper()).rfind(word)
    return quoted(word if start < 0 else raw[start : start + len(word)])
