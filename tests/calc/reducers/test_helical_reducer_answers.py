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


def mismatch(measured, module):
    """By how many per cent the estimate of the module exceeds the standard one."""
    z1, z2, distance, width, length = measured
    return 100 * (2 * distance * (width / length) / (z1 + z2) - module) / module


@answers.case(inputs(FAST, MIDDLE, SLOW), power_kw=2.2, speed_rpm=1450, mesh_efficiency=0.975, bearing_efficiency=0.992)
def test_three_stages():
    """By hand. The estimates of the module are 1.4998, 1.9992 and 3.9991 mm."""
    ratios = 84 / 21, 98 / 24, 78 / 20
    return {
        **stage(1, FAST, 1.5),
        **stage(2, MIDDLE, 2),
        **stage(3, SLOW, 4),
        "text.matching:mismatch": [mismatch(FAST, 1.5), mismatch(MIDDLE, 2), mismatch(SLOW, 4)],
        "ratio": 84 * 98 * 78 / (21 * 24 * 20),
        **shafts(2.2, 1450, ratios, 0.975, 0.992),
    }


SPUR = (25, 75, 125.3, 40, 40)


@answers.case(inputs(SPUR), power_kw=3, speed_rpm=950)
def test_a_spur_stage():
    """By hand. The efficiencies, 0.97 a pair and 0.99 a shaft, are the textbooks' usual ones, model-recalled."""
    found = {**stage(1, SPUR, 2.5, spur=True), **shafts(3, 950, [3], 0.97, 0.99), "η_g": 0.97, "η_b": 0.99}
    return found | {"text.rounded:mismatch": mismatch(SPUR, 2.5), "table.comparison:3": 125.3 - 2.5 * 100 / 2}


@answers.case(inputs(FAST), width1_mm=30, length1_mm=33)
def test_a_tooth_that_is_too_long_for_its_helix():
    """By hand: a tooth is b/cos β long, and cos β = 105·1.5/160. The pinion comes first."""
    pinion, wheel = 30 * 160 / 157.5, 25 * 160 / 157.5
    return {
        "l": [pinion, wheel],
        "table.comparison:3": [33 - pinion, 25.4 - wheel],
        "warning.differs:difference": 33 - pinion,
        "warning.differs:share": 100 * (33 - pinion) / pinion,
        "fault.differs:difference": 33 - pinion,
        "consistent": False,
    }


@answers.case(inputs(FAST, (24, 98, 126.3, 40, 41.4)), layout="coaxial")
def test_coaxial_stages_with_different_centre_distances():
    """By hand."""
    return {"warning.not_coaxial:gap": 126.3 - 80, "consistent": False}


BETWEEN_MODULES = (20, 79, 104.5, 40, 40.4)


@answers.case(inputs(BETWEEN_MODULES))
def test_an_estimate_that_matches_no_module():
    """By hand: 2.09 mm lies between the model-recalled modules 2 and 2.25 mm of GOST 9563-60."""
    return {"stage1_module_mm": 2, "warning.unmatched:off": mismatch(BETWEEN_MODULES, 2), "consistent": False}


@answers.case(inputs((23, 75, 124.3, 40, 40)))
def test_straight_teeth_too_far_apart_for_a_spur_pair():
    """By hand: 2.537 mm goes to the model-recalled module 2.5 mm, and a spur pair has aw = m·(z1 + z2)/2."""
    spur = 2.5 * (23 + 75) / 2
    return {"warning.not_spur:distance": spur, "warning.not_spur:gap": 124.3 - spur, "consistent": False}


@answers.case(inputs((21, 84, 78.62, 25, 25.4)))
def test_helical_teeth_with_no_room_for_a_helix():
    """By hand: 1.474 mm goes to the model-recalled module 1.5 mm, whose spur pair already needs 78.75 mm."""
    return {"stage1_helix_deg": 0, "warning.not_helical:gap": 78.62 - 1.5 * (21 + 84) / 2, "consistent": False}


@answers.case(inputs(SLOW, MIDDLE))
def test_a_wheel_that_reaches_past_the_next_shaft():
    """By hand: the reference radii share 200 mm as the teeth do, and the tips add the model-recalled module 4 mm."""
    return {"warning.wheel_hits_shaft:reach": 200 * 78 / (20 + 78) + 4 - 125, "consistent": False}
