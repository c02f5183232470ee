from math import acos, degrees

from tests.calc.known import KnownAnswers
from tests.calc.reducers.by_hand import shafts

answers = KnownAnswers("helical-reducer")

# Teeth, centre distance, and the wheel's face width and tooth length.
FAST, MIDDLE, SLOW = (21, 84, 80, 25, 25.4), (24, 98, 125, 40, 41), (20, 78, 200, 63, 64.3)


def inputs(*stages):
    given = {"stages": len(stages)}
    for n, stage in enumerate(stages, 1):
        names = f"z{2 * n - 1}", f"z{2 * n}", f"stage{n}_centre_distance_mm", f"width{2 * n}_mm", f"length{2 * n}_mm"
        given |= zip(names, stage, strict=True)
    return given


def stage(n, measured, module, *, spur=False):
    """The course text's method, with the `module` read from GOST 9563-60."""
    z1, z2, distance, width, length = measured
    cosine = 1 if spur else (z1 + z2) * module / (2 * distance)
    found = {
        f"stage{n}_ratio": z2 / z1,
        f"z_Σ{n}": z1 + z2,
        f"m′_{n}": 2 * distance * (width / length) / (z1 + z2),
        f"stage{n}_module_mm": module,
        f"stage{n}_helix_deg": degrees(acos(cosine)),
        f"stage{n}_aw_mm": module * (z1 + z2) / (2 * cosine),
        f"stage{n}_width_factor": width / distance,
    }
    for gear, z in ((2 * n - 1, z1), (2 * n, z2)):
        d = module * z / cosine
        found |= {f"d{gear}_mm": d, f"da{gear}_mm": d + 2 * module, f"df{gear}_mm": d - 2.5 * module}
    return found if spur else found | {f"β′_{n}": degrees(acos(width / length))}


@answers.case(inputs(FAST, MIDDLE, SLOW), power_kw=2.2, speed_rpm=1450, mesh_efficiency=0.975, bearing_efficiency=0.992)
def test_three_stages():
    """By hand. The estimates of the module are 1.4998, 1.9992 and 3.9991 mm."""
    ratios = 84 / 21, 98 / 24, 78 / 20
    return {
        **stage(1, FAST, 1.5),
        **stage(2, MIDDLE, 2),
        **stage(3, SLOW, 4),
        "ratio": 84 * 98 * 78 / (21 * 24 * 20),
        **shafts(2.2, 1450, ratios, 0.975, 0.992),
    }


SPUR = (25, 75, 125.3, 40, 40)


@answers.case(inputs(SPUR), power_kw=3, speed_rpm=950)
def test_a_spur_stage():
    """By hand. The efficiencies, 0.97 a pair and 0.99 a shaft, are the textbooks' usual ones, model-recalled."""
    return {**stage(1, SPUR, 2.5, spur=True), **shafts(3, 950, [3], 0.97, 0.99), "η_g": 0.97, "η_b": 0.99}


@answers.case(inputs(FAST), width1_mm=30, length1_mm=33)
def test_a_tooth_that_is_too_long_for_its_helix():
    """By hand: a tooth is b/cos β long, and cos β = 105·1.5/160. The pinion comes first."""
    return {"l": [30 * 160 / 157.5, 25 * 160 / 157.5], "consistent": False}
