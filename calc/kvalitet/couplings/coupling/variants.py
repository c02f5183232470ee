"""Couplings of ordinary proportions, drawn at random, with a torque near what each can carry."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kvalitet.core.calculator import Inputs
from kvalitet.couplings.coupling.model.clutches import CamSafety, Cone, cam_safety, cone
from kvalitet.couplings.coupling.model.flexible import Oldham, PinBush, Spider, oldham, pin_bush, spider
from kvalitet.couplings.coupling.model.rating import Duty

if TYPE_CHECKING:
    from collections.abc import Callable
    from random import Random

Sizes = dict[str, float]
_SHAFTS = (18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 55, 60)


def _pin_bush(random: Random, d: int) -> Sizes:
    pin = 10 if d <= 28 else 14 if d <= 45 else 18
    hole = 2 * pin
    circle = round(1.8 * d) + hole + random.choice((2, 4, 6))
    return {
        "outer_mm": circle + hole + random.choice((10, 12, 14)),
        "pins": random.choice((4, 6) if d <= 32 else (6, 8)),
        "pin_mm": pin,
        "pin_circle_mm": circle,
        "bush_length_mm": round(pin * random.uniform(1.5, 2)),
        "bush_hole_mm": hole,
    }


def _spider(random: Random, d: int) -> Sizes:
    outer = round(d * random.uniform(2.4, 3))
    height = round(outer * random.uniform(0.2, 0.28))
    return {"outer_mm": outer, "teeth": 4 if d <= 20 else 6, "height_mm": height, "length_mm": 3 * d + height}


def _oldham(random: Random, d: int) -> Sizes:
    outer, height = round(d * random.uniform(2.8, 3.6)), round(d * random.uniform(0.25, 0.4))
    return {"outer_mm": outer, "disc_bore_mm": d + random.randint(3, 8), "height_mm": height, "length_mm": 4 * d + 15}


def _cam_safety(random: Random, d: int) -> Sizes:
    outer = round(d * random.uniform(2, 2.4))
    return {
        "outer_mm": outer,
        "cams": random.choice((3, 5, 7)),
        "cam_inner_mm": round(outer * random.uniform(0.68, 0.76)),
        "height_mm": max(3, round(outer * 0.07)),
        "cam_angle_deg": random.choice((30, 35, 40, 45, 50)),
        "length_mm": 4 * d + 10,
    }


def _cone(random: Random, d: int) -> Sizes:
    mean = round(d * random.uniform(3.5, 5))
    return {
        "outer_mm": round(1.2 * mean),
        "cone_mean_mm": mean,
        "cone_width_mm": round(mean * random.uniform(0.15, 0.25)),
        "cone_angle_deg": random.randint(10, 15),
        "cone_friction": random.choice((0.08, 0.1, 0.12, 0.15)),
    }


_KINDS: dict[
    str, tuple[Callable[[Random, int], Sizes], Callable[..., PinBush | Spider | Oldham | CamSafety | Cone]]
] = {
    "pin-bush": (_pin_bush, pin_bush),
    "spider": (_spider, spider),
    "oldham": (_oldham, oldham),
    "cam-safety": (_cam_safety, cam_safety),
    "cone": (_cone, cone),
}


def variant(random: Random) -> Inputs:
    kind, shaft = random.choice(list(_KINDS)), random.choice(_SHAFTS)
    draw, rate = _KINDS[kind]
    sizes = {"shaft_mm": shaft, **draw(random, shaft)}
    service = None if kind == "cone" else random.choice((1.25, 1.5, 2, 2.5))
    capacity = float(rate(duty=Duty(service_factor=service), **sizes).rating.max_torque)
    torque = float(f"{capacity * random.uniform(0.5, 1.25):.2g}")
    inputs = sizes | {"torque_nm": torque, "service_factor": service}
    return {"kind": kind} | {name: f"{value:g}" for name, value in inputs.items() if value is not None}
