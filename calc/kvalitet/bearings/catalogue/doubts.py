"""The refusals of a name that may mean another bearing than the one that would be worked. Each offers the readings."""

import re
from collections.abc import Mapping, Sequence
from decimal import Decimal

from kvalitet.bearings.catalogue import iso
from kvalitet.bearings.catalogue.gost import FIELD
from kvalitet.bearings.catalogue.identity import Identity
from kvalitet.bearings.catalogue.search import bearings_by_size
from kvalitet.bearings.catalogue.written import sizes_alone
from kvalitet.core.errors import InputError, Suggestion
from kvalitet.core.formula import Quantity
from kvalitet.core.notation import quoted
from kvalitet.core.text import Catalogue, Joined

t = Catalogue("bearings")

SIZES = ("bore_mm", "outer_mm", "width_mm")
_MOST_OFFERED = 8
_HALF_MM = Decimal("0.5")


def refuse_sizes_alone(text: str) -> None:
    """`25×52×15` names every bearing that has those sizes."""
    if sizes := sizes_alone(text):
        total, found = bearings_by_size(sizes[0], sizes[1], sizes[2], _MOST_OFFERED)
        cause = t("error.sizes_alone" if total else "error.no_such_sizes", sizes=Joined(sizes, "×"))
        raise InputError(FIELD, cause, *(each.name for each in found))


def refuse_unread(identity: Identity) -> None:
    """A maker's suffix may stand for other rolling elements, another steel or a set."""
    if words := [word for word in identity.designation.unread if not iso.is_inert(word)]:
        listed = Joined((t("reading.quote", text=quoted(word)) for word in words), ", ")
        raise InputError(FIELD, t("error.unread", words=listed), identity.name)


def _own_sizes(identity: Identity, known: Sequence[Quantity | None]) -> list[list[Decimal]]:
    """The d, the D and the widths that the number allows. None are known of some."""
    bore, outer, *widths = ([each.value] if each else [] for each in known)
    listing = identity.listing
    if listing is None and identity.designation.bore_may_be_rounded:
        bore = []
    # A tapered bearing is listed by any of its three widths, and shields may widen a small one.
    listed = [listing.number(name) for name in ("B_mm", "capped_width_mm") if listing and listing.has(name)]
    return [bore, outer, [width for each in widths for width in each] + listed * any(widths)]


def refuse_other_sizes(
    identity: Identity, known: Sequence[Quantity | None], typed: Mapping[str, Decimal], *, in_name: bool = False
) -> None:
    """`known` are the number's own d, D and widths. The `typed` ones may be a little off."""
    slack = (_HALF_MM, _HALF_MM, Decimal(1))
    differing = [
        name
        for name, own, off in zip(SIZES, _own_sizes(identity, known), slack, strict=True)
        if name in typed and own and all(abs(typed[name] - size) > off for size in own)
    ]
    if not differing:
        return
    cleared = {name: "" for name in SIZES if name in typed and not in_name}
    wanted = [typed.get(name, each.value if each else None) for name, each in zip(SIZES, known, strict=False)]
    total, found = bearings_by_size(wanted[0], wanted[1], typed.get("width_mm"), _MOST_OFFERED // 2)
    names = [identity.name, *(each.name for each in found if total)]
    own = identity.summary or Quantity("d", identity.designation.bore_mm, "mm").equation
    given = (
        Quantity(symbol, typed[name], "mm").equation for name, symbol in zip(SIZES, "dDB", strict=True) if name in typed
    )
    cause = t("error.other_sizes", name=identity.name, own=own, typed=Joined(given, ", "))
    raise InputError(
        FIELD if in_name else differing[0], cause, *(Suggestion(name, {FIELD: name, **cleared}) for name in names)
    )


def without(name: str, written: str) -> str:
    """A bearing's name with one suffix left out."""
    return re.sub(rf"[ /-]?{re.escape(written)}(?!.*{re.escape(written)})", "", name)
