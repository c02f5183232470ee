"""The bearings whose fits the tables do not give."""

from kvalitet.bearings.catalogue import gost, iso
from kvalitet.bearings.catalogue.doubts import without
from kvalitet.bearings.catalogue.gost import FIELD, INSERT, THRUST_TYPES
from kvalitet.bearings.catalogue.record import Bearing
from kvalitet.bearings.catalogue.rings import GROUPS, has_clearance_table
from kvalitet.core.errors import InputError
from kvalitet.core.text import Catalogue

t = Catalogue("bearings.bearing_fit")

_ON_A_SLEEVE = ("11000", "13000")
_SELF_ALIGNING = "1"
_LISTED_CODES = (*iso.GROUP_CODES.values(), "CN")


def require_seats(bearing: Bearing) -> None:
    """Refuse a bearing that does not sit on a plain shaft, or whose clearance cannot be followed through mounting."""
    if bearing.designation.type in THRUST_TYPES:
        raise InputError(FIELD, t("error.thrust_fit", name=bearing.name))
    if bearing.designation.family == INSERT:
        raise InputError(FIELD, t("error.insert_fit", name=bearing.name))
    _refuse_tapered_bore(bearing)
    if has_clearance_table(bearing):
        _refuse_unknown_group(bearing)


def _latin_suffixes(bearing: Bearing) -> tuple[str, ...]:
    """Those of a GOST number that were typed in Latin letters, and so may be ISO's."""
    return bearing.identity.latin_suffixes if bearing.identity else ()


def _refuse_tapered_bore(bearing: Bearing) -> None:
    read, cause = bearing.designation, t("error.tapered_bore", name=bearing.name)
    if mark := next((mark for mark in bearing.marks if mark.code[0] == "K"), None):
        raise InputError(FIELD, cause, without(bearing.name, mark.written))
    if bearing.has_tapered_bore:
        design = iso.CYLINDRICAL_BORE_DESIGN if read.design == "18" else "00"
        raise InputError(FIELD, cause, str(read._replace(number=gost.with_design(read.number, design))))
    if read.family in _ON_A_SLEEVE:
        raise InputError(FIELD, cause)
    if read.type == _SELF_ALIGNING and "K" in _latin_suffixes(bearing):
        raise InputError(FIELD, t("error.maybe_tapered", name=bearing.name), without(bearing.name, "K"))


def _refuse_unknown_group(bearing: Bearing) -> None:
    read = bearing.designation
    if read.clearance_group not in GROUPS:
        readings = (str(read._replace(clearance_group=group)) for group in GROUPS)
        raise InputError(FIELD, t("error.unknown_group", group=read.clearance_group), *readings)
    if mark := next(
        (mark for mark in bearing.marks if mark.place == "clearance" and mark.code not in _LISTED_CODES), None
    ):
        readings = (f"{without(bearing.name, mark.written)}/{code}" for code in ("CN", "C3"))
        raise InputError(FIELD, t("error.unknown_group", group=mark.written), *readings)
    for group, code in iso.GROUP_CODES.items():
        if code in _latin_suffixes(bearing) and group != read.clearance_group:
            plain = read._replace(suffixes=tuple(each for each in read.suffixes if each != code))
            cause = t("error.clearance_or_grease", code=code, group=group)
            raise InputError(FIELD, cause, str(plain._replace(clearance_group=group)), str(plain))
