"""The calculators of rolling bearings."""

from kvalitet.bearings import variants
from kvalitet.bearings.catalogue.explain import explain_bearing
from kvalitet.bearings.catalogue.gost import FIELD
from kvalitet.bearings.catalogue.written import ACCEPTS, ACCEPTS_AT_HOME
from kvalitet.bearings.life.explain import explain_life
from kvalitet.bearings.life.factors import KINDS
from kvalitet.bearings.life.rating import USUAL_SAFETY
from kvalitet.bearings.life.speed import GREASE, LUBRICANTS
from kvalitet.bearings.preload.explain import explain_preload
from kvalitet.bearings.seats.explain import explain_fit
from kvalitet.core.calculator import Calculator, Shortcut
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.method import IN_DESIGN, MethodField
from kvalitet.core.text import Catalogue

t = Catalogue("bearings")

_RINGS = ("inner", "outer")
_PAIRED = {"arrangement": ("paired",)}
_GREATEST_LOAD_N = 100_000_000
_ISO_TYPES = "NUP|N[UJFN]?|UCFL|UC[PFT]?|B|HR"
# Two digits alone, or five that are in no series, are more likely a size or a standard's number.
_NUMBER = (
    r"(?:[1-9][0-9]{2,3}|(?:1[1-6]|2[1-47-9]|3[0-368]|[45][0-36]|6[0-46]|71|8[01]|92)[0-9]{3}|[1-9][0-9]{5,6})"
    r"|6[0-9]{1,2}/[0-9]{1,2}(?:[.,]5)?|3[0-9]{2}/[0-9]{2}"
)
_SHORTCUT = (
    r"(?![1-4]?[0-9]{1,2} ?(?:[A-HJKMNPR-VX-Z]|JS)(?:[5-9]|1[0-8])$)"  # a size with its class
    rf"(?:[ABC]?P?[0-9]{{0,2}}(?:[024-8T]|6[Xx]) ?- ?)?(?:(?:{_ISO_TYPES})[ -]?[0-9]{{3,4}}|{_NUMBER})"
    r"(?:[-./ ]{0,2}(?:2?RS[1HR]?|2?R?Z|ZZ|DDU|LL[UB]|[A-ZА-Я]{1,6}[0-9]{0,2}(?<![Hh][0-9])(?<!JS[0-9]))){0,4}"
    r"(?: [0-6]-?)?"
)
_THREE_SIZES = "[0-9]{1,3} ?x ?[0-9]{1,3} ?x ?[0-9]{1,3}(?:[.,][0-9]{1,2})?"


def _sizes(group: str = "typed") -> list[NumberField]:
    most = {"bore_mm": 2000, "outer_mm": 3000, "width_mm": 1000, "chamfer_mm": 50}
    groups = {name: group if name != "chamfer_mm" else "typed" for name in most}
    return [NumberField(name, least=0.1, most=limit, optional=True, group=groups[name]) for name, limit in most.items()]


def _ratings() -> list[NumberField]:
    return [NumberField(name, least=1, most=_GREATEST_LOAD_N, optional=True, group="typed") for name in ("c_n", "c0_n")]


BEARING = Calculator(
    "bearing",
    t,
    [Field(FIELD, optional=True), *_sizes("sizes"), *_ratings()],
    explain_bearing,
    examples={
        "deep-groove": {FIELD: "308"},
        "sealed": {FIELD: "6-180306"},
        "tapered": {FIELD: "7210A"},
        "iso": {FIELD: "6308"},
        "roller": {FIELD: "NU 210"},
        "unlisted": {FIELD: "32710", "outer_mm": "90", "width_mm": "20"},
        "by-size": {"bore_mm": "25", "outer_mm": "52", "width_mm": "15"},
    },
    variant=variants.designation,
    shortcuts=[Shortcut(_SHORTCUT, accepts=ACCEPTS_AT_HOME), Shortcut(_THREE_SIZES, accepts=ACCEPTS)],
)

BEARING_FIT = Calculator(
    "bearing-fit",
    t,
    [
        Field(FIELD),
        NumberField("radial_load_kn", most=10_000, symbols=("R",), usual=(0.02, 2000)),
        NumberField("rotating_load_kn", most=10_000, default="0"),
        ChoiceField("rotating_ring", _RINGS, default="inner"),
        NumberField("overload_pct", most=300, default="150"),
        ChoiceField("housing", ("solid", "split"), default="solid"),
        MethodField("shaft_class", "housing_class"),
        NumberField("shaft_bore_ratio", most=0.99, default="0", group="design"),
        NumberField("housing_ratio", most=0.99, default="0", group="design"),
        ChoiceField("raceway", ("mean", "quarter"), default="mean", group="design"),
        ChoiceField("arrangement", ("single", "paired"), default="single", group="design"),
        NumberField("axial_load_kn", most=10_000, default="0", when=_PAIRED, group="design"),
        NumberField("contact_angle_deg", least=1, most=45, optional=True, when=_PAIRED, group="design"),
        *_sizes(),
        NumberField("c_n", least=1, most=_GREATEST_LOAD_N, optional=True, when=IN_DESIGN, group="typed"),
        *(NumberField(f"{ring}_tolerance_um", least=1, most=100, optional=True, group="typed") for ring in _RINGS),
    ],
    explain_fit,
    examples={
        "reducer": {FIELD: "208", "radial_load_kn": "4"},
        "bearing-308": {
            FIELD: "308",
            "radial_load_kn": "10",
            "rotating_ring": "inner",
            "overload_pct": "300",
            "housing": "split",
            "method": "course",
        },
        "wheel": {FIELD: "6-212", "radial_load_kn": "15", "rotating_ring": "outer", "housing": "solid"},
        "unbalance": {FIELD: "5-210", "radial_load_kn": "4", "rotating_load_kn": "1.5"},
    },
    variant=variants.fit,
)

