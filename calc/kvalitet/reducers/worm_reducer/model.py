"""A cylindrical worm and its wheel, with no profile shift."""

from dataclasses import dataclass
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import PI, Quantity, atan, derive
from kvalitet.core.measured_sizes import Comparison, measurement, optional_measurement
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.core.values import Num
from kvalitet.reducers.measurements import SLACK, CylindricalGear
from kvalitet.reducers.series import DIAMETER_FACTORS, WORM_MODULES, Rounded, covers, nearest, require_module, values

t = Catalogue("reducers.worm_reducer")

MOST_STARTS = 4
FEWEST_WHEEL_TEETH = 16
_GREATEST_SHIFT = 1


@dataclass(frozen=True)
class WormPair:
    """`measured_pitch` and `measured_tip` are as given; `pitch` is that of the standard module."""

    measured_pitch: Quantity
    measured_tip: Quantity
    ratio: Quantity
    module: Rounded
    diameter_factor: Rounded
    pitch: Quantity
    centre_distance: Quantity
    lead_angle: Quantity
    worm: CylindricalGear
    wheel: CylindricalGear
    wheel_max: Quantity


def _diameter_factor(tip: Quantity, m: Quantity) -> Rounded:
    estimate = derive("q′", (tip - 2 * m) / m, digits=2)
    if not covers(DIAMETER_FACTORS, estimate.value):
        least, most = ((pick(values(DIAMETER_FACTORS)) + 2) * m.value for pick in (min, max))
        cause = t(
            "error.no_factor", module=m, factor=estimate, least=Num(least, digits=1), most=Num(most, "mm", digits=1)
        )
        raise InputError("worm_tip_mm", cause)
    return nearest(DIAMETER_FACTORS, estimate, "q", permitted=True)


def _member(index: int, z: Quantity, modules_across: Quantity, m: Quantity) -> CylindricalGear:
    d = derive(f"d_{index}", modules_across * m, "mm", digits=2)
    da = derive(f"d_a{index}", d + 2 * m, "mm", digits=2)
    return CylindricalGear(z, d, da, derive(f"d_f{index}", d - 2.4 * m, "mm", digits=2))


def worm_pair(z1: int, z2: int, pitch_mm: Number, worm_tip_mm: Number) -> WormPair:
    """Identify the pair from the worm's starts, axial pitch and tip diameter, and the wheel's teeth.

    Gives the standard module and diameter factor, the diameters and the centre distance in mm, and the lead angle in
    degrees.

    Source: the course text on machine elements, lab 5; the modules and diameter factors are those of GOST 19672-74.

    >>> pair = worm_pair(4, 46, pitch_mm=19.8, worm_tip_mm=91.3)
    >>> float(pair.module.standard), float(pair.diameter_factor.standard), float(pair.centre_distance)
    (6.3, 12.5, 184.275)
    """
    if not 1 <= z1 <= MOST_STARTS:
        raise InputError("z1", t("error.starts", most=MOST_STARTS))
    if z2 < FEWEST_WHEEL_TEETH:
        raise InputError("z2", t("error.few_teeth", least=FEWEST_WHEEL_TEETH))
    starts, teeth = Quantity("z_1", z1), Quantity("z_2", z2)
    pitch, tip = measurement("pitch_mm", "p", pitch_mm), measurement("worm_tip_mm", "d_a1", worm_tip_mm)
    estimate = derive("m′", pitch / PI, "mm", digits=3)
    require_module(WORM_MODULES, estimate, "pitch_mm")
    module = nearest(WORM_MODULES, estimate, "m")
    factor = _diameter_factor(tip, module.standard)
    m, q = module.standard, factor.standard
    wheel = _member(2, teeth, teeth, m)
    return WormPair(
        measured_pitch=pitch,
        measured_tip=tip,
        ratio=derive("u", teeth / starts, digits=3),
        module=module,
        diameter_factor=factor,
        pitch=derive("p", PI * m, "mm", digits=2),
        centre_distance=derive("a", (teeth + q) * m / 2, "mm", digits=2),
        lead_angle=derive("γ", atan(starts / q), "deg", digits=2),
        worm=_member(1, starts, q, m),
        wheel=wheel,
        wheel_max=derive("d_aM2", wheel.da + 6 * m / (starts + 2), "mm", digits=2),
    )


def peripheral_speed(diameter: Quantity, speed: Quantity) -> Quantity:
    return derive("v_1", PI * diameter * speed / 60_000, "m_s", digits=2)


class Measured(NamedTuple):
    """The measurements that the identification does not need."""

    worm_length: Quantity | None
    wheel_width: Quantity | None
    wheel_tip: Quantity | None
    distance: Quantity | None


def measured_sizes(
    pair: WormPair, length_mm: Number | None, width_mm: Number | None, tip_mm: Number | None, distance_mm: Number | None
) -> Measured:
    """Refuses those that the pair cannot have."""
    length = optional_measurement("worm_length_mm", "b_1", length_mm)
    width = optional_measurement("wheel_width_mm", "b_2", width_mm)
    tip = optional_measurement("wheel_tip_mm", "d_a2", tip_mm)
    distance = optional_measurement("measured_distance_mm", "a", distance_mm)
    if length and length < pair.pitch:
        raise InputError("worm_length_mm", t("error.short_worm", length=length, pitch=pair.pitch))
    if distance and distance.value <= pair.measured_tip.value / 2:
        raise InputError("measured_distance_mm", t("error.axis_in_worm", distance=pair.centre_distance))
    return Measured(length, width, tip, distance)


def profile_shift(pair: WormPair, distance: Quantity) -> Quantity | None:
    """The wheel's shift, if the centre distance as measured needs one and a possible one accounts for it."""
    formula = (distance.renamed("a_w") - pair.centre_distance) / pair.module.standard
    if Comparison(distance, pair.centre_distance, SLACK).agrees or abs(formula) > _GREATEST_SHIFT:
        return None
    return derive("x", formula, signed=True, digits=2)
