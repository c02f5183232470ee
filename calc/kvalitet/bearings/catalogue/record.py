"""A bearing's dimensions and load ratings: from a GOST table, from the catalogue of all types, or as typed."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from kvalitet.bearings.catalogue import doubts, gost, iso
from kvalitet.bearings.catalogue.gost import Designation
from kvalitet.bearings.catalogue.identity import Identity, identify, iso_name
from kvalitet.bearings.catalogue.index import CATALOGUE
from kvalitet.bearings.tables import CHAMFERS, CODES, ISO_CODES
from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Quantity, atan, derive
from kvalitet.core.numbers import Number, exact
from kvalitet.core.reading.record import Reading
from kvalitet.core.tables import Row
from kvalitet.core.text import Catalogue, Joined, Text
from kvalitet.core.values import unit_of

t = Catalogue("bearings")

# What may be typed: the input's name, with the attribute that it sets and its symbol.
TYPED = {
    "bore_mm": ("bore", "d"),
    "outer_mm": ("outer", "D"),
    "width_mm": ("width", "B"),
    "chamfer_mm": ("chamfer", "r"),
    "contact_angle_deg": ("angle", "α"),
    "c_n": ("c", "C"),
    "c0_n": ("c0", "C_0"),
}
UNRATED = "none"
_ALIASES_STANDARD = "GOST 24696-81"
_SMALL_BORE_MM = 10
_FIFTEEN_DEGREES = {"K", "K6"}  # after a number of the 36000 design, which otherwise has 12°
E_PER_TANGENT = Decimal("1.5")


class Bearing(NamedTuple):
    """Whatever is unknown is None. `typed` names the typed inputs, and `replaced` those that differ from the catalogue.

    `width` and `chamfer` are the inner ring's. A tapered roller bearing's outer ring has its own, and the bearing as a
    whole has a third width. `row` is the row of a GOST table where one lists the bearing, and else the catalogue's.
    `rated` is the catalogue's row, if its factors are this bearing's. So are its ratings, unless the GOST design has
    its own: `gost_rated` then names their source, or is `none` where they are not known.
    """

    designation: Designation
    row: Row | None
    bore: Quantity
    outer: Quantity | None = None
    width: Quantity | None = None
    chamfer: Quantity | None = None
    angle: Quantity | None = None
    c: Quantity | None = None
    c0: Quantity | None = None
    cup_width: Quantity | None = None
    cup_chamfer: Quantity | None = None
    overall_width: Quantity | None = None
    replaced: tuple[str, ...] = ()
    typed: tuple[str, ...] = ()
    identity: Identity | None = None
    rated: Row | None = None
    gost_rated: str = ""

    @property
    def name(self) -> str:
        """In the system that it was typed in."""
        return self.identity.name if self.identity else str(self.designation)

    @property
    def listing(self) -> Row | None:
        """The catalogue's row with the same dimensions."""
        return self.identity.listing if self.identity else None

    @property
    def marks(self) -> tuple[iso.Mark, ...]:
        return self.identity.marks if self.identity else ()

    def mark(self, place: str) -> str:
        """The main spelling of the ISO code in that place, if there is one."""
        return next((mark.code for mark in self.marks if mark.place == place), "")

    @property
    def is_housed(self) -> bool:
        return any(mark.written in iso.HOUSED for mark in self.marks)

    @property
    def has_tapered_bore(self) -> bool:
        return self.designation.family in gost.TAPERED_BORE or any(mark.code[0] == "K" for mark in self.marks)

    @property
    def set_code(self) -> str:
        """DB, DF or DT, where its number is that of a set of two."""
        rows = (row for row in ISO_CODES.where(place="set") if self.designation.family in row.text("gost").split(", "))
        code = self.mark("set") or next((row.text("code") for row in rows), "")
        return code if code.startswith("D") else ""

    @property
    def closures(self) -> int:
        """On how many sides it has a shield or a seal."""
        codes = [mark.code for mark in self.marks if mark.place == "closure"]
        codes += [suffix for suffix in self.designation.suffixes if suffix.strip("2")[:1] in ("R", "Z")]
        sides = (2 if code.startswith(("2", "ZZ")) else 1 for code in codes)
        return max([gost.CAPPED.get(self.designation.family, 0), *sides])

    @property
    def has_rubbing_seals(self) -> bool:
        codes = (*(mark.code for mark in self.marks), *self.designation.suffixes)
        return self.designation.family in gost.SEALED or any(code.removeprefix("2").startswith("RS") for code in codes)

    @property
    def listed_as(self) -> str:
        """The number under which its dimensions are listed."""
        if self.row is None:
            return ""
        return self.row.text("gost_designation" if self.row.table is CATALOGUE else "designation")

    @property
    def is_basic(self) -> bool:
        """Whether the catalogue lists this very design, and not the one that it is a version of."""
        read = self.designation
        if self.row is None or self.row.table is not CATALOGUE:
            return self.listed_as == read.number + "".join(read.suffixes)
        listed = read.number in (self.listed_as, self.row.text("gost_alias")) or not self.listed_as
        return listed and read.suffixes in ((), ("A",))

    def needed(self, field: str) -> Quantity:
        """A quantity by its input's name; if it is unknown, an InputError asks for it."""
        quantity: Quantity | None = getattr(self, TYPED[field][0])
        if quantity is not None:
            return quantity
        if self.row is None:
            raise InputError(field, t("error.needed", name=self.name, nearest=nearest_listed(self.designation)))
        twins = self.rated_twins if field in ("c_n", "c0_n", "contact_angle_deg") else []
        key = "not_given" if not twins else "unrated" if self.gost_rated else "only_twins"
        cause = t(f"error.{key}", name=self.name)
        raise InputError(field, cause, *(Suggestion(name, {gost.FIELD: name}) for name in twins))

    @property
    def rated_twins(self) -> list[str]:
        """The bearings of the same type and sizes that have ratings."""
        if self.listing is None or (self.rated and self.gost_rated != UNRATED):
            return []
        number = self.listing.text("iso_designation")
        rows = iso.listings(number.rstrip("ABC")) if self.listing.text("type") == iso.ANGULAR else [self.listing]
        return [iso_name(row) for row in rows if row.has("C_n")]


