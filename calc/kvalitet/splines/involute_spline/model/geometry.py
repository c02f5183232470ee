"""An involute spline's nominal diameters and tooth thickness."""

import math
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, cos, derive, tan
from kvalitet.core.tables import Row, Table
from kvalitet.core.text import Catalogue, Joined
from kvalitet.splines.designations.involute import SERIES, Named

t = Catalogue("splines.involute_spline")

STEPS = Table("splines/involute-steps")
ANGLE = Quantity("α", 30, "deg")
FEWEST_TEETH = 6
PARTS = ("shaft", "hub")
_SHIFTS, _USUAL_SHIFT = (Decimal("-0.05"), Decimal("0.88")), Decimal("0.45")


class Geometry(NamedTuple):
    """`tips` and `roots` are diameters by part. `row` is the size in the DIN series, if it is there."""

    named: Named
    module: Quantity
    teeth: Quantity
    pitch: Quantity
    base: Quantity
    shift: Quantity
    thickness: Quantity
    tips: dict[str, Quantity]
    roots: dict[str, Quantity]
    row: Row | None

    @property
    def has_unusual_shift(self) -> bool:
        return not self.row and self.shift > _USUAL_SHIFT * self.module.value

    @property
    def step(self) -> Row:
        """The range of sizes and modules that the tolerances go by."""
        size = self.pitch.value if self.named.standard == "GOST" else self.named.size_mm
        return next(row for row in STEPS.where(size=size) if self.module <= row.number("module_to_mm"))

    @property
    def form_diameters(self) -> dict[str, Quantity]:
        """How far each part's involute must reach, where the standard says."""
        if not self.step.has("form_clearance_um"):
            return {}
        clearance = self.step.quantity("form_clearance_um", "c_F").in_mm()
        return {
            "shaft": derive("d_l", self.tips["hub"] - 2 * clearance, "mm"),
            "hub": derive("D_l", self.tips["shaft"] + 2 * clearance, "mm"),
        }


def _mm(symbol: str, formula: Expression) -> Quantity:
    return derive(symbol, formula, "mm", digits=3)


def geometry(named: Named, z: Quantity, round_root: bool, field: str) -> Geometry:
    """Teeth that do not suit the size are refused in the input `field`."""
    D, m = Quantity("D", named.size_mm, "mm"), Quantity("m", named.module_mm, "mm")
    pitch = _mm("d", m * z)
    base = derive("d_b", pitch * cos(ANGLE), "mm", digits=4)
    shift = derive("xm", (D - m * z - Decimal("1.1") * m) / 2, "mm", digits=4)
    if z < FEWEST_TEETH or not _SHIFTS[0] <= shift.value / m.value <= _SHIFTS[1]:
        most = D.value / m.value - Decimal("1.1")
        fitting = range(max(FEWEST_TEETH, math.ceil(most - 2 * _SHIFTS[1])), math.floor(most - 2 * _SHIFTS[0]) + 1)
        if not fitting:
            raise InputError(field, t("error.few", fewest=FEWEST_TEETH))
        raise InputError(field, t("error.teeth", teeth=z.value, fitting=Joined(fitting, ", ")))
    thickness = derive("s", PI * m / 2 + 2 * shift * tan(ANGLE), "mm", digits=4)
    tips = {"shaft": _mm("d_a", D if named.outer else D - Decimal("0.2") * m), "hub": _mm("D_a", D - 2 * m)}
    roots = {
        "shaft": _mm("d_f", D - Decimal("2.76" if round_root else "2.2") * m),
        "hub": _mm("D_f", D + Decimal("0.44") * m if round_root else D),
    }
    row = SERIES.find(module_mm=m.value, reference_mm=D.value, teeth=z.value)
    return Geometry(named, m, z, pitch, base, shift, thickness, tips, roots, row)
