"""The gear accuracy calculator."""

from kvalitet.core.calculator import Shortcut
from kvalitet.core.fields import Field
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue
from kvalitet.gears import variants
from kvalitet.gears.designation import ACCEPTS, FIELD, PATTERN
from kvalitet.gears.explain import explain_gear
from kvalitet.gears.geometry import HELIX, MODULE, PIN, SHIFTS, TEETH, WIDTH

t = Catalogue("gears")

_SAMPLE_PAIR = {"module_mm": "5", "z1": "20", "z2": "40", "width_mm": "50"}

GEAR = Calculator(
    "gear",
    t,
    [Field().named(FIELD), MODULE, *TEETH, WIDTH, HELIX, *SHIFTS, PIN],
    explain_gear,
    examples={
        "gear-8-7-6-b": {FIELD: "8-7-6-B", **_SAMPLE_PAIR},
        "helical": {FIELD: "8-B", "module_mm": "3", "z1": "22", "z2": "77", "width_mm": "60", "helix_deg": "12"},
        "coarser-class": {FIELD: "7-Ca/V-128", "module_mm": "6", "z1": "30", "z2": "120", "width_mm": "90"},
        "shifted": {
            FIELD: "8-B",
            "module_mm": "3",
            "z1": "12",
            "z2": "24",
            "width_mm": "40",
            "x1": "0.6",
            "x2": "0.36",
        },
    },
    variant=variants.gear,
    shortcuts=[Shortcut(PATTERN, inputs=_SAMPLE_PAIR, accepts=ACCEPTS)],
)
