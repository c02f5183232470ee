"""The calculators of splined joints."""

from kvalitet.core.calculator import Shortcut
from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.method import MethodField
from kvalitet.core.text import Catalogue
from kvalitet.splines import variants
from kvalitet.splines.designation import ACCEPTS, FIELD
from kvalitet.splines.explain import explain_spline
from kvalitet.splines.explain_strength import explain_strength
from kvalitet.splines.explain_teeth import FEWEST_TEETH, MOST_TEETH
from kvalitet.splines.involute import designation as involute
from kvalitet.splines.involute.explain import explain_involute
from kvalitet.splines.joint import JOINTS
from kvalitet.splines.strength import DUTIES, PROFILES

t = Catalogue("splines")

_COURSE = {"method": "course"}
_CLASS = r"[A-Za-zДд]{1,2} ?[0-9]{1,2}"
_SIZE = rf" ?[xX] ?[0-9]{{1,3}}(?:[.,]5)?(?: ?{_CLASS}(?: ?/ ?{_CLASS})?)?"
# With no centring letter, z×d×D is told from a key's b×h×l by a second number above the first.
_BARE = r"(?:(?:6|8|10) ?[xX] ?(?:1[1-9]|[2-9][0-9]|1[01]2)|(?:16|20) ?[xX] ?(?:[5-9][0-9]|1[01]2)) ?[xX] ?[0-9]{2,3}"

SPLINE = Calculator(
    "spline",
    t,
    [Field().named(FIELD), ChoiceField(JOINTS, optional=True).named("joint")],
    explain_spline,
    examples={
        "spline-6x11x14": {FIELD: "D-6x11x14"},
        "fixed": {FIELD: "D-8x36x40", "joint": "fixed"},
        "with-fits": {FIELD: "d-8x62H7/e8x72H12/a11x12D9/f8"},
        "shaft": {FIELD: "b-10x32x40a11x5f8"},
    },
    variant=variants.spline,
    shortcuts=[Shortcut(rf"[DdbДд] ?-? ?[0-9]{{1,2}}(?:{_SIZE}){{2,3}}", accepts=ACCEPTS)],
)

SPLINE_STRENGTH = Calculator(
    "spline-strength",
    t,
    [
        ChoiceField(PROFILES, default="straight").named("profile"),
        Field(optional=True).named(FIELD),
        NumberField(least=1, most=2000, default="10", symbols=("l", "L"), usual=(5, 500)).named("length_mm"),
        NumberField(
            most=10, symbols=("c", "f"), usual=(0.1, 1.5), optional=True, when={"profile": ("straight",)}
        ).named("chamfer_mm"),
        NumberField(
            symbols=("z",),
            least=FEWEST_TEETH,
            most=MOST_TEETH,
            whole=True,
            optional=True,
            when={"profile": ("involute",)},
        ).named("teeth"),
        NumberField(
            from_series=True,
            symbols=("m",),
            least=0.1,
            most=20,
            optional=True,
            when={"profile": ("involute", "triangular")},
        ).named("module_mm"),
        MethodField("max_torque_nm").named("method"),
        NumberField(
            least=0.001,
            most=10_000_000,
            symbols=("T", "M"),
            usual=(0.5, 200_000),
            optional=True,
            group="service",
        ).named("torque_nm"),
        ChoiceField(DUTIES, default="medium", group="service").named("duty"),
        FlagField(group="service").named("hardened"),
        FlagField(group="service").named("moving"),
        NumberField(
            least=1,
            most=1000,
            symbols=("[σ]", "[σ_см]", "[σ_cr]"),
            usual=(3, 300),
            optional=True,
            group="service",
        ).named("allowable_mpa"),
    ],
    explain_strength,
    examples={
        "gearbox": {"profile": "straight", FIELD: "8x42x48", "length_mm": "55", "torque_nm": "600", "hardened": "yes"},
        "straight": {
            "profile": "straight",
            FIELD: "8x36x40",
            "length_mm": "50",
            "torque_nm": "500",
            "hardened": "yes",
            **_COURSE,
        },
        "per-10-mm": {"profile": "straight", FIELD: "8x36x40", "length_mm": "10", "allowable_mpa": "100", **_COURSE},
        "involute": {"profile": "involute", FIELD: "24x45.6x49.6", "length_mm": "40", "torque_nm": "1500"},
        "triangular": {"profile": "triangular", FIELD: "36x17.3x18.7", "length_mm": "20", "torque_nm": "120"},
    },
    variant=variants.strength,
    shortcuts=[Shortcut(_BARE, accepts=ACCEPTS)],
)

INVOLUTE_SPLINE = Calculator(
    "involute-spline",
    t,
    [
        Field().named(FIELD),
        NumberField(least=6, most=1000, whole=True, optional=True, symbols=("z",)).named("teeth"),
        ChoiceField(("flat", "round"), default="flat").named("root"),
        *(
            NumberField(above=0, most=50, optional=True, group="pins").named(f"{part}_pin_mm")
            for part in ("shaft", "hub")
        ),
    ],
    explain_involute,
    examples={
        "din": {FIELD: "50x2x24x9H/8f"},
        "gost": {FIELD: "50x2x9H/9g", "teeth": "24"},
        "outer": {FIELD: "50xH7/g6x2", "teeth": "24"},
        "shaft": {FIELD: "W 120x3x38x8f"},
    },
    variant=variants.involute,
    shortcuts=[Shortcut(involute.PATTERN, accepts=involute.ACCEPTS)],
)
