"""What a bearing must meet beside its life: static safety, speed and the range of load."""

from functools import partial

import pytest

from tests.support import expect, findings, results, working

# C = 41 000 and C0 = 22 400 N.
B308 = {"designation": "308", "radial_load_n": 4100, "speed_rpm": 1000}
# C = 32 000 N; 8000 rpm in grease and 10 000 in oil.
B6208 = {"designation": "6208", "radial_load_n": 2000, "speed_rpm": 1000}

check = partial(expect, "bearing-life")


def test_the_default_service_factor_is_a_geared_drives():
    check(B308, equivalent_load_n=5330, life_mrev=455.17, static_safety=5.4634)  # 1000/1.3³; P0 has no factor


def test_only_a_required_life_earns_a_pass():
    check(B308, passes=None, static_passes=True, speed_passes=True, load_passes=True)
    check(B308 | {"required_life_h": 7586}, passes=True, life_passes=True)  # 455.17·10⁶/60 000 = 7586.1
    check(B308 | {"required_life_h": 7587}, passes=False, life_passes=False)


@pytest.mark.parametrize(
    ("kind", "factor", "safety"), [("ball", 1.79, 1), ("ball", 1.8, 1.5), ("roller", 1.3, 1.5), ("roller", 1.8, 3)]
)
def test_the_static_safety_of_gost_18854(kind, factor, safety):
    slow = {"kind": kind, "c_n": 30000, "c0_n": 30000, "speed_rpm": 2, "safety_factor": factor, "required_life_h": 1}
    check(slow | {"radial_load_n": 30000 / safety}, static_passes=True, passes=True)
    check(slow | {"radial_load_n": 30000 / safety + 1}, static_passes=False, passes=False)
    check(slow | {"radial_load_n": 30000, "required_static_safety": 0.9}, passes=True)


def test_a_slow_bearing_with_no_static_rating_has_no_verdict():
    slow = {"kind": "ball", "c_n": 30000, "radial_load_n": 20000, "speed_rpm": 9, "required_life_h": 1}
    check(slow, passes=None, life_passes=True, load_passes=None)
    check(slow | {"speed_rpm": 10}, passes=False, load_passes=False)
    check(slow | {"speed_rpm": 10, "radial_load_n": 3000}, passes=True)
    assert findings("bearing-life", None, **slow)


@pytest.mark.parametrize(
    ("change", "limit"),
    [
        ({}, 8000),
        ({"lubricant": "oil"}, 10000),
        ({"designation": "208"}, 8000),
        ({"designation": "6208-2Z", "lubricant": "oil"}, 8000),
        ({"designation": "6208-2RS", "lubricant": "oil"}, 4800),
        ({"designation": "180208"}, 4800),
        ({"designation": "80208"}, 8000),
        ({"arrangement": "pair"}, 6400),
        ({"designation": "6208-2RS", "arrangement": "pair"}, 3840),
        ({"designation": "6208-2RS", "arrangement": "pair", "limit_rpm": 7000}, 7000),
        ({"designation": "UC205"}, 240000 / 38.5),
    ],
)
def test_the_limiting_speed(change, limit):
    check(B6208 | change, limit_rpm=limit)
    check(B6208 | change | {"speed_rpm": int(limit)}, speed_passes=True)
    check(B6208 | change | {"speed_rpm": int(limit) + 1}, speed_passes=False, passes=False)


def test_a_steep_contact_angle_takes_three_quarters_of_the_speed_factor():
    # These are 40×110 with 26° and 40×68 with 36°, and the catalogue has no speed for them.
    check(B6208 | {"designation": "46408", "c_n": 72200}, limit_rpm=400000 / 75)
    check(B6208 | {"designation": "66108", "c_n": 18000}, limit_rpm=0.75 * 400000 / 54)


@pytest.mark.parametrize(("designation", "least", "half_speed"), [("6208", 320, 4000), ("NU208", 1030, 3500)])
def test_a_fast_bearing_needs_a_load_or_it_skids(designation, least, half_speed):
    fast = {"designation": designation, "speed_rpm": half_speed + 1, "temperature_c": 150}
    check(fast | {"radial_load_n": least}, load_passes=True)
    check(fast | {"radial_load_n": least - 1}, load_passes=False, passes=False)
    check(fast | {"radial_load_n": least - 1, "speed_rpm": half_speed}, load_passes=True)


def test_only_bearings_that_meet_every_demand_are_listed():
    fast = {"bore_mm": 50, "radial_load_n": 500, "speed_rpm": 20000, "required_life_h": 2000}
    assert results("bearing-life", **fast)["suitable"] == ()
    check(fast, passes=False)
    assert "7310A" in working("bearing-life", **fast)
    # C0 is 5600 N for 105, 6950 for 205 and 11 400 for 305.
    slow = {"bore_mm": 25, "radial_load_n": 9000, "speed_rpm": 2, "required_life_h": 2000}
    suitable = results("bearing-life", **slow)["suitable"]
    assert "305" in suitable and not {"105", "205"} & set(suitable)
    check(slow, passes=True)
