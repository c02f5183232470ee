"""A pair of straight bevel gears on shafts at a right angle, with no profile shift."""

from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from kvalitet.core.errors import InputError
from kvalitet.core.formula import Expression, Quantity, atan, cos, derive, sqrt
from kvalitet.core.measured_sizes import measurement
from kvalitet.core.numbers import Number
from kvalitet.core.text import Catalogue
from kvalitet.reducers.measurements import tooth_counts
from kvalitet.reducers.series import GEAR_MODULES, Rounded, nearest, practice, regular, require_module

t = Catalogue("reducers.bevel_reducer")

WIDTH_FACTORS = (Decimal("0.2"), Decimal("0.35"))  # the b/Re that designers use


class BevelGear(NamedTuple):
    """`de`, `dae` and `dfe` are the outer reference, tip and root diameters; `dm` is the mean reference one."""

    z: Quantity
    cone_angle: Quantity
    de: Quantity
    dae: Quantity
    dfe: Quantity
    dm: Quantity


class PossibleModule(NamedTuple):
    """`width_factor` is its b/Re, and `wheel_tip_mm` the tip diameter that would tell it from the others."""

    module: Quantity
    width_factor: Decimal
    wheel_tip_mm: Decimal


@dataclass(frozen=True)
class BevelPair:
    """`module` rests on the surest of the sizes measured, which `basis` names: `tip`, `root`, `depth` or `width`."""

    width: Quantity
    ratio: Quantity
    rough_cone_distance: Quantity
    by_width: Rounded
    module: Rounded
    cone_distance: Quantity
    mean_cone_distance: Quantity
    width_factor: Quantity
    tooth_depth: Quantity
    pinion: BevelGear
    wheel: BevelGear
    basis: str

    @property
    def possible_modules(self) -> list[PossibleModule]:
        """Each standard module that the face width allows."""
        cone, tip = (size.value / self.module.standard.value for size in (self.cone_distance, self.wheel.dae))
        found = (
            PossibleModule(m, self.width.value / (m.value * cone), m.value * tip) for m in regular(GEAR_MODULES, "m_e")
        )
        return [each for each in found if WIDTH_FACTORS[0] <= each.width_factor <= WIDTH_FACTORS[1]]


def _by_size(field: str, symbol: str, size_mm: Number, modules: Expression | float) -> Rounded:
    """The module from a size that is so many modules long."""
    estimate = derive("m″_e", measurement(field, symbol, size_mm) / modules, "mm", digits=3)
    require_module(GEAR_MODULES, estimate, field)
    return nearest(GEAR_MODULES, estimate, "m_e")


def bevel_pair(
    z1: int,
    z2: int,
    width_mm: Number,
    tip1_mm: Number | None = None,
    tip2_mm: Number | None = None,
    root1_mm: Number | None = None,
    root2_mm: Number | None = None,
    tooth_depth_mm: Number | None = None,
) -> BevelPair:
    """Identify the pair from its teeth, its face width and whichever outer sizes were measured.

    Gives the standard outer module, the cone distances and the diameters in mm, and the cone angles in degrees.

    Source: the course text on machine elements, lab 4; the modules are those of GOST 9563-60.

    >>> pair = bevel_pair(20, 50, width_mm=23)
    >>> float(pair.module.standard), round(float(pair.pinion.dae), 2)
    (3.0, 65.57)
    """
    z_pinion, z_wheel = tooth_counts(z1, z2)
    width = measurement("width_mm", "b", width_mm)
    ratio = derive("u", z_wheel / z_pinion, digits=3)
    wheel_angle = derive("δ_2", atan(ratio), "deg", digits=3)
    pinion_angle = derive("δ_1", Quantity("90°", 90, "deg") - wheel_angle, "deg", digits=3)
    crown_teeth = sqrt(z_pinion**2 + z_wheel**2)

    rough = derive("R′_e", width / practice("bevel-width", "ψ′_bRe"), "mm", digits=2)
    by_width = nearest(GEAR_MODULES, derive("m′_e", 2 * rough / crown_teeth, "mm", digits=3), "m_e")
    # The wheel comes first, since a profile shift changes its diameters least.
    sizes: list[tuple[str, str, str, Number | None, Expression | float]] = [
        ("tip", "tip2_mm", "d_ae2", tip2_mm, z_wheel + 2 * cos(wheel_angle)),
        ("tip", "tip1_mm", "d_ae1", tip1_mm, z_pinion + 2 * cos(pinion_angle)),
        ("root", "root2_mm", "d_fe2", root2_mm, z_wheel - 2.4 * cos(wheel_angle)),
        ("root", "root1_mm", "d_fe1", root1_mm, z_pinion - 2.4 * cos(pinion_angle)),
        ("depth", "tooth_depth_mm", "h_e", tooth_depth_mm, 2.2),
    ]
    found = ((kind, _by_size(name, sign, size, count)) for kind, name, sign, size, count in sizes if size is not None)
    basis, module = next(found, ("width", by_width))
    if basis == "width":
        require_module(GEAR_MODULES, by_width.estimate, "width_mm")
    m = module.standard

    outer = derive("R_e", m / 2 * crown_teeth, "mm", digits=2)
    if width >= outer:
        raise InputError("width_mm", t("error.past_apex", width=width, distance=outer))
    mean = derive("R_m", outer - width / 2, "mm", digits=2)

    def gear(index: int, z: Quantity, angle: Quantity) -> BevelGear:
        de = derive(f"d_e{index}", m * z, "mm", digits=2)
        dae = derive(f"d_ae{index}", de + 2 * m * cos(angle), "mm", digits=2)
        dfe = derive(f"d_fe{index}", de - 2.4 * m * cos(angle), "mm", digits=2)
        return BevelGear(z, angle, de, dae, dfe, derive(f"d_m{index}", de * mean / outer, "mm", digits=2))

    return BevelPair(
        width=width,
        ratio=ratio,
        rough_cone_distance=rough,
        by_width=by_width,
        module=module,
        cone_distance=outer,
        mean_cone_distance=mean,
        width_factor=derive("ψ_bRe", width / outer, digits=3),
        tooth_depth=derive("h_e", 2.2 * m, "mm", digits=2),
        pinion=gear(1, z_pinion, pinion_angle),
        wheel=gear(2, z_wheel, wheel_angle),
        basis=basis,
    )
