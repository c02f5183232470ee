"""Keys and splines by the design method."""

from functools import partial

from tests.support import expect, findings, working

# A 12×8 key with t1 = 5; under light shocks [σ] = 120 and [τ] = 72 MPa. Only 1.3·40 = 52 mm count.
KEY = {"shaft_mm": 40, "torque_nm": 250, "length_mm": 56}
# h = (40 − 36)/2 − 2·0.4 = 1.2 mm on a mean diameter of 38, so only 49.4 mm count.
SPLINE = {"designation": "8x36x40", "length_mm": 80, "chamfer_mm": 0.4, "allowable_mpa": 100}

check = partial(expect, "key-strength")


def test_the_default_load_has_light_shocks():
    check(KEY, allowable_crushing_mpa=120, allowable_shear_mpa=72, max_torque_nm=316.8)  # 120·40·3·44/2000


def test_a_long_key_carries_no_more():
    check(KEY | {"length_mm": 100}, working_length_mm=52, max_torque_nm=374.4)
    check(KEY | {"length_mm": 100, "method": "course"}, working_length_mm=88, max_torque_nm=633.6)
    taper = {"kind": "taper", "shaft_mm": 40, "length_mm": 100, "friction": 0.2}
    check(taper, max_torque_nm=374.4)  # 120·12·52·10/2000


def test_no_length_is_offered_beyond_what_counts():
    check({"shaft_mm": 40, "torque_nm": 374.4}, required_length_mm=64, length_mm=70, passes=True)
    check({"shaft_mm": 40, "torque_nm": 374.5}, required_length_mm=None, length_mm=None, passes=False)


def test_two_keys_count_as_one_and_a_half():
    check(KEY | {"count": 2}, flank_mpa=63.131, shear_mpa=15.783, max_torque_nm=475.2)
    check(KEY | {"count": 2, "torque_nm": 476}, passes=False)
    check(KEY | {"count": 2, "method": "course"}, max_torque_nm=633.6, uneven_max_torque_nm=475.2)


def test_the_shaft_is_twisted_under_the_keyway():
    check(KEY, shaft_torsion_mpa=29.697, margin=1.2672)  # 16·250 000/(π·35³)
    weak = KEY | {"torsion_allowable_mpa": 25}
    check(weak, passes=False, max_torque_nm=210.46, margin=0.84185, crushing_margin=1.2672)
    check(KEY | {"allowable_mpa": 400}, max_torque_nm=606.13)  # π·35³·72/16 000
    assert "fatigue" in findings("key-strength", None, **KEY)


def test_a_torque_above_the_plain_shafts_fails_by_either_method():
    # π·20³·15/16 000 = 23.562
    shaft = {"kind": "woodruff", "shaft_mm": 20, "shaft_allowable_mpa": 15, "torque_nm": 24}
    check(shaft, passes=False, max_torque_nm=23.562)
    check(shaft | {"method": "course"}, passes=False)
    check(shaft | {"torque_nm": 23}, passes=True)


def test_a_section_that_is_no_standard_one_has_no_verdict():
    check(KEY | {"section": "12,6x7,9"}, passes=None)
    check(KEY | {"section": "12,1x7,9"}, passes=True)


def test_the_course_says_so_only_where_a_design_fails():
    course = KEY | {"method": "course", "length_mm": 100}
    assert "design method" in working("key-strength", **course | {"torque_nm": 500})
    assert "design method" not in working("key-strength", **course | {"length_mm": 56})


def test_a_long_spline_carries_no_more():
    spline = partial(expect, "spline-strength")
    spline(SPLINE, max_torque_nm=675.79)  # 8·1.2·38·49.4·100·0.75/2000
    spline(SPLINE | {"method": "course"}, max_torque_nm=1094.4)
    spline(SPLINE | {"torque_nm": 675}, passes=True, required_length_mm=49.342)
    spline(SPLINE | {"torque_nm": 676}, passes=False, required_length_mm=None)
