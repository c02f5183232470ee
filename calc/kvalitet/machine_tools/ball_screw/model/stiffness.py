"""The axial stiffness of a ball screw: its shaft, its nut and its supports in series."""

from collections.abc import Iterable
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Quantity, constant, derive, total
from kvalitet.core.numbers import Number, exact
from kvalitet.core.text import Catalogue
from kvalitet.machine_tools.ball_screw.model.limits import MODULUS, section_area

t = Catalogue("machine_tools.ball_screw")


def shaft_stiffness(
    root_mm: Number, mounting: str, span_mm: Number | None = None, nut_position_mm: Number | None = None
) -> Quantity | None:
    """The stiffness in N/µm of the shaft between the thrust bearing and the nut; None if neither length is given.

    With no position the nut stands where the shaft is softest. If `mounting` is `fixed-fixed`, both ends take thrust.

    Source: the THK and HIWIN ball screw catalogues.

    >>> round(float(shaft_stiffness(21.9, "fixed-supported", nut_position_mm=700)))
    111
    """
    both = mounting == "fixed-fixed"
    if both and not span_mm and nut_position_mm:
        raise InputError("span_mm", t("error.for_fixed"))
    position_mm = nut_position_mm or (span_mm and exact(span_mm) / (2 if both else 1))
    if not position_mm:
        return None
    position = Quantity("a", position_mm, "mm")
    if span_mm and (position > span_mm or (both and position == span_mm)):
        raise InputError("nut_position_mm", t("error.position", span=span_mm))
    reach = 1 / position + 1 / (Quantity("l", span_mm, "mm") - position) if both and span_mm else 1 / position
    return derive("j_s", section_area(root_mm) * MODULUS * reach / 1000, "n_um", digits=1)


def nut_stiffness(listed_n_um: Number, ca_n: Number, preload_n: Number, force_n: Number = 0) -> Quantity:
    """The nut's stiffness in N/µm at its preload or, if it has none, at the axial force.

    Catalogues rate a nut at a preload of 0.1 Ca, or without one at 0.3 Ca; its body yields a fifth more.

    Source: the THK and HIWIN ball screw catalogues.

    >>> round(float(nut_stiffness(730, ca_n=52_000, preload_n=2400)))
    451
    """
    load, rated = (Quantity("F_pr", preload_n, "n"), "0.1") if preload_n else (Quantity("F_max", force_n, "n"), "0.3")
    share = load / (Decimal(rated) * Quantity("C_a", ca_n, "n"))
    listed = Quantity("K", listed_n_um, "n_um")
    return derive("j_n", Decimal("0.8") * listed * share ** (constant(1) / 3), "n_um", digits=1)


class AxialStiffness(NamedTuple):
    """`lost_motion` is the elastic play when the force is reversed."""

    whole: Quantity
    deflection: Quantity
    lost_motion: Quantity


def axial_stiffness(springs: Iterable[Quantity], force_n: Number = 0) -> AxialStiffness:
    """The stiffness in N/µm of `springs` in series, and how far they yield to a force, in µm.

    Source: the THK and HIWIN ball screw catalogues.

    >>> shaft = shaft_stiffness(21.9, "fixed-supported", nut_position_mm=700)
    >>> round(float(axial_stiffness([shaft], force_n=1500).deflection), 1)
    13.5
    """
    whole = derive("j", 1 / total(1 / each for each in springs), "n_um", digits=1)
    deflection = derive("δ", Quantity("F_max", force_n, "n") / whole, "um", digits=1)
    return AxialStiffness(whole, deflection, derive("Δ", 2 * deflection, "um", digits=1))
