"""The ball screw calculator."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.ballscrews.duty import DutyField
from kvalitet.ballscrews.explain import explain_screw
from kvalitet.ballscrews.explain_limits import USUAL_DN
from kvalitet.core.calculator import Calculator, Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.text import Catalogue

if TYPE_CHECKING:
    from random import Random

t = Catalogue("ballscrews")

_MOUNTINGS = ("fixed-supported", "fixed-fixed", "supported-supported", "fixed-free")
_GRADES = ("1", "2", "3", "4", "5", "7", "9", "10", "C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10")


def _optional(name: str, least: float, most: float, group: str) -> NumberField:
    return NumberField(name, least=least, most=most, optional=True, group=group)


def _variant(random: Random) -> Inputs:
    """Sizes and ratings in the usual proportions, and of no maker's screw."""
    size, lead = random.choice((20, 25, 32, 40, 50)), random.choice((5, 10, 10, 20))
    rating = round(size * random.uniform(0.7, 1.2)) * 1000
    cuts = ((0.02, 1000, 30), (0.08, 200, 50), (0.16, 50, 20))
    return {
        "lead_mm": str(lead),
        "root_diameter_mm": f"{size * 0.86:.1f}",
        "pitch_circle_mm": str(size),
        "ca_n": str(rating),
        "c0a_n": str(2 * rating),
        "duty": "\n".join(
            f"{round(rating * share * random.uniform(0.8, 1.2), -1):.0f} {n} {time}" for share, n, time in cuts
        ),
        "span_mm": str(size * random.choice((20, 25, 30, 40))),
        "mounting": random.choice(_MOUNTINGS[:2]),
        "load_factor": random.choice(("1.2", "1.3", "1.5")),
    }


_FEED = {"lead_mm": "10", "root_diameter_mm": "34.9", "pitch_circle_mm": "41.4", "ca_n": "52000", "c0a_n": "137000"}

BALL_SCREW = Calculator(
    "ball-screw",
    t,
    [
        NumberField("lead_mm", least=0.2, most=200),
        _optional("root_diameter_mm", 1, 300, ""),
        _optional("pitch_circle_mm", 1, 320, ""),
        _optional("ca_n", 10, 10**7, ""),
        _optional("c0a_n", 10, 10**8, ""),
        NumberField("preload_n", most=10**6, default="0"),
        NumberField("axial_load_n", least=-(10**7), most=10**7, optional=True, group="load", symbols=("Fa", "Fm")),
        _optional("speed_rpm", 0.01, 100_000, "load"),
        DutyField("load"),
        NumberField("load_factor", least=1, most=5, default="1.5", group="life"),
        ChoiceField("reversal", ("combined", "worse"), default="combined", group="life"),
        NumberField("reliability_pct", least=90, most=99, default="90", group="life"),
        _optional("required_life_h", 1, 10**6, "life"),
        ChoiceField("mounting", _MOUNTINGS, default="fixed-supported", group="mounting"),
        _optional("span_mm", 10, 20_000, "mounting"),
        ChoiceField("buckling_mounting", _MOUNTINGS, optional=True, group="mounting"),
        _optional("buckling_length_mm", 10, 20_000, "mounting"),
        NumberField("required_static_safety", least=1, most=20, default="2", group="limits"),
        NumberField("dn_limit", least=1000, most=10**6, default=str(USUAL_DN), group="limits"),
        _optional("nut_position_mm", 1, 20_000, "stiffness"),
        _optional("nut_stiffness_n_um", 1, 100_000, "stiffness"),
        _optional("support_stiffness_n_um", 1, 100_000, "stiffness"),
        NumberField("efficiency", least=0.3, most=1, optional=True, group="friction"),
        NumberField("friction_angle_deg", most=5, optional=True, group="friction"),
        ChoiceField("grade", _GRADES, optional=True, group="accuracy"),
        _optional("travel_mm", 1, 20_000, "accuracy"),
    ],
    explain_screw,
    examples={
        "feed-drive": {
            **_FEED,
            "preload_n": "2400",
            "duty": "1000 1000 45\n4000 50 35\n-7800 100 20",
            "load_factor": "1.1",
            "required_life_h": "18000",
            "span_mm": "1000",
            "nut_stiffness_n_um": "730",
            "support_stiffness_n_um": "1000",
            "grade": "3",
            "travel_mm": "800",
        },
        "steady": {**_FEED, "axial_load_n": "5000", "speed_rpm": "300", "span_mm": "2000"},
        "accuracy": {"lead_mm": "5", "grade": "C7", "travel_mm": "600"},
    },
    variant=_variant,
)
