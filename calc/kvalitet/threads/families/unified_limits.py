"""The limits of a unified thread (ASME B1.1). They are worked and rounded in inches, and then converted."""

from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.formula import Expression, Quantity, cbrt, derive, greatest, least, sqrt
from kvalitet.core.numbers import INCH_MM
from kvalitet.threads.families.screw import one_sided, part_of
from kvalitet.threads.profile import Profile
from kvalitet.threads.tolerances import Diameter, Entry, ThreadPart

PITCH_FACTORS = {"1A": "1.5", "2A": "1", "3A": "0.75", "1B": "1.95", "2B": "1.3", "3B": "0.975"}
_TENTH = Decimal("0.0001")


class InchSizes(NamedTuple):
    """`unit` is the pitch diameter's tolerance in class 2A, for an engagement of `length`."""

    tpi: Quantity
    major: Quantity
    pitch: Quantity
    pitch_diameter: Quantity
    minor: Quantity
    length: Quantity
    unit: Quantity

    def in_mm(self) -> Profile:
        sizes = (self.major, self.pitch, self.pitch_diameter, self.minor)
        named = zip(("d", "P", "d_2", "d_1"), sizes, strict=True)
        major, pitch, middle, minor = (derive(symbol, INCH_MM * each, "mm", digits=4) for symbol, each in named)
        return Profile(major, pitch, middle, minor, None)


def _inches(symbol: str, formula: Expression, step: Decimal = _TENTH) -> Quantity:
    return derive(symbol, formula, "in", step=step, pad=-step.adjusted())


def inch_sizes(inches: Decimal, tpi: Decimal, series: str) -> InchSizes:
    D, n = Quantity("D″", inches, "in", pad=4), Quantity("n", tpi)
    P = derive("P″", 1 / n, "in", digits=6)
    middle = _inches("d″_2", D - Decimal("0.64951905") * P)
    minor = derive("d″_1", D - Decimal("1.08253175") * P, "in", digits=4)
    by_diameter = series in ("UNC", "UNF") or (series == "UN" and tpi in (4, 6, 8))
    length = derive("L″", D if by_diameter else 9 * P, "in", digits=4)
    unit = Decimal("0.0015") * cbrt(D) + Decimal("0.0015") * sqrt(length) + Decimal("0.015") * cbrt(P**2)
    return InchSizes(n, D, P, middle, minor, length, _inches("T", unit, Decimal("0.000001")))


def _pitch_tolerance(basic: InchSizes, name: str) -> Quantity:
    return _inches("T″_2", Decimal(PITCH_FACTORS[name]) * basic.unit)


def bolt(basic: InchSizes, name: str) -> ThreadPart:
    allowance = Quantity("a″", 0, "in") if name == "3A" else _inches("a″", Decimal("0.3") * basic.unit)

    def diameter(own: str, size: Quantity, stem: str, tolerance: Quantity) -> Diameter:
        largest = size - allowance
        limits = _inches(f"{stem}max", largest), _inches(f"{stem}min", largest - tolerance)
        return Diameter(own, size, Entry(tolerance), *limits)

    on_crest = _inches("T″_d", Decimal("0.09" if name == "1A" else "0.06") * cbrt(basic.pitch**2))
    crest = diameter("bolt_major", basic.major, "d″_", on_crest)
    pitch = diameter("bolt_pitch", basic.pitch_diameter, "d″_2", _pitch_tolerance(basic, name))
    root = one_sided("bolt_minor", basic.minor, _inches("d″_1max", basic.minor - allowance))
    return part_of(name, crest, pitch, root, allowance)


def _minor_tolerance(basic: InchSizes, name: str) -> Expression:
    P, D = basic.pitch, basic.major
    fine = least(Decimal("0.05") * cbrt(P**2) + Decimal("0.03") * P / D - Decimal("0.002"), Decimal("0.394") * P)
    if name == "3B":
        return greatest(fine, Decimal("0.23") * P - Decimal("1.5") * P**2 if basic.tpi >= 13 else Decimal("0.12") * P)
    usual = Decimal("0.25") * P - Decimal("0.4") * P**2
    return usual if D.value >= Decimal("0.25") else greatest(usual, fine)


def nut(basic: InchSizes, name: str) -> ThreadPart:
    minor, middle = basic.minor, basic.pitch_diameter
    on_crest = derive("T″_D1", _minor_tolerance(basic, name), "in", digits=6)
    step = Decimal("0.001") if basic.major >= Decimal("0.138") else _TENTH
    largest = _inches("D″_1max", minor + on_crest, _TENTH if name == "3B" else step)
    crest = Diameter("nut_minor", minor, Entry(on_crest), largest, _inches("D″_1min", minor, step))
    tolerance = _pitch_tolerance(basic, name)
    limits = _inches("D″_2max", middle + tolerance), _inches("D″_2min", middle)
    pitch = Diameter("nut_pitch", middle, Entry(tolerance), *limits)
    return part_of(name, crest, pitch, one_sided("nut_major", basic.major, _inches("D″_min", basic.major)))


def _diameter_in_mm(diameter: Diameter, basic: Quantity, symbol: str = "") -> Diameter:
    """Its tolerance, named `symbol`, is what the rounded limits leave."""
    largest, smallest = (
        limit and derive(str(limit.name).replace("″", ""), INCH_MM * limit, "mm", digits=4, pad=3)
        for limit in (diameter.largest, diameter.smallest)
    )
    tolerance = largest and smallest and Quantity(symbol, 1000 * (largest.value - smallest.value), "um", digits=1)
    return Diameter(diameter.name, basic, Entry(tolerance), largest, smallest)


def part_in_mm(part: ThreadPart, profile: Profile) -> ThreadPart:
    if part.role == "bolt" and (allowance := part.deviation.value):
        crest, root, symbols = profile.major, profile.minor, ("T_d", "T_d2")
        deviation = Quantity("es", -allowance.value * INCH_MM * 1000, "um", signed=True, digits=1)
    else:
        crest, root, symbols, deviation = profile.minor, profile.major, ("T_D1", "T_D2"), None
    return part_of(
        part.thread_class.name,
        _diameter_in_mm(part.crest, crest, symbols[0]),
        _diameter_in_mm(part.pitch, profile.pitch_diameter, symbols[1]),
        _diameter_in_mm(part.root, root),
        deviation,
    )
