"""What a working says of inputs that go unused, or that lie beyond the method's range."""

from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.text import Catalogue, Text
from kvalitet.core.working import Working
from kvalitet.fit_design.materials import DEEP_COLD_C, Duty
from kvalitet.fit_design.roughness import Finish

t = Catalogue("fit_design")

_HOTTEST_C = 200


def set_aside(w: Working, field: str, was_typed: bool, reason: Text) -> None:
    """Leave an input out of what is given, and say why if the reader had filled it in."""
    w.read_as(field, "")
    if was_typed:
        w.reading(field).warn(reason)


def finish_taken(
    w: Working, outer: str, by_rz: Finish, usual: Finish, ra_um: tuple[Decimal | None, Decimal | None]
) -> Finish:
    """The Ra of the `outer` part and the shaft if they are given, else their Rz."""
    outer_ra, shaft_ra = ra_um
    if outer_ra is None and shaft_ra is None:
        return by_rz
    if outer_ra is None or shaft_ra is None:
        raise InputError(f"{outer}_ra_um" if outer_ra is None else "shaft_ra_um", t("error.one_ra"))
    set_aside(w, f"{outer}_rz_um", by_rz.outer_um != usual.outer_um, t("read.ra_given"))
    set_aside(w, "shaft_rz_um", by_rz.inner_um != usual.inner_um, t("read.ra_given"))
    return Finish(outer_ra, shaft_ra, "Ra")


def remark_on_temperatures(w: Working, duty: Duty, *, linear: bool = False) -> None:
    """Show each contraction that the table gives, and warn where a mean coefficient is used beyond its range."""
    beyond = False
    for part, celsius in duty.parts:
        if celsius < DEEP_COLD_C and not linear:
            w.show(part.contraction(celsius), t(f"label.{part.part}_contraction"))
        else:
            beyond |= not DEEP_COLD_C <= celsius <= _HOTTEST_C
    if beyond:
        w.warn(t("warning.range", coldest=DEEP_COLD_C, hottest=_HOTTEST_C))
        w.unchecked(t("unchecked.expansion"))
