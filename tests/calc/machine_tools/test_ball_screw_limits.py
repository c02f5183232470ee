"""A ball screw's permissible load and speed: each is the least of its limits."""

from functools import partial

from tests.support import expect, findings

# The root takes 147·π·22²/4 = 55 880 N.
SCREW = {"lead_mm": 5, "root_diameter_mm": 22, "c0a_n": 30000, "axial_load_n": 15000, "span_mm": 500}
FAST = {"lead_mm": 10, "root_diameter_mm": 34, "pitch_circle_mm": 40, "span_mm": 800, "speed_rpm": 1750}

check = partial(expect, "ball-screw")


def test_the_default_load_factor():
    check({"lead_mm": 10, "ca_n": 15000, "axial_load_n": 1000}, life_mrev=1000)  # (15 000/1500)³


def test_the_static_rating_bounds_the_load():
    check(SCREW, allowable_load_n=15000, load_passes=True, passes=True)
    check(SCREW | {"axial_load_n": 15001}, load_passes=False, passes=False)
    check(SCREW | {"required_static_safety": 1}, allowable_load_n=30000)


def test_tension_or_buckling_may_bound_it_instead():
    strong = SCREW | {"c0a_n": 300000}
    check(strong, allowable_load_n=55880)
    # π²·206 000·11 499/(2·2000²) between hinges.
    check(strong | {"span_mm": 2000, "buckling_mounting": "supported-supported"}, allowable_load_n=2922.4, passes=False)


def test_a_load_with_no_static_rating_never_passes():
    check(SCREW | {"c0a_n": ""}, load_passes=True, passes=None)
    check(SCREW | {"c0a_n": "", "axial_load_n": 60000}, passes=False)
    assert "static" in findings("ball-screw", None, **SCREW | {"c0a_n": ""})


def test_the_balls_return_bounds_the_speed():
    check(FAST, dn=70000, allowable_rpm=1750, speed_passes=True)  # 70 000/40
    check(FAST | {"speed_rpm": 1751}, speed_passes=False, passes=False)
    check(FAST | {"pitch_circle_mm": ""}, allowable_rpm=1715.7)  # 70 000/(1.2·34)


def test_whirling_may_bound_it_instead():
    # THK's short form, which has the 0.8 in it: 15.1·10⁷·34/800².
    check(FAST | {"dn_limit": 1000000}, rel=0.005, whirl_rpm=8022, allowable_rpm=8022)
