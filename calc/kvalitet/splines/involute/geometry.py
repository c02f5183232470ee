"""A spline's diameters, its tooth thickness, and the sizes that measure it."""

import math
from decimal import Decimal

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, acos, arc_involute, cos, derive, involute, tan
from kvalitet.core.text import Catalogue, Joined
from kvalitet.splines.involute.designation import SERIES, Named

t = Catalogue("splines")

ANGLE = Quantity("α", 30, "deg")
FEWEST_TEETH = 6
SHIFTS, USUAL_SHIFT = (Decimal("-0.05"), Decimal("0.88")), Decimal("0.45")


def _mm(symbol: str, formula: Expression) -> Quantity:
    return derive(symbol, formula, "mm", digits=3)


class Spline:
    def __init__(self, named: Named, teeth: Quantity, round_root: bool, field: str) -> None:
        D, m, z = Quantity("D", named.size_mm, "mm"), Quantity("m", named.module_mm, "mm"), teeth
        self.size, self.module, self.teeth = D, m, z
        self.row = SERIES.find(module_mm=m.value, reference_mm=D.value, teeth=z.value)
        self.pitch = _mm("d", m * z)
        self.base = derive("d_b", self.pitch * cos(ANGLE), "mm", digits=4)
        self.shift = derive("xm", (D - m * z - Decimal("1.1") * m) / 2, "mm", digits=4)
        if z.value < FEWEST_TEETH or not SHIFTS[0] <= self.shift.value / m.value <= SHIFTS[1]:
            most = D.value / m.value - Decimal("1.1")
            fitting = range(max(FEWEST_TEETH, math.ceil(most - 2 * SHIFTS[1])), math.floor(most - 2 * SHIFTS[0]) + 1)
            cause = (
                t("involute.error.teeth", teeth=z.value, fitting=Joined(fitting, ", "))
                if fitting
                else t("involute.error.few", fewest=FEWEST_TEETH)
            )
            raise InputError(field, cause)
        self.thickness = derive("s", PI * m / 2 + 2 * self.shift * tan(ANGLE), "mm", digits=4)
        self.tips = {"shaft": _mm("d_a", D if named.outer else D - Decimal("0.2") * m), "hub": _mm("D_a", D - 2 * m)}
        self.roots = {
            "shaft": _mm("d_f", D - Decimal("2.76" if round_root else "2.2") * m),
            "hub": _mm("D_f", D + Decimal("0.44") * m if round_root else D),
        }

    def usual_pin(self, part: str) -> Quantity:
        if self.row:
            return self.row.quantity(f"{part}_pin_mm", "D_M")
        return _mm("D_M", Decimal(2 if part == "shaft" else "1.75") * self.module)

    def over_pins(
        self, part: str, pin: Quantity, thickness: Quantity, index: str = ""
    ) -> tuple[Quantity, Quantity] | None:
        """The pressure angle at a pin's centre, and the size over or between pins; None if it misses the flanks."""
        own = thickness / self.pitch + involute(ANGLE)
        value = own + pin / self.base - PI / self.teeth if part == "shaft" else own - pin / self.base
        if not Decimal("1e-9") < value.value < 10:
            return None
        angle, side = derive("α_M", arc_involute(value), "deg", digits=4), 1 if part == "shaft" else -1
        roll = float(tan(angle)) - side * float(pin) / float(self.base)
        if roll < 0 or not float(self.tips["hub"]) <= float(self.base) * math.hypot(1, roll) <= float(
            self.tips["shaft"]
        ):
            return None
        circle = self.base * cos(90 / self.teeth) / cos(angle) if self.teeth.value % 2 else self.base / cos(angle)
        size = derive(
            f"M_{'a' if side > 0 else 'i'}{index}",
            circle + pin if side > 0 else circle - pin,
            "mm",
            step=Decimal("0.001"),
            pad=3,
        )
        return angle, size

    @property
    def span_teeth(self) -> Quantity:
        if self.row and self.row.has("span_teeth"):
            return self.row.quantity("span_teeth", "k")
        middle = acos(self.base / (self.pitch + 2 * self.shift))
        pitches = self.teeth / PI * (tan(middle) - 2 * self.shift / self.pitch * tan(ANGLE) - involute(ANGLE))
        return Quantity("k", max(2, math.floor(pitches.value) + 1))

    @property
    def span(self) -> Quantity:
        formula = (
            self.module * cos(ANGLE) * (PI * (self.span_teeth - Decimal("0.5")) + self.teeth * involute(ANGLE))
            + self.shift
        )
        return derive("W", formula, "mm", step=Decimal("0.001"), pad=3)
