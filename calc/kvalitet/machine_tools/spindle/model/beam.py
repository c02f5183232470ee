"""The spindle as an overhung beam on two springs: A at the rear, B at the front."""

import math
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Expression, Quantity, cos, derive, sqrt
from kvalitet.core.numbers import Number, exact
from kvalitet.core.text import Catalogue

t = Catalogue("machine_tools.spindle")

_GREATEST_SLOPE = Decimal("0.01")
_LEAST_RATED_SHARE = Decimal("0.1")
LEAST_SLENDERNESS = 2  # span over diameter, below which shear adds much to the bending


class Spindle(NamedTuple):
    """Lengths in mm, second moments in mm⁴, the modulus in MPa and the supports' stiffnesses in N/µm.

    `shear` has the shear rigidities of the span and the overhang, in newtons, if shear is counted.
    """

    span: Quantity
    overhang: Quantity
    span_moment: Quantity
    overhang_moment: Quantity
    modulus: Quantity
    front: Quantity
    rear: Quantity
    shear: tuple[Quantity, Quantity] | None = None

    @property
    def springs(self) -> tuple[Quantity, Quantity]:
        """The rear and front stiffnesses in N/mm."""
        return self.rear.scaled(3, "n_mm"), self.front.scaled(3, "n_mm")


class Drive(NamedTuple):
    """A force between the supports, its distance from the front one, and its angle to the cutting force."""

    force: Quantity
    position: Quantity
    angle: Quantity


class Deflection(NamedTuple):
    """The nose's displacement. The first three are parts of `cutting`; `drive` is along the drive force."""

    span: Quantity
    overhang: Quantity
    supports: Quantity
    cutting: Quantity
    drive: Quantity | None
    whole: Quantity
    stiffness: Quantity

    @property
    def supports_share(self) -> Quantity:
        return derive("η", 100 * self.supports / self.cutting, "pct", digits=0)

    def share_pct(self, part: Quantity) -> Decimal:
        """How `part` compares with the displacement under the cutting force."""
        return 100 * part.value / self.cutting.value

    def is_large(self, overhang: Quantity) -> bool:
        return max(self.cutting, self.whole.in_mm()).value > _GREATEST_SLOPE * overhang.value


def is_stubby(span_mm: Decimal, diameter_mm: Decimal) -> bool:
    """Whether the span is so short that bending alone, without shear, understates its deflection."""
    return span_mm < LEAST_SLENDERNESS * diameter_mm


def second_moment(index: int, diameter_mm: Number, bore_mm: Number = 0) -> Quantity:
    """The second moment of area of a tube, in mm⁴. `index` is 1 for the span and 2 for the overhang.

    Source: elementary beam theory.

    >>> round(float(second_moment(1, 90, bore_mm=50)))
    2913827
    """
    if bore_mm >= diameter_mm:
        raise InputError("bore_mm", t("error.bore", diameter=diameter_mm))
    outer, bore = Quantity(f"D_{index}", diameter_mm, "mm"), Quantity("d_0", bore_mm, "mm")
    return derive(f"J_{index}", PI * (outer**4 - bore**4) / 64 if bore_mm else PI * outer**4 / 64, "mm4")


def shear_rigidity(
    index: int, modulus: Quantity, diameter_mm: Number, bore_mm: Number = 0
) -> tuple[Quantity, Quantity]:
    """Cowper's shear coefficient of a tube, and κ·G·A. Poisson's ratio is 0.3."""
    outer, bore = Quantity(f"D_{index}", diameter_mm, "mm"), Quantity("d_0", bore_mm, "mm")
    ratio = (bore / outer) ** 2
    factor = derive(f"κ_{index}", 7.8 * (1 + ratio) ** 2 / (8.8 * (1 + ratio) ** 2 + 23.6 * ratio), digits=3)
    return factor, derive(f"S_{index}", factor * modulus / 2.6 * PI * (outer**2 - bore**2) / 4, "n", digits=0)


def shear_deflection(spindle: Spindle, force: Quantity, rigidities: tuple[Quantity, Quantity]) -> Quantity:
    """A force within the span shears it too, but that does not move the nose."""
    l, a = spindle.span, spindle.overhang
    return derive("y_4", force * a**2 / (l * rigidities[0]) + force * a / rigidities[1], "mm")


