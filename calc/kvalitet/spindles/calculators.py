"""The spindle calculator."""

from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
from kvalitet.core.former import Calculator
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
        ChoiceField((GIVEN, *KINDS, PRELOADED), default=GIVEN, group=side).named(f"{side}_support"),
        NumberField(least=1, most=_MOST_STIFFNESS_N_UM, default=stiffness, when=given, group=side).named(
            f"{side}_stiffness_n_um"
        ),
        *(
            NumberField(least=1, most=_WIDEST_MM, when=computed if size == "width" else sized, group=side).named(
                f"{side}_{size}_mm"
            )
            for size in ("bore", "outer", "width")
        ),
        NumberField(least=0.1, most=10, default="1", when=computed, group=side).named(f"{side}_preload_factor"),
        NumberField(least=10, most=60, default="15", when=preloaded, group=side).named(f"{side}_angle_deg"),
        NumberField(least=1, most=1_000_000, when=preloaded, group=side).named(f"{side}_preload_n"),
        NumberField(least=1, most=6, whole=True, default="1", group=side).named(f"{side}_bearings"),
        NumberField(most=_MOST_RUNOUT_UM, optional=True, group=side).named(f"{side}_runout_um"),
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
        NumberField(least=1, most=_LONGEST_MM, usual=(20, 3000)).named("span_mm"),
        NumberField(least=1, most=_LONGEST_MM).named("overhang_mm"),
        NumberField(least=1, most=_WIDEST_MM, default="80").named("span_diameter_mm"),
        NumberField(least=1, most=_WIDEST_MM, optional=True).named("overhang_diameter_mm"),
        NumberField(most=_WIDEST_MM, default="0").named("bore_mm"),
        NumberField(least=1000, most=1_000_000, default="210000", usual=(60_000, 700_000)).named("modulus_mpa"),
        NumberField(least=1, most=_MOST_FORCE_N, group="loads", usual=(20, 500_000)).named("force_n"),
        NumberField(most=_MOST_FORCE_N, optional=True, group="loads").named("drive_force_n"),
        NumberField(most=_LONGEST_MM, optional=True, group="loads").named("drive_position_mm"),
        NumberField(most=360, default="0", group="loads").named("drive_angle_deg"),
        *_support("front", "1000"),
        *_support("rear", "500"),
        NumberField(above=0, most=1, default=str(USUAL_JOINT), group="more").named("joint_compliance"),
        FlagField(group="more").named("light_load"),
        FlagField(default="yes", group="more").named("shear"),
        ChoiceField(MACHINE_CLASSES, optional=True, group="more").named("machine_class"),
        NumberField(above=0, most=_MOST_RUNOUT_UM, optional=True, group="more").named("allowed_runout_um"),
        NumberField(most=_MOST_FORCE_N, optional=True, group="more").named("axial_force_n"),
        NumberField(least=1, most=_MOST_STIFFNESS_N_UM, optional=True, group="more").named("axial_stiffness_n_um"),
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
