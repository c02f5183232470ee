"""The calculator for the five kinds of coupling."""

from typing import Any

from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.couplings import variants
from kvalitet.couplings.explain import KINDS, explain_coupling

t = Catalogue("couplings")

# Factors and allowable stresses are held to the ranges in their tables instead.
_USUAL: dict[str, tuple[float, float]] = {
    "outer_mm": (15, 1000),
    "shaft_mm": (4, 250),
    "pin_mm": (3, 80),
    "bush_length_mm": (4, 200),
    "height_mm": (1, 150),
    "cone_width_mm": (4, 250),
    "torque_nm": (0.1, 50_000),
}
_SYMBOLS = {"torque_nm": ("M", "M_кр", "T_кр"), "allowable_mpa": ("[σ_см]", "[p]"), "pin_allowable_mpa": ("[σ_и]",)}


def _measured(name: str, *kinds: str, **options: Any) -> NumberField:
    when = {"kind": kinds} if kinds else None
    return NumberField(
        when=when, group="measured", usual=_USUAL.get(name), **{"least": 0.1, "most": 2000, **options}
    ).named(name)


def _duty(name: str, *kinds: str, least: float, most: float) -> NumberField:
    when = {"kind": kinds} if kinds else None
    return NumberField(
        least=least,
        most=most,
        optional=True,
        when=when,
        group="duty",
        usual=_USUAL.get(name),
        symbols=_SYMBOLS.get(name, ()),
    ).named(name)


_CAMS = {
    "kind": "cam-safety",
    "outer_mm": "70",
    "shaft_mm": "30",
    "cams": "3",
    "cam_inner_mm": "50",
    "height_mm": "6",
    "cam_angle_deg": "45",
    "length_mm": "130",
    "torque_nm": "100",
}

COUPLING = Calculator(
    "coupling",
    t,
    [
        ChoiceField(list(KINDS), default="pin-bush").named("kind"),
        _measured("outer_mm"),
        _measured("shaft_mm"),
        _measured("pins", "pin-bush", least=2, most=36, whole=True),
        _measured("pin_mm", "pin-bush"),
        _measured("pin_circle_mm", "pin-bush"),
        _measured("bush_length_mm", "pin-bush"),
        _measured("bush_hole_mm", "pin-bush", optional=True),
        _measured("teeth", "spider", least=4, most=16, whole=True),
        _measured("disc_bore_mm", "oldham", least=0),
        _measured("cams", "cam-safety", least=1, most=60, whole=True),
        _measured("cam_inner_mm", "cam-safety"),
        _measured("height_mm", "spider", "oldham", "cam-safety"),
        _measured("cam_angle_deg", "cam-safety", least=0, most=80),
        _measured("length_mm", "spider", "oldham", "cam-safety", optional=True),
        _measured("lug_radius_mm", "oldham", optional=True),
        _measured("cam_width_mm", "cam-safety", optional=True),
        _measured("cam_mean_mm", "cam-safety", optional=True),
        _measured("cone_mean_mm", "cone"),
        _measured("cone_width_mm", "cone"),
        _measured("cone_angle_deg", "cone", least=1, most=60),
        _duty("torque_nm", least=0.001, most=1_000_000),
        _duty("service_factor", "pin-bush", "spider", "oldham", "cam-safety", least=1, most=10),
        _duty("grip_factor", "cone", least=1, most=10),
        _duty("allowable_mpa", least=0.01, most=1000),
        _duty("pin_allowable_mpa", "pin-bush", least=1, most=1000),
        _duty("friction_angle_deg", "cam-safety", least=0.1, most=30),
        _duty("key_friction", "cam-safety", least=0.001, most=1),
        _duty("cone_friction", "cone", least=0.01, most=1),
    ],
    explain_coupling,
    examples={
        "pin-bush": {
            "kind": "pin-bush",
            "outer_mm": "140",
            "shaft_mm": "36",
            "pins": "6",
            "pin_mm": "14",
            "pin_circle_mm": "100",
            "bush_length_mm": "28",
            "bush_hole_mm": "28",
            "torque_nm": "120",
            "service_factor": "1.5",
        },
        "spider": {
            "kind": "spider",
            "outer_mm": "85",
            "shaft_mm": "28",
            "teeth": "6",
            "height_mm": "22",
            "length_mm": "128",
            "torque_nm": "50",
        },
        "oldham": {
            "kind": "oldham",
            "outer_mm": "100",
            "shaft_mm": "32",
            "disc_bore_mm": "40",
            "height_mm": "10",
            "length_mm": "140",
            "lug_radius_mm": "35",
            "torque_nm": "160",
        },
        "cam-safety": _CAMS,
        "locked-cams": _CAMS | {"cam_angle_deg": "8"},
        "cone": {
            "kind": "cone",
            "outer_mm": "190",
            "shaft_mm": "35",
            "cone_mean_mm": "160",
            "cone_width_mm": "35",
            "cone_angle_deg": "12",
            "torque_nm": "120",
            "cone_friction": "0.15",
        },
    },
    variant=variants.coupling,
)