def _resultant(a: Quantity, b: Quantity, angle: Quantity) -> Expression:
    square = a**2 + b**2 + 2 * a * b * cos(angle)
    # Equal and opposite parts can round to just below zero.
    return sqrt(square if square >= 0 else abs(square))


class Reaction(NamedTuple):
    """A support's load from each force, signed along that force, and from both."""

    cutting: Quantity
    drive: Quantity | None
    whole: Quantity

    @property
    def notional(self) -> Quantity | None:
        """A ball bearing has no stiffness with no load, so one that the two forces unload is rated at a small load."""
        least = abs(self.cutting.value) * _LEAST_RATED_SHARE
        return Quantity(self.whole.name, least, "n") if self.whole < least else None


def reactions(span: Quantity, overhang: Quantity, force: Quantity, drive: Drive | None) -> tuple[Reaction, Reaction]:
    """The loads on the front and the rear supports, in newtons."""
    l, a = span, overhang
    if drive and drive.position > l:
        raise InputError("drive_position_mm", t("error.drive_outside", span=l))

    def reaction(letter: str, of_cutting: Expression, of_drive: Expression | None) -> Reaction:
        cutting = derive(f"R_{letter}P", of_cutting, "n", digits=1)
        if not drive or of_drive is None:
            return Reaction(cutting, None, derive(f"R_{letter}", abs(of_cutting), "n", digits=1))
        driven = derive(f"R_{letter}Q", of_drive, "n", digits=1)
        return Reaction(cutting, driven, derive(f"R_{letter}", _resultant(cutting, driven, drive.angle), "n", digits=1))

    return (
        reaction("B", force * (l + a) / l, drive.force * (l - drive.position) / l if drive else None),
        reaction("A", -(force * a / l), drive.force * drive.position / l if drive else None),
    )


def _under_cutting(spindle: Spindle, force: Quantity) -> tuple[Quantity, Quantity, Quantity]:
    l, a, j1, j2, e, *_ = spindle
    rear, front = spindle.springs
    return (
        derive("y_1", force * l * a**2 / (3 * e * j1), "mm"),
        derive("y_2", force * a**3 / (3 * e * j2), "mm"),
        derive("y_3", force * ((l + a) ** 2 + a**2 * (front / rear)) / (front * l**2), "mm"),
    )


def _under_drive(spindle: Spindle, drive: Drive) -> Quantity:
    l, a, j1, _, e, *_ = spindle
    (rear, front), b = spindle.springs, drive.position
    supports = ((l + a) * (l - b) - a * b * (front / rear)) / (front * l**2)
    bending = a * (b**3 + 2 * l**2 * b - 3 * l * b**2) / (6 * e * j1 * l)
    return derive("y_Q", drive.force * (supports - bending), "mm")


def deflection(spindle: Spindle, force: Quantity, drive: Drive | None = None) -> Deflection:
    """How far the nose moves under a cutting `force` in N, and under the `drive`'s force too.

    The parts are in mm and the `whole` in µm. The stiffness, in N/µm, is the cutting force over the displacement that
    it alone causes.

    Source: the course text on spindle bearings; shear is after Timoshenko, with Cowper's coefficient.

    >>> lengths = Quantity("l", 400, "mm"), Quantity("a", 120, "mm")
    >>> sections = second_moment(1, 90, 50), second_moment(2, 110, 50)
    >>> supports = Quantity("j_B", 1200, "n_um"), Quantity("j_A", 600, "n_um")
    >>> spindle = Spindle(*lengths, *sections, Quantity("E", 210_000, "mpa"), *supports)
    >>> round(float(deflection(spindle, Quantity("P", 5000, "n")).whole), 1)
    25.5
    """
    span, overhang, supports = _under_cutting(spindle, force)
    parts = span + overhang + supports
    cutting = derive("y_P", parts + shear_deflection(spindle, force, spindle.shear) if spindle.shear else parts, "mm")
    driven = _under_drive(spindle, drive) if drive else None
    whole = cutting.in_um().renamed("y")
    if drive and driven:
        whole = derive("y", _resultant(cutting.in_um(), driven.in_um(), drive.angle), "um")
    return Deflection(span, overhang, supports, cutting, driven, whole, derive("j", force / cutting.in_um(), "n_um"))


