"""Inputs such as a teacher would set."""

from __future__ import annotations

from decimal import Decimal
from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.core.numbers import tidy
from kvalitet.splines.designation import DIMENSIONS, FIELD
from kvalitet.splines.involute.designation import SERIES
from kvalitet.splines.sizes import STRAIGHT, Size
from kvalitet.splines.strength import DUTIES, PROFILES

if TYPE_CHECKING:
    from random import Random

_CENTRING_FITS = ("H7/f7", "H7/g6", "H7/h7", "H7/js6")
_WIDTH_FITS = ("F8/f8", "F8/js7", "D9/f8", "D9/h9")
# For each profile: its modules, its numbers of teeth, and the teeth's depth in modules.
_TOOTHED = {
    "involute": (("1", "1.5", "2", "2.5", "3"), range(14, 36, 2), Decimal(1)),
    "triangular": (("0.5", "0.75", "1"), (36, 48), Decimal("1.4")),
}


def spline(random: Random) -> Inputs:
    """Mostly a bare designation, as in the course work; otherwise one with its fits written out."""
    centring, size = random.choice(DIMENSIONS), Size(random.choice(STRAIGHT.rows))
    if random.random() < 0.7:
        return {FIELD: f"{centring}-{size.name}"}
    fits = {centring: random.choice(_CENTRING_FITS), "b": random.choice(_WIDTH_FITS)}
    sizes = "×".join(f"{size.nominal(each).value}{fits.get(each, '')}" for each in DIMENSIONS)
    return {FIELD: f"{centring}-{size.teeth.value}×{sizes}"}


def strength(random: Random) -> Inputs:
    profile = random.choice(PROFILES)
    if profile == "straight":
        size = Size(random.choice(STRAIGHT.rows))
        name, diameter = size.name, float(size.nominal("d"))
    else:
        modules, counts, depth = _TOOTHED[profile]
        m, z = Decimal(random.choice(modules)), random.choice(counts)
        name, diameter = f"{z}×{tidy(m * (z - depth))}×{tidy(m * (z + depth))}", float(m * z)
    return {
        "profile": profile,
        FIELD: name,
        "length_mm": str(5 * round(diameter * random.uniform(0.9, 1.6) / 5)),
        # A torque that twists the shaft to 20…50 MPa.
        "torque_nm": str(5 * round(diameter**3 * random.uniform(20, 50) / 25_000)),
        "duty": random.choice(DUTIES),
        "hardened": random.choice(("no", "yes")),
    }


def involute(random: Random) -> Inputs:
    row = random.choice(
        [row for row in SERIES.rows if 20 <= row.number("reference_mm") <= 120 and row.number("teeth") <= 40]
    )
    sizes = "x".join(f"{row.number(name):f}" for name in ("reference_mm", "module_mm", "teeth"))
    return {"designation": f"{sizes}x{random.choice(('9H/8f', '9H/9g', '9H/9h', '7H/7n', '9H/8k'))}"}