def read_bearing(designation: str, typed: Mapping[str, Number | None], reading: Reading) -> Bearing:
    """`typed` supplies or replaces the values in `TYPED`. `reading` is told how the designation was taken."""
    values = {field: exact(value) for field, value in typed.items() if value is not None}
    doubts.refuse_sizes_alone(designation)
    identity = identify(designation, reading, values.get("outer_mm"))
    if identity.listing and "c_n" not in values:
        doubts.refuse_unread(identity)
    found = described(identity, values.get("contact_angle_deg"))
    known = found.bore, found.outer, found.width, found.overall_width, found.cup_width
    beside = dict(zip(doubts.SIZES, identity.sizes_beside, strict=False))
    doubts.refuse_other_sizes(identity, known, beside, in_name=True)
    doubts.refuse_other_sizes(identity, known, values)
    if identity.listing is None:
        values = {name: size for name, size in beside.items() if name in typed} | values
    for field, value in values.items():
        found = _with_typed(found, field, Quantity(TYPED[field][1], value, unit_of(field)))
    if found.outer and found.outer <= found.bore:
        field = "outer_mm" if "outer_mm" in values else "bore_mm"
        raise InputError(field, t("error.outer", outer=found.outer, bore=found.bore))
    if found.width and found.chamfer and 2 * found.chamfer.value >= found.width.value:
        field = "chamfer_mm" if "chamfer_mm" in values else "width_mm"
        raise InputError(field, t("error.chamfer", chamfer=found.chamfer, width=found.width))
    return found._replace(typed=tuple(values))


def listed(row: Row) -> Bearing:
    """The bearing of a row of a GOST table or of the catalogue."""
    if row.table is not CATALOGUE:
        number = row.text("designation")
        read = gost.decoded(number.removesuffix("A"))._replace(suffixes=("A",) * number.endswith("A"))
        return _standard(Bearing(read, row, row.quantity("d_mm", "d")), row)
    return read_bearing(iso_name(row), {}, Reading())


def nearest_listed(read: Designation) -> Text:
    """A sentence that names the catalogued bearings of the same type and bore; nothing if there are none."""
    numbers = (row.text("gost_designation") for row in CATALOGUE.with_bore(float(read.bore_mm)))
    names = sorted((number for number in numbers if number and number.zfill(4)[-4] == read.type), key=int)
    return t("say.nearest", names=Joined(names[:12], ", ")) if names else ""


def described(identity: Identity, angle_deg: Decimal | None = None) -> Bearing:
    """All that the tables know of a bearing. `angle_deg` picks among ISO bearings whose number has no angle letter."""
    read, listing = identity.designation, identity.listing
    found = Bearing(read, listing, Quantity("d", read.bore_mm, "mm"), identity=identity)
    if listing is None:
        return found._replace(angle=_angle_by_name(found))
    if read.iso and listing.text("type") == iso.ANGULAR and not found.mark("angle"):
        rows = iso.listings(read.iso, ["C"])
        if row := next((row for row in rows if row.number("alpha_deg") == angle_deg), None):
            return listed(row)
    # The twin of an ISO angular contact bearing has another angle, and that of a steep tapered one another cup.
    unlike = read.iso and (read.type == "6" or found.mark("design") == "B")
    if not unlike and (row := gost.standard_row(read)):
        found = _standard(found, row)
        return found._replace(angle=_angle_by_name(found)) if _has_fifteen_degrees(read) else found
    found = _catalogued(found, listing)
    return found._replace(outer=None, width=None) if found.is_housed else found


