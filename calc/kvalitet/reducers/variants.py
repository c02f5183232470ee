"""What examples and variants are made of: sizes as a student with a calliper would measure them, and a motor."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs

if TYPE_CHECKING:
    from random import Random

_POWERS_KW = ("0.75", "1.1", "1.5", "2.2", "3", "4", "5.5")
_SPEEDS_RPM = ("720", "950", "1420", "1450", "2850")


def measured(random: Random, size: float) -> str:
    return f"{size + random.uniform(-0.08, 0.08):.1f}"


def random_motor(random: Random) -> Inputs:
    return {"power_kw": random.choice(_POWERS_KW), "speed_rpm": random.choice(_SPEEDS_RPM)}


def example(text: str) -> Inputs:
    return dict(pair.split("=") for pair in text.split())
