"""The calculators of the reducer labs."""

from kvalitet.core.fields import ChoiceField, Field, NumberField, When
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.reducers import variants
from kvalitet.reducers.explain_bevel import explain_bevel
from kvalitet.reducers.explain_helical import explain_helical
from kvalitet.reducers.explain_worm import explain_worm
from kvalitet.reducers.measurements import FEWEST_TEETH
from kvalitet.reducers.worm import FEWEST_WHEEL_TEETH, MOST_STARTS

t = Catalogue("reducers")

_STAGES = ("1", "2", "3")
_MOST_TEETH = 500
# By a word of the field's name; any other size is a diameter.
_USUAL_MM = {"distance": (20, 1500), "width": (3, 600), "length": (3, 800), "depth": (1, 110), "pitch": (3, 80)}
_SYMBOLS = {
    "stage1_centre_distance_mm": ("a_1", "a_w"),
    "stage2_centre_distance_mm": ("a_2",),
    "stage3_centre_distance_mm": ("a_3",),
    "width_mm": ("b_2", "b_w"),
    "pitch_mm": ("p_1", "p_x", "t"),
    "measured_distance_mm": ("a_w",),
}


def _teeth(name: str, least: int = FEWEST_TEETH, when: When | None = None, group: str = "") -> Field:
    return NumberField(least=least, most=_MOST_TEETH, whole=True, when=when, group=group, usual=(8, 300)).named(name)


def _size(name: str, *, optional: bool = False, when: When | None = None, group: str = "") -> Field:
    usual = next((limits for word, limits in _USUAL_MM.items() if word in name), (8, 3000))
    symbols = _SYMBOLS.get(name, ())
    return NumberField(
        least=1,
        most=5000,
        optional=optional,
        when=when,
        group=group,
        symbols=symbols,
        usual=usual,
        from_series=name == "pitch_mm",
    ).named(name)


def _checks(*names: str, when: When | None = None, group: str = "checks") -> list[Field]:
    return [_size(name, optional=True, when=when, group=group) for name in names]


def _motor() -> list[Field]:
    return [
        NumberField(
            least=0.01,
            most=10_000,
            optional=True,
            symbols=("P", "P_дв", "N", "N_дв"),
            usual=(0.04, 500),
            group="motor",
        ).named("power_kw"),
        NumberField(
            least=1,
            most=30_000,
            optional=True,
            symbols=("n", "n_1", "n_дв"),
            usual=(60, 10_000),
            group="motor",
        ).named("speed_rpm"),
        NumberField(least=0.2, most=1, optional=True, symbols=("η_з",), group="motor").named("mesh_efficiency"),
        NumberField(least=0.9, most=1, optional=True, symbols=("η_п",), group="motor").named("bearing_efficiency"),
    ]


def _stage(number: int) -> list[Field]:
    when = {"stages": _STAGES[number - 1 :]} if number > 1 else None
    pinion, wheel, group, checks = 2 * number - 1, 2 * number, f"stage{number}", f"stage{number}_checks"
    needed = (f"stage{number}_centre_distance_mm", f"width{wheel}_mm", f"length{wheel}_mm")
    diameters = (f"{circle}{gear}_mm" for circle in ("tip", "root") for gear in (pinion, wheel))
    return [
        *(_teeth(f"z{gear}", when=when, group=group) for gear in (pinion, wheel)),
        *(_size(name, when=when, group=group) for name in needed),
        ChoiceField(("right", "left"), optional=True, when=when, group=group).named(f"stage{number}_hand"),
        *_checks(f"width{pinion}_mm", f"length{pinion}_mm", *diameters, when=when, group=checks),
    ]


def _example(text: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in text.split())


# A page opens with the first example. That has no check measurements, which would contradict a reader's own numbers.
HELICAL_REDUCER = Calculator(
    "helical-reducer",
    t,
    [
        ChoiceField(_STAGES).named("stages"),
        ChoiceField(("expanded", "split", "coaxial"), default="expanded", when={"stages": ["2"]}).named("layout"),
        *_stage(1),
        *_stage(2),
        *_stage(3),
        *_motor(),
    ],
    explain_helical,
    examples={
        "essentials": _example(
            """stages=2 z1=20 z2=79 stage1_centre_distance_mm=100 width2_mm=40 length2_mm=40.4 stage1_hand=left
            z3=24 z4=80 stage2_centre_distance_mm=160 width4_mm=63 length4_mm=64.6 stage2_hand=right"""
        ),
        "two-stage": _example(
            """stages=2 layout=expanded power_kw=3 speed_rpm=1420
            z1=20 z2=79 stage1_centre_distance_mm=100 width2_mm=40 length2_mm=40.4 stage1_hand=left
            width1_mm=45 length1_mm=45.5 tip1_mm=44.4 tip2_mm=163.5 root1_mm=35.3 root2_mm=154.5
            z3=24 z4=80 stage2_centre_distance_mm=160 width4_mm=63 length4_mm=64.6 stage2_hand=right
            width3_mm=68 length3_mm=69.7 tip3_mm=79.8 tip4_mm=252.1 root3_mm=66.2 root4_mm=238.6"""
        ),
        "spur": _example("stages=1 z1=25 z2=75 stage1_centre_distance_mm=125 width2_mm=40 length2_mm=40"),
        "three-stage": _example(
            """stages=3 power_kw=2.2 speed_rpm=1450
            z1=21 z2=84 stage1_centre_distance_mm=80 width2_mm=25 length2_mm=25.4
            z3=24 z4=98 stage2_centre_distance_mm=125 width4_mm=40 length4_mm=41
            z5=20 z6=78 stage3_centre_distance_mm=200 width6_mm=63 length6_mm=64.3"""
        ),
    },
    variant=variants.helical,
)

BEVEL_REDUCER = Calculator(
    "bevel-reducer",
    t,
    [
        _teeth("z1"),
        _teeth("z2"),
        _size("width_mm"),
        *_checks("tip1_mm", "tip2_mm", "root1_mm", "root2_mm", "tooth_depth_mm"),
        *_motor(),
    ],
    explain_bevel,
    examples={
        "essentials": _example("z1=18 z2=36 width_mm=23"),
        "measured": _example(
            """z1=20 z2=50 width_mm=23 tip1_mm=65.5 tip2_mm=152.2 root1_mm=53.4 root2_mm=147.2 tooth_depth_mm=6.6
            power_kw=2.2 speed_rpm=950"""
        ),
    },
    variant=variants.bevel,
)

WORM_REDUCER = Calculator(
    "worm-reducer",
    t,
    [
        NumberField(least=1, most=MOST_STARTS, whole=True).named("z1"),
        _teeth("z2", FEWEST_WHEEL_TEETH),
        _size("pitch_mm"),
        _size("worm_tip_mm"),
        ChoiceField(("below", "above"), default="below").named("worm_position"),
        *_checks("worm_length_mm", "wheel_width_mm", "wheel_tip_mm", "measured_distance_mm"),
        *_motor(),
    ],
    explain_worm,
    examples={
        "essentials": _example("z1=2 z2=40 pitch_mm=12.6 worm_tip_mm=48"),
        "two-start": _example(
            """z1=2 z2=40 pitch_mm=12.6 worm_tip_mm=48 worm_position=below worm_length_mm=64 wheel_width_mm=36
            wheel_tip_mm=167.9 measured_distance_mm=100 power_kw=1.5 speed_rpm=1420"""
        ),
        "one-start": _example("z1=1 z2=50 pitch_mm=19.8 worm_tip_mm=91.3 worm_position=above"),
    },
    variant=variants.worm,
)