def _standard(found: Bearing, row: Row) -> Bearing:
    return found._replace(
        row=row,
        bore=row.quantity("d_mm", "d"),
        outer=row.quantity("D_mm", "D"),
        width=row.quantity("B_mm", "B"),
        chamfer=row.optional("r_mm", "r") or row.quantity("r1_min_mm", "r"),
        angle=row.optional("alpha_deg", "α"),
        c=row.quantity("C_n", "C"),
        c0=row.quantity("C0_n", "C_0"),
        cup_width=row.optional("cup_width_mm", "c"),
        cup_chamfer=row.optional("r2_min_mm", "r_2"),
        overall_width=row.optional("T_mm", "T"),
    )


def _catalogued(found: Bearing, row: Row) -> Bearing:
    read = found.designation
    capped = found.closures and row.has("capped_width_mm") and row.number("d_mm") < _SMALL_BORE_MM
    width = row.quantity("capped_width_mm" if capped else "B_mm", "H" if read.type in gost.THRUST_TYPES else "B")
    found = found._replace(bore=row.quantity("d_mm", "d"), outer=row.quantity("D_mm", "D"), width=width)
    if read.type == "7":
        found = found._replace(
            overall_width=width.renamed("T"),
            width=row.quantity("cone_width_mm", "B"),
            cup_width=row.quantity("cup_width_mm", "c"),
            chamfer=row.quantity("r_min_mm", "r"),
        )
    else:
        found = found._replace(chamfer=_nominal_chamfer(row))
    angle = _angle_by_name(found)
    if not _shares_ratings(found, row, angle):
        return found._replace(angle=angle)
    if read.type == "7" and row.has("e"):
        angle = derive("α", atan(row.quantity("e", "e") / E_PER_TANGENT), "deg", digits=1, source=row.source("e"))
    prefix, source = _rating_columns(read, row)
    c, c0 = row.optional(f"{prefix}C_n", "C"), row.optional(f"{prefix}C0_n", "C_0")
    return found._replace(
        angle=angle or row.optional("alpha_deg", "α"),
        c=c,
        c0=c0,
        rated=row,
        gost_rated=source and (source if c else UNRATED),
    )


def _rating_columns(read: Designation, row: Row) -> tuple[str, str]:
    """How the columns of this bearing's ratings begin, and their source if they are a GOST design's own.

    A trailing А marks a design of raised capacity, which is that of the ISO bearing.
    """
    if read.iso or "A" in read.suffixes or not row.has("gost_ratings_of"):
        return "", ""
    is_alias = read.number == row.text("gost_alias")
    return ("gost_alias_", _ALIASES_STANDARD) if is_alias else ("gost_", row.text("gost_ratings_of"))


def _shares_ratings(found: Bearing, row: Row, angle: Quantity | None) -> bool:
    read = found.designation
    if row.text("type") == iso.ANGULAR:
        return bool(read.iso) and angle is not None and angle.value == row.number("alpha_deg")
    if read.type == "7":
        return "A" in read.suffixes and found.mark("design") != "B"
    return read.family != gost.FULL_COMPLEMENT


def _has_fifteen_degrees(read: Designation) -> bool:
    return read.family == "36000" and not _FIFTEEN_DEGREES.isdisjoint(read.suffixes)


def _angle_by_name(found: Bearing) -> Quantity | None:
    read = found.designation
    if read.iso or _has_fifteen_degrees(read):
        row = ISO_CODES.find(place="angle", code=found.mark("angle") if read.iso else "C")
    else:
        row = CODES.find(place="design", code=read.family)
    return row.optional("alpha_deg", "α") if row else None


def _nominal_chamfer(row: Row) -> Quantity | None:
    """The dimension plan gives bearings of one size one chamfer, so a row that lacks it borrows another's."""
    if row.text("type") == "insert-ball":
        return None
    if not row.has("r_min_mm"):
        sizes = (float(row.number("d_mm")), float(row.number("D_mm")), float(row.number("B_mm")))
        row = next((each for each, _ in CATALOGUE.with_sizes(sizes) if each.has("r_min_mm")), row)
    nominal = CHAMFERS.find(r_min_mm=row.number("r_min_mm")) if row.has("r_min_mm") else None
    return nominal.quantity("r_mm", "r") if nominal else None


def _with_typed(found: Bearing, field: str, quantity: Quantity) -> Bearing:
    attribute = TYPED[field][0]
    known: Quantity | None = getattr(found, attribute)
    if known and known == quantity:
        return found
    if field in ("width_mm", "chamfer_mm"):
        found = found._replace(cup_width=None, cup_chamfer=None, overall_width=None)
    replaced = (*found.replaced, field) if known else found.replaced
    return found._replace(**{attribute: quantity}, replaced=replaced)  # type: ignore[arg-type]
