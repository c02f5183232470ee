"""The spindle calculator."""

from kvalitet.core.calculator import Calculator
from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
from kvalitet.core.text import Catalogue
from kvalitet.spindles import variants
from kvalitet.spindles.accuracy import MACHINE_CLASSES
from kvalitet.spindles.explain import GIVEN, PRELOADED, explain_spindle
from kvalitet.spindles.supports import KINDS, USUAL_JOINT

t = Catalogue("spindles")

_LONGEST_MM, _WIDEST_MM = 10_000, 2000
_MOST_FORCE_N = 10_000_000
_MOST_STIFFNESS_N_UM = 1_000_000
_MOST_RUNOUT_UM = 1000


def _support(side: str, stiffness: str) -> list[Field]:
    given, computed = {f"{side}_support": (GIVEN,)}, {f"{side}_support": KINDS}
    sized, preloaded = {f"{side}_support": (*KINDS, PRELOADED)}, {f"{side}_support": (PRELOADED,)}
    return [
        ChoiceField(f"{side}_support", (GIVEN, *KINDS, PRELOADED), default=GIVEN, group=side),
        NumberField(
            f"{side}_stiffness_n_um", least=1, most=_MOST_STIFFNESS_N_UM, default=stiffness, when=given, group=side
        ),
        *(
            NumberField(
                f"{side}_{size}_mm", least=1, most=_WIDEST_MM, when=computed if size == "width" else sized, group=side
            )
            for size in ("bore", "outer", "width")
        ),
        NumberField(f"{side}_preload_factor", least=0.1, most=10, default="1", when=computed, group=side),
        NumberField(f"{side}_angle_deg", least=10, most=60, default="15", when=preloaded, group=side),
        NumberField(f"{side}_preload_n", least=1, most=1_000_000, when=preloaded, group=side),
        NumberField(f"{side}_bearings", least=1, most=6, whole=True, default="1", group=side),
        NumberField(f"{side}_runout_um", most=_MOST_RUNOUT_UM, optional=True, group=side),
    ]


_LATHE = {
    "span_mm": "400",
    "overhang_mm": "120",
    "span_diameter_mm": "90",
    "overhang_diameter_mm": "110",
    "bore_mm": "50",
    "force_n": "5000",
}

SPINDLE = Calculator(
    "spindle",
    t,
    [
        NumberField("span_mm", least=1, most=_LONGEST_MM, usual=(20, 3000)),
        NumberField("overhang_mm", least=1, most=_LONGEST_MM),
        NumberField("span_diameter_mm", least=1, most=_WIDEST_MM, default="80"),
        NumberField("overhang_diameter_mm", least=1, most=_WIDEST_MM, optional=True),
        NumberField("bore_mm", most=_WIDEST_MM, default="0"),
        NumberField("modulus_mpa", least=1000, most=1_000_000, default="210000", usual=(60_000, 700_000)),
        NumberField("force_n", least=1, most=_MOST_FORCE_N, group="loads", usual=(20, 500_000)),
        NumberField("drive_force_n", most=_MOST_FORCE_N, optional=True, group="loads"),
        NumberField("drive_position_mm", most=_LONGEST_MM, optional=True, group="loads"),
        NumberField("drive_angle_deg", most=360, default="0", group="loads"),
        *_support("front", "1000"),
        *_support("rear", "500"),
        NumberField("joint_compliance", above=0, most=1, default=str(USUAL_JOINT), group="more"),
        FlagField("light_load", group="more"),
        FlagField("shear", default="yes", group="more"),
        ChoiceField("machine_class", MACHINE_CLASSES, optional=True, group="more"),
        NumberField("allowed_runout_um", above=0, most=_MOST_RUNOUT_UM, optional=True, group="more"),
        NumberField("axial_force_n", most=_MOST_FORCE_N, optional=True, group="more"),
        NumberField("axial_stiffness_n_um", least=1, most=_MOST_STIFFNESS_N_UM, optional=True, group="more"),
    ],
    explain_spindle,
    examples={
        "lathe": {
            **_LATHE,
            "drive_force_n": "3000",
            "drive_position_mm": "100",
            "drive_angle_deg": "60",
            "front_support": "double-row",
            "front_bore_mm": "100",
            "front_outer_mm": "150",
            "front_width_mm": "37",
            "front_runout_um": "5",
            "rear_support": "double-row",
            "rear_bore_mm": "80",
            "rear_outer_mm": "125",
            "rear_width_mm": "34",
            "rear_runout_um": "8",
            "machine_class": "normal",
            "allowed_runout_um": "10",
            "shear": "no",
        },
        "known-supports": {**_LATHE, "front_stiffness_n_um": "1200", "rear_stiffness_n_um": "600"},
        "ball-pairs": {
            "span_mm": "240",
            "overhang_mm": "70",
            "span_diameter_mm": "55",
            "force_n": "1200",
            "front_support": "ball",
            "front_bore_mm": "60",
            "front_outer_mm": "95",
            "front_width_mm": "18",
            "front_bearings": "2",
            "front_runout_um": "4",
            "rear_support": "ball",
            "rear_bore_mm": "50",
            "rear_outer_mm": "80",
            "rear_width_mm": "16",
            "rear_bearings": "2",
            "rear_runout_um": "4",
        },
    },
    variant=variants.spindle,
)