class BestSpan(NamedTuple):
    """`span` is the positive root of l³ − p·l − q = 0. It lessens the displacement by `gain_pct`, to `least`."""

    p: Quantity
    q: Quantity
    span: Quantity
    least: Quantity
    gain_pct: Decimal


def best_span(spindle: Spindle, force: Quantity) -> BestSpan:
    """The span, in mm, at which the cutting `force` moves the nose least, with the supports as stiff as they are.

    Source: the zero of the derivative of `deflection` by the span.

    >>> lengths = Quantity("l", 400, "mm"), Quantity("a", 120, "mm")
    >>> sections = second_moment(1, 90, 50), second_moment(2, 110, 50)
    >>> supports = Quantity("j_B", 1200, "n_um"), Quantity("j_A", 600, "n_um")
    >>> spindle = Spindle(*lengths, *sections, Quantity("E", 210_000, "mpa"), *supports)
    >>> round(float(best_span(spindle, Quantity("P", 5000, "n")).span))
    250
    """
    rear, front = spindle.springs
    rigidity = 6 * spindle.modulus * spindle.span_moment
    linear = rigidity / (spindle.overhang * front)
    p = derive("p", linear + rigidity / (2 * spindle.shear[0]) if spindle.shear else linear, "mm2")
    q = derive("q", rigidity * (1 / rear + 1 / front), "mm3")
    # From above the root, Newton's method descends straight to it.
    root = math.sqrt(float(p)) + math.cbrt(float(q))
    for _ in range(12):
        root -= (root**3 - float(p) * root - float(q)) / (3 * root**2 - float(p))
    span = Quantity(t("symbol.best_span"), exact(root), "mm")
    least, now = (deflection(each, force).cutting.in_um() for each in (spindle._replace(span=span), spindle))
    return BestSpan(p, q, span, least.renamed("y_Pmin"), 100 * (1 - least.value / now.value))


def axial_shift(force_n: Number, stiffness_n_um: Number) -> Quantity:
    return derive("x", Quantity("P_a", force_n, "n") / Quantity("j_a", stiffness_n_um, "n_um"), "um")


class Beam(NamedTuple):
    """The spindle in floats, for plots: millimetres and newtons in, micrometres out. x runs from A to the nose."""

    l: float
    a: float
    span_rigidity: float
    overhang_rigidity: float
    front: float
    rear: float
    span_shear: float = math.inf
    overhang_shear: float = math.inf

    @classmethod
    def of(cls, spindle: Spindle) -> "Beam":
        l, a, j1, j2, e, front, rear = map(float, spindle[:7])
        return cls(l, a, e * j1, e * j2, front, rear, *map(float, spindle.shear or ()))

    def tilted(self, x: float, force: float, at: float) -> float:
        """The axis of a rigid spindle, as the supports yield to a force at `at`."""
        rear, front = force * (1 - at / self.l) / self.rear, force * at / self.l / self.front
        return rear + (front - rear) * x / self.l

    def bent(self, x: float, force: float, at: float) -> float:
        """The axis on rigid supports. The force is at the nose or within the span."""
        l, u = self.l, x - self.l
        if at > l and u > 0:
            own = u**2 * (3 * self.a - u) / (6 * self.overhang_rigidity)
            own += u * self.a / (l * self.span_shear) + u / self.overhang_shear
            return 1000 * force * (self.a * l * u / (3 * self.span_rigidity) + own)
        near, far = sorted((x, at))
        if far > l:
            shape = -(far - l) * near * (l**2 - near**2)
        else:
            shape = near * (l - far) * (l**2 - near**2 - (l - far) ** 2 + 6 * self.span_rigidity / self.span_shear)
        return 1000 * force * shape / (6 * self.span_rigidity * l)

    def axis(self, x: float, force: float, at: float) -> float:
        return self.tilted(x, force, at) + self.bent(x, force, at)
