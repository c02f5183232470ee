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
from kvalitet.core.calculator import Shortcut
from kvalitet.core.fields import ChoiceField, Field, NumberField
from kvalitet.core.former import Calculator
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
    return [
        NumberField(least=0.1, most=limit, optional=True, group=groups[name]).named(name)
        for name, limit in most.items()
    ]


def _ratings() -> list[NumberField]:
    return [
        NumberField(least=1, most=_GREATEST_LOAD_N, optional=True, group="typed").named(name)
        for name in ("c_n", "c0_n")
    ]


BEARING = Calculator(
    "bearing",
    t,
    [Field(optional=True).named(FIELD), *_sizes("sizes"), *_ratings()],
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
        Field().named(FIELD),
        NumberField(most=10_000, symbols=("R",), usual=(0.02, 2000)).named("radial_load_kn"),
        NumberField(most=10_000, default="0").named("rotating_load_kn"),
        ChoiceField(_RINGS, default="inner").named("rotating_ring"),
        NumberField(most=300, default="150").named("overload_pct"),
        ChoiceField(("solid", "split"), default="solid").named("housing"),
        MethodField("shaft_class", "housing_class").named("method"),
        NumberField(most=0.99, default="0", group="design").named("shaft_bore_ratio"),
        NumberField(most=0.99, default="0", group="design").named("housing_ratio"),
        ChoiceField(("mean", "quarter"), default="mean", group="design").named("raceway"),
        ChoiceField(("single", "paired"), default="single", group="design").named("arrangement"),
        NumberField(most=10_000, default="0", when=_PAIRED, group="design").named("axial_load_kn"),
        NumberField(least=1, most=45, optional=True, when=_PAIRED, group="design").named("contact_angle_deg"),
        *_sizes(),
        NumberField(least=1, most=_GREATEST_LOAD_N, optional=True, when=IN_DESIGN, group="typed").named("c_n"),
        *(
            NumberField(least=1, most=100, optional=True, group="typed").named(f"{ring}_tolerance_um")
            for ring in _RINGS
        ),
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
        Field(optional=True).named(FIELD),
        NumberField(most=_GREATEST_LOAD_N, default="0", symbols=("R",)).named("radial_load_n"),
        NumberField(most=_GREATEST_LOAD_N, default="0", symbols=("A",)).named("axial_load_n"),
        NumberField(above=0, most=500_000, optional=True).named("speed_rpm"),
        ChoiceField(_RINGS, default="inner").named("rotating_ring"),
        NumberField(least=1, most=3, default=str(USUAL_SAFETY), symbols=("K_б", "K_b", "K_σ", "K_s")).named(
            "safety_factor"
        ),
        ChoiceField(LUBRICANTS, default=GREASE, group="conditions").named("lubricant"),
        NumberField(least=-60, most=250, optional=True, group="conditions", symbols=("t",)).named("temperature_c"),
        NumberField(least=90, most=99.95, default="90", group="conditions").named("reliability_pct"),
        NumberField(least=0.1, most=50, default="1", group="conditions").named("a23"),
        ChoiceField(("single", "pair", "tandem"), default="single", group="conditions").named("arrangement"),
        NumberField(
            least=1,
            most=1_000_000,
            optional=True,
            group="selection",
            symbols=("L_h", "[L_h]", "L_10h"),
        ).named("required_life_h"),
        NumberField(least=0.1, most=2000, optional=True, group="selection").named("bore_mm"),
        NumberField(least=0.1, most=20, optional=True, group="selection").named("required_static_safety"),
        NumberField(above=0, most=1_000_000, optional=True, group="selection").named("limit_rpm"),
        ChoiceField(KINDS, optional=True, group="typed").named("kind"),
        *_ratings(),
        NumberField(most=90, optional=True, group="typed").named("contact_angle_deg"),
        ChoiceField(("1", "2"), optional=True, group="typed").named("rows"),
        NumberField(least=1, most=20, optional=True, group="typed").named("f0"),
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
        Field(optional=True).named(FIELD),
        NumberField(least=1, most=1_000_000).named("preload_n"),
        NumberField(most=10_000_000, default="0").named("axial_load_n"),
        ChoiceField(("position", "spring"), default="position").named("method"),
        *(NumberField(least=1, most=6, whole=True, default="1").named(f"count_{side}") for side in "ab"),
        ChoiceField(("ball", "tapered"), optional=True, group="inside").named("kind"),
        NumberField(least=5, most=70, optional=True, group="inside", symbols=("α",)).named("contact_angle_deg"),
        NumberField(least=3, most=200, whole=True, optional=True, group="inside", symbols=("Z",)).named("elements"),
        NumberField(least=0.5, most=200, optional=True, group="inside").named("ball_mm"),
        NumberField(least=1, most=300, optional=True, group="inside").named("roller_length_mm"),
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