BEARING_LIFE = Calculator(
    "bearing-life",
    t,
    [
        Field(FIELD, optional=True),
        NumberField("radial_load_n", most=_GREATEST_LOAD_N, default="0", symbols=("R",)),
        NumberField("axial_load_n", most=_GREATEST_LOAD_N, default="0", symbols=("A",)),
        NumberField("speed_rpm", above=0, most=500_000, optional=True),
        ChoiceField("rotating_ring", _RINGS, default="inner"),
        NumberField("safety_factor", least=1, most=3, default=str(USUAL_SAFETY), symbols=("K_б", "K_b", "K_σ", "K_s")),
        ChoiceField("lubricant", LUBRICANTS, default=GREASE, group="conditions"),
        NumberField("temperature_c", least=-60, most=250, optional=True, group="conditions", symbols=("t",)),
        NumberField("reliability_pct", least=90, most=99.95, default="90", group="conditions"),
        NumberField("a23", least=0.1, most=50, default="1", group="conditions"),
        ChoiceField("arrangement", ("single", "pair", "tandem"), default="single", group="conditions"),
        NumberField(
            "required_life_h",
            least=1,
            most=1_000_000,
            optional=True,
            group="selection",
            symbols=("L_h", "[L_h]", "L_10h"),
        ),
        NumberField("bore_mm", least=0.1, most=2000, optional=True, group="selection"),
        NumberField("required_static_safety", least=0.1, most=20, optional=True, group="selection"),
        NumberField("limit_rpm", above=0, most=1_000_000, optional=True, group="selection"),
        ChoiceField("kind", KINDS, optional=True, group="typed"),
        *_ratings(),
        NumberField("contact_angle_deg", most=90, optional=True, group="typed"),
        ChoiceField("rows", ("1", "2"), optional=True, group="typed"),
        NumberField("f0", least=1, most=20, optional=True, group="typed"),
    ],
    explain_life,
    examples={
        "reducer-shaft": {
            FIELD: "210",
            "radial_load_n": "3949",
            "speed_rpm": "193",
            "safety_factor": "1.3",
            "a23": "0.7",
            "required_life_h": "10000",
        },
        "combined": {
            FIELD: "308",
            "radial_load_n": "3000",
            "axial_load_n": "1500",
            "speed_rpm": "730",
            "safety_factor": "1.3",
            "required_life_h": "12000",
        },
        "tapered": {FIELD: "7210A", "radial_load_n": "6000", "axial_load_n": "3500", "speed_rpm": "960"},
        "pair": {
            FIELD: "7208AC",
            "arrangement": "pair",
            "radial_load_n": "5000",
            "axial_load_n": "2000",
            "speed_rpm": "1450",
        },
        "by-rating": {"kind": "roller", "c_n": "56000", "radial_load_n": "7000", "speed_rpm": "720"},
    },
    variant=variants.life,
)

BEARING_PRELOAD = Calculator(
    "bearing-preload",
    t,
    [
        Field(FIELD, optional=True),
        NumberField("preload_n", least=1, most=1_000_000),
        NumberField("axial_load_n", most=10_000_000, default="0"),
        ChoiceField("method", ("position", "spring"), default="position"),
        *(NumberField(f"count_{side}", least=1, most=6, whole=True, default="1") for side in "ab"),
        ChoiceField("kind", ("ball", "tapered"), optional=True, group="inside"),
        NumberField("contact_angle_deg", least=5, most=70, optional=True, group="inside", symbols=("α",)),
        NumberField("elements", least=3, most=200, whole=True, optional=True, group="inside", symbols=("Z",)),
        NumberField("ball_mm", least=0.5, most=200, optional=True, group="inside"),
        NumberField("roller_length_mm", least=1, most=300, optional=True, group="inside"),
    ],
    explain_preload,
    examples={
        "pair": {FIELD: "7010C", "preload_n": "390", "axial_load_n": "600"},
        "triplex": {FIELD: "7014AC", "preload_n": "1200", "axial_load_n": "3000", "count_a": "2"},
        "spring": {FIELD: "7005C", "preload_n": "150", "axial_load_n": "200", "method": "spring"},
        "tapered": {
            "kind": "tapered",
            "contact_angle_deg": "14",
            "elements": "17",
            "roller_length_mm": "12",
            "preload_n": "2000",
            "axial_load_n": "3000",
        },
    },
    variant=variants.preload,
)
