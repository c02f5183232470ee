"""The calculators of keyed joints."""

from kvalitet.core.calculator import Shortcut
from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.method import IN_DESIGN, MethodField
from kvalitet.core.text import Catalogue
from kvalitet.keys import variants
from kvalitet.keys.designation import ACCEPTS, FIELD, FORMS
from kvalitet.keys.explain import explain_key
from kvalitet.keys.explain_strength import explain_strength
from kvalitet.keys.joint import JOINTS
from kvalitet.keys.sections import TABLES
from kvalitet.keys.strength import LOADS, MATERIALS, USUAL_FRICTION, USUAL_LOAD

t = Catalogue("keys")

_FORMS = tuple(map(str, FORMS))
_PARALLEL, _WOODRUFF, _STRAIGHT = {"kind": ("parallel",)}, {"kind": ("woodruff",)}, {"kind": ("parallel", "taper")}
# Only the standard sections are recognised, which tells `10x8x56` from a spline's `8x36x40`.
_SECTIONS = "2x2|3x3|4x4|5x5|6x6|8x7|10x8|12x8|14x9|16x10|18x11|20x12|22x14|25x14|28x16|32x18|36x20|40x22|45x25|50x28"
_LARGE_SECTIONS = "56x32|63x32|70x36|80x40|90x45|100x50"
_SIZES = f"(?:{_SECTIONS}|{_LARGE_SECTIONS})x[0-9]{{1,3}}".replace("x", " ?[xX] ?")
_DIN_FORM = "(?:[Ff]orm )?(?:AB|A|B)"
_SHORTCUT = f"(?:[123] ?- ?|{_DIN_FORM} ?-? ?)?{_SIZES}(?: ?-? ?{_DIN_FORM})?"

KEY = Calculator(
    "key",
    t,
    [
        NumberField(least=6, most=500, optional=True, symbols=("d",)).named("shaft_mm"),
        NumberField(above=0, most=5000, optional=True, symbols=("l_вт", "l_ст", "L"), usual=(6, 1000)).named(
            "hub_length_mm"
        ),
        ChoiceField(JOINTS, default="normal").named("joint"),
        ChoiceField(_FORMS, default="1").named("form"),
        Field(optional=True, group="designation").named(FIELD),
    ],
    explain_key,
    examples={
        "key-10x8x56": {"shaft_mm": "35", "hub_length_mm": "60", "joint": "normal", "form": "3"},
        "sliding": {"shaft_mm": "50", "hub_length_mm": "75", "joint": "free", "form": "2"},
        "by-designation": {FIELD: "8x7x45", "joint": "tight"},
    },
    variant=variants.key,
    shortcuts=[Shortcut(_SHORTCUT, accepts=ACCEPTS)],
)

KEY_STRENGTH = Calculator(
    "key-strength",
    t,
    [
        ChoiceField(tuple(TABLES), default="parallel").named("kind"),
        NumberField(least=3, most=500, symbols=("d",)).named("shaft_mm"),
        MethodField("length_mm", "max_torque_nm").named("method"),
        NumberField(
            least=0.001, most=10_000_000, optional=True, symbols=("T", "M", "M_кр", "T_кр"), group="load"
        ).named("torque_nm"),
        NumberField(
            least=1,
            most=500,
            optional=True,
            symbols=("[τ]", "[τ_кр]", "[τ_к]"),
            usual=(10, 150),
            when=_WOODRUFF,
            group="load",
        ).named("shaft_allowable_mpa"),
        ChoiceField(LOADS, default=USUAL_LOAD, group="load").named("load"),
        NumberField(least=1, most=2000, optional=True, symbols=("l",), when=_STRAIGHT, group="key").named("length_mm"),
        NumberField(least=1, most=100, optional=True, when=_WOODRUFF, group="key").named("chord_mm"),
        ChoiceField(_FORMS, default="1", when=_PARALLEL, group="key").named("form"),
        NumberField(
            least=1,
            most=4,
            whole=True,
            default="1",
            symbols=("z",),
            when={"kind": ("parallel", "woodruff")},
            group="key",
        ).named("count"),
        NumberField(
            least=0.13,
            most=0.2,
            default=str(USUAL_FRICTION),
            symbols=("f",),
            when={"kind": ("taper",)},
            group="key",
        ).named("friction"),
        Field(optional=True, symbols=("b×h",), group="key").named("section"),
        ChoiceField(MATERIALS, default="steel", group="hub").named("hub_material"),
        FlagField(when=_PARALLEL, group="hub").named("moving"),
        NumberField(least=1, most=1000, optional=True, symbols=("[σ]", "[σ_см]"), usual=(10, 500), group="hub").named(
            "allowable_mpa"
        ),
        NumberField(least=1, most=1000, optional=True, usual=(10, 400), when=IN_DESIGN, group="shaft").named(
            "torsion_allowable_mpa"
        ),
    ],
    explain_strength,
    examples={
        "reducer": {"kind": "parallel", "shaft_mm": "40", "torque_nm": "250"},
        "parallel": {
            "kind": "parallel",
            "shaft_mm": "40",
            "torque_nm": "250",
            "length_mm": "56",
            "form": "1",
            "method": "course",
            "load": "steady",
        },
        "find-length": {"kind": "parallel", "shaft_mm": "40", "torque_nm": "100", "hub_material": "cast-iron"},
        "woodruff": {"kind": "woodruff", "shaft_mm": "20", "torque_nm": "25"},
        "taper": {"kind": "taper", "shaft_mm": "40", "length_mm": "50", "friction": "0.2"},
    },
    variant=variants.strength,
)
