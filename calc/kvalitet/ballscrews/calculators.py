"""The ball screw calculator."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.ballscrews.duty import DutyField
from kvalitet.ballscrews.explain import explain_screw
from kvalitet.ballscrews.explain_limits import USUAL_DN
from kvalitet.core.calculator import Inputs
from kvalitet.core.fields import ChoiceField, NumberField
from kvalitet.core.former import Calculator
from kvalitet.core.text import Catalogue

if TYPE_CHECKING:
    from random import Random

t = Catalogue("ballscrews")

_MOUNTINGS = ("fixed-supported", "fixed-fixed", "supported-supported", "fixed-free")
_GRADES = ("1", "2", "3", "4", "5", "7", "9", "10", "C0", "C1", "C2", "C3", "C5", "C7", "C8", "C10")


def _optional(name: str, least: float, most: float, group: str) -> NumberField:
    return NumberField(least=least, most=most, optional=True, group=group).named(name)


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
        NumberField(least=0.2, most=200).named("lead_mm"),
        _optional("root_diameter_mm", 1, 300, ""),
        _optional("pitch_circle_mm", 1, 320, ""),
        _optional("ca_n", 10, 10**7, ""),
        _optional("c0a_n", 10, 10**8, ""),
        NumberField(most=10**6, default="0").named("preload_n"),
        NumberField(least=-(10**7), most=10**7, optional=True, group="load", symbols=("Fa", "Fm")).named(
            "axial_load_n"
        ),
        _optional("speed_rpm", 0.01, 100_000, "load"),
        DutyField("load").named("duty"),
        NumberField(least=1, most=5, default="1.5", group="life").named("load_factor"),
        ChoiceField(("combined", "worse"), default="combined", group="life").named("reversal"),
        NumberField(least=90, most=99, default="90", group="life").named("reliability_pct"),
        _optional("required_life_h", 1, 10**6, "life"),
        ChoiceField(_MOUNTINGS, default="fixed-supported", group="mounting").named("mounting"),
        _optional("span_mm", 10, 20_000, "mounting"),
        ChoiceField(_MOUNTINGS, optional=True, group="mounting").named("buckling_mounting"),
        _optional("buckling_length_mm", 10, 20_000, "mounting"),
        NumberField(least=1, most=20, default="2", group="limits").named("required_static_safety"),
        NumberField(least=1000, most=10**6, default=str(USUAL_DN), group="limits").named("dn_limit"),
        _optional("nut_position_mm", 1, 20_000, "stiffness"),
        _optional("nut_stiffness_n_um", 1, 100_000, "stiffness"),
        _optional("support_stiffness_n_um", 1, 100_000, "stiffness"),
        NumberField(least=0.3, most=1, optional=True, group="friction").named("efficiency"),
        NumberField(most=5, optional=True, group="friction").named("friction_angle_deg"),
        ChoiceField(_GRADES, optional=True, group="accuracy").named("grade"),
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
