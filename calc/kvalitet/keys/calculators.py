"""The calculators of keyed joints."""

from kvalitet.core.calculator import Calculator, Shortcut
from kvalitet.core.fields import ChoiceField, Field, FlagField, NumberField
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
        NumberField("shaft_mm", least=6, most=500, optional=True, symbols=("d",)),
        NumberField("hub_length_mm", above=0, most=5000, optional=True, symbols=("l_вт", "l_ст", "L"), usual=(6, 1000)),
        ChoiceField("joint", JOINTS, default="normal"),
        ChoiceField("form", _FORMS, default="1"),
        Field(FIELD, optional=True, group="designation"),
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
        ChoiceField("kind", tuple(TABLES), default="parallel"),
        NumberField("shaft_mm", least=3, most=500, symbols=("d",)),
        MethodField("length_mm", "max_torque_nm"),
        NumberField(
            "torque_nm", least=0.001, most=10_000_000, optional=True, symbols=("T", "M", "M_кр", "T_кр"), group="load"
        ),
        NumberField(
            "shaft_allowable_mpa",
            least=1,
            most=500,
            optional=True,
            symbols=("[τ]", "[τ_кр]", "[τ_к]"),
            usual=(10, 150),
            when=_WOODRUFF,
            group="load",
        ),
        ChoiceField("load", LOADS, default=USUAL_LOAD, group="load"),
        NumberField("length_mm", least=1, most=2000, optional=True, symbols=("l",), when=_STRAIGHT, group="key"),
        NumberField("chord_mm", least=1, most=100, optional=True, when=_WOODRUFF, group="key"),
        ChoiceField("form", _FORMS, default="1", when=_PARALLEL, group="key"),
        NumberField(
            "count",
            least=1,
            most=4,
            whole=True,
            default="1",
            symbols=("z",),
            when={"kind": ("parallel", "woodruff")},
            group="key",
        ),
        NumberField(
            "friction",
            least=0.13,
            most=0.2,
            default=str(USUAL_FRICTION),
            symbols=("f",),
            when={"kind": ("taper",)},
            group="key",
        ),
        Field("section", optional=True, symbols=("b×h",), group="key"),
        ChoiceField("hub_material", MATERIALS, default="steel", group="hub"),
        FlagField("moving", when=_PARALLEL, group="hub"),
        NumberField(
            "allowable_mpa", least=1, most=1000, optional=True, symbols=("[σ]", "[σ_см]"), usual=(10, 500), group="hub"
        ),
        NumberField(
            "torsion_allowable_mpa", least=1, most=1000, optional=True, usual=(10, 400), when=IN_DESIGN, group="shaft"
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
