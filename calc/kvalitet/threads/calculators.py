"""The calculators of threads, of their holes and of a screw joint."""

from kvalitet.core.calculator import Shortcut
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.threads import variants
from kvalitet.threads.callouts import ACCEPTS, LENGTH
from kvalitet.threads.designation import PATTERN, Role
from kvalitet.threads.explain_holes import SERIES, explain_holes
from kvalitet.threads.explain_inspection import measurement_fields
from kvalitet.threads.explain_joint import explain_joint
from kvalitet.threads.families import npt, pipe_parallel, pipe_taper, trapezoidal, unified
from kvalitet.threads.families.explain import explain_screw
from kvalitet.threads.identification import explain_identification
from kvalitet.threads.inspection import RULES
from kvalitet.threads.joints import MATERIALS, NUTS, PROPERTY_CLASSES

t = Catalogue("threads")

_WITH_NUT = {"fastener": ("bolt", "stud")}


def _measurements(role: Role) -> list[Field]:
    crest, pitch_diameter, pitch_error, *angle_errors = measurement_fields(role)
    symbols = (
        {crest: ("d",), pitch_diameter: ("d_2",)} if role == "bolt" else {crest: ("D_1",), pitch_diameter: ("D_2",)}
    )
    return [
        *(
            NumberField(above=0, most=700, optional=True, group=role, symbols=symbols[name]).named(name)
            for name in symbols
        ),
        NumberField(least=-1000, most=1000, optional=True, group=role, usual=(-300, 300)).named(pitch_error),
        *(
            NumberField(least=-600, most=600, optional=True, group=role, usual=(-180, 180)).named(name)
            for name in angle_errors
        ),
    ]


THREAD = Calculator(
    "thread",
    t,
    [
        Field().named("designation"),
        *_measurements("bolt"),
        *_measurements("nut"),
        ChoiceField(RULES, default="standard", group="verdict").named("rule"),
    ],
    explain_screw,
    examples={
        "fit": {"designation": "M12-6H/6g"},
        "thread-m10": {
            "designation": "M10-6H/5g6g",
            "bolt_major_mm": "9.822",
            "bolt_pitch_diameter_mm": "8.864",
            "bolt_pitch_error_um": "30",
            "bolt_left_angle_error_min": "-25",
            "bolt_right_angle_error_min": "15",
            "nut_minor_mm": "8.219",
            "nut_pitch_diameter_mm": "9.144",
            "nut_pitch_error_um": "50",
            "nut_left_angle_error_min": "-70",
            "nut_right_angle_error_min": "30",
        },
        "left-hand-nut": {"designation": "M10x0.75LH-4H5H-10"},
        "trapezoidal": {"designation": "Tr40x7-7H/7e"},
        "pipe": {"designation": "G1/2"},
        "taper": {"designation": "Rc/R 3/4"},
        "npt": {"designation": "1/2 NPT"},
        "unified": {"designation": "1/4-20 UNC"},
    },
    variant=variants.measured_thread,
    shortcuts=[
        Shortcut(PATTERN, accepts=ACCEPTS),
        *(
            Shortcut(f"(?:{each.PATTERN})(?:{LENGTH})?", accepts=each.ACCEPTS)
            for each in (trapezoidal, pipe_parallel, pipe_taper, npt, unified)
        ),
    ],
)

IDENTIFY_THREAD = Calculator(
    "identify-thread",
    t,
    [
        NumberField(least=0.5, most=700, symbols=("d",)).named("diameter_mm"),
        NumberField(from_series=True, least=0.1, most=50, optional=True, symbols=("P",)).named("pitch_mm"),
        NumberField(least=0.5, most=200, optional=True).named("tpi"),
    ],
    explain_identification,
    examples={"pipe": {"diameter_mm": "20.8", "tpi": "14"}, "bolt": {"diameter_mm": "7.85", "pitch_mm": "1.25"}},
    variant=variants.unknown_thread,
)

FASTENER_HOLES = Calculator(
    "fastener-holes",
    t,
    [Field().named("designation"), ChoiceField(tuple(SERIES), default="medium").named("series")],
    explain_holes,
    examples={"m10": {"designation": "M10"}, "pipe": {"designation": "G1/2"}, "unified": {"designation": "1/4-20 UNC"}},
    variant=variants.holes,
    shortcuts=[Shortcut("[Mm] ?[0-9]{1,2}(?:[.,][0-9])?(?: ?x ?[0-9](?:[.,][0-9]{1,2})?)?")],
)

SCREW_JOINT = Calculator(
    "screw-joint",
    t,
    [
        ChoiceField(("screw", "bolt", "stud"), default="screw").named("fastener"),
        Field().named("designation"),
        NumberField(above=0, most=500, usual=(0.5, 300), symbols=("h",)).named("thickness_mm"),
        ChoiceField(MATERIALS, default="steel", when={"fastener": ("screw", "stud")}).named("material"),
        NumberField(most=50, default="0", usual=(0.2, 12)).named("washer_mm"),
        ChoiceField(NUTS, default="normal", when=_WITH_NUT).named("nut"),
        NumberField(most=10, default="2", usual=(1, 5), when=_WITH_NUT).named("protrusion_pitches"),
        ChoiceField(("preferred", "all"), default="preferred").named("lengths"),
        ChoiceField(PROPERTY_CLASSES, default="5.8").named("property_class"),
    ],
    explain_joint,
    examples={
        "screw": {"fastener": "screw", "designation": "M10", "thickness_mm": "10", "material": "cast-iron"},
        "bolt": {"fastener": "bolt", "designation": "M12", "thickness_mm": "30", "washer_mm": "2.5"},
        "stud": {
            "fastener": "stud",
            "designation": "M16",
            "thickness_mm": "25",
            "material": "cast-iron",
            "washer_mm": "3",
        },
    },
    variant=variants.joint,
)
